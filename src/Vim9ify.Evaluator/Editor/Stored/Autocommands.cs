using System.Collections.Immutable;

namespace Vim9ify.Evaluator;

/// <param name="Group">Empty for the default group.</param>
/// <param name="Pattern">One pattern, without commas. One for a buffer holds its number.</param>
public sealed record Autocommand(string Group, string Event, string Pattern, string Body, Origin Origin)
{
    public bool IsOnce { get; init; }

    public bool IsNested { get; init; }
}

/// <param name="Group">The one that <c>:augroup</c> chose.</param>
internal sealed record AutocommandState(ImmutableList<Autocommand> All, ImmutableHashSet<string> Groups, string Group);

/// <summary>What the items in angle brackets stand for while autocommands run.</summary>
internal sealed record RunningEvent(string File, string Match, int Buffer);

/// <summary>The autocommands that exist, and running them.</summary>
public sealed class Autocommands(Interpreter vim, Editor editor)
{
    private const int MostNested = 10;

    private int depth;
    private bool allowsNesting = true;
    private bool isInFileType;

    /// <summary>In the order of their definition.</summary>
    public IReadOnlyList<Autocommand> All => State.All;

    internal AutocommandState State { get; set; } = new([], [], "");

    internal RunningEvent? Running { get; private set; }

    /// <summary>Whether the running autocommands have set 'filetype', which did_filetype() tells.</summary>
    internal bool HasSetFileType { get; private set; }

    /// <summary>Runs one autocommand as if its event had come for a name.</summary>
    public void Run(Autocommand autocommand, string match) => RunAll([autocommand], new RunningEvent(match, match, editor.Buffer.Number));

    /// <summary>Some events have two names.</summary>
    internal static string Canonical(string name) => name switch
    {
        "BufReadPost" => "BufRead",
        "BufWritePre" => "BufWrite",
        "BufCreate" => "BufAdd",
        "FileEncoding" => "EncodingChanged",
        _ => name,
    };

    /// <summary>Whether any autocommand could run now for an event whose name starts so.</summary>
    internal bool AnyFor(string start) =>
        !State.All.IsEmpty && allowsNesting && !vim.HasModifier("noautocmd") && State.All.Exists(each => each.Event.StartsWith(start, StringComparison.Ordinal));

    /// <param name="forces">Run even from an autocommand that is not nested.</param>
    internal bool Fire(string eventName, string match, string? file = null, bool forces = false, string? group = null)
    {
        HasSetFileType |= eventName == "FileType" && depth > 0;
        if (State.All.IsEmpty || !(allowsNesting || forces) || vim.HasModifier("noautocmd") || IsIgnored(eventName))
        {
            return false;
        }

        if (eventName == "FileType" && isInFileType && !forces)
        {
            return false;
        }

        bool namesFile = eventName is ['B', 'u', 'f', ..] or ['S', 'o', 'u', 'r', 'c', 'e', ..] or ['F', 'i', 'l', 'e', not 'T', ..] && match.Length > 0;
        string full = namesFile ? vim.Files.FullPath(match) : match;
        var matching = State.All.FindAll(each => each.Event == eventName && (group is null || each.Group == group) && Matches(each.Pattern, match, full));
        RunAll(matching, new RunningEvent(file ?? match, full, editor.Buffer.Number));
        return !matching.IsEmpty;
    }

    /// <summary>Answers exists() for a group, an event and a pattern with # between them.</summary>
    internal bool Exists(string what)
    {
        string[] parts = what.Split('#');
        string? group = State.Groups.Contains(parts[0]) ? parts[0] : null;
        parts = group is null ? parts : parts[1..];
        if (parts.Length == 0)
        {
            return true;
        }

        string? pattern = parts.Length > 1 ? Normalized(string.Join('#', parts[1..])) : null;
        string name = Canonical(Syntax.AutocmdEvents.Find(parts[0]) ?? "");
        return State.All.Exists(each => each.Event == name && (group is null || each.Group == group) && (pattern is null || each.Pattern == pattern));
    }

    internal string Normalized(string pattern) => pattern switch
    {
        "<buffer>" => $"<buffer={editor.Buffer.Number}>",
        "<buffer=abuf>" => $"<buffer={Running?.Buffer ?? 0}>",
        _ => pattern,
    };

    private bool IsIgnored(string eventName) =>
        editor.Options.Text("eventignore").Split(',').Any(name => name == "all" || Canonical(Syntax.AutocmdEvents.Find(name) ?? "") == eventName);

    private bool Matches(string pattern, string name, string full)
    {
        if (pattern.StartsWith("<buffer=", StringComparison.Ordinal))
        {
            return pattern == Normalized("<buffer>");
        }

        string regex = PathText.GlobToPattern(pattern);
        return pattern.Contains('/')
            ? vim.Patterns.IsMatch(full, regex, false) || vim.Patterns.IsMatch(name, regex, false)
            : vim.Patterns.IsMatch(name[(name.LastIndexOf('/') + 1)..], regex, false);
    }

    private void RunAll(ImmutableList<Autocommand> autocommands, RunningEvent running)
    {
        if (autocommands.IsEmpty)
        {
            return;
        }

        if (depth == MostNested)
        {
            throw new VimError(218, "Autocommand nesting too deep");
        }

        var outer = (Running, allowsNesting, isInFileType);
        Running = running;
        isInFileType |= autocommands[0].Event == "FileType";
        HasSetFileType |= isInFileType;
        depth++;
        editor.Searches.Hold();
        try
        {
            // An earlier one may have removed a later one.
            foreach (var autocommand in autocommands.Where(each => State.All.Exists(known => ReferenceEquals(known, each))))
            {
                State = autocommand.IsOnce ? State with { All = State.All.RemoveAll(known => ReferenceEquals(known, autocommand)) } : State;
                allowsNesting = autocommand.IsNested;
                vim.Execute(autocommand.Body, autocommand.Origin.Context, title: $"{autocommand.Event} Autocommands for \"{autocommand.Pattern}\"");
            }
        }
        finally
        {
            editor.Searches.Release();
            (Running, allowsNesting, isInFileType) = outer;
            HasSetFileType &= --depth > 0;
        }
    }
}
