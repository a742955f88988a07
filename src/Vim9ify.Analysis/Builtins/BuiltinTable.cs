namespace Vim9ify.Analysis;

/// <summary>The signatures of Vim's builtin functions. The rows are generated from Builtins.functions.</summary>
public static partial class BuiltinTable
{
    private static readonly BuiltinInfo?[] Entries = new BuiltinInfo?[Count];

    public static IEnumerable<BuiltinInfo> All => Enumerable.Range(0, Count).Select(At);

    public static BuiltinInfo? Find(string name)
    {
        var index = IndexOf(name);
        return index < 0 ? null : At(index);
    }

    private static BuiltinInfo At(int index) => Entries[index] ??= new BuiltinInfo(Row(index).Split(' '));
}
