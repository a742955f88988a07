namespace Vim9ify.Cli.Files;

internal static class FileErrors
{
    /// <summary>.NET reports a write past the file size limit as an argument out of range.</summary>
    public static bool Is(Exception error) => error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    /// <summary>The cause without the path, which the report shows anyway.</summary>
    public static string Describe(Exception error) => error switch
    {
        FileNotFoundException { FileName: { } name } when name.Contains('\uFFFD') => "its name is not valid UTF-8",
        FileNotFoundException or DirectoryNotFoundException => "no such file or folder",
        UnauthorizedAccessException => "permission denied",
        ArgumentOutOfRangeException => "file too large",
        _ => error.Message.Split(" : '")[0],
    };
}
