using CsCheck;

namespace Vim9ify.Tests.Support;

public static class Seeded
{
    /// <summary>
    /// Tries the same values on every run, which CsCheck's own Sample does only for the first. For a long run,
    /// VIM9IFY_FUZZ multiplies their number.
    /// </summary>
    public static void ForAll<T>(Gen<T> values, int count, Action<T> check)
    {
        var random = new PCG(1, 9);
        int factor = int.TryParse(Environment.GetEnvironmentVariable("VIM9IFY_FUZZ"), out int given) ? given : 1;
        for (int i = 0; i < count * factor; i++)
        {
            check(values.Generate(random, null, out _));
        }
    }
}
