namespace Vim9ify.Tests.Differential;

/// <summary>Seeded choices for the generators.</summary>
internal sealed class Dice(int seed)
{
    private readonly Random _random = new(seed);

    public int Between(int least, int most) => _random.Next(least, most + 1);

    public bool Chance(int percent) => _random.Next(100) < percent;

    public T Pick<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    public string Join(int least, int most, string separator, Func<string> make) =>
        string.Join(separator, Enumerable.Range(0, Between(least, most)).Select(_ => make()));
}
