using System.Text;
using Vim9ify.Cli.Files;
using Vim9ify.Rewrite;

namespace Vim9ify.Tests.Conversion;

/// <summary>
/// A small legacy program under tests/: one script, or a folder with a plugin in root/ and a driver.vim that uses it
/// from outside and is never converted.
/// </summary>
internal sealed record Case(string Name)
{
    public static IReadOnlyList<Case> Default { get; } = [.. Find("cases")];

    /// <summary>Each of these breaks one of the assumptions that --strict drops.</summary>
    public static IReadOnlyList<Case> Strict { get; } = [.. Find("strict")];

    public string Entry => IsPlugin ? Path.Combine(Place, "driver.vim") : Path.GetFileName(Name);

    public bool MayStayLegacy => File.ReadLines(IsPlugin ? Entry : Place).First().Contains("may-stay-legacy");

    public IEnumerable<SourceFile> Files => IsPlugin
        ? Directory.GetFiles(Root, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal).Select(file => Read(Path.GetRelativePath(Root, file), file))
        : [Read(Entry, Place)];

    private string Place => Repository.PathOf($"tests/{Name}");

    private string Root => Path.Combine(Place, "root");

    private bool IsPlugin => Directory.Exists(Place);

    /// <summary>The files as the converter takes them.</summary>
    public List<SourceFile> Sources() => [.. Files.Select(file => file with { Text = FileForm.Strip(Encoding.Latin1.GetBytes(file.Text)).Text })];

    public TempFolder CopyToOld()
    {
        var folder = new TempFolder();
        foreach (var file in Files)
        {
            folder.Write($"old/{file.Path}", file.Text);
        }

        return folder;
    }

    private static SourceFile Read(string name, string path) => new(name, Encoding.Latin1.GetString(File.ReadAllBytes(path)));

    private static IEnumerable<Case> Find(string name)
    {
        string place = Repository.PathOf($"tests/{name}");
        return File.Exists(place) || File.Exists(Path.Combine(place, "driver.vim"))
            ? [new Case(name)]
            : Directory.GetFileSystemEntries(place).Order(StringComparer.Ordinal).SelectMany(child => Find($"{name}/{Path.GetFileName(child)}"));
    }
}
