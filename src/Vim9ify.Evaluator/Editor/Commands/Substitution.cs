using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>
/// One run of :substitute over its lines. As in Vim, all matches in a line are found in its old text, and a match that
/// reaches into later lines joins them at once.
/// </summary>
internal sealed class Substitution(Interpreter vim, VimRegex regex, Action<StringBuilder, RegexMatch> replace, bool isGlobal, bool onlyCounts)
{
    private readonly Editor editor = vim.Editor;
    private readonly StringBuilder pending = new();
    private bool hasPending;
    private int line;
    private int last;

    // The old text that is being replaced, how much of it is done with, and how many lines it is below the first.
    private string text = "";
    private int copied;
    private int joined;

    // Where the next search starts, and where the last match ended; there an empty match does not count.
    private int searchFrom;
    private int lastEnd;

    public int Matches { get; private set; }

    public int Lines { get; private set; }

    public bool HasMatched { get; private set; }

    /// <summary>Gives the range as the changes have left it.</summary>
    public LineRange Run(LineRange range)
    {
        for ((line, last) = (range.First, range.Last); line <= last; line++)
        {
            if (editor.Searches.Match(regex, line) is not { } match)
            {
                continue;
            }

            if (!HasMatched)
            {
                editor.RememberJump();
                HasMatched = true;
            }

            int before = Matches;
            ReplaceInLine(match);
            Lines += Matches > before ? 1 : 0;
        }

        return range with { Last = last };
    }

    private void ReplaceInLine(RegexMatch? match)
    {
        (text, copied, joined, searchFrom, lastEnd) = (editor.Buffer.GetLine(line), 0, 0, 0, -1);
        while (match is not null)
        {
            int ahead = match.StartOf().Line - line;
            if (ahead > 0)
            {
                (line, copied) = (match.StartOf().Line, 0);
                text = editor.Buffer.GetLine(line);
            }

            if (line > editor.Buffer.LineCount)
            {
                return;
            }

            bool isFinal = Take(match, out bool goesOn) || line > last || !(isGlobal || goesOn) || (searchFrom >= text.Length && !regex.IsMultiLine);
            bool mustJoin = joined > 0;
            match = isFinal || mustJoin ? null : editor.Searches.Match(regex, line, searchFrom);
            if (match is null || match.StartOf().Line > line)
            {
                Flush();
                match = !isFinal && (mustJoin || match is not null) ? editor.Searches.Match(regex, line, searchFrom) : null;
            }

            // A match that began above, as with \n\zs, leaves this line to be searched too.
            line -= isFinal ? ahead : 0;
        }
    }

    /// <summary>Handles one match, and says whether it must be the last in its line.</summary>
    private bool Take(RegexMatch match, out bool goesOn)
    {
        var (start, end) = (match.StartOf(), match.EndOf());
        goesOn = false;
        editor.Window.Cursor = editor.Cursor with { Line = line };
        if (end.Line == line && end.Column == searchFrom && searchFrom == lastEnd)
        {
            bool isAtEnd = searchFrom >= text.Length;
            searchFrom = Columns.After(text, searchFrom);
            return isAtEnd;
        }

        searchFrom = lastEnd = end.Column;
        Matches++;
        editor.Window.Cursor = new Position(line, start.Column);
        pending.Append(text, copied, Math.Max(start.Column - copied, 0));
        replace(pending, match);
        vim.Budget.CheckSize(pending.Length);
        editor.Window.Cursor = new Position(line, 0);
        if (onlyCounts)
        {
            pending.Clear();
            return end.Line > line;
        }

        hasPending = true;
        bool passesEnd = end.Line > editor.Buffer.LineCount;
        joined = Math.Min(end.Line, editor.Buffer.LineCount) - line;
        if (joined > 0)
        {
            goesOn = line + joined <= last;
            isGlobal &= goesOn;
        }

        (text, copied) = passesEnd ? ("", 0) : (editor.Buffer.GetLine(end.Line), end.Column);
        return passesEnd;
    }

    private void Flush()
    {
        if (!hasPending)
        {
            return;
        }

        string[] pieces = pending.Append(text, copied, text.Length - copied).ToString().Split(Replacement.LineBreak);
        editor.SetLine(line, pieces[0]);
        editor.InsertLines(line, pieces[1..]);
        line += pieces.Length - 1;
        editor.DeleteLines(line + 1, joined);
        last += pieces.Length - 1 - joined;
        int growth = pieces[^1].Length - text.Length;
        (text, copied, joined, searchFrom, lastEnd, hasPending) = (pieces[^1], 0, 0, Math.Max(searchFrom + growth, 0), lastEnd + growth, false);
        editor.Window.Cursor = new Position(line, 0);
        pending.Clear();
    }
}
