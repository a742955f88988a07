namespace Vim9ify.Evaluator;

/// <summary>What searches and substitutions remember.</summary>
internal sealed record SearchState
{
    public string? SearchPattern { get; init; }

    public string? SubstitutePattern { get; init; }

    public bool SubstituteWasLast { get; init; }

    public bool IsBackward { get; init; }

    /// <summary>The last replacement with each tilde expanded, which is what the next tilde stands for.</summary>
    public string? Replacement { get; init; }

    public string? ReplacementAsWritten { get; init; }

    public string Flags { get; init; } = "";
}

internal record struct SearchOptions(bool IsBackward = false, bool AcceptsAtCursor = false, bool ToEnd = false, bool Wraps = false, int StopLine = 0, bool StartsAtColumn = false);

internal readonly record struct SearchResult(Position Position, RegexMatch Match, bool Wrapped);

/// <summary>Searches the current buffer, and keeps the last patterns.</summary>
internal sealed class Searches(Interpreter vim, Editor editor)
{
    private SearchState? held;
    private int holds;

    public SearchState State { get; set; } = new();

    public string? LastPattern => State.SubstituteWasLast ? State.SubstitutePattern : State.SearchPattern;

    /// <summary>Vim9 script ignores 'magic'.</summary>
    public bool IsMagic => vim.IsVim9 || editor.Options.IsOn("magic");

    public static VimError NoPattern() => new(35, "No previous regular expression");

    public static VimError NotFound(string pattern) => new(486, $"Pattern not found: {pattern}");

    /// <summary>The patterns are put back when the outermost legacy function or autocommand ends.</summary>
    public void Hold() => held = holds++ == 0 ? State : held;

    public void Release()
    {
        if (--holds == 0 && !ReferenceEquals(held, State))
        {
            State = held! with { Replacement = State.Replacement, ReplacementAsWritten = State.ReplacementAsWritten, Flags = State.Flags };
        }
    }

    /// <summary>Sets the search register, which lasts even from inside a function.</summary>
    public void SetPattern(string pattern)
    {
        SearchState With(SearchState state) =>
            state with { SearchPattern = pattern.Length == 0 ? null : pattern, SubstituteWasLast = false, IsBackward = false };

        (State, held) = (With(State), holds > 0 ? With(held!) : held);
    }

    public void Remember(string pattern, bool forSearch, bool forSubstitute)
    {
        if (!vim.HasModifier("keeppatterns"))
        {
            State = State with
            {
                SearchPattern = forSearch ? pattern : State.SearchPattern,
                SubstitutePattern = forSubstitute ? pattern : State.SubstitutePattern,
                SubstituteWasLast = forSubstitute,
            };
        }
    }

    public string OrLast(string pattern) => pattern.Length > 0 ? pattern : LastPattern ?? throw NoPattern();

    public VimRegex Compile(string pattern, bool? ignoreCase = null, bool? magic = null) =>
        vim.Patterns.Compile(pattern, ignoreCase ?? (vim.IgnoreCase && !(editor.Options.IsOn("smartcase") && VimRegex.HasUpperCase(pattern))), magic ?? IsMagic);

    public RegexMatch? Match(VimRegex regex, int line, int column = 0)
    {
        vim.Budget.Step();
        return line <= editor.Buffer.LineCount && column <= editor.Buffer.GetLine(line).Length ? vim.Patterns.Matcher.Match(regex, editor.Buffer, line, column) : null;
    }

    /// <summary>Searches as the / and ? commands do, with their errors and their warning.</summary>
    public Position FindOrFail(VimRegex regex, Position from, bool isBackward)
    {
        bool wraps = editor.Options.IsOn("wrapscan");
        var found = Find(regex, from, new SearchOptions(isBackward, Wraps: wraps));
        if (wraps && found is not { Wrapped: false } && !editor.Options.Text("shortmess").Contains('s') && editor.Options.Text("shortmess").Contains('S'))
        {
            vim.Messages.Show(isBackward ? "search hit TOP, continuing at BOTTOM" : "search hit BOTTOM, continuing at TOP");
        }

        return found?.Position ?? throw (wraps ? NotFound(regex.Pattern)
            : new VimError(isBackward ? 384 : 385, $"Search hit {(isBackward ? "TOP" : "BOTTOM")} without match for: {regex.Pattern}"));
    }

    public SearchResult? Find(VimRegex regex, Position from, SearchOptions options)
    {
        var buffer = editor.Buffer;
        int step = options.IsBackward ? -1 : 1;
        string text = buffer.GetLine(from.Line);

        // Matches before this column are behind the cursor.
        long border = from.Column == Position.EndOfLine || options.IsBackward != options.AcceptsAtCursor ? from.Column : Math.Max(from.Column + 1, Columns.After(text, from.Column));
        int line = options.IsBackward && from.Column == 0 && !options.AcceptsAtCursor ? from.Line - 1 : from.Line;
        for (bool wrapped = false; ; wrapped = true, line = options.IsBackward ? buffer.LineCount : 1)
        {
            for (; line >= 1 && line <= buffer.LineCount && (options.StopLine == 0 || (line - options.StopLine) * step <= 0); line += step)
            {
                bool isFirst = line == from.Line && !wrapped;
                var match = Match(regex, line, isFirst && options.StartsAtColumn ? from.Column : 0);
                match = options.IsBackward ? LastBefore(regex, line, match, wrapped ? null : new Position(from.Line, Columns.Clamp(border)), options.ToEnd)
                    : isFirst ? FirstFrom(regex, line, match, border, options)
                    : match;
                if (match is not null)
                {
                    return new SearchResult(PositionOf(match, options.ToEnd), match, wrapped);
                }

                if (wrapped && line == from.Line)
                {
                    break;
                }
            }

            if (wrapped || !options.Wraps || options.StopLine != 0)
            {
                return null;
            }
        }
    }

    private RegexMatch? FirstFrom(VimRegex regex, int line, RegexMatch? match, long border, SearchOptions options)
    {
        int length = editor.Buffer.GetLine(line).Length;
        while (match is not null && match.StartOf() is var start && start.Line == line)
        {
            var end = match.EndOf();
            bool isBehind = options.ToEnd ? end.Line == line && end.Column - 1 < border : start.Column - (start.Column == length ? 1 : 0) < border;
            if (!isBehind || (length == 0 && end.Line == line && options.AcceptsAtCursor))
            {
                break;
            }

            match = Following(regex, line, match);
        }

        return match;
    }

    private RegexMatch? LastBefore(VimRegex regex, int line, RegexMatch? match, Position? border, bool toEnd)
    {
        RegexMatch? last = null;
        for (; match is not null; match = Following(regex, line, match))
        {
            var (row, column) = toEnd ? match.EndOf() : match.StartOf();
            if (border is { } limit && !new Position(row, toEnd ? column - 1 : column).IsBefore(limit))
            {
                break;
            }

            last = match;
        }

        return last;
    }

    /// <summary>The next match in a line, which does not overlap the last.</summary>
    private RegexMatch? Following(VimRegex regex, int line, RegexMatch match)
    {
        string text = editor.Buffer.GetLine(line);
        var end = match.EndOf();
        int column = end.Column == match.StartOf().Column ? Columns.After(text, end.Column) : end.Column;
        return end.Line > line || column >= text.Length ? null : Match(regex, line, column);
    }

    private Position PositionOf(RegexMatch match, bool toEnd)
    {
        var buffer = editor.Buffer;
        var (line, column) = match.StartOf();
        if (toEnd && match.EndOf() is var end && end != (line, column))
        {
            (line, column) = end.Column > 0 ? (end.Line, Columns.Before(buffer.GetLine(end.Line), end.Column)) : (end.Line - 1, buffer.GetLine(end.Line - 1).Length);
        }

        return line > buffer.LineCount ? new Position(buffer.LineCount, Math.Max(0, buffer.GetLine(buffer.LineCount).Length - 1)) : new Position(line, column);
    }
}
