using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>The types of options and v: variables. An unknown name has none.</summary>
public static class EditorTypes
{
    public static VimType? OfOption(string name) => Options.Find(name)?.Type switch
    {
        OptionType.Bool => VimType.Bool,
        OptionType.Number => VimType.Number,
        OptionType.String => VimType.String,
        _ => null,
    };

    /// <summary>Whether the option can be given a funcref as well as a string.</summary>
    public static bool TakesFunction(string option) => Options.Find(option) is { } info && (info.Flags & OptionFlags.Function) != 0;

    public static VimType? OfVimVariable(string name) => VimVariables.Find(name) is { } variable ? Read(variable.Type) : null;

    private static VimType Read(string type) => type switch
    {
        // The type comes from the present value, and most of these are 0 or 1 at times.
        "number" => VimType.NumberBool,
        "string" => VimType.String,
        "bool" => VimType.Bool,
        "special" => VimType.Special,
        ['l', 'i', 's', 't', '<', .. var item, '>'] => VimType.ListOf(Read(item)),
        ['d', 'i', 'c', 't', '<', .. var item, '>'] => VimType.DictOf(Read(item)),
        _ => VimType.Any,
    };
}
