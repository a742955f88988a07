using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Writes statements in order, keeping the white space and the bars between them.</summary>
internal sealed class Blocks(Writer w)
{
    /// <summary>How much of the source has been written or passed over.</summary>
    private int _position;
    private Statement? _previous;

    public Writer Writer => w;

    private string Source => w.Script.Tree.Text;

    /// <summary>Where helpers go: before the first top-level statement that may run one, and its comments.</summary>
    public int HelperOffset { get; private set; } = -1;

    public void WriteScript(int start)
    {
        _position = start;
        var (lineStart, body) = (0, Array.FindAll(w.Script.Tree.Root.Body, statement => statement.Start >= start));
        var isOnlyDefining = false;
        for (var i = 0; i < body.Length; i++)
        {
            var gap = Source.AsSpan(_position, Math.Max(0, body[i].Start - _position));
            var followsComment = i > 0 && body[i - 1] is CommentStatement && StartsLine(body[i - 1].Start) && gap.Count('\n') == 1;
            if (gap.Contains('\n') && !followsComment && _previous is not null)
            {
                lineStart = w.Output.Length + gap.LastIndexOf('\n') + 1;
            }

            var before = w.Output.Length;
            Write(body, i);
            if (HelperOffset < 0 && (w.Helpers.Count > 0 || (w.Names.Dict.Length > 0 && body[i] is not CommentStatement)))
            {
                HelperOffset = LineStartAtOrBefore(Math.Min(lineStart, Math.Max(before, lineStart)));
                isOnlyDefining = w.Names.Dict.Length == 0;
            }

            // Nothing runs while functions are defined, so the author's own can come first.
            isOnlyDefining &= body[i] is CommentStatement or FunctionStatement { FunctionName: NameExpr } || w.Plan.DroppedStatements.Contains(body[i]);
            if (isOnlyDefining && body[i] is FunctionStatement && Source.AsSpan(body[i].End) is ['\n', ..])
            {
                HelperOffset = w.Output.Length + 1;
            }
        }

        w.Output.Append(Gaps.Lines(Source[_position..]));
    }

    public void Write(Statement[] body)
    {
        var reachable = w.Place.IsCompiled ? ControlFlow.ReachableCount(body) : body.Length;
        for (var i = 0; i < body.Length; i++)
        {
            if (i < reachable || body[i] is CommentStatement)
            {
                Write(body, i);
            }
            else
            {
                Put(body[i], UnreachableCode.AsComment(w, body[i]), body[i].End, ownLine: true);
            }
        }
    }

    /// <summary>Writes the text of a statement, or of a block's header, that ends in the source at <paramref name="end"/>.</summary>
    public void Put(Statement statement, string text, int end, bool ownLine = false)
    {
        var gap = Gaps.Before(w, _position, statement, _previous, ownLine);
        w.Output.Append(gap);
        w.Origins.Add((w.Output.Length, w.Statement, w.Place.Routine));
        var separator = w.Prelude.Count == 0 ? "" : StartsLine(statement.Start) || gap.Contains('\n') ? "\n" + IndentAt(statement.Start) : " | ";
        foreach (var line in w.Prelude)
        {
            w.Output.Append(line).Append(w.Place.IsOneLine ? " | " : separator);
        }

        w.Prelude.Clear();
        w.Output.Append(text);
        (_position, _previous) = (end, statement);
    }

    /// <summary>Adds a statement of our own at the start or the end of a block.</summary>
    public void Add(string text, BlockStatement block, Statement[] body)
    {
        var first = Array.Find(body, statement => StartsLine(statement.Start) && statement is not CommentStatement);
        var indent = first is not null ? IndentAt(first.Start) : IndentAt(block.Start) + w.Plan.IndentStep;
        w.Output.Append(w.Place.IsOneLine ? " | " : "\n" + indent).Append(text);
    }

    /// <summary>Writes a comment that stands on the header's line, and returns the rest of the body.</summary>
    public Statement[] WriteHeaderComment(Statement[] body)
    {
        if (body is not [CommentStatement comment, ..] || StartsLine(comment.Start))
        {
            return body;
        }

        Write(body, 0);
        return body[1..];
    }

    public void StartAt(int position) => (_position, _previous) = (position, null);

    public void EndAt(Statement host) => (_position, _previous) = (host.End, host);

    public bool StartsLine(int offset) => Gaps.StartsLine(Source, offset);

    public string IndentAt(int offset) => Gaps.IndentAt(Source, offset);

    private int LineStartAtOrBefore(int offset)
    {
        offset = Math.Min(offset, w.Output.Length);
        while (offset > 0 && w.Output[offset - 1] != '\n')
        {
            offset--;
        }

        return offset;
    }

    private void Write(Statement[] body, int index)
    {
        var statement = body[index];
        if (statement.Start < _position)
        {
            return;
        }

        var outer = (w.Statement, w.Place);
        if (!w.Place.IsOneLine)
        {
            w.Statement = statement;
        }

        try
        {
            Declarations.Hoist(w, statement);
            var comment = index + 1 < body.Length ? body[index + 1] as CommentStatement : null;
            var movesComment = comment is not null && !StartsLine(comment.Start) && Comments.MustMoveAbove(w, statement);
            if (movesComment && w.Place.IsOneLine)
            {
                throw new Reason(Comments.Id, "Vim9 would take the comment for a part of the command", "move the comment to a line of its own").Refuse();
            }

            if (movesComment && StartsLine(statement.Start))
            {
                w.Prelude.Add(Comments.Write(w, comment!));
            }

            if (!Statements.Write(this, statement))
            {
                Drop(statement);
            }

            if (movesComment && StartsLine(statement.Start))
            {
                _position = comment!.End;
            }
            else if (movesComment)
            {
                Put(comment!, Comments.Write(w, comment!), comment!.End, ownLine: true);
            }
        }
        catch (RefusalException refusal) when (!outer.Place.IsOneLine)
        {
            w.Plan.Demote(statement, outer.Place.Routine, refusal.Reason);
            w.Prelude.Clear();
            _position = Math.Max(_position, statement.End);
        }

        (w.Statement, w.Place) = outer;
    }

    /// <summary>Leaves a statement out, with its line if nothing else is on it, or else with one bar.</summary>
    private void Drop(Statement statement)
    {
        if (w.Prelude.Count > 0)
        {
            var last = w.Prelude[^1];
            w.Prelude.RemoveAt(w.Prelude.Count - 1);
            Put(statement, last, statement.End);
            return;
        }

        var next = statement.End + Source.AsSpan(statement.End).IndexOfAnyExcept(" \t|");
        var endsLine = next < statement.End || Source[next] == '\n';
        if (!endsLine)
        {
            w.Output.Append(Gaps.Before(w, _position, statement, _previous, false));
            (_position, _previous) = (next, null);
            return;
        }

        var before = Source[_position..statement.Start];
        var kept = before.Contains('\n') && StartsLine(statement.Start) ? before[..before.LastIndexOf('\n')] : "";
        _position = next < statement.End ? Source.Length : next;
        var leavesTwoBlankLines = (kept.EndsWith('\n') || (kept.Length == 0 && w.Output.Length > 0 && w.Output[^1] == '\n')) && (_position + 1 >= Source.Length || Source[_position + 1] == '\n');
        w.Output.Append(leavesTwoBlankLines ? kept : kept.Trim(' ', '\t', '|')).Length -= leavesTwoBlankLines ? 1 : 0;
        if (w.Output.Length == 0 && _position < Source.Length)
        {
            _position++;
        }
    }
}
