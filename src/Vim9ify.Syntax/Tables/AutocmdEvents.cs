namespace Vim9ify.Syntax;

/// <summary>Vim's autocommand events. Case does not matter in their names.</summary>
public static partial class AutocmdEvents
{
    private static readonly HashSet<string> Names = new(Rows(), StringComparer.OrdinalIgnoreCase);

    public static bool Contains(string name) => Names.Contains(name);

    /// <summary>The name as Vim spells it, or null for an unknown event.</summary>
    public static string? Find(string name) => Names.TryGetValue(name, out var spelled) ? spelled : null;
}
