using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

internal sealed partial class Inferencer
{
    private IReadOnlyList<Expr> _holes = [];
    private string _holeText = "";

    private Kinds Truth => _isVim9 ? Kinds.Bool : Kinds.Flag;

    private Inferred Visit(Expr expr)
    {
        var facts = expr.Facts();
        var type = Evaluate(expr, facts);
        if (type.Origin is null && type.Kinds.May(Kinds.Foreign))
        {
            var own = _heap.Peek(facts.Cell ??= new Cell());
            type = type with { Shape = type.Shape ?? own.Shape, Origin = own.Origin };
        }

        return facts.Type = type;
    }

    private Inferred Evaluate(Expr expr, Facts facts)
    {
        switch (expr)
        {
            case NumberExpr number:
                return KindsExtensions.OfNumber(number.Value);
            case StringExpr:
                if (facts.Embedded is { Lambda: null } embedded)
                {
                    VisitEmbedded(embedded);
                }

                return Kinds.String;
            case NameExpr name:
                return VisitName(name, facts);
            case ParenExpr paren:
                return Visit(paren.Inner);
            case BinaryExpr binary:
                return VisitBinary(binary);
            case UnaryExpr unary:
                var operand = Visit(unary.Operand).Kinds;
                Note(unary.Operand, unary.Operator == '!' ? Usage.AsCondition : Usage.InArithmetic);
                return unary.Operator == '!' ? Truth : unary.Operator == '-' ? Arithmetic.Negated(operand) : Arithmetic.Result(BinaryOperator.Add, operand, Kinds.Zero);
            case TernaryExpr ternary:
                var otherwise = Branch(ternary.Condition);
                var first = Visit(ternary.Then);
                (_frame, otherwise) = (otherwise, _frame);
                var second = Visit(ternary.Else);
                _frame = _frame.Merge(otherwise);
                return _heap.Union(first, second);
            case CallExpr or MethodCallExpr:
                return VisitCall(expr);
            case MemberExpr member:
                return VisitMember(member, facts);
            case IndexExpr item:
                return VisitIndex(item, facts);
            case SliceExpr slice:
                VisitChildren(slice);
                var whole = slice.Target.Type();
                NoteOperands(slice);
                var parts = (whole.Kinds & (Kinds.List | Kinds.Blob | Kinds.Foreign)) | (whole.Kinds.May(Kinds.String | Kinds.Number) ? Kinds.String : 0);
                return parts.May(Kinds.Foreign) ? whole with { Kinds = parts } : parts.May(Kinds.List) ? CopyOfItems(slice, whole) with { Kinds = parts } : parts;
            case ListExpr list:
                var items = Fresh(list, Kinds.List);
                for (var i = 0; i < list.Items.Length; i++)
                {
                    _heap.Store(items, list.Items.Length <= LongestTuple ? i.ToString() : null, Visit(list.Items[i]), ShapeTraits.None);
                }

                return items;
            case DictExpr dict:
                var entries = Fresh(dict, Kinds.Dict);
                foreach (var entry in dict.Entries)
                {
                    Visit(entry.Key);
                    if (entry.Key is StringExpr key)
                    {
                        _families.Add(key.Value, entry.Value);
                    }

                    _heap.Store(entries, KeyOf(entry.Key), Visit(entry.Value), ShapeTraits.None);
                }

                return entries;
            case LambdaExpr lambda:
                VisitLambda(facts.Routine!, lambda.Result, lambda.Body);
                return FunctionValue(lambda, [facts.Routine!]);
            case OptionExpr option:
                return KindsOfOption(option.Name);
            case HeredocExpr:
                VisitChildren(expr);
                return ListOf(expr, Kinds.String);
            case HoleExpr { Kind: HoleKind.Quoted } hole when hole.Start < _holeText.Length && Holes.IsHole(_holeText[hole.Start]):
                return _holes[Holes.IndexOf(_holeText[hole.Start])].Type();
            case HoleExpr hole:
                return hole.Kind switch { HoleKind.Number => Kinds.Number, HoleKind.BangDigit => Kinds.Flag, HoleKind.Text => Kinds.Unknown, _ => Kinds.String };
            case CurlyNameExpr curly:
                VisitChildren(curly);
                return facts.Routine is { } owner ? _heap.Item(owner.Extras, null) : curly.Scope == 's' || facts.IsKeyed ? Kinds.Unknown : ComputedGlobal(curly, facts);
            case CastExpr or BraceExpr:
                VisitChildren(expr);
                return _outside;
            default:
                VisitChildren(expr);
                return expr is FloatExpr ? Kinds.Float : expr is BlobExpr ? Kinds.Blob : Kinds.String;
        }
    }

    private void NoteOperands(SliceExpr slice) => slice.ForEachChild(child => Note((Expr)child, child == slice.Target ? Usage.Indexed : Usage.InArithmetic));

    /// <summary>The items of a longer list literal are not told apart.</summary>
    private const int LongestTuple = 8;

    private Inferred ComputedGlobal(CurlyNameExpr curly, Facts facts)
    {
        var (prefix, suffix) = ((curly.Parts[0] as StringExpr)?.Value ?? "", (curly.Parts[^1] as StringExpr)?.Value ?? "");
        facts.Candidates ??= facts.IsCallee || (prefix + suffix).Length == 0 ? [] : index.MatchingGlobals($"{(curly.Scope == '\0' ? 'g' : curly.Scope)}:{prefix}", suffix);
        return facts.Candidates.Aggregate((Inferred)_outside, (all, global) => _heap.Union(all, _heap.Read(global.Cell)));
    }

    private Inferred VisitName(NameExpr name, Facts facts)
    {
        if (facts.Variable is { } variable)
        {
            return Read(variable);
        }

        if (facts.Routine is { } owner)
        {
            return name.Name == "0" ? Kinds.Natural : name.Name == "000" ? owner.Extras : _heap.Item(owner.Extras, ExtraKey(name.Name));
        }

        return (name.Scope, name.Name) switch
        {
            ('s' or 'l' or 'a', "") => Foreign(name, Kinds.Dict | Kinds.Unknown) with { Kinds = Kinds.Dict },
            (_, "") => Foreign(name, Kinds.Dict | _outside) with { Kinds = Kinds.Dict },
            ('a', "firstline" or "lastline") => Kinds.Natural,
            _ when facts.Functions.Count > 0 => FunctionValue(name, facts.Functions),
            (_, "true" or "false") => Kinds.Bool,
            (_, "null" or "none") => Kinds.Special,
            (_, "count" or "count1" or "lnum" or "foldstart" or "foldend" or "foldlevel" or "version") => name.Name is "count1" or "version" ? Kinds.Positive : Kinds.Natural,
            ('v' or '\0', _) when VimVariables.Find(name.Name) is { } known => OfTypeText(name, known.Type),
            _ => _isVim9 ? _outside : Kinds.Unknown,
        };
    }

    private static string? ExtraKey(string position) => int.TryParse(position, out var number) ? (number - 1).ToString() : null;

    private Inferred OfTypeText(Expr site, string type) => type switch
    {
        "number" => Kinds.Number,
        "string" => Kinds.String,
        "bool" => Kinds.Bool,
        "list<string>" => ListOf(site, Kinds.String),
        _ when type.StartsWith("list", StringComparison.Ordinal) => ListOf(site, _outside),
        _ when type.StartsWith("dict", StringComparison.Ordinal) => ListOf(site, _outside) with { Kinds = Kinds.Dict },
        _ => Kinds.Unknown,
    };

    private Kinds KindsOfOption(string name) => Options.Find(name) switch
    {
        null => _outside,
        { Type: OptionType.Bool } => Truth,
        { Name: "tabstop" or "columns" or "lines" } => Kinds.Positive,
        { Type: OptionType.Number } => Kinds.Number,
        _ => Kinds.String,
    };

    private Inferred Read(Variable variable)
    {
        if (variable is { Name: "self", Owner: { IsVim9: false } owner } && !variable.IsAssigned)
        {
            return _heap.Read(owner.Self) with { Kinds = Kinds.Dict };
        }

        for (var frame = _frame; frame is not null && !variable.IsShared; frame = frame.Outer)
        {
            if (frame.Routine == variable.Owner)
            {
                var value = _heap.Read(variable.Cell, Aspects.Outline) with { Kinds = frame[variable] };
                return value.Kinds.IsOnly(Kinds.Container) ? value with { Shape = _heap.ShapeOf(value) } : value;
            }
        }

        return _heap.Read(variable.Cell);
    }

    private Inferred VisitBinary(BinaryExpr binary)
    {
        if (binary.Operator is BinaryOperator.And or BinaryOperator.Or)
        {
            var otherwise = Branch(binary);
            _frame = _frame.Merge(otherwise);
            return Truth;
        }

        var (left, right) = (Visit(binary.Left), Visit(binary.Right));
        switch (binary.Operator)
        {
            case BinaryOperator.Falsy:
                return _heap.Union(left, right);
            case BinaryOperator.Concat or BinaryOperator.Match or BinaryOperator.NotMatch:
                var isMatch = binary.Operator != BinaryOperator.Concat;
                Use(binary.Left, isMatch ? Kinds.String : Kinds.String | Kinds.Number, isMatch);
                if (isMatch && binary.Right.Literal() is { } pattern && (pattern.StartsWith(@"^\d", StringComparison.Ordinal) || pattern.StartsWith("^[0-9]", StringComparison.Ordinal)))
                {
                    // Legacy code often asks in this way whether it was given a number.
                    binary.Left.Variable()?.IsParsed = true;
                    _heap.Note(left, Usage.TestedForType);
                }

                Use(binary.Right, isMatch ? Kinds.String : Kinds.String | Kinds.Number, isMatch);
                return isMatch ? Truth : Kinds.String;
            case BinaryOperator.Add when (left.Likely | right.Likely).May(Kinds.List) && !left.Kinds.IsOnly(Kinds.Scalar) && !right.Kinds.IsOnly(Kinds.Scalar):
                Use(binary.Left, Kinds.List, right.Kinds == Kinds.List);
                Use(binary.Right, Kinds.List, left.Kinds == Kinds.List);
                CopyOfItems(binary, left);
                CopyOfItems(binary, right);
                var isList = left.Kinds == Kinds.List || right.Kinds == Kinds.List;
                return Fresh(binary, isList ? Kinds.List : Kinds.List | (left.Kinds & Kinds.Foreign) | (left.Kinds.May(Kinds.Scalar) && right.Kinds.May(Kinds.Scalar) ? Kinds.Number : 0));
            case BinaryOperator.Add when left.Kinds == Kinds.Blob:
                return Kinds.Blob;
            case >= BinaryOperator.ShiftLeft:
                if (binary.Operator != BinaryOperator.Add || (left.Kinds | right.Kinds).May(Kinds.Number))
                {
                    Use(binary.Left, Kinds.Number, demands: false);
                    Use(binary.Right, Kinds.Number, demands: false);
                }

                return Arithmetic.Result(binary.Operator, left.Kinds, right.Kinds);
            case BinaryOperator.Is or BinaryOperator.IsNot:
                _heap.Hint(left, right.Kinds == Kinds.String ? Kinds.String : right.Kinds.IsOnly(Kinds.Number) ? Kinds.Number : 0);
                _heap.Note(left, right.Kinds == Kinds.String ? Usage.AsText : right.Kinds == Kinds.None ? Usage.None : Usage.TestedForType);
                if (right.Kinds != Kinds.String && right.Kinds != Kinds.None)
                {
                    binary.Left.Variable()?.IsTypeTested = true;
                }

                return Truth;
            default:
                Use(binary.Left, right.Kinds == Kinds.String ? Kinds.String : right.Kinds.IsOnly(Kinds.Number) ? Kinds.Number : 0, demands: false);
                _heap.Note(right, left.Kinds == Kinds.String ? Usage.AsText : left.Kinds.IsOnly(Kinds.Number) ? Usage.InArithmetic : Usage.None);

                return Truth;
        }
    }

    private Inferred VisitMember(MemberExpr member, Facts facts)
    {
        var target = Visit(member.Target);
        if (!facts.NamesOperand)
        {
            Use(member.Target, Kinds.Dict);
            return target.Kinds == Kinds.String ? Kinds.String : _heap.Item(target, member.Name);
        }

        if (!DotDecider.IsConcatenation(member))
        {
            var item = target.Kinds == Kinds.None ? default : _heap.Item(target, member.Name);
            return target.Kinds.May(Kinds.String) ? item with { Kinds = item.Kinds | Kinds.String } : item;
        }

        // A concatenation: what follows the name applies to its variable.
        return facts.Operand is { } operand && _heap.Peek(operand.Cell).Kinds.May(Kinds.Dict) ? Read(operand) : Kinds.String;
    }

    private Inferred VisitIndex(IndexExpr item, Facts facts)
    {
        if (facts.Variable is { } variable)
        {
            return Read(variable);
        }

        var (target, key) = (Visit(item.Target), Visit(item.Index));
        if (facts.Routine is { } owner)
        {
            return _heap.Item(owner.Extras, null);
        }

        _heap.Note(key, Usage.AsText);
        _heap.Note(target, Usage.Indexed);
        if (key.Kinds == Kinds.String)
        {
            Use(item.Target, Kinds.Dict, demands: item.Index is StringExpr);
        }

        // Legacy indexes the 0 that stands for "no list" as text.
        var mayBeZero = target.Kinds == (Kinds.Zero | Kinds.List) && item.Target is NameExpr;
        return facts.IsKeyed ? Kinds.Unknown : ItemOf(mayBeZero ? target with { Kinds = Kinds.String | Kinds.List } : target, KeyOf(item.Index));
    }

    private static string? KeyOf(Expr key) => key.Literal() ?? (key is NumberExpr number ? number.Value.ToString() : null);

    /// <summary>An item of a list, dict, string or blob.</summary>
    private Inferred ItemOf(Inferred container, string? key)
    {
        var item = container.Kinds.May(Kinds.Container | Kinds.Foreign) ? _heap.Item(container, key) : default;
        var isText = container.Kinds.May(Kinds.String) || container.Kinds.IsOnly(Kinds.Positive | Kinds.Negative) || container.Kinds == Kinds.Natural || container.Kinds == Kinds.Number;
        return item with { Kinds = item.Kinds | (isText ? Kinds.String : 0) | (container.Kinds.May(Kinds.Blob) ? Kinds.Natural : 0) };
    }

    private void VisitLambda(Routine lambda, Expr? result, Statement[]? body)
    {
        var outer = (_frame, _isCertain);
        (_frame, _isCertain) = (Enter(lambda, lambda.Escapes ? null : _frame), false);
        if (result is not null)
        {
            _heap.Join(lambda.Result, Visit(result));
        }

        Visit(body ?? []);
        (_frame, _isCertain) = outer;
    }

    private Inferred VisitEmbedded(EmbeddedExpression embedded)
    {
        foreach (var hole in embedded.Holes)
        {
            Visit(hole);
        }

        var outer = (_holes, _holeText);
        (_holes, _holeText) = (embedded.Holes, embedded.Text);
        if (embedded.Lambda is { } lambda)
        {
            VisitLambda(lambda, embedded.Expression, null);
        }
        else
        {
            Visit(embedded.Expression);
        }

        (_holes, _holeText) = outer;
        return embedded.Expression.Type();
    }

    /// <summary>Notes that a use suggests these kinds for a foreign value, or even demands them of a parameter.</summary>
    private void Use(Expr value, Kinds kinds, bool demands = true)
    {
        _heap.Hint(value.Type(), kinds == (Kinds.String | Kinds.Number) ? Kinds.Textual : kinds);
        Note(value, kinds switch
        {
            Kinds.String => Usage.AsString,
            Kinds.Number => demands ? Usage.AsNumber : Usage.InArithmetic,
            Kinds.String | Kinds.Number => Usage.AsText,
            Kinds.List => Usage.AsList,
            Kinds.Dict => Usage.AsDict,
            Kinds.Container => Usage.AsContainer,
            _ => Usage.None,
        });
        if (demands && _isCertain && value.Variable() is { Kind: VariableKind.Parameter } parameter && parameter.Owner == _frame.Routine)
        {
            _heap.Changed |= (parameter.Demand | kinds) != parameter.Demand;
            parameter.Demand |= kinds;
        }

        // Only a list or a dict has items that are containers.
        if (value is IndexExpr item && kinds.IsOnly(Kinds.Container))
        {
            _heap.Hint(item.Target.Type(), item.Index.Kinds().IsOnly(Kinds.Number) ? Kinds.List : Kinds.Dict);
        }
    }

    private static Inferred Fresh(Node site, Kinds kinds) => new(kinds, site.Facts().Site ??= new Shape());

    private Inferred Foreign(Node site, Kinds kinds)
    {
        var value = Fresh(site, kinds);
        _heap.Expose(value.Shape, kinds & Kinds.Foreign);
        return value;
    }

    private Inferred ListOf(Node site, Inferred items)
    {
        var list = Fresh(site, Kinds.List);
        _heap.Store(list, null, items, ShapeTraits.None);
        return list;
    }

    private Inferred CopyOfItems(Node site, Inferred list)
    {
        return ListOf(site, list.Kinds.May(Kinds.Container | Kinds.Foreign) ? _heap.Item(list, null) : default);
    }

    private static Inferred FunctionValue(Node site, IReadOnlyList<Routine> functions) =>
        new(Kinds.Func, Functions: site.Facts().FunctionSet ??= new([.. functions.Select(function => (function, 0))]));
}
