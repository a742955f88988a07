namespace Vim9ify.Analysis;

internal static class MultiMap
{
    public static void Append<T>(this Dictionary<string, List<T>> map, string key, T value)
    {
        if (!map.TryGetValue(key, out var values))
        {
            map[key] = values = [];
        }

        values.Add(value);
    }
}
