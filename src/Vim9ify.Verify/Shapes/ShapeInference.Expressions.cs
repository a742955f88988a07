using System.Runtime.CompilerServices;
using Vim9ify.Analysis;
using Vim9ify.Evaluator;
using Vim9ify.Syntax;

namespace Vim9ify.Verify;

internal sealed partial class ShapeInference
{
    private const int MostPositions = 12;

    private static ValueKinds KnownKinds(Shape shape) => shape.Literals is [var literal, ..] ? KindSets.Of(literal) : shape.Made;

    private static string? TextOf(Shape shape) => shape.Literals is [{ IsString: true } literal] ? literal.AsString : null;

    private static Shape Combine(Shape left, BinaryOperator operation, Shape right)
    {
        if (operation == BinaryOperator.Concat)
        {
            left.Use(KindSets.Scalar, ValueKinds.String);
            right.Use(KindSets.Scalar, ValueKinds.String);
            return TextOf(left) is { Length: < 1000 } first && TextOf(right) is { } second ? Shape.Literal(first + second) : Shape.Of(ValueKinds.String);
        }

        var known = KnownKinds(left) | KnownKinds(right);
        if (operation == BinaryOperator.Add && known is ValueKinds.List or ValueKinds.None)
        {
            var kinds = known == ValueKinds.List ? known : ValueKinds.List | ValueKinds.Number;
            return new Shape { Made = known, IsOpen = true }.From(left.Use(kinds)).From(right.Use(kinds));
        }

        left.Use(ValueKinds.Number | ValueKinds.Float, ValueKinds.Number);
        right.Use(ValueKinds.Number | ValueKinds.Float, ValueKinds.Number);
        return new Shape { Made = known.HasFlag(ValueKinds.Float) ? ValueKinds.Float : ValueKinds.Number, MayBeNegative = operation == BinaryOperator.Subtract && (left.Literals is not null || right.Literals is not [{ IsNumber: true, AsNumber: 1 }]) };
    }

    private void Test(Expr? condition) => Infer(condition).Suggest(ValueKinds.Number | ValueKinds.Bool, ValueKinds.Number).IsCondition = true;

    private Shape Infer(Expr? expression)
    {
        switch (expression)
        {
            case null:
            case var _ when !RuntimeHelpers.TryEnsureSufficientExecutionStack():
                return Shape.Open();
            case NumberExpr number:
                body.Numbers.Add(number.Value);
                return Shape.Literal(number.Value);
            case UnaryExpr { Operator: '-', Operand: NumberExpr number }:
                return Shape.Literal(-number.Value);
            case FloatExpr:
                return Shape.Of(ValueKinds.Float);
            case BlobExpr:
                return Shape.Of(ValueKinds.Blob);
            case StringExpr text:
                body.Texts.Add(text.Value);
                return Shape.Literal(text.Value);
            case NameExpr name:
                return InferName(name);
            case OptionExpr option when Options.Find(option.Name) is { } info:
                var setting = Variable($"&{info.Name}");
                (setting.Made, setting.IsOpen) = (info.Type == OptionType.String ? ValueKinds.String : ValueKinds.Number, false);
                return info.Type == OptionType.Bool ? Shape.Truth() : setting;
            case EnvironmentExpr variable:
                return Variable($"${variable.Name}").Use(ValueKinds.String);
            case RegisterExpr:
                return Shape.Of(ValueKinds.String);
            case InterpolatedStringExpr text:
                Array.ForEach(text.Parts, part => Infer(part).Use(KindSets.Scalar, ValueKinds.String));
                return Shape.Of(ValueKinds.String);
            case CurlyNameExpr name:
                Array.ForEach(name.Parts, part => Infer(part).Use(KindSets.Scalar, ValueKinds.String).IsScope |= part is BraceExpr && part.Start == name.Start);
                return Shape.Open();
            case HeredocExpr:
                return Shape.ListOf(Shape.Of(ValueKinds.String));
            case BraceExpr brace:
                return Infer(brace.Inner);
            case ParenExpr group:
                return Infer(group.Inner);
            case CastExpr cast:
                return Infer(cast.Operand);
            case ListExpr list:
                return InferList(list);
            case DictExpr dict:
                return InferDict(dict);
            case UnaryExpr { Operator: '!' } negation:
                Test(negation.Operand);
                return Shape.Truth();
            case UnaryExpr sign:
                return Combine(Shape.Literal(0), BinaryOperator.Subtract, Infer(sign.Operand));
            case BinaryExpr binary:
                return InferBinary(binary);
            case TernaryExpr choice:
                Test(choice.Condition);
                return Shape.Either(Infer(choice.Then), Infer(choice.Else));
            case IndexExpr index:
                return ItemOf(Infer(index.Target), Infer(index.Index));
            case SliceExpr slice:
                return InferSlice(slice);
            case MemberExpr member:
                return InferMember(member);
            case CallExpr call:
                return InferCall(call.Callee, call.Arguments);
            case MethodCallExpr call:
                int position = call.Callee is NameExpr callee && BuiltinTable.Find(callee.Name) is { } builtin ? Math.Clamp(builtin.MethodPosition, 0, call.Arguments.Length) : 0;
                return InferCall(call.Callee, [.. call.Arguments[..position], call.Receiver, .. call.Arguments[position..]]);
            case LambdaExpr lambda:
                InferLambda(lambda, []);
                return Shape.Of(ValueKinds.Func);
            case HoleExpr hole:
                return hole.Kind == HoleKind.BangDigit ? Shape.Truth()
                    : hole.Kind == HoleKind.Text ? Shape.Open()
                    : Shape.Of(hole.Kind == HoleKind.Number ? ValueKinds.Number : ValueKinds.String);
            default:
                return Shape.Open();
        }
    }

    private Shape InferName(NameExpr name)
    {
        if (name.Scope == 'v' || (name.Scope == '\0' && dialect == Dialect.Vim9 && name.Name is "true" or "false" or "null"))
        {
            return InferVimVariable(name.Name);
        }

        if (name.Scope == 'a' && int.TryParse(name.Name, out int number) && name.Name != "000")
        {
            return number is 0 or > MostPositions ? Shape.Of(ValueKinds.Number) : ExtraArgument(number);
        }

        return name.Name.Length == 0 ? Shape.Of(ValueKinds.Dict)
            : OuterName(name) is { } outer ? Variable(outer)
            : locals.TryGetValue(name.Scope == 'a' ? $"a:{name.Name}" : name.Name, out var local) ? local
            : name.Name == "self" ? body.Self.Use(ValueKinds.Dict)
            : name.Name is "firstline" or "lastline" ? Shape.Of(ValueKinds.Number)
            : Shape.Open();
    }

    private Shape ExtraArgument(int number) => body.Argument((function?.FixedParameters ?? 0) + number - 1);

    private Shape InferVimVariable(string name)
    {
        switch (name)
        {
            case "true" or "false":
                return Shape.Literal(Value.FromBool(name == "true"));
            case "null" or "none":
                return Shape.Literal(name == "null" ? Value.Null : Value.None);
            case "val" or "key":
                return locals.GetValueOrDefault($"v:{name}") ?? Shape.Open();
            default:
                var kinds = KindSets.OfName(VimVariables.Find(name)?.Type.Split('<')[0]);
                var variable = Variable($"v:{name}");
                variable.Made = kinds;
                return variable;
        }
    }

    private Shape InferList(ListExpr syntax)
    {
        var list = new Shape { Made = ValueKinds.List, Length = syntax.Items.Length <= MostPositions ? syntax.Items.Length : 0 };
        for (int position = 0; position < syntax.Items.Length; position++)
        {
            (position < MostPositions ? list.At(position) : list.AnyItem()).From(Infer(syntax.Items[position]).Use(ValueKinds.All));
        }

        return list;
    }

    private Shape InferDict(DictExpr syntax)
    {
        var dict = Shape.Of(ValueKinds.Dict);
        foreach (var entry in syntax.Entries)
        {
            (TextOf(Infer(entry.Key)) is { } key ? dict.Member(key) : dict.AnyItem()).From(Infer(entry.Value).Use(ValueKinds.All));
        }

        return dict;
    }

    private static Shape ItemOf(Shape target, Shape index)
    {
        if (TextOf(index) is { } key)
        {
            return target.Use(ValueKinds.Dict).Member(key);
        }

        if (KnownKinds(target) == ValueKinds.String)
        {
            index.Use(ValueKinds.Number);
            return Shape.Of(ValueKinds.String);
        }

        target.IsIndexed = true;
        if (index.Literals is [{ IsNumber: true, AsNumber: >= 0 and < MostPositions } position])
        {
            return target.Use(KindSets.Sequence).At((int)position.AsNumber);
        }

        index.Use(KindSets.Scalar, target.Made == ValueKinds.List ? ValueKinds.Number : ValueKinds.None);
        return target.Use(KnownKinds(index) == ValueKinds.String ? ValueKinds.Dict : KindSets.Container | ValueKinds.String).AnyItem();
    }

    private Shape InferSlice(SliceExpr slice)
    {
        var whole = Infer(slice.Target).Use(KindSets.Sequence);
        whole.IsIndexed = true;
        Infer(slice.From).Use(ValueKinds.Number);
        Infer(slice.To).Use(ValueKinds.Number);
        return KnownKinds(whole) == ValueKinds.String ? Shape.Of(ValueKinds.String) : Shape.Open().From(whole);
    }

    private static bool IsText(Shape shape) => (KnownKinds(shape) & KindSets.Scalar) != 0;

    private static bool IsDict(Shape shape) => shape.Made != 0 || shape.Allowed == ValueKinds.Dict;

    private static Shape BeforeOpenDot(Shape target)
    {
        target.IsBeforeOpenDot = true;
        return target.Use(ValueKinds.Dict | KindSets.Scalar);
    }

    private Shape InferMember(MemberExpr member)
    {
        var target = Infer(member.Target);
        var local = member.MayBeConcat ? locals.GetValueOrDefault(member.Name) : null;
        if (member.MayBeConcat && IsText(target))
        {
            return Combine(target, BinaryOperator.Concat, local ?? Shape.Open());
        }

        if (local is null || IsDict(target))
        {
            return target.Use(ValueKinds.Dict).Member(member.Name);
        }

        local.Use(ValueKinds.All);
        return BeforeOpenDot(target).Member(member.Name);
    }

    private Shape InferBinary(BinaryExpr binary)
    {
        if (binary.Operator is BinaryOperator.And or BinaryOperator.Or)
        {
            Test(binary.Left);
            Test(binary.Right);
            return Shape.Truth();
        }

        if (NoteTypeTest(binary.Left, binary.Right) || NoteTypeTest(binary.Right, binary.Left))
        {
            return Shape.Truth();
        }

        var (left, right) = (Infer(binary.Left), Infer(binary.Right));
        switch (binary.Operator)
        {
            case BinaryOperator.Falsy:
                return Shape.Either(left, right);
            case BinaryOperator.Match or BinaryOperator.NotMatch:
                NoteMatch(left, right);
                return Shape.Truth();
            case >= BinaryOperator.Equal and <= BinaryOperator.IsNot:
                left.MayBeNegative |= binary is { Operator: BinaryOperator.Less or BinaryOperator.GreaterOrEqual, Right: NumberExpr { Value: 0 } };
                NoteComparison(left, binary.Operator, right);
                NoteComparison(right, binary.Operator, left);
                return Shape.Truth();
            default:
                return Combine(left, binary.Operator, right);
        }
    }

    private void NoteMatch(Shape text, Shape pattern)
    {
        text.Use(KindSets.Scalar, ValueKinds.String);
        if (TextOf(pattern.Use(ValueKinds.String)) is { } literal)
        {
            text.MatchWith(literal);
            body.Patterns.Add(literal);
        }
    }

    private static void NoteComparison(Shape value, BinaryOperator operation, Shape other)
    {
        var kinds = KnownKinds(other);
        if (other.Literals is [var literal])
        {
            value.CompareWith(literal);
        }

        // Code asks "is" of a value that may well be of another kind.
        if (operation is BinaryOperator.Is or BinaryOperator.IsNot && kinds != ValueKinds.String)
        {
            value.Use(ValueKinds.All).Alternatives |= kinds;
        }
        else if (kinds.IsSingle())
        {
            value.Use((kinds & KindSets.Scalar) != 0 && other.Literals is not null ? KindSets.Scalar : kinds, kinds);
        }
        else
        {
            value.Use(ValueKinds.All, operation is >= BinaryOperator.Greater and <= BinaryOperator.LessOrEqual ? ValueKinds.Number : ValueKinds.None);
        }
    }

    private bool NoteTypeTest(Expr asked, Expr answer)
    {
        if (asked is not CallExpr { Callee: NameExpr { Name: "type" }, Arguments: [var subject] } || subject is NumberExpr or StringExpr or ListExpr or DictExpr)
        {
            return false;
        }

        Infer(subject).Use(ValueKinds.All).Alternatives |= answer switch
        {
            NumberExpr number => KindSets.OfType(number.Value),
            NameExpr { Scope: 'v', Name: ['t', '_', .. var kind] } => KindSets.OfName(kind),
            CallExpr { Callee: NameExpr { Name: "type" }, Arguments: [var example] } => KnownKinds(Infer(example)),
            _ => ValueKinds.None,
        };
        return true;
    }

    private Shape InferLambda(LambdaExpr lambda, Shape[] arguments)
    {
        var outer = locals;
        locals = new(outer);
        var parameters = new Shape[lambda.Parameters.Length];
        for (int position = 0; position < parameters.Length; position++)
        {
            locals[lambda.Parameters[position].Name] = parameters[position] = position < arguments.Length ? arguments[position] : Shape.Open();
        }

        shapes.Lambdas.TryAdd(script.LineOf(lambda.Start), parameters);
        var result = Infer(lambda.Result);
        locals = outer;
        return result;
    }
}
