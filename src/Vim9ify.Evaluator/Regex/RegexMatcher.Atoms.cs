namespace Vim9ify.Evaluator;

public sealed partial class RegexMatcher
{
    /// <summary>The position after an atom that leaves no choice, or -1.</summary>
    private int MatchAtom(in RegexInstruction step, int position)
    {
        switch (step.Op)
        {
            case RegexOp.Cluster:
                return MatchCluster(step.A, step.Marks!, position);
            case RegexOp.BackReference:
                return MatchAgain(_slots[2 * step.A], _slots[(2 * step.A) + 1], position);
            case RegexOp.SkipComposing:
                return Utf8.IsComposingAt(_text, position) ? position + Utf8.ClusterLength(_text, position) : position;
            default:
                return Holds(in step, position) ? position : -1;
        }
    }

    private bool Holds(in RegexInstruction step, int position) => step.Op switch
    {
        RegexOp.LineStart => AtLineStart(position),
        RegexOp.LineEnd => AtLineEnd(position),
        RegexOp.WordStart => ClassAt(position) is >= 2 and var kind && kind != ClassBefore(position),
        RegexOp.WordEnd => ClassBefore(position) is >= 2 and var kind && kind != ClassAt(position),
        RegexOp.TextStart => position == _origin && _firstLine <= 1,
        RegexOp.TextEnd => AtLineEnd(position) && (_lines is null || PlaceOf(position).Line == _lines.LineCount),
        RegexOp.Column => Compare(PlaceOf(position).Column + 1, step.A < 0 ? host.Editor.Cursor.Column + 1 : step.A) == step.B,
        RegexOp.VirtualColumn => Compare(VirtualColumn(position), step.A < 0 ? CursorVirtualColumn() : step.A) == step.B,
        _ when _lines is null => false,
        RegexOp.Line => Compare(PlaceOf(position).Line, step.A < 0 ? host.Editor.Cursor.Line : step.A) == step.B,
        RegexOp.Cursor => PlaceOf(position) == host.Editor.Cursor,
        RegexOp.Visual => PlaceOf(position) is var (line, column) && host.Editor.InVisualArea(line, column),
        _ => MarkPlace((char)step.A) is { } mark && Math.Sign(PlaceOf(position).CompareTo(mark)) == step.B,
    };

    private static int Compare(int actual, int wanted) => Math.Sign(actual.CompareTo(wanted));

    private bool AtLineStart(int position) => position == _origin || _text[position - 1] == RegexProgram.LineBreak;

    private bool AtLineEnd(int position) => position == _text.Length || _text[position] == RegexProgram.LineBreak;

    private int ClassAt(int position) => AtLineEnd(position) ? 0 : Unicode.Class(Utf8.Decode(_text, position), host.Keyword);

    private int ClassBefore(int position) => AtLineStart(position) ? 0 : ClassAt(Utf8.ClusterStart(_text, position - 1));

    private (int Line, int Column) PlaceOf(int position) => _lines is null ? (0, position - _origin) : RegexMatch.PlaceOf(_text, _firstLine, position);

    /// <summary>A mark at the end of a line may have any large column.</summary>
    private (int Line, int Column)? MarkPlace(char name) =>
        host.Editor.FindMark(name) is var (line, column) && line >= 1 && line <= _lines!.LineCount
            ? (line, column == int.MaxValue ? _lines.GetLine(line).Length : column)
            : null;

    private int VirtualColumn(int position)
    {
        var column = PlaceOf(position).Column;
        return DisplayWidth.Of(_text.AsSpan(position - column, column), 0, host.TabStop) + 1;
    }

    private int CursorVirtualColumn()
    {
        var (line, column) = (host.Editor.CursorLineText, host.Editor.Cursor.Column);
        return column < line.Length
            ? DisplayWidth.Of(line.AsSpan(0, column + Utf8.ClusterLength(line, column)), 0, host.TabStop)
            : DisplayWidth.Of(line, 0, host.TabStop) + 1;
    }

    private int MatchCluster(int first, int[] marks, int position)
    {
        if (AtLineEnd(position))
        {
            return -1;
        }

        var end = position + Utf8.ClusterLength(_text, position);
        if (first >= 0 && Utf8.Decode(_text, position) != first)
        {
            return -1;
        }

        var cluster = _text[position..end];
        var hasMarks = (first >= 0 && _program.IgnoreComposing)
            || marks.All(mark => cluster.Contains(Utf8.Encode(mark), StringComparison.Ordinal));
        return hasMarks ? end : -1;
    }

    /// <summary>Matches the text of a group again. A group that took no part matches as empty.</summary>
    private int MatchAgain(int start, int end, int position)
    {
        _steps += end - start;
        while (start < end)
        {
            if (position >= _text.Length || (_text[start] == RegexProgram.LineBreak) != (_text[position] == RegexProgram.LineBreak))
            {
                return -1;
            }

            var wanted = Utf8.Decode(_text, start, out var wantedLength);
            var actual = Utf8.Decode(_text, position, out var actualLength);
            if (wanted != actual && !(_program.IgnoreCase && Unicode.Fold(wanted) == Unicode.Fold(actual)))
            {
                return -1;
            }

            start += wantedLength;
            position += actualLength;
            if (position == _text.Length && _text[^1] == RegexProgram.LineBreak)
            {
                ReadMoreLines();
            }
        }

        return position;
    }

    private int LookAround(in RegexInstruction step, int body, int position)
    {
        var floor = _top;
        var kind = step.Look!.Kind;
        _lookDepth++;
        var end = kind is LookKind.Behind or LookKind.NotBehind ? LookBehind(in step, body, position) : Run(body, position, requiredEnd: -1);
        _lookDepth--;

        // The choices inside are dropped, but its groups must still be undone if what follows fails.
        var kept = floor;
        for (var i = floor; i < _top; i++)
        {
            if (_frames[i].Kind == FrameKind.RestoreSlot)
            {
                _frames[kept++] = _frames[i];
            }
        }

        _top = kept;
        var wanted = kind is not (LookKind.NotAhead or LookKind.NotBehind);
        return end >= 0 != wanted ? -1 : kind == LookKind.Atomic ? end : position;
    }

    /// <summary>Tries the farthest start first, as Vim's default engine does. It looks back one line at most.</summary>
    private int LookBehind(in RegexInstruction step, int body, int position)
    {
        var start = position;
        var breaks = 0;
        var limit = step.Look!.Limit;
        for (int clusters = 0, bytes = 0; start > _origin && clusters < step.B && (limit == 0 || bytes < limit); clusters++)
        {
            var isBreak = _text[start - 1] == RegexProgram.LineBreak;
            if (isBreak && ++breaks > 1)
            {
                break;
            }

            var before = isBreak ? start - 1 : Math.Max(_origin, Utf8.ClusterStart(_text, start - 1));
            bytes = isBreak ? 0 : bytes + start - before;
            start = before;
        }

        _steps += position - start;
        for (; start <= position; start += start < position ? Utf8.ClusterLength(_text, start) : 1)
        {
            if (Run(body, start, position) >= 0)
            {
                return position;
            }
        }

        return -1;
    }
}
