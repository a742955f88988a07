using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>The comparison operators.</summary>
internal static class Comparing
{
    public static bool Test(Interpreter vim, BinaryOperator op, Value left, Value right, bool ignoreCase, bool vim9)
    {
        Coercion.CheckIsValue(left);
        Coercion.CheckIsValue(right);
        bool isIdentity = op is BinaryOperator.Is or BinaryOperator.IsNot;
        bool isEquality = op is BinaryOperator.Equal or BinaryOperator.NotEqual;
        bool isMatch = op is BinaryOperator.Match or BinaryOperator.NotMatch;
        bool wanted = op is BinaryOperator.Is or BinaryOperator.Equal or BinaryOperator.Match;
        bool sameKind = left.Kind == right.Kind;
        bool Either(ValueKind kind) => left.Kind == kind || right.Kind == kind;

        if (isIdentity && (!sameKind || (left.IsFunc && left.AsFunc.IsPartial != right.AsFunc.IsPartial)))
        {
            return !wanted;
        }

        if (isEquality && !sameKind && (IsNullKeyword(left) || IsNullKeyword(right)))
        {
            return EqualsNull(IsNullKeyword(left) ? right : left, vim9) == wanted;
        }

        if (Either(ValueKind.Blob) || Either(ValueKind.List) || (Either(ValueKind.Dict) && !Either(ValueKind.Object)))
        {
            return isIdentity ? (left.Reference == right.Reference) == wanted
                : isEquality && sameKind ? Equality.AreEqual(left, right, ignoreCase) == wanted
                : throw ContainerError(Either(ValueKind.Blob) ? ValueKind.Blob : Either(ValueKind.List) ? ValueKind.List : ValueKind.Dict, sameKind);
        }

        if (Either(ValueKind.Object))
        {
            return (isIdentity ? left.Reference == right.Reference : Equality.AreEqualObjects(left, right, ignoreCase)) == wanted;
        }

        if (Either(ValueKind.Func))
        {
            return isIdentity || isEquality ? SameFunction(left, right, isIdentity, ignoreCase) == wanted : throw new VimError(694, "Invalid operation for Funcrefs");
        }

        if (Either(ValueKind.Float) && !isMatch)
        {
            (double a, double b) = (Coercion.ToFloat(left), Coercion.ToFloat(right));
            return double.IsNaN(a) || double.IsNaN(b) ? op is BinaryOperator.NotEqual or BinaryOperator.IsNot : Holds(op, a.CompareTo(b), 0);
        }

        if (Either(ValueKind.Number) && !isMatch)
        {
            return Holds(op, Coercion.ToNumber(left, vim9), Coercion.ToNumber(right, vim9));
        }

        if (vim9 && (Either(ValueKind.Bool) || (sameKind && left.Kind == ValueKind.Special)))
        {
            return !sameKind ? throw CannotCompare(left, right)
                : isIdentity || isEquality ? (left.AsBool == right.AsBool) == wanted
                : throw new VimError(1153, $"Invalid operation for {Typing.KindName(left)}");
        }

        if (sameKind && isEquality && left.Kind is ValueKind.Job or ValueKind.Channel)
        {
            return (left.Reference == right.Reference) == wanted;
        }

        if (vim9 && !(left.Kind is ValueKind.String or ValueKind.Special && right.Kind is ValueKind.String or ValueKind.Special))
        {
            throw CannotCompare(left, right);
        }

        // Vim9 compares the addresses of strings, and no two share one unless they are null.
        if (vim9 && isIdentity)
        {
            return (left.IsNull && right.IsNull) == wanted;
        }

        (string text, string other) = (Coercion.ToText(left, vim9), Coercion.ToText(right, vim9));
        return isMatch ? vim.Patterns.IsMatch(text, other, ignoreCase) == wanted : Holds(op, Equality.CompareText(text, other, ignoreCase), 0);
    }

    /// <summary>Vim9's script level holds the values to the rules that a def applies to their types.</summary>
    public static void CheckKinds(BinaryOperator op, Value left, Value right)
    {
        Coercion.CheckIsValue(left);
        Coercion.CheckIsValue(right);
        if (Comparisons.Check(0, op, Typing.OfKind(left), Typing.OfKind(right)) is { } error)
        {
            throw Typing.Error(error);
        }
    }

    public static bool Holds(BinaryOperator op, long left, long right) => op switch
    {
        BinaryOperator.Equal or BinaryOperator.Is => left == right,
        BinaryOperator.NotEqual or BinaryOperator.IsNot => left != right,
        BinaryOperator.Greater => left > right,
        BinaryOperator.GreaterOrEqual => left >= right,
        BinaryOperator.Less => left < right,
        _ => left <= right,
    };

    private static bool IsNullKeyword(Value value) => value.Kind == ValueKind.Special && value.IsNull;

    private static bool EqualsNull(Value value, bool vim9) => value.Kind switch
    {
        ValueKind.Number => !vim9 && value.AsNumber == 0,
        ValueKind.Float => !vim9 && value.AsFloat == 0,
        _ => value.IsNull,
    };

    private static bool SameFunction(Value left, Value right, bool isIdentity, bool ignoreCase) =>
        isIdentity && left.AsFunc.IsPartial ? left.Reference == right.Reference : Equality.AreEqual(left, right, ignoreCase);

    private static VimError CannotCompare(Value left, Value right) => new(1072, $"Cannot compare {Typing.KindName(left)} with {Typing.KindName(right)}");

    private static VimError ContainerError(ValueKind kind, bool sameKind)
    {
        (int number, string name) = kind switch { ValueKind.Blob => (977, "Blob"), ValueKind.List => (691, "List"), _ => (735, "Dictionary") };
        return sameKind ? new VimError(number + 1, $"Invalid operation for {name}") : new VimError(number, $"Can only compare {name} with {name}");
    }
}
