using Vim9ify.Cli.Pipeline;

namespace Vim9ify.Cli;

/// <summary>What a command gets from the process around it. Tests give their own.</summary>
internal sealed record Host(Func<Stream> OpenInput, Stream Output, Stream Errors, string WorkingFolder)
{
    public bool OutputIsTerminal { get; init; }

    public bool ErrorsIsTerminal { get; init; }

    public Func<string, string?> Variable { get; init; } = _ => null;

    /// <summary>What checks each conversion in place of the equivalence check, unless --no-verify is given.</summary>
    public IConversionCheck? Check { get; init; }

    public static Host OfProcess() =>
        new(Console.OpenStandardInput, OpenUnlessClosed(Console.OpenStandardOutput), OpenUnlessClosed(Console.OpenStandardError), Environment.CurrentDirectory)
        {
            OutputIsTerminal = !Console.IsOutputRedirected,
            ErrorsIsTerminal = !Console.IsErrorRedirected,
            Variable = Environment.GetEnvironmentVariable,
        };

    public string FullPath(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path, WorkingFolder));

    /// <summary>A path as reports show it: relative to the working folder, with forward slashes.</summary>
    public string Display(string fullPath) => Path.GetRelativePath(WorkingFolder, fullPath).Replace(Path.DirectorySeparatorChar, '/');

    private static Stream OpenUnlessClosed(Func<Stream> open)
    {
        try
        {
            return open();
        }
        catch (UnauthorizedAccessException)
        {
            return Stream.Null;
        }
    }
}
