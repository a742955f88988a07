using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>The commands :global and :vglobal.</summary>
internal static class GlobalCommand
{
    public static bool Run(LineCommand command)
    {
        var (vim, editor, source) = (command.Vim, command.Editor, command.Source);
        var syntax = (GlobalStatement)source.Syntax;
        bool wantsMatch = source.Name == "global" && !source.Bang;
        if (editor.PendingLines is not null && command.Lines.Count != editor.Buffer.LineCount)
        {
            throw new VimError(147, "Cannot do :global recursive with a range");
        }

        string pattern = source.Argument switch
        {
            ['\\', '&', ..] => editor.Searches.State.SubstitutePattern ?? throw Searches.NoPattern(),
            ['\\', ..] => editor.Searches.State.SearchPattern ?? throw Searches.NoPattern(),
            _ => editor.Searches.OrLast(Delimited.Unescaped(source.Text(syntax.PatternStart, syntax.PatternEnd), syntax.Delimiter)),
        };
        editor.Searches.Remember(pattern, forSearch: true, forSubstitute: true);
        var regex = editor.Searches.Compile(pattern);
        bool IsChosen(int line) => editor.Searches.Match(regex, line) is not null == wantsMatch;

        if (editor.PendingLines is not null)
        {
            if (IsChosen(editor.CursorLine))
            {
                Visit(vim, source, editor.CursorLine);
            }
        }
        else if (Enumerable.Range(command.Lines.First, command.Lines.Count).Where(IsChosen).ToList() is { Count: > 0 } lines)
        {
            VisitAll(vim, source, new PendingLines(editor.Buffer, lines));
        }
        else if (wantsMatch && source.IsVim9)
        {
            throw Searches.NotFound(pattern);
        }
        else
        {
            vim.Messages.Show(wantsMatch ? $"Pattern not found: {pattern}" : $"Pattern found in every line: {pattern}");
        }

        return true;
    }

    private static void VisitAll(Interpreter vim, ExCommand source, PendingLines pending)
    {
        var (editor, buffer) = (vim.Editor, vim.Editor.Buffer);
        int before = buffer.LineCount;
        editor.RememberJump();
        editor.PendingLines = pending;
        try
        {
            bool hadFailed = vim.HasFailed;
            while (editor.Buffer == buffer && (hadFailed || !vim.HasFailed) && pending.TryTake(out int line))
            {
                Visit(vim, source, line);
            }
        }
        finally
        {
            editor.PendingLines = null;
            editor.KeepCursorInText();
        }

        if (pending.WantsIndent)
        {
            editor.MoveToIndent(editor.CursorLine);
        }

        if (!SubstituteCommand.Report(vim, pending.Substitutions, pending.SubstitutedLines, onlyCounted: false) && editor.Buffer == buffer)
        {
            editor.ReportGrowth(buffer.LineCount - before);
        }
    }

    private static void Visit(Interpreter vim, ExCommand source, int line)
    {
        vim.Editor.CursorLine = line;
        if (source.Syntax is GlobalStatement { Body: [] })
        {
            LineCommands.PrintLine(vim, line, withNumber: false);
            vim.Editor.MoveToLine(line);
        }
        else
        {
            source.RunBody(vim);
        }
    }
}
