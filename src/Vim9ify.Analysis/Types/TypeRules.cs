using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>How Vim9 compares and merges types.</summary>
public static class TypeRules
{
    public static TypeFit Fit(VimType expected, VimType actual, TypeUse use = TypeUse.Value)
    {
        if (expected.Kind == TypeKind.Unknown || (expected.Kind == TypeKind.Any && actual.Kind != TypeKind.Void))
        {
            return TypeFit.Yes;
        }

        if (actual.IsAnyOrUnknown)
        {
            return TypeFit.Maybe;
        }

        if (expected.Kind != actual.Kind)
        {
            var passesFor = expected.Kind switch
            {
                TypeKind.Bool => TypeTraits.FitsBool,
                TypeKind.Float => TypeTraits.FitsFloat,
                _ => TypeTraits.None,
            };
            return (actual.Traits & passesFor) != 0 ? TypeFit.Yes : TypeFit.No;
        }

        return expected.Kind switch
        {
            TypeKind.List or TypeKind.Dict when actual.Member.Kind != TypeKind.Unknown => Fit(expected.Member, actual.Member, use),
            TypeKind.Func => FitFunction(expected, actual),
            TypeKind.Object => FitObject(expected.Class, actual.Class, use),
            _ => TypeFit.Yes,
        };
    }

    /// <summary>The run-time check: whether a value whose most specific type is <paramref name="actual"/> may be stored.</summary>
    public static bool AcceptsValue(VimType expected, VimType actual) => Fit(expected, actual) switch
    {
        TypeFit.Yes => true,
        TypeFit.Maybe => actual.Kind == TypeKind.Func && actual.Member.Kind == TypeKind.Unknown,
        _ => false,
    };

    /// <summary>Vim's notion of equal types, in which all object types are alike.</summary>
    public static bool AreEqual(VimType a, VimType b, bool compareParameters = true)
    {
        if (a.Kind != b.Kind)
        {
            return false;
        }

        if (a.IsContainer)
        {
            return AreEqual(a.Member, b.Member, compareParameters);
        }

        if (a.Kind != TypeKind.Func)
        {
            return true;
        }

        if (a.ParameterCount != b.ParameterCount || !AreEqual(a.Member, b.Member, compareParameters))
        {
            return false;
        }

        return !compareParameters || a.Parameters is null || b.Parameters is null
            || a.Parameters.Zip(b.Parameters).All(pair => AreEqual(pair.First, pair.Second));
    }

    /// <summary>The item type of a list that holds both. Vim passes the later item first, and it wins between equals.</summary>
    public static VimType Common(VimType a, VimType b)
    {
        if (b.Kind == TypeKind.Unknown || AreEqual(a, b))
        {
            return a;
        }

        if (a.Kind == TypeKind.Unknown)
        {
            return b;
        }

        return a.Kind != b.Kind ? VimType.Any : a.Kind switch
        {
            TypeKind.List => VimType.ListOf(Common(a.Member, b.Member)),
            TypeKind.Dict => VimType.DictOf(Common(a.Member, b.Member)),
            _ => CommonFunction(a, b),
        };
    }

    /// <summary>E1012, or with an index from 1 E1013 for an argument and E1163 for a variable of an unpacked list.</summary>
    public static Diagnostic Mismatch(int offset, VimType expected, VimType actual, int index = 0, bool isVariable = false)
    {
        var text = $"expected {expected} but got {actual}";
        return index == 0 ? new(offset, 1012, "Type mismatch; " + text)
            : isVariable ? new(offset, 1163, $"Variable {index}: type mismatch, {text}")
            : new(offset, 1013, $"Argument {index}: type mismatch, {text}");
    }

    private static TypeFit FitFunction(VimType expected, VimType actual)
    {
        var fit = expected.Member.Kind == TypeKind.Unknown ? TypeFit.Yes
            : actual.Member.Kind == TypeKind.Unknown ? TypeFit.Maybe
            : Fit(expected.Member, actual.Member);
        if (fit == TypeFit.No)
        {
            return fit;
        }

        if (expected.ParameterCount != -1)
        {
            var countFits = actual.MinParameters == -1
                || (actual.ParameterCount >= Math.Max(0, expected.MinParameters) && actual.ParameterCount <= expected.ParameterCount);
            if (!countFits || expected.IsVariadic != actual.IsVariadic)
            {
                return TypeFit.No;
            }
        }

        if (expected.Parameters is { } wanted && actual.Parameters is { } given)
        {
            for (var i = 0; i < Math.Min(expected.ParameterCount, given.Length); i++)
            {
                if (Fit(wanted[i], given[i], TypeUse.Parameter) == TypeFit.No)
                {
                    return TypeFit.No;
                }
            }
        }

        return expected.ParameterCount >= 0 && actual.ParameterCount == -1 ? TypeFit.Maybe : fit;
    }

    private static TypeFit FitObject(ClassModel? expected, ClassModel? actual, TypeUse use)
    {
        if (actual is null || actual == expected)
        {
            return TypeFit.Yes;
        }

        if (expected is null || use == TypeUse.Parameter)
        {
            return TypeFit.No;
        }

        return actual.IsA(expected) ? TypeFit.Yes : use == TypeUse.Cast && expected.IsA(actual) ? TypeFit.Maybe : TypeFit.No;
    }

    private static VimType CommonFunction(VimType a, VimType b)
    {
        if (a == VimType.UnknownFunc || b == VimType.UnknownFunc)
        {
            return a == VimType.UnknownFunc ? b : a;
        }

        var count = a.ParameterCount == b.ParameterCount ? a.ParameterCount : -1;
        var parameters = count >= 0 && a.Parameters is not null && b.Parameters is not null
            ? a.Parameters.Zip(b.Parameters, Common).ToArray()
            : null;
        return VimType.Func(Common(a.Member, b.Member), count, Math.Min(a.MinParameters, b.MinParameters), parameters);
    }
}
