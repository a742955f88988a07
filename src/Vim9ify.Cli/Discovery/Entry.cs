using System.IO.Enumeration;
using Vim9ify.Cli.Files;

namespace Vim9ify.Cli.Discovery;

/// <summary>A name in a folder. A link is never a folder, so no walk can loop.</summary>
internal sealed class Entry(string name, string folder, bool leadsToFolder)
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    public string Name => name;

    public string Path => field ??= System.IO.Path.Join(folder, name);

    /// <summary>Asks the system once, and only for the entries that matter: the folders above a plugin may be large.</summary>
    public FileInfo Status => field ??= new FileInfo(Path);

    /// <summary>An entry that has gone, or that cannot be asked about, is no link. Reading it then gives the error.</summary>
    public bool IsLink
    {
        get
        {
            try
            {
                return Status.Attributes is not (FileAttributes)(-1) and var attributes && attributes.HasFlag(FileAttributes.ReparsePoint);
            }
            catch (Exception error) when (FileErrors.Is(error))
            {
                return false;
            }
        }
    }

    public bool IsFolder => leadsToFolder && !IsLink;

    public bool IsScript => IsScriptName(name) && !IsFolder;

    /// <summary>Null for a file that has gone, or that cannot be asked about.</summary>
    public long? Length => Status.Exists ? Status.Length : null;

    public static bool IsScriptName(string name) =>
        name.EndsWith(".vim", StringComparison.Ordinal) || name is "vimrc" or ".vimrc" or "_vimrc" or "gvimrc" or ".gvimrc" or "_gvimrc";

    /// <summary>An entry that no listing gave.</summary>
    public static Entry Assumed(string path, bool isFolder) => new(System.IO.Path.GetFileName(path), System.IO.Path.GetDirectoryName(path)!, isFolder);

    public static Entry[] List(string folder) =>
        Sorted([.. new FileSystemEnumerable<Entry>(folder, (ref entry) => new Entry(entry.FileName.ToString(), folder, entry.IsDirectory), Everything)]);

    /// <summary>In the same order on every machine.</summary>
    public static Entry[] Sorted(Entry[] entries)
    {
        Array.Sort(entries, (first, second) => string.CompareOrdinal(first.Name, second.Name));
        return entries;
    }
}
