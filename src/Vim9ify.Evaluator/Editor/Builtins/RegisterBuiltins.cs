namespace Vim9ify.Evaluator;

/// <summary>Builtins for registers.</summary>
internal static class RegisterBuiltins
{
    [Builtin("getreg")]
    public static Value Get(Interpreter vim, ReadOnlySpan<Value> args)
    {
        char name = NameOf(vim, args);
        var register = vim.Editor.ReadRegister(name);
        if (name == '=' && register is not null && !args.Flag(1, vim))
        {
            register = Register.FromText(vim.ToText(vim.Evaluate(register.Text)), "v");
        }

        return args.Flag(2, vim) ? VimList.FromStrings(register?.Lines ?? []) : register?.Text ?? Value.NullString;
    }

    [Builtin("getregtype")]
    public static Value GetKind(Interpreter vim, ReadOnlySpan<Value> args) =>
        NameOf(vim, args) is var name && vim.Editor.ReadRegister(name) is { } register ? register.Kind : "/#.:=".Contains(name) ? "v" : "";

    [Builtin("getreginfo")]
    public static Value GetInfo(Interpreter vim, ReadOnlySpan<Value> args)
    {
        char name = NameOf(vim, args);
        if (vim.Editor.ReadRegister(name) is not { } register)
        {
            return new VimDict();
        }

        var info = new VimDict { ["regcontents"] = VimList.FromStrings(register.Lines), ["regtype"] = register.Kind };
        char unnamed = vim.Editor.Registers.Unnamed;
        info[name is '"' or '@' ? "points_to" : "isunnamed"] = name is '"' or '@' ? $"{unnamed}" : Value.FromBool(name == unnamed);
        return info;
    }

    [Builtin("setreg")]
    public static Value Set(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var (name, content, flags) = (NameOf(vim, args), args[1], args.TextOr(2, vim, ""));
        char? unnamed = flags.AsSpan().ContainsAny('u', '"') ? name : null;
        if (content.IsDict)
        {
            var info = content.AsDict;
            flags = (info.TryGetValue("regtype", out var type) ? vim.ToText(type) : "") + flags;
            name = name is '"' or '@' && info.TryGetValue("points_to", out var target) && vim.ToText(target) is [var pointed, ..] ? pointed : name;
            unnamed = info.ContainsKey("points_to") || Coercion.IsTruthy(info["isunnamed"]) ? name : unnamed;
            content = info.TryGetValue("regcontents", out var text) ? text : new VimList();
        }

        string? kind = flags.LastOrDefault("vcVlb\x16".Contains) switch { 'v' or 'c' => "v", 'V' or 'l' => "V", '\0' => null, _ => "\x16" };
        var register = !content.IsList ? Register.FromText(vim.ToText(content), kind)
            : content.AsList.Count == 0 ? null
            : new Register([.. content.AsList.Select(vim.ToText)], kind ?? "V");
        if (name is '/' or '=' && content.IsList)
        {
            register = register is { Lines.Count: > 1 } ? register with { Kind = "V" } : register is null ? null : register with { Kind = "v" };
        }
        else if (register is { Kind: "\x16" })
        {
            string width = string.Concat(flags.Where(char.IsAsciiDigit));
            register = register with { Kind = $"\x16{(width.Length > 0 ? width : register.Lines.Max(line => DisplayWidth.Of(line)))}" };
        }

        vim.Editor.WriteRegister(name, register, append: flags.AsSpan().ContainsAny('a', 'A'));
        if (unnamed is { } chosen && (char.IsAsciiLetterOrDigit(chosen) || chosen == '-'))
        {
            vim.Editor.Registers.Unnamed = char.ToLowerInvariant(chosen);
        }

        return 0;
    }

    private static char NameOf(Interpreter vim, ReadOnlySpan<Value> args) => (args.Length > 0 ? vim.ToText(args[0]) : vim.ToText(vim.VimVariables["register"])) switch
    {
        [_, _, ..] and var text when vim.IsVim9 => throw new VimError(1162, $"Register name must be one character: {text}"),
        [var name, ..] => name,
        _ => '"',
    };
}
