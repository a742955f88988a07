namespace Vim9ify.Evaluator;

/// <summary>Equality without conversion, as for the items of lists and for index(), count() and assert_equal().</summary>
public static class Equality
{
    private const int MaxDepth = 1000;

    public static bool AreEqual(Value left, Value right, bool ignoreCase = false) =>
        left.IsNumber && right.IsNumber ? left.AsNumber == right.AsNumber : new Comparison(ignoreCase).Same(left, right, 0);

    /// <summary>The operators do not count the outermost object against the limit on depth.</summary>
    public static bool AreEqualObjects(Value left, Value right, bool ignoreCase) => new Comparison(ignoreCase).Same(left, right, -1);

    /// <summary>Orders two strings by their bytes, or by their case-folded characters.</summary>
    public static int CompareText(string left, string right, bool ignoreCase) =>
        ignoreCase ? string.CompareOrdinal(Characters.Fold(left), Characters.Fold(right)) : string.CompareOrdinal(left, right);

    private struct Comparison(bool ignoreCase)
    {
        // Containers that hold themselves count as equal at some depth, which shrinks so that the walk ends soon.
        private int limit = MaxDepth;

        public bool Same(Value left, Value right, int depth)
        {
            if (depth >= limit)
            {
                limit--;
                return true;
            }

            return left.Kind == right.Kind && left.Kind switch
            {
                ValueKind.Number => left.AsNumber == right.AsNumber,
                ValueKind.Float => left.AsFloat == right.AsFloat,
                ValueKind.Bool or ValueKind.Special => left.AsBool == right.AsBool,
                ValueKind.String => ignoreCase ? CompareText(left.AsString, right.AsString, true) == 0 : left.AsString == right.AsString,
                ValueKind.List => left.AsList == right.AsList || SameItems(left.AsList.Span, right.AsList.Span, depth),
                ValueKind.Dict => SameDicts(left.AsDict, right.AsDict, depth),
                ValueKind.Blob => left.AsBlob.Span.SequenceEqual(right.AsBlob.Span),
                ValueKind.Func => SameFunctions(left.AsFunc, right.AsFunc, depth),
                ValueKind.Object when left.AsObject is { } a && right.AsObject is { } b =>
                    a == b || (a.Class == b.Class && SameItems(a.Members, b.Members, depth)),
                ValueKind.Void => false,
                _ => left.Reference == right.Reference,
            };
        }

        private bool SameItems(ReadOnlySpan<Value> left, ReadOnlySpan<Value> right, int depth)
        {
            bool same = left.Length == right.Length;
            for (int i = 0; same && i < left.Length; i++)
            {
                same = Same(left[i], right[i], depth + 1);
            }

            return same;
        }

        private bool SameDicts(VimDict left, VimDict right, int depth)
        {
            if (left == right || left.Count != right.Count)
            {
                return left == right;
            }

            foreach (Variable item in left)
            {
                if (right.Find(item.Key, item.Hash) is not { } other || !Same(item.Value, other.Value, depth + 1))
                {
                    return false;
                }
            }

            return true;
        }

        private bool SameFunctions(FuncRef left, FuncRef right, int depth) =>
            left.Name == right.Name
            && (left.Self is null || right.Self is null ? left.Self == right.Self : SameDicts(left.Self, right.Self, depth))
            && SameItems(left.Arguments, right.Arguments, depth);
    }
}
