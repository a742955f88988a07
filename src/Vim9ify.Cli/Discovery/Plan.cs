using Vim9ify.Cli.Pipeline;
using Vim9ify.Rewrite;

namespace Vim9ify.Cli.Discovery;

/// <summary>A file to read.</summary>
/// <param name="Name">The path inside the plugin.</param>
/// <param name="RealPath">The full path, with every symbolic link followed.</param>
internal sealed record PlannedFile(string Name, string FullPath, string RealPath)
{
    /// <summary>The file is to be converted, and not only read for what it says about the others.</summary>
    public bool IsWanted { get; init; }

    /// <summary>The command line names the file.</summary>
    public bool IsNamed { get; init; }

    /// <summary>As the listing of its folder gave it.</summary>
    public long? Length { get; init; }

    /// <summary>Standard input, in place of what the path holds.</summary>
    public byte[]? Input { get; init; }
}

/// <summary>The files that are analysed together, in the order of their names.</summary>
internal sealed record PlannedPlugin(string Root, ConvertOptions Options, IReadOnlyList<PlannedFile> Files, IReadOnlyList<PlannedFile> Tests)
{
    public bool HasLua { get; init; }
}

/// <param name="Report">What came up while looking for the files.</param>
internal sealed record Plan(IReadOnlyList<PlannedPlugin> Plugins, RunReport Report, Folders Folders);
