using System.Text;

namespace Vim9ify.Tests.Support;

/// <summary>A folder that goes away with the test. File contents hold one byte in each character.</summary>
public sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("vim9ify-").FullName;

    public string PathOf(string relative) => Path.Combine(Root, relative);

    /// <returns>The file's full path.</returns>
    public string Write(string relative, string text)
    {
        string path = PathOf(relative);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, Encoding.Latin1.GetBytes(text));
        return path;
    }

    public string Read(string relative) => Encoding.Latin1.GetString(File.ReadAllBytes(PathOf(relative)));

    /// <summary>Copies the contents of <paramref name="source"/> into a subfolder.</summary>
    public void Copy(string source, string relative)
    {
        foreach (string file in Directory.EnumerateFiles(source, "*", SearchOption.AllDirectories))
        {
            Write(Path.Combine(relative, Path.GetRelativePath(source, file)), Encoding.Latin1.GetString(File.ReadAllBytes(file)));
        }
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
