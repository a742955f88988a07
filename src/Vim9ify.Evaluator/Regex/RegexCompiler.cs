using static Vim9ify.Evaluator.RegexNode;

namespace Vim9ify.Evaluator;

/// <summary>Turns a pattern into instructions for <see cref="RegexMatcher"/>.</summary>
internal sealed class RegexCompiler
{
    private const int MaxInstructions = 200_000;

    private readonly List<RegexInstruction> _code = [];
    private readonly RegexParser _parser;
    private readonly bool _inLines;
    private int _slotCount;
    private int _lookDepth;
    private int _emitted;
    private bool _inEmptyLoop;

    private RegexCompiler(RegexParser parser, bool inLines)
    {
        _parser = parser;
        _inLines = inLines;
        _slotCount = 2 * (parser.GroupCount + 1);
    }

    public static RegexProgram Compile(string pattern, RegexFlags flags, bool inLines, string? lastReplacement)
    {
        var parser = new RegexParser(pattern, flags, inLines, lastReplacement);
        var tree = parser.Parse();
        var compiler = new RegexCompiler(parser, inLines);
        compiler.Emit(tree);
        compiler.Add(new(RegexOp.Accept));
        var code = compiler._code;
        var firstBytes = new bool[128];
        return new RegexProgram
        {
            Code = [.. code],
            SlotCount = compiler._slotCount,
            GroupCount = parser.GroupCount,
            IgnoreCase = parser.IgnoreCase,
            IgnoreComposing = parser.IgnoreComposing,
            UsesLastReplacement = parser.UsesLastReplacement,
            HasBackReference = code.Exists(step => step.Op == RegexOp.BackReference),
            HasLookBehind = code.Exists(step => step.Look?.Kind is LookKind.Behind or LookKind.NotBehind),
            MatchesLineBreak = code.Exists(step => step.Set?.WithLineBreak == true),
            Anchored = RegexShape.IsAnchored(tree),
            FirstBytes = RegexShape.AddFirstBytes(tree, firstBytes) ? firstBytes : null,
        };
    }

    private int Add(RegexInstruction instruction)
    {
        _code.Add(instruction);
        return _code.Count - 1;
    }

    private void Emit(RegexNode node)
    {
        if (++_emitted > MaxInstructions)
        {
            throw new VimError(339, "Pattern too long");
        }

        if (node is Group or OptionalSequence or Look or Simple { Op: not RegexOp.Save } or Simple { A: 0 })
        {
            EmitOnce();
        }

        switch (node)
        {
            case Literal literal when IsPlainByte(literal):
                Add(new(RegexOp.Byte, literal.Code));
                break;
            case Literal or Set:
                Add(new(RegexOp.Set) { Set = SetOf(node) });
                break;
            case Cluster cluster:
                Add(new(RegexOp.Cluster, cluster.Base) { Marks = cluster.Marks });
                break;
            case Sequence sequence:
                EmitSequence(sequence.Items);
                break;
            case Choice choice:
                EmitChoice(choice.Branches);
                break;
            case OptionalSequence optional:
                EmitOptional(optional.Items, greedy: true);
                break;
            case Group { Number: 0 } plain:
                Emit(plain.Body);
                break;
            case Group group:
                var start = _slotCount++;
                Add(new(RegexOp.Save, start));
                Emit(group.Body);
                Add(new(RegexOp.CloseGroup, group.Number, start));
                break;
            case Repeat repeat:
                EmitRepeat(repeat);
                break;
            case Look look:
                EmitLook(look);
                break;
            case Simple { Op: RegexOp.Save, A: 0 } when _lookDepth > 0:
                // Vim's default engine ignores \zs inside a look-around.
                break;
            case Simple { Op: RegexOp.BackReference } reference when reference.A > _parser.GroupCount:
                // A look-behind later in the pattern excuses a group that does not exist, and it counts as empty.
                break;
            case Simple simple:
                Add(new(simple.Op, simple.A, simple.B));
                break;
        }
    }

    private bool IsPlainByte(RegexNode node) =>
        node is Literal { Code: < 0x80 } literal
        && !_parser.IgnoreComposing
        && !(_parser.IgnoreCase && char.IsAsciiLetter((char)literal.Code));

    private CharSet SetOf(RegexNode node)
    {
        if (node is not Literal literal)
        {
            return ((Set)node).Members.Seal(_parser.IgnoreCase, _inLines);
        }

        var set = new CharSet { IsLiteral = !_parser.IgnoreComposing };
        set.Add(literal.Code, literal.Code);
        return set.Seal(_parser.IgnoreCase, _inLines);
    }

    private void EmitSequence(List<RegexNode> items)
    {
        for (var i = 0; i < items.Count;)
        {
            var end = i;
            while (end < items.Count && IsPlainByte(items[end]))
            {
                end++;
            }

            if (end - i < 2)
            {
                Emit(items[i++]);
                continue;
            }

            Add(new(RegexOp.Text) { Text = string.Concat(items[i..end].Select(item => (char)((Literal)item).Code)) });
            i = end;
        }
    }

    private void EmitChoice(List<RegexNode> branches)
    {
        var exits = new List<int>();
        foreach (var branch in branches[..^1])
        {
            var split = Add(default);
            Emit(branch);
            exits.Add(Add(default));
            PointSplitHere(split, greedy: true);
        }

        Emit(branches[^1]);
        exits.ForEach(exit => _code[exit] = new(RegexOp.Jump, _code.Count));
    }

    private void EmitOptional(IEnumerable<RegexNode> items, bool greedy)
    {
        var splits = new List<int>();
        foreach (var item in items)
        {
            splits.Add(Add(default));
            Emit(item);
        }

        splits.ForEach(split => PointSplitHere(split, greedy));
    }

    private void EmitRepeat(Repeat repeat)
    {
        if (repeat.Body is Literal or Set)
        {
            Add(new(repeat.Greedy ? RegexOp.Greedy : RegexOp.Lazy, repeat.Min, repeat.Max) { Set = SetOf(repeat.Body), MayRepeat = _inEmptyLoop });
            return;
        }

        for (var i = 0; i < repeat.Min; i++)
        {
            Emit(repeat.Body);
        }

        if (repeat.Max != Unbounded)
        {
            EmitOptional(Enumerable.Repeat(repeat.Body, repeat.Max - repeat.Min), repeat.Greedy);
            return;
        }

        var split = Add(default);
        var outer = _inEmptyLoop;
        _inEmptyLoop |= RegexShape.CanBeEmpty(repeat.Body);
        EmitOnce();
        Emit(repeat.Body);
        Add(new(RegexOp.Jump, split));
        PointSplitHere(split, repeat.Greedy);
        _inEmptyLoop = outer;
    }

    /// <summary>
    /// Vim enters a group or passes an anchor only once at a position. So <c>\(a*\)*</c> ends with one empty round,
    /// and <c>\(a*\(b*\)\)*</c> does not.
    /// </summary>
    private void EmitOnce()
    {
        if (_inEmptyLoop)
        {
            Add(new(RegexOp.Once, _slotCount++));
        }
    }

    private void EmitLook(Look look)
    {
        var start = Add(default);
        var outer = _inEmptyLoop;
        (_lookDepth, _inEmptyLoop) = (_lookDepth + 1, false);
        Emit(look.Body);
        (_lookDepth, _inEmptyLoop) = (_lookDepth - 1, outer);
        Add(new(RegexOp.LookEnd));
        _code[start] = new(RegexOp.Look, _code.Count, RegexShape.MaxLength(look.Body)) { Look = look };
    }

    private void PointSplitHere(int split, bool greedy) =>
        _code[split] = new(RegexOp.Split, greedy ? split + 1 : _code.Count, greedy ? _code.Count : split + 1) { MayRepeat = _inEmptyLoop };
}
