namespace Vim9ify.Syntax;

/// <param name="Type">As Vim9 script writes it.</param>
/// <param name="IsCompat">Legacy script before scriptversion 3 also reaches it without the v: prefix.</param>
public sealed record VimVariableInfo(string Name, string Type, bool IsReadOnly, bool IsCompat, bool InVim90);

/// <summary>Vim's predefined v: variables.</summary>
public static partial class VimVariables
{
    private static readonly Dictionary<string, VimVariableInfo> ByName = Rows().ToDictionary(variable => variable.Name);

    public static IReadOnlyCollection<VimVariableInfo> All => ByName.Values;

    /// <summary>Finds a variable by its name without the v: prefix.</summary>
    public static VimVariableInfo? Find(string name) => ByName.GetValueOrDefault(name);
}
