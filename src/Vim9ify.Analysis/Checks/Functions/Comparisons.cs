using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>Which types Vim9 may compare, and with which operators.</summary>
public static class Comparisons
{
    internal static void Require(BinaryExpr binary, VimType left, VimType right)
    {
        foreach (var type in (ReadOnlySpan<VimType>)[left, right])
        {
            if (type.Kind == TypeKind.Class)
            {
                throw new CompileFailure(ClassErrors.UsedAsValue(binary.Start, type.Class));
            }

            if (type.Kind == TypeKind.TypeAlias)
            {
                throw new CompileFailure(binary, 1407, "Cannot use a Typealias as a variable or value");
            }
        }

        CompileFailure.ThrowIf(Check(binary.Start, binary.Operator, left, right));
    }

    /// <summary>The error for comparing two types, or null. Script level asks this of the values' types.</summary>
    public static Diagnostic? Check(int offset, BinaryOperator op, VimType left, VimType right)
    {
        var isEquality = op is BinaryOperator.Equal or BinaryOperator.NotEqual;
        var isIdentity = op is BinaryOperator.Is or BinaryOperator.IsNot;
        if (left.Kind == right.Kind)
        {
            if (isIdentity && left.Kind is TypeKind.Bool or TypeKind.Special or TypeKind.Number or TypeKind.Float)
            {
                return new(offset, 1037, $"Cannot use \"{(op == BinaryOperator.Is ? "is" : "isnot")}\" with {left.KindName}");
            }

            if (!isEquality && !isIdentity && left.Kind == TypeKind.Object)
            {
                return new(offset, 1153, "Invalid operation for object");
            }
        }
        else if (!Either(TypeKind.Any) && !(Either(TypeKind.Number) && Either(TypeKind.Float)))
        {
            // Anything can be compared with null, but only a string with v:none.
            var isWithNone = left == VimType.None || right == VimType.None;
            return Either(TypeKind.Special) && (!isWithNone || Either(TypeKind.String)) ? null : Mismatch();
        }

        return !isEquality && (Either(TypeKind.Bool) || Either(TypeKind.Special) || (!isIdentity && (Either(TypeKind.Blob) || Either(TypeKind.List))))
            ? Mismatch()
            : null;

        bool Either(TypeKind kind) => left.Kind == kind || right.Kind == kind;

        Diagnostic Mismatch() => new(offset, 1072, $"Cannot compare {left.KindName} with {right.KindName}");
    }
}
