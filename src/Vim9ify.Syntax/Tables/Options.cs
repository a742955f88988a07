namespace Vim9ify.Syntax;

public enum OptionType : byte { Bool, Number, String }

/// <summary>Where an option's value lives. The last two are global with an optional local value.</summary>
public enum OptionScope : byte { Global, Buffer, Window, GlobalOrBuffer, GlobalOrWindow }

[Flags]
public enum OptionFlags : byte { None = 0, CommaList = 1, FlagList = 2, NoDuplicates = 4, Function = 8, ExpandsEnvironment = 16 }

/// <param name="ShortName">Empty if there is none.</param>
/// <param name="Default">As text, also for a number or a bool. Null if it depends on the machine.</param>
/// <param name="IsHidden">Vim 9.1 for a terminal accepts the name and ignores the option.</param>
public sealed record OptionInfo(
    string Name, string ShortName, OptionType Type, OptionScope Scope, OptionFlags Flags, string? Default, bool IsHidden, bool InVim90)
{
    public bool IsCommaList => (Flags & OptionFlags.CommaList) != 0;

    public bool IsFlagList => (Flags & OptionFlags.FlagList) != 0;
}

/// <summary>Vim's options.</summary>
public static partial class Options
{
    private static readonly OptionInfo[] Table = Rows();
    private static readonly Dictionary<string, OptionInfo> ByName = Index();

    public static IReadOnlyList<OptionInfo> All => Table;

    /// <summary>The option with this long or short name. Every terminal code is a string option.</summary>
    public static OptionInfo? Find(string name)
    {
        if (ByName.TryGetValue(name, out var option))
        {
            return option;
        }

        return name is ['t', '_', _, _]
            ? new OptionInfo(name, "", OptionType.String, OptionScope.Global, OptionFlags.None, null, false, true)
            : null;
    }

    private static Dictionary<string, OptionInfo> Index()
    {
        var index = new Dictionary<string, OptionInfo>(Table.Length * 2);
        foreach (var option in Table)
        {
            index[option.Name] = option;
            if (option.ShortName.Length > 0)
            {
                index.TryAdd(option.ShortName, option);
            }
        }

        return index;
    }
}
