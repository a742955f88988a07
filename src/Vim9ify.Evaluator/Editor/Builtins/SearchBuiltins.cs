namespace Vim9ify.Evaluator;

/// <summary>search(), searchpair() and their kin.</summary>
internal static class SearchBuiltins
{
    [Builtin("search")]
    public static Value Search(Interpreter vim, ReadOnlySpan<Value> args) => Find(vim, args, out int? group) is var place && group is { } number ? number : place.Line;

    [Builtin("searchpos")]
    public static Value SearchPosition(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var list = ListOf(Find(vim, args, out int? group));
        if (group is { } number)
        {
            list.Add(number);
        }

        return list;
    }

    [Builtin("searchpair")]
    public static Value SearchPair(Interpreter vim, ReadOnlySpan<Value> args) => FindPair(vim, args, out int? count) is var place && count is { } number ? number : place.Line;

    [Builtin("searchpairpos")]
    public static Value SearchPairPosition(Interpreter vim, ReadOnlySpan<Value> args) => ListOf(FindPair(vim, args, out _));

    private static VimList ListOf(Position place) => VimList.Wrap([place.Line, place.Line == 0 ? 0 : place.Column + 1]);

    private static SearchOptions OptionsOf(Interpreter vim, string flags, string allowed, long stopLine)
    {
        if (flags.AsSpan().IndexOfAnyExcept("bcemnprswWz") is >= 0 and var unknown)
        {
            throw Arguments.Invalid(flags[unknown..]);
        }

        if (flags.AsSpan().ContainsAnyExcept(allowed) || (flags.Contains('n') && flags.Contains('s')))
        {
            throw Arguments.Invalid(flags);
        }

        int wrapFlag = flags.AsSpan().LastIndexOfAny('w', 'W');
        bool wraps = !flags.Contains('r') && (wrapFlag < 0 ? vim.Editor.Options.IsOn("wrapscan") : flags[wrapFlag] == 'w');
        return new SearchOptions(flags.Contains('b'), flags.Contains('c'), flags.Contains('e'), wraps, Columns.Clamp(stopLine), flags.Contains('z'));
    }

    private static Callback? SkipOf(Interpreter vim, ReadOnlySpan<Value> args, int index) =>
        index < args.Length && !(args[index].IsString && args[index].AsString.Length == 0) ? vim.PrepareCallback(args[index]) : null;

    private static bool Skips(Interpreter vim, Callback? skip, Position place)
    {
        var (window, cursor) = (vim.Editor.Window, vim.Editor.Cursor);
        try
        {
            window.Cursor = place;
            return skip is not null && vim.ToBool(skip.Invoke([]));
        }
        finally
        {
            window.Cursor = cursor;
        }
    }

    /// <param name="group">With the flag p, 1 more than the first group that matched.</param>
    private static Position Find(Interpreter vim, ReadOnlySpan<Value> args, out int? group)
    {
        var editor = vim.Editor;
        var (pattern, flags) = (vim.ToText(args[0]), args.TextOr(1, vim, ""));
        var options = OptionsOf(vim, flags, "bcenpswWz", args.NumberOr(2, vim, 0));
        group = flags.Contains('p') ? 0 : null;
        if (options.StopLine < 0 || args.NumberOr(3, vim, 0) < 0)
        {
            return default;
        }

        var regex = editor.Searches.Compile(pattern.Length > 0 ? pattern : editor.Searches.State.SearchPattern ?? throw Searches.NoPattern());
        using var skip = SkipOf(vim, args, 4);
        editor.Window.WantedColumn = flags.Contains('n') ? editor.Window.WantedColumn : null;
        Position? first = null;
        for (var from = editor.Cursor; editor.Searches.Find(regex, from, options) is { } found && found.Position != first; options.AcceptsAtCursor = false)
        {
            from = found.Position;
            first ??= from;
            if (!Skips(vim, skip, from))
            {
                group = group is null ? null : 1 + Enumerable.Range(1, 9).FirstOrDefault(found.Match.HasGroup);
                Arrive(editor, from, flags);
                return from;
            }
        }

        return default;
    }

    private static void Arrive(Editor editor, Position place, string flags)
    {
        if (flags.Contains('s'))
        {
            editor.RememberJump();
        }

        if (!flags.Contains('n'))
        {
            editor.Window.Cursor = editor.Nearest(place);
        }
    }

    /// <param name="count">With the flag m, how many pairs were found.</param>
    private static Position FindPair(Interpreter vim, ReadOnlySpan<Value> args, out int? count)
    {
        var editor = vim.Editor;
        var (start, middle, end, flags) = (vim.ToText(args[0]), vim.ToText(args[1]), vim.ToText(args[2]), args.TextOr(3, vim, ""));
        var options = OptionsOf(vim, flags, "bcmnrswWz", args.NumberOr(5, vim, 0)) with { StartsAtColumn = false };
        if (options.StopLine < 0 || args.NumberOr(6, vim, 0) < 0)
        {
            throw Arguments.Invalid(vim.ToText(args[options.StopLine < 0 ? 5 : 6]));
        }

        string ends = $@"\m\({start}\m\)\|\({end}\m\)";
        var nested = editor.Searches.Compile(ends);
        var outermost = middle.Length == 0 ? nested : editor.Searches.Compile($@"{ends}\|\({middle}\m\)");
        using var skip = SkipOf(vim, args, 4);
        count = flags.Contains('m') ? 0 : null;
        Position result = default, first = default, last = default;
        for (var (from, depth) = (editor.Cursor, 1); editor.Searches.Find(depth == 1 ? outermost : nested, from, options) is { } found && found.Position != first;)
        {
            (from, options.AcceptsAtCursor) = (found.Position, false);
            first = first.Line == 0 ? from : first;

            // A pattern with \zs can find the same place again.
            from = from == last ? Beside(editor.Buffer, from, options.IsBackward) : from;
            last = from;
            if (Skips(vim, skip, from))
            {
                continue;
            }

            int group = Enumerable.Range(1, 9).FirstOrDefault(found.Match.HasGroup);
            depth += group == (options.IsBackward ? 2 : 1) ? 1 : -1;
            if (depth == 0)
            {
                (result, depth, count) = (from, 1, count + 1);
                Arrive(editor, from, flags);
                if (!flags.Contains('r'))
                {
                    break;
                }
            }
        }

        return result;
    }

    private static Position Beside(TextBuffer buffer, Position place, bool isBackward) => isBackward
        ? place with { Column = Columns.Before(buffer.GetLine(place.Line), place.Column) }
        : place with { Column = Columns.After(buffer.GetLine(place.Line), place.Column) };
}
