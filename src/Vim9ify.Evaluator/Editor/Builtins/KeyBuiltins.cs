namespace Vim9ify.Evaluator;

/// <summary>Builtins that describe mappings and type keys.</summary>
internal static class KeyBuiltins
{
    [Builtin("maparg")]
    public static Value Describe(Interpreter vim, ReadOnlySpan<Value> args)
    {
        string keys = KeyText.Translate(vim, vim.ToText(args[0]));
        var mapping = InMode(vim, args).FirstOrDefault(each => each.Keys == keys);
        return !args.Flag(3, vim) ? ActionOf(vim, mapping) : mapping is null ? new VimDict() : DictOf(vim, mapping);
    }

    [Builtin("mapcheck")]
    public static Value Check(Interpreter vim, ReadOnlySpan<Value> args)
    {
        string keys = KeyText.Translate(vim, vim.ToText(args[0]));
        return keys.Length == 0 ? "" : ActionOf(vim, InMode(vim, args).FirstOrDefault(each =>
            each.Keys.StartsWith(keys, StringComparison.Ordinal) || keys.StartsWith(each.Keys, StringComparison.Ordinal)));
    }

    [Builtin("hasmapto")]
    public static Value HasMappingTo(Interpreter vim, ReadOnlySpan<Value> args)
    {
        string action = KeyText.Translate(vim, vim.ToText(args[0]));
        var modes = args.TextOr(1, vim, "nvo").Where("nvxsoilc".Contains).Aggregate(MapModes.None, (all, letter) => all | Mappings.ModesOf(letter));
        return Value.FromFlag(vim.Editor.Mappings.In(modes, args.Flag(2, vim)).Any(each => each.Action.Contains(action, StringComparison.Ordinal)));
    }

    [Builtin("feedkeys")]
    public static Value Feed(Interpreter vim, ReadOnlySpan<Value> args)
    {
        // Without x the keys wait for the user's turn.
        var (keys, flags) = (vim.ToText(args[0]), args.TextOr(1, vim, ""));
        bool runsNow = flags.Contains('x') && !flags.AsSpan().ContainsAny('!', 'L');
        return runsNow && vim.Editor.Keyboard.Type(keys, remaps: !flags.Contains('n'), vim.Context, isTyped: flags.Contains('t')) ? 0 : vim.CallWorld("feedkeys", args);
    }

    private static IEnumerable<Mapping> InMode(Interpreter vim, ReadOnlySpan<Value> args) =>
        vim.Editor.Mappings.In(Mappings.ModesOf(args.TextOr(1, vim, "") is [var letter, ..] ? letter : ' '), args.Flag(2, vim));

    private static string ActionOf(Interpreter vim, Mapping? mapping) =>
        mapping is null ? "" : mapping.Action.Length == 0 ? "<Nop>" : KeyText.Spelled(vim, mapping.Action, spellsSpaces: false);

    private static VimDict DictOf(Interpreter vim, Mapping mapping)
    {
        Value Has(string attribute) => Value.FromFlag(mapping.Attributes.Contains(attribute));

        string raw = mapping.Written.Keys.Contains("<C-", StringComparison.OrdinalIgnoreCase) ? KeyText.Translate(vim, mapping.Written.Keys, simplifies: false) : mapping.Keys;
        var info = new VimDict { ["lhs"] = KeyText.Spelled(vim, mapping.Keys, spellsSpaces: true), ["lhsraw"] = raw };
        if (raw != mapping.Keys)
        {
            info["lhsrawalt"] = mapping.Keys;
        }

        var context = mapping.Origin.Context;
        info["rhs"] = mapping.Written.Action;
        info["noremap"] = Value.FromFlag(!mapping.Remaps || mapping.Attributes.Contains("script"));
        (info["script"], info["expr"], info["silent"]) = (Has("script"), Has("expr"), Has("silent"));
        (info["sid"], info["scriptversion"], info["lnum"]) = (context.Script.Id, context.IsVim9 ? 999999 : context.Version, mapping.Origin.Place.Line);
        (info["buffer"], info["nowait"], info["mode"]) = (Value.FromFlag(mapping.Buffer is not null), Has("nowait"), Mappings.NameOf(mapping.Modes));
        (info["abbr"], info["mode_bits"]) = (Value.FromFlag(mapping.IsAbbreviation), (int)mapping.Modes);
        return info;
    }
}
