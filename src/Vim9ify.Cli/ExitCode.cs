namespace Vim9ify.Cli;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>A change, a difference or an error in the script was found.</summary>
    public const int Found = 1;

    public const int Trouble = 2;

    public const int NotModelled = 3;
}
