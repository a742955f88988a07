namespace Vim9ify;

public static class Ordered
{
    /// <summary>How many items have a key below the bound. Their keys must never fall.</summary>
    public static int CountBelow<T>(ReadOnlySpan<T> items, int bound, Func<T, int> keyOf)
    {
        var (low, high) = (0, items.Length);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = keyOf(items[middle]) < bound ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
