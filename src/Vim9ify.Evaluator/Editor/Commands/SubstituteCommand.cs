using System.Text;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>Reads the pattern, replacement, flags and count of :substitute and of the commands that repeat it.</summary>
internal static class SubstituteCommand
{
    public static bool Run(LineCommand command)
    {
        var (vim, searches, source) = (command.Vim, command.Editor.Searches, command.Source);
        var syntax = source.Syntax as SubstituteStatement;
        string rest = syntax is null ? source.Argument : source.Text(syntax.FlagsStart, syntax.End);
        string flags = rest[..^rest.AsSpan().TrimStart("&cegriInp#l").Length];
        rest = rest[flags.Length..].Trim(' ', '\t');
        flags = flags.StartsWith('&') ? searches.State.Flags + flags[1..] : flags;
        if (flags.AsSpan().ContainsAny("cl"))
        {
            return false;
        }

        string written = syntax is null
            ? searches.State.ReplacementAsWritten ?? throw new VimError(33, "No previous substitute regular expression")
            : source.Text(syntax.ReplacementStart, syntax.ReplacementEnd);
        bool keeps = vim.HasModifier("keeppatterns");
        searches.State = searches.State with { Flags = flags, ReplacementAsWritten = keeps ? searches.State.ReplacementAsWritten : written };
        ReadCount(command, rest);
        if (!flags.Contains('n'))
        {
            command.Editor.CheckModifiable();
        }

        string pattern = PatternOf(searches, source, flags);
        if (syntax is not null || pattern != searches.State.SubstitutePattern)
        {
            searches.Remember(pattern, forSearch: false, forSubstitute: true);
        }

        bool magic = source.Name switch { "smagic" => true, "snomagic" => false, _ => searches.IsMagic };
        int caseFlag = flags.AsSpan().LastIndexOfAny('i', 'I');
        var regex = searches.Compile(pattern, caseFlag < 0 ? null : flags[caseFlag] == 'i', magic);
        bool isGlobal = flags.Count('g') % 2 == 1 != (!source.IsVim9 && command.Editor.Options.IsOn("gdefault"));
        if (DependsOnOrder(vim, pattern, written, isGlobal))
        {
            return false;
        }

        var run = new Substitution(vim, regex, Replacer(command, written, magic, keeps), isGlobal, onlyCounts: flags.Contains('n'));
        Finish(command, run, flags, pattern);
        return true;
    }

    /// <summary>Says how much was substituted, if that is enough for a message.</summary>
    public static bool Report(Interpreter vim, int matches, int lines, bool onlyCounted)
    {
        long least = vim.Editor.Options.Number("report");
        bool reports = onlyCounted || (matches > least && (lines > 1 || least < 1));
        if (reports)
        {
            vim.Messages.Show($"{Editor.Plural(matches, onlyCounted ? "match" : "substitution")} on {Editor.Plural(lines, "line")}");
        }

        return reports;
    }

    private static void Finish(LineCommand command, Substitution run, string flags, string pattern)
    {
        var (vim, editor) = (command.Vim, command.Editor);
        var cursor = editor.Cursor;
        bool toLineEnd = editor.Window.WantedColumn == Position.EndOfLine;
        var changed = run.Run(command.Lines);
        editor.Window.Cursor = flags.Contains('n') ? cursor : editor.Cursor;
        if (run.Matches == 0)
        {
            _ = flags.Count('e') % 2 == 0 && editor.PendingLines is null && !run.HasMatched ? throw Searches.NotFound(pattern) : 0;
            return;
        }

        editor.MarkChange(new Position(command.Lines.First, 0), new Position(changed.Last, 0));
        if (editor.PendingLines is { } global)
        {
            (global.Substitutions, global.SubstitutedLines, global.WantsIndent) = (global.Substitutions + run.Matches, global.SubstitutedLines + run.Lines, true);
        }
        else
        {
            if (toLineEnd)
            {
                editor.MoveToWantedColumn(editor.CursorLine, Position.EndOfLine);
            }
            else
            {
                editor.MoveToIndent(editor.CursorLine);
            }

            Report(vim, run.Matches, run.Lines, flags.Contains('n'));
        }

        if (flags.AsSpan().ContainsAny("p#"))
        {
            LineCommands.PrintLine(vim, editor.CursorLine, flags.Contains('#'));
        }
    }

    /// <summary>Whether what matches depends on the moments at which Vim moves the cursor and writes changed lines back.</summary>
    private static bool DependsOnOrder(Interpreter vim, string pattern, string replacement, bool isGlobal)
    {
        bool maySplit = replacement.Contains(@"\r", StringComparison.Ordinal) || Replacement.IsExpression(replacement);
        return (pattern.Contains(@"\n\zs", StringComparison.Ordinal) && (isGlobal || maySplit))
            || (pattern.Contains('%') && vim.Patterns.IsMatch(pattern, isGlobal && maySplit ? @"%[<>]\=\%(\.[lcv]\|\d\+l\)" : @"%[<>]\=\.[lcv]", false));
    }

    private static void ReadCount(LineCommand command, string rest)
    {
        int length = 0;
        int count = Addresses.ReadNumber(rest, ref length);
        if (length > 0)
        {
            command.ApplyCount(count < int.MaxValue ? count : throw new VimError(1510, $"Value too large: {rest}"));
        }

        if (length < rest.Length)
        {
            throw new VimError(488, $"Trailing characters: {rest[length..]}");
        }
    }

    private static string PatternOf(Searches searches, ExCommand source, string flags) => source.Syntax switch
    {
        SubstituteStatement syntax when source.Argument.StartsWith('\\') =>
            (syntax.Delimiter == '&' ? searches.State.SubstitutePattern : searches.State.SearchPattern) ?? throw Searches.NoPattern(),
        SubstituteStatement syntax => searches.OrLast(Delimited.Unescaped(source.Text(syntax.PatternStart, syntax.PatternEnd), syntax.Delimiter)),
        _ when source.Name == "~" || flags.Contains('r') => searches.OrLast(""),
        _ => searches.State.SubstitutePattern ?? throw new VimError(33, "No previous substitute regular expression"),
    };

    private static Action<StringBuilder, RegexMatch> Replacer(LineCommand command, string written, bool magic, bool keepsPatterns)
    {
        var (vim, searches) = (command.Vim, command.Editor.Searches);
        if (Replacement.IsExpression(written))
        {
            Value Evaluate() => command.Source.Syntax is SubstituteStatement { Replacement: { } parsed } ? command.Source.Evaluate(vim, parsed) : vim.Evaluate(written[2..]);
            return (result, match) => AppendResult(result, command.Editor.WithTextLocked(() => vim.Patterns.WithMatch(match, _ => vim.Patterns.TextOfExpression(Evaluate()))));
        }

        var expanded = new StringBuilder();
        for (int index = 0; index < written.Length; index++)
        {
            int length = written[index] == '\\' && index + 1 < written.Length ? 2 : 1;
            bool isTilde = written[index + length - 1] == '~' && length == (magic ? 1 : 2);
            vim.Budget.CheckSize(expanded.Append(isTilde ? searches.State.Replacement : written.AsSpan(index, length)).Length);
            index += length - 1;
        }

        string replacement = expanded.ToString();
        searches.State = keepsPatterns ? searches.State : searches.State with { Replacement = replacement };
        return (result, match) => Replacement.Append(result, replacement, match, magic, inBuffer: true);
    }

    /// <summary>In the result of an expression both kinds of line break split the line, even after a backslash.</summary>
    private static void AppendResult(StringBuilder result, string text)
    {
        foreach (char c in text)
        {
            result.Append(c is '\n' or '\r' ? Replacement.LineBreak : c);
        }
    }
}
