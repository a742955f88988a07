using System.Text;
using Vim9ify.Cli.Files;
using Vim9ify.Evaluator;
using Paths = Vim9ify.Cli.Files.Paths;

namespace Vim9ify.Cli.Running;

/// <summary>One real folder, read-only. A link that leads out of it is not followed.</summary>
internal sealed class FolderSource(string root) : IFileSource
{
    /// <summary>A path as scripts see it: UTF-8 bytes, with forward slashes.</summary>
    public static string ToScript(string path) => Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(path.Replace(Path.DirectorySeparatorChar, '/')));

    public static string FromScript(string text) => Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(text));

    public bool Covers(string path)
    {
        try
        {
            return !path.Contains('\0') && Paths.IsWithin(FromScript(path), root) && Paths.IsWithin(Paths.Real(FromScript(path)), root);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    public string? Read(string path)
    {
        var file = new FileInfo(Paths.Real(FromScript(path)));
        if (!file.Exists)
        {
            return null;
        }

        // A pipe or a device has no length, and opening one could block.
        if (file.Length == 0)
        {
            return string.Empty;
        }

        using var stream = file.OpenRead();
        return Encoding.Latin1.GetString(ScriptFile.ReadUpToLimit(stream, file.Length));
    }

    public IEnumerable<string>? List(string path) =>
        Directory.Exists(FromScript(path)) ? Directory.GetFileSystemEntries(FromScript(path)).Select(entry => ToScript(Path.GetFileName(entry))) : null;
}
