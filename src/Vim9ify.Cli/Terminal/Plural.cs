namespace Vim9ify.Cli.Terminal;

internal static class Plural
{
    public static string Count(int number, string noun) => number == 1 ? $"1 {noun}" : $"{number:N0} {noun}s";
}
