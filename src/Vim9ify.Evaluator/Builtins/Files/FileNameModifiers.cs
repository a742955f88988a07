namespace Vim9ify.Evaluator;

/// <summary>The modifiers of fnamemodify() and expand(). They apply in a fixed order; one that is out of place ends them.</summary>
public sealed class FileNameModifiers
{
    private readonly Interpreter _vim;
    private readonly string _modifiers;
    private int _used;

    private FileNameModifiers(Interpreter vim, string modifiers) => (_vim, _modifiers) = (vim, modifiers);

    private string Home => _vim.Environment["HOME"] is { IsString: true } home ? home.AsString.TrimEnd('/') : "";

    [Builtin("fnamemodify")]
    public static Value Modify(Interpreter vim, ReadOnlySpan<Value> args) => Apply(vim, vim.ToText(args[0]), vim.ToText(args[1]), out _);

    /// <summary>Applies the modifiers at the start of a text, and says how many bytes they took.</summary>
    public static string Apply(Interpreter vim, string name, string modifiers, out int length)
    {
        var reader = new FileNameModifiers(vim, modifiers);
        do
        {
            vim.Budget.Reserve(name.Length);
            name = reader.SelectPart(reader.Relocate(name));
        }
        while (reader.TrySubstitute(ref name));

        name = reader.Take(":S") ? EscapingBuiltins.QuoteForShell(vim, name, special: false) : name;
        length = reader._used;
        return name;
    }

    private bool Take(string modifier)
    {
        var found = _modifiers.AsSpan(_used).StartsWith(modifier);
        _used += found ? modifier.Length : 0;
        return found;
    }

    /// <summary>Applies :p, :~ and :. (dot).</summary>
    private string Relocate(string name)
    {
        var isFull = Take(":p");
        if (isFull)
        {
            name = ExpandHome(name);
            name = FullName(name, force: name.Split('/')[1..].Any(part => part is "." or ".."));
            name += !name.EndsWith('/') && FileBuiltins.IsFolder(_vim, name) ? "/" : "";
        }

        var fromHome = false;
        while (_modifiers.AsSpan(_used) is [':', ('.' or '~' or '8') and var kind, ..])
        {
            _used += 2;
            if (kind == '8')
            {
                continue;
            }

            var full = isFull || fromHome ? name : name.StartsWith('~') ? ExpandHome(name) : FullName(name, force: false);
            var folder = fromHome ? ShortenHome(_vim.Files.WorkingFolder) : _vim.Files.WorkingFolder;
            isFull = false;
            if (kind == '.' && full.StartsWith(folder + "/", StringComparison.Ordinal))
            {
                name = full[folder.Length..].TrimStart('/');
            }
            else if (kind == '~' && ShortenHome(full) is ['~', ..] shortened)
            {
                (name, fromHome) = (shortened, true);
            }
        }

        return name;
    }

    /// <summary>Applies :h, :t, :r and :e. A second :e reaches back before the first, so they move bounds in the whole name.</summary>
    private string SelectPart(string name)
    {
        while (Take(":h"))
        {
            var root = name.Length - name.TrimStart('/').Length;
            var end = Math.Max(root, name[..(name.LastIndexOf('/') + 1)].TrimEnd('/').Length);
            name = end > 0 ? name[..end] : ".";
        }

        Take(":8");
        var tail = name.LastIndexOf('/') + 1;
        var (start, stop) = (Take(":t") ? tail : 0, name.Length);
        while (_modifiers.AsSpan(_used) is [':', ('e' or 'r') and var kind, ..])
        {
            _used += 2;
            var dot = name.AsSpan(0, kind == 'e' && start > tail ? start - 1 : stop).LastIndexOf('.');
            if (kind == 'r')
            {
                stop = dot > Math.Max(start, tail) ? dot : stop;
            }
            else
            {
                (start, stop) = dot > tail ? (dot + 1, stop) : start <= tail ? (start, start) : (start, stop);
            }
        }

        return name[start..stop];
    }

    private bool TrySubstitute(ref string name)
    {
        var before = _used;
        var all = Take(":gs");
        if ((all || Take(":s")) && _used < _modifiers.Length
            && _modifiers[(_used + 1)..].Split(_modifiers[_used], 3) is [var pattern, var replacement, var rest])
        {
            name = _vim.Patterns.Substitute(name, pattern, replacement, all);
            _used = _modifiers.Length - rest.Length;
            return true;
        }

        _used = before;
        return false;
    }

    private string ExpandHome(string name) => name is "~" or ['~', '/', ..]
        ? (Home.Length > 0 ? Home : throw _vim.NotModelled("the home folder")) + name[1..]
        : name;

    private string ShortenHome(string name) =>
        Home.Length > 0 && (name + "/").StartsWith(Home + "/", StringComparison.Ordinal) ? "~" + name[Home.Length..] : name;

    /// <summary>Vim resolves the folder part by going there, so dots stay in a path whose folder does not exist.</summary>
    private string FullName(string name, bool force)
    {
        if (name.Contains("://") || (!force && name is ['/' or '~', ..]))
        {
            return name;
        }

        var split = name.EndsWith("/..", StringComparison.Ordinal) || name == ".." ? name.Length : name.LastIndexOf('/');
        var (folder, tail) = (_vim.Files.WorkingFolder, name);
        if (split > 0 && (name[..split].Split('/').All(part => part is not ("" or "." or "..")) || FolderExists(name[..split])))
        {
            (folder, tail) = (_vim.Files.FullPath(name[..split]), name[split..].TrimStart('/'));
        }
        else if (name.StartsWith('/'))
        {
            return name;
        }

        return tail == "." || (tail.Length == 0 && split == name.Length) ? folder : $"{folder.TrimEnd('/')}/{tail}";
    }

    private bool FolderExists(string path) => FileBuiltins.IsFolder(_vim, path);
}
