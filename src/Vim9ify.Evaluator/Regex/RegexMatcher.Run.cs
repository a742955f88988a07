using System.Runtime.CompilerServices;

namespace Vim9ify.Evaluator;

public sealed partial class RegexMatcher
{
    private const int StepsPerReport = 4096;
    private const int StepsPerHostStep = 16;
    private const int MaxFrames = 1 << 23;
    private const long MaxVisitedBits = 1L << 29;

    private Frame[] _frames = new Frame[64];
    private int _top;
    private int _steps;
    private int _lookDepth;

    // Once a search has proved slow, each choice is tried once a position, which makes the time polynomial as in Vim's NFA.
    private ulong[]? _visited;

    private enum FrameKind
    {
        Resume,
        RestoreSlot,
        GiveBack,
        TakeMore,
    }

    private void BeginSearch() => (_top, _steps, _lookDepth, _visited) = (0, 0, 0, null);

    private void EndSearch(int scanned)
    {
        if (_steps + scanned >= StepsPerHostStep)
        {
            host.Spend((_steps + scanned) / StepsPerHostStep);
        }
    }

    /// <summary>Runs from an instruction to the end of the pattern or of a look-around; gives the position there, or -1.</summary>
    private int Run(int pc, int position, int requiredEnd)
    {
        var code = _program.Code;
        var floor = _top;
        while (true)
        {
            ref readonly var step = ref code[pc++];
            switch (step.Op)
            {
                case RegexOp.Byte:
                    position = position < _text.Length && _text[position] == step.A ? position + 1 : -1;
                    break;
                case RegexOp.Text:
                    position = _text.AsSpan(position).StartsWith(step.Text) ? position + step.Text!.Length : -1;
                    break;
                case RegexOp.Set:
                    position = Take(step.Set!, position);
                    break;
                case RegexOp.Greedy:
                    position = WasVisited(in step, pc, position) ? -1 : TakeMost(in step, pc, position);
                    break;
                case RegexOp.Lazy:
                    position = WasVisited(in step, pc, position) ? -1 : TakeFewest(in step, pc, position);
                    break;
                case RegexOp.Split when WasVisited(in step, pc, position):
                case RegexOp.Once when _slots[step.A] == position || WasVisited(in step, pc, position):
                    position = -1;
                    break;
                case RegexOp.Split:
                    Push(new(FrameKind.Resume, step.B, position, 0));
                    pc = step.A;
                    break;
                case RegexOp.Jump:
                    pc = step.A;
                    break;
                case RegexOp.Save or RegexOp.Once:
                    SetSlot(step.A, position);
                    break;
                case RegexOp.CloseGroup:
                    SetSlot(2 * step.A, _slots[step.B]);
                    SetSlot((2 * step.A) + 1, position);
                    break;
                case RegexOp.Look:
                    position = LookAround(in step, pc, position);
                    pc = step.A;
                    break;
                case RegexOp.LookEnd when requiredEnd < 0 || position == requiredEnd:
                case RegexOp.Accept when _program.IgnoreComposing || position == _origin || !Utf8.IsComposingAt(_text, position):
                    return position;
                case RegexOp.LookEnd or RegexOp.Accept:
                    position = -1;
                    break;
                default:
                    position = MatchAtom(in step, position);
                    break;
            }

            if (position < 0 && !Backtrack(floor, ref pc, ref position))
            {
                return -1;
            }
        }
    }

    private bool Backtrack(int floor, ref int pc, ref int position)
    {
        while (_top > floor)
        {
            var frame = _frames[--_top];
            pc = frame.Target;
            switch (frame.Kind)
            {
                case FrameKind.RestoreSlot:
                    _slots[frame.Target] = frame.Position;
                    continue;
                case FrameKind.GiveBack:
                    position = GiveBack(frame);
                    break;
                case FrameKind.TakeMore:
                    position = Take(_program.Code[pc - 1].Set!, frame.Position);
                    if (position >= 0 && frame.Limit > 1)
                    {
                        Push(frame with { Position = position, Limit = frame.Limit - 1 });
                    }

                    break;
                default:
                    position = frame.Position;
                    break;
            }

            if (position >= 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The position after one character of the set, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Take(CharSet set, int position)
    {
        var text = _text;
        if (position >= text.Length)
        {
            return -1;
        }

        var first = text[position];
        if (first >= 0x80 || set.FollowsOptions)
        {
            return TakeSlowly(set, position);
        }

        return !set.Ascii[first] ? -1 : position + (set.IsLiteral ? 1 : Utf8.ClusterLength(text, position));
    }

    private int TakeSlowly(CharSet set, int position)
    {
        if (_text[position] == RegexProgram.LineBreak)
        {
            if (set.WithLineBreak && position + 1 == _text.Length)
            {
                ReadMoreLines();
            }

            return set.WithLineBreak ? position + 1 : -1;
        }

        var code = Utf8.Decode(_text, position, out var length);
        var member = set.Contains(code, host) || (code == '\n' && set.WithLineBreak && _lines is null);
        return !member ? -1 : position + (set.IsLiteral ? length : Utf8.ClusterLength(_text, position));
    }

    private int TakeExactly(CharSet set, int count, int position)
    {
        for (; count > 0 && position >= 0; count--, _steps++)
        {
            position = Take(set, position);
        }

        return position;
    }

    private int TakeMost(in RegexInstruction step, int next, int position)
    {
        var set = step.Set!;
        var least = position = TakeExactly(set, step.A, position);
        if (position < 0)
        {
            return -1;
        }

        for (var room = step.B - step.A; room > 0 && Take(set, position) is >= 0 and var after; room--)
        {
            position = after;
        }

        if (position > least)
        {
            _steps += position - least;
            Push(new(FrameKind.GiveBack, next, position, least));
        }

        return position;
    }

    private int TakeFewest(in RegexInstruction step, int next, int position)
    {
        position = TakeExactly(step.Set!, step.A, position);
        if (position >= 0 && step.B > step.A)
        {
            Push(new(FrameKind.TakeMore, next, position, step.B - step.A));
        }

        return position;
    }

    /// <summary>Shortens a greedy repeat, straight to where the literal after it could match.</summary>
    private int GiveBack(Frame frame)
    {
        ref readonly var next = ref _program.Code[frame.Target];
        int position;
        if (next.Op is RegexOp.Byte or RegexOp.Text)
        {
            var found = _text.AsSpan(frame.Limit, frame.Position - frame.Limit).LastIndexOf(next.Text?[0] ?? (char)next.A);
            position = found < 0 ? -1 : frame.Limit + found;
        }
        else
        {
            var last = frame.Position - 1;
            var literal = _program.Code[frame.Target - 1].Set!.IsLiteral;
            position = Math.Max(frame.Limit, literal ? Utf8.CharStart(_text, last) : Utf8.ClusterStart(_text, last));
        }

        if (position > frame.Limit)
        {
            Push(frame with { Position = position });
        }

        return position;
    }

    private void SetSlot(int slot, int value)
    {
        Push(new(FrameKind.RestoreSlot, slot, _slots[slot], 0));
        _slots[slot] = value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Push(Frame frame)
    {
        if (++_steps >= StepsPerReport || _top == _frames.Length)
        {
            ReportAndGrow();
        }

        _frames[_top++] = frame;
    }

    private void ReportAndGrow()
    {
        if (_top == _frames.Length)
        {
            Array.Resize(ref _frames, _top < MaxFrames ? 2 * _top : throw new VimError(363, "Pattern uses more memory than 'maxmempattern'"));
        }

        if (_steps >= StepsPerReport)
        {
            host.Spend(_steps / StepsPerHostStep);
            _steps = 0;
            var bits = (long)_program.Code.Length * (_text.Length + 1);
            if (!_program.HasBackReference && bits < MaxVisitedBits && (_visited is null || _visited.Length <= bits / 64))
            {
                Array.Resize(ref _visited, (int)(bits / 64) + 1);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool WasVisited(in RegexInstruction step, int pc, int position) =>
        _visited is not null && _lookDepth == 0 && !step.MayRepeat && TestAndMark(pc, position);

    private bool TestAndMark(int pc, int position)
    {
        var bit = ((long)position * _program.Code.Length) + pc;
        if (bit / 64 >= _visited!.Length)
        {
            return false;
        }

        var before = _visited[bit / 64];
        return (_visited[bit / 64] |= 1UL << (int)(bit % 64)) == before;
    }

    /// <summary>A way to go on after a failure, or a slot to restore on the way there.</summary>
    /// <param name="Kind">What to do.</param>
    /// <param name="Target">The instruction to go on at, or the slot.</param>
    /// <param name="Position">The position in the text, or the slot's old value.</param>
    /// <param name="Limit">The position down to which a repeat gives back, or the characters that it may still take.</param>
    private readonly record struct Frame(FrameKind Kind, int Target, int Position, int Limit);
}
