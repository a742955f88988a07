using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>Which types a def may compare, and with which operators.</summary>
internal static class Comparisons
{
    public static void Require(BinaryExpr binary, VimType left, VimType right)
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

        var isEquality = binary.Operator is BinaryOperator.Equal or BinaryOperator.NotEqual;
        var isIdentity = binary.Operator is BinaryOperator.Is or BinaryOperator.IsNot;
        if (left.Kind == right.Kind)
        {
            if (isIdentity && left.Kind is TypeKind.Bool or TypeKind.Special or TypeKind.Number or TypeKind.Float)
            {
                throw new CompileFailure(binary, 1037, $"Cannot use \"{(binary.Operator == BinaryOperator.Is ? "is" : "isnot")}\" with {left.KindName}");
            }

            if (!isEquality && !isIdentity && left.Kind == TypeKind.Object)
            {
                throw new CompileFailure(binary, 1153, "Invalid operation for object");
            }
        }
        else if (!Either(TypeKind.Any) && !(Either(TypeKind.Number) && Either(TypeKind.Float)))
        {
            // Anything can be compared with null, but only a string with v:none.
            var isWithNone = left == VimType.None || right == VimType.None;
            if (Either(TypeKind.Special) && (!isWithNone || Either(TypeKind.String)))
            {
                return;
            }

            throw Mismatch();
        }

        if (!isEquality && (Either(TypeKind.Bool) || Either(TypeKind.Special) || (!isIdentity && (Either(TypeKind.Blob) || Either(TypeKind.List)))))
        {
            throw Mismatch();
        }

        bool Either(TypeKind kind) => left.Kind == kind || right.Kind == kind;

        CompileFailure Mismatch() => new(binary, 1072, $"Cannot compare {left.KindName} with {right.KindName}");
    }
}
