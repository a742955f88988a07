using System.IO.Enumeration;

namespace Vim9ify.Cli.Discovery;

/// <summary>A name in a folder. A link is never a folder, so no walk can loop.</summary>
internal sealed record Entry(string Name, string Path, bool IsFolder, bool IsLink)
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    public bool IsScript => !IsFolder && IsScriptName(Name);

    public static bool IsScriptName(string name) =>
        name.EndsWith(".vim", StringComparison.Ordinal) || name is "vimrc" or ".vimrc" or "_vimrc" or "gvimrc" or ".gvimrc" or "_gvimrc";

    /// <summary>In the same order on every machine.</summary>
    public static Entry[] List(string folder)
    {
        Entry[] entries = [.. new FileSystemEnumerable<Entry>(folder, From, Everything)];
        Array.Sort(entries, (first, second) => string.CompareOrdinal(first.Name, second.Name));
        return entries;
    }

    private static Entry From(ref FileSystemEntry entry)
    {
        bool isLink = (entry.Attributes & FileAttributes.ReparsePoint) != 0;
        return new Entry(entry.FileName.ToString(), entry.ToFullPath(), entry.IsDirectory && !isLink, isLink);
    }
}
