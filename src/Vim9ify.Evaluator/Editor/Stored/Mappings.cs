using System.Collections.Immutable;

namespace Vim9ify.Evaluator;

/// <summary>Numbered as maparg() shows them.</summary>
[Flags]
public enum MapModes
{
    None = 0,
    Normal = 1,
    Visual = 2,
    Pending = 4,
    CommandLine = 8,
    Insert = 0x10,
    Language = 0x20,
    Select = 0x1000,
    Terminal = 0x2000,
}

/// <summary>A mapping or an abbreviation.</summary>
/// <param name="Keys">The left-hand side, as the bytes of its keys.</param>
/// <param name="Action">The right-hand side, likewise.</param>
/// <param name="Written">The left-hand and right-hand sides in key notation.</param>
public sealed record Mapping(MapModes Modes, string Keys, string Action, (string Keys, string Action) Written, Origin Origin)
{
    /// <summary>Null for a global one.</summary>
    public TextBuffer? Buffer { get; init; }

    public bool IsAbbreviation { get; init; }

    public bool Remaps { get; init; }

    /// <summary>Such as "expr" and "silent".</summary>
    public IReadOnlyList<string> Attributes { get; init; } = [];
}

/// <summary>The mappings and abbreviations that exist.</summary>
public sealed class Mappings(Editor editor)
{
    private const string Letters = "nxocilst";
    private static readonly MapModes[] Single =
        [MapModes.Normal, MapModes.Visual, MapModes.Pending, MapModes.CommandLine, MapModes.Insert, MapModes.Language, MapModes.Select, MapModes.Terminal];

    /// <summary>The newest first.</summary>
    public ImmutableList<Mapping> All { get; internal set; } = [];

    internal static MapModes ModesOf(char letter) => letter switch
    {
        '!' => MapModes.Insert | MapModes.CommandLine,
        'v' => MapModes.Visual | MapModes.Select,
        _ when Letters.IndexOf(letter) is >= 0 and var index => Single[index],
        _ => MapModes.Normal | MapModes.Visual | MapModes.Select | MapModes.Pending,
    };

    internal static string NameOf(MapModes modes) => modes == ModesOf(' ') ? " " : modes == ModesOf('!') ? "!"
        : string.Concat("noxsiclt".Where(letter => (modes & ModesOf(letter)) != 0)).Replace("xs", "v");

    /// <summary>Those that apply now in any of the modes; the buffer's own come first.</summary>
    internal IEnumerable<Mapping> In(MapModes modes, bool abbreviations) => All.IsEmpty ? [] : All
        .Where(each => (each.Modes & modes) != 0 && each.IsAbbreviation == abbreviations && (each.Buffer is null || each.Buffer == editor.Buffer))
        .OrderBy(each => each.Buffer is null);

    /// <summary>Takes the modes from the mappings that pass a test, and says whether any had one.</summary>
    internal bool Remove(MapModes modes, Func<Mapping, bool> test)
    {
        var old = All.FindAll(each => (each.Modes & modes) != 0 && test(each));
        foreach (var mapping in old)
        {
            All = (mapping.Modes & ~modes) == 0 ? All.Remove(mapping) : All.Replace(mapping, mapping with { Modes = mapping.Modes & ~modes });
        }

        return !old.IsEmpty;
    }
}
