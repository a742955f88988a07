namespace Vim9ify.Evaluator;

/// <summary>Builtins that apply a pattern to strings.</summary>
internal static class MatchingBuiltins
{
    private const int GroupCount = 10;

    [Builtin("match")]
    public static Value Match(Interpreter vim, ReadOnlySpan<Value> args) =>
        !Find(vim, args, out var found) ? -1 : args[0].IsList ? found.Item : found.Start;

    [Builtin("matchend")]
    public static Value MatchEnd(Interpreter vim, ReadOnlySpan<Value> args) =>
        !Find(vim, args, out var found) ? -1 : args[0].IsList ? found.Item : found.End;

    [Builtin("matchstr")]
    public static Value MatchString(Interpreter vim, ReadOnlySpan<Value> args) =>
        !Find(vim, args, out var found) ? Value.NullString : args[0].IsList ? args[0].AsList[found.Item] : found.Matched;

    [Builtin("matchlist")]
    public static Value MatchList(Interpreter vim, ReadOnlySpan<Value> args) =>
        Find(vim, args, out _) ? Groups(vim.Patterns.Matcher.LastMatch(), first: 0) : new VimList();

    [Builtin("matchstrpos")]
    public static Value MatchStringAndPosition(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var (text, item, start, end) = Find(vim, args, out var found)
            ? (found.Matched, found.Item, found.Start, found.End)
            : ("", -1, -1, -1);
        return VimList.Wrap(args[0].IsList && !args[0].IsNull ? [text, item, start, end] : [text, start, end]);
    }

    [Builtin("matchstrlist")]
    public static Value MatchStringList(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var (list, pattern, options) = (args.StrictList(0), args.StrictString(1), args.StrictDict(2));
        var matches = new VimList();
        if (!list.IsNull)
        {
            var regex = vim.Patterns.Compile(pattern, vim.IgnoreCase);
            var withGroups = WantsSubmatches(options);
            for (var i = 0; i < list.Count; i++)
            {
                if (list[i].IsString && !list[i].IsNull)
                {
                    AddMatches(vim, matches, regex, list[i].AsString, ("idx", i), withGroups);
                }
            }
        }

        return matches;
    }

    [Builtin("split")]
    public static Value Split(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var text = vim.ToText(args[0]);
        var pattern = args.TextOr(1, vim, "");
        var keepEmpty = args.Flag(2, vim);
        var regex = vim.Patterns.Compile(pattern.Length > 0 ? pattern : @"[\x01- ]\+", ignoreCase: false);
        vim.Budget.ReserveItems(text.Length);
        var parts = new VimList();
        for (int rest = 0, skip = 0; rest < text.Length || keepEmpty;)
        {
            var (start, end) = (0, 0);
            var found = rest < text.Length && vim.Patterns.Matcher.FindInTail(regex, text, rest, rest + skip, out start, out end);
            var partEnd = found ? start : text.Length;
            if (keepEmpty || partEnd > rest || (parts.Count > 0 && found && start < end))
            {
                parts.Add(Utf8.Part(text, rest, partEnd - rest));
            }

            if (!found)
            {
                break;
            }

            skip = end > rest ? 0 : Utf8.ClusterLength(text, end);
            rest = end;
        }

        return parts;
    }

    [Builtin("substitute")]
    public static Value Substitute(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var (text, pattern, all) = (vim.ToText(args[0]), vim.ToText(args[1]), vim.ToText(args[3]).StartsWith('g'));
        return args[2].IsFunc
            ? SubstituteByFunction(vim, text, pattern, args[2].AsFunc, all)
            : vim.Patterns.Substitute(text, pattern, vim.ToText(args[2]), all);
    }

    /// <summary>substitute() with a literal <c>\=</c> in a def. Vim compiles that, and then takes no list or dict for a result.</summary>
    public static Value SubstituteCompiled(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var code = args[2].AsString[2..];
        return vim.Patterns.Substitute(args[0].AsString, args[1].AsString, _ => vim.ToText(vim.Evaluate(code)), args[3].AsString.StartsWith('g'));
    }

    [Builtin("submatch")]
    public static Value Submatch(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var group = (int)vim.ToNumber(args[0]);
        if (group is < 0 or >= GroupCount)
        {
            throw new VimError(935, $"Invalid submatch number: {group}");
        }

        var match = vim.Patterns.CurrentMatch is { } current && current.HasGroup(group) ? current : null;
        return args.Flag(1, vim)
            ? (match is null ? VimList.Null : VimList.FromStrings(match.GroupLines(group)))
            : match?.Group(group) ?? Value.NullString;
    }

    /// <summary>Reads the "submatches" option of matchstrlist() and matchbufline().</summary>
    public static bool WantsSubmatches(VimDict options) =>
        options.TryGetValue("submatches", out var wanted)
        && (wanted.IsBool ? wanted.AsBool : throw new VimError(475, "Invalid value for argument submatches"));

    /// <summary>Adds a dict for each match in a string, which starts with the item that says where the string is from.</summary>
    public static void AddMatches(Interpreter vim, VimList matches, VimRegex regex, string text, (string Key, int Number) source, bool withGroups)
    {
        for (var from = 0; vim.Patterns.Matcher.Match(regex, text, from) is { } match;)
        {
            vim.Budget.Step(4);
            var entry = new VimDict { [source.Key] = source.Number, ["byteidx"] = match.Start, ["text"] = match.Value };
            if (withGroups)
            {
                entry["submatches"] = Groups(match, first: 1);
            }

            matches.Add(entry);
            from = match.End;
            if (from >= text.Length || from <= match.Start)
            {
                break;
            }
        }
    }

    private static string SubstituteByFunction(Interpreter vim, string text, string pattern, FuncRef function, bool all) =>
        vim.Patterns.Substitute(text, pattern, match =>
        {
            var takesNothing = FunctionArity.Of(vim, function) is (0, 0, false);

            // Vim fills the list only for a user's function.
            var groups = vim.Functions.Resolve(function) is BuiltinFunction ? new VimList() : Groups(match, first: 0);
            groups.Lock = Locks.Fixed;
            return function.Arguments.Length >= Calling.MostArguments ? throw Calling.WrongCount(function.Name, tooMany: true)
                : vim.ToText(vim.Call(function, takesNothing ? [] : [groups]));
        }, all);

    private static VimList Groups(RegexMatch match, int first)
    {
        var groups = new Value[GroupCount - first];
        for (var i = 0; i < groups.Length; i++)
        {
            groups[i] = match.Group(first + i);
        }

        return VimList.Wrap(groups);
    }

    /// <summary>The search that match() and its kin share. The matcher still holds the groups afterwards.</summary>
    private static bool Find(Interpreter vim, ReadOnlySpan<Value> args, out Found found)
    {
        found = default;
        if (args[0].IsList)
        {
            return !args[0].IsNull && FindInList(vim, args, out found);
        }

        var (text, pattern) = (vim.ToText(args[0]), vim.ToText(args[1]));
        var skipped = Math.Max(0, args.NumberOr(2, vim, 0));
        if (skipped > text.Length)
        {
            return false;
        }

        // Without a count the string starts at {start}, so that "^" matches there.
        var from = (int)skipped;
        var origin = args.Length > 3 ? 0 : from;
        var count = args.NumberOr(3, vim, 1);
        var regex = vim.Patterns.Compile(pattern, vim.IgnoreCase);
        while (vim.Patterns.Matcher.FindInTail(regex, text, origin, from, out var start, out var end))
        {
            found = new Found(text, 0, start, end);
            if (--count <= 0 || start == text.Length)
            {
                return count <= 0;
            }

            vim.Budget.Step();
            from = start + Utf8.ClusterLength(text, start);
        }

        return false;
    }

    private static bool FindInList(Interpreter vim, ReadOnlySpan<Value> args, out Found found)
    {
        found = default;
        var list = args[0].AsList;
        var pattern = vim.ToText(args[1]);
        var first = args.Length > 2 ? list.Resolve(vim.ToNumber(args[2])) : 0;
        if (first < 0)
        {
            return false;
        }

        var count = args.NumberOr(3, vim, 1);
        var regex = vim.Patterns.Compile(pattern, vim.IgnoreCase);
        for (var i = first; i < list.Count; i++)
        {
            vim.Budget.Step();
            var text = ValueText.Item(vim, list[i]);
            if (vim.Patterns.Matcher.Find(regex, text, 0, out var start, out var end) && --count <= 0)
            {
                found = new Found(text, i, start, end);
                return true;
            }
        }

        return false;
    }

    private readonly record struct Found(string Text, int Item, int Start, int End)
    {
        public string Matched => Utf8.Part(Text, Start, End - Start);
    }
}
