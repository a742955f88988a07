using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

public enum StoredKind
{
    Command,
    Mapping,
    Autocommand,
    Option,
}

/// <summary>Code that the editor keeps in order to run it later.</summary>
/// <param name="Name">Tells it from all other stored code of its kind.</param>
/// <param name="Traits">All of its definition but the code.</param>
/// <param name="Definition">The user command, mapping, autocommand or option.</param>
public sealed record StoredCode(StoredKind Kind, string Name, string Traits, string Text, object Definition, Origin? Origin)
{
    /// <summary>False for a mapping that only types keys. They are a part of its traits then.</summary>
    public bool CanRun => Kind != StoredKind.Mapping || HoldsCode((Mapping)Definition);

    public static bool HoldsCode(OptionInfo option) =>
        option.Flags.HasFlag(OptionFlags.Function) || option.Name.EndsWith("expr", StringComparison.Ordinal) || option.Name == "foldtext";

    /// <summary>In an order that is the same in every process.</summary>
    /// <param name="isWanted">Chooses by the place of the definition.</param>
    public static IEnumerable<StoredCode> In(Editor editor, Func<Place?, bool> isWanted) =>
    [
        .. editor.UserCommands.All.Where(pair => isWanted(pair.Value.Origin.Place)).OrderBy(pair => pair.Key.Name, StringComparer.Ordinal).ThenBy(pair => pair.Key.Buffer).Select(pair => Of(pair.Value, pair.Key.Buffer)),
        .. editor.Mappings.All.Where(mapping => isWanted(mapping.Origin.Place)).Reverse().Select(Of),
        .. editor.Autocommands.All.GroupBy(each => $"{each.Group} {each.Event} {each.Pattern}".TrimStart()).SelectMany(group => group.Select((each, index) => Of(each, group.Key, index)))
            .Where(code => isWanted(code.Origin!.Place)),
    ];

    public static IEnumerable<StoredCode> InOptions(Editor editor) => editor.KeyMemory.OptionCode.Keys
        .Where(key => editor.Options.Text(key.Item1) == key.Item2)
        .OrderBy(key => key.Item1, StringComparer.Ordinal)
        .Select(key => new StoredCode(StoredKind.Option, $"'{key.Item1}'", "", key.Item2, Options.Find(key.Item1)!, null));

    /// <summary>Types a mapping's keys in one of its modes. For an <c>expr</c> mapping, gives the keys in place of typing them.</summary>
    public static Value Run(Interpreter vim, Mapping mapping)
    {
        if (mapping.Attributes.Contains("expr"))
        {
            return new Typeahead(vim, isTyped: false).ActionOf(mapping);
        }

        var modes = mapping.Modes;
        string start = modes.HasFlag(MapModes.Normal) ? "" : modes.HasFlag(MapModes.Visual) ? "v" : modes.HasFlag(MapModes.Insert) ? "i"
            : modes.HasFlag(MapModes.Pending) ? "y" : modes.HasFlag(MapModes.CommandLine) ? ":" : throw vim.NotModelled("the mapping's mode");
        long steps = vim.Budget.StepsUsed;

        // The keyboard gives up at once if an autocommand waits for what typing does. Those are run by themselves.
        var autocommands = vim.Editor.Autocommands;
        autocommands.State = autocommands.State with { All = autocommands.State.All.RemoveAll(each => each.Event is "ModeChanged" or "TextYankPost" or ['C', 'm', 'd', 'l', ..] or ['I', 'n', 's', ..]) };
        try
        {
            bool isTyped = vim.Editor.Keyboard.Type(start + mapping.Keys + (mapping.IsAbbreviation ? " " : ""), remaps: true, vim.Context);
            return isTyped || vim.Budget.StepsUsed - steps > mapping.Action.Length ? 0 : throw vim.NotModelled("a key in the mapping");
        }
        finally
        {
            vim.Editor.Keyboard.VisualKind = '\0';
        }
    }

    public static Value Run(Interpreter vim, OptionInfo option, ReadOnlySpan<Value> arguments) =>
        option.Flags.HasFlag(OptionFlags.Function) ? OptionCallbacks.Call(vim, option.Name, arguments) : OptionCallbacks.Evaluate(vim, option.Name);

    private static bool HoldsCode(Mapping mapping) =>
        mapping.Attributes.Contains("expr") || mapping.Action.AsSpan().ContainsAny(':', '=') || mapping.Written.Action.Contains("cmd>", StringComparison.OrdinalIgnoreCase);

    private static StoredCode Of(UserCommand command, int buffer)
    {
        string traits = $"-nargs={command.ArgumentCount}{(command.TakesBang ? " -bang" : "")}{(command.EndsAtBar ? " -bar" : "")}{(command.TakesRegister ? " -register" : "")}"
            + $"{(command.TakesRange ? command.DefaultsToAll ? " -range=%" : " -range" : "")}{(command.DefaultCount is { } count ? $" -count={count}" : "")}"
            + $"{(command.Address is { } address ? $" -addr={address}" : "")}{(command.Completion is { } completion ? $" -complete={completion.Split(',')[0]}" : "")}";
        return new(StoredKind.Command, buffer == 0 ? command.Name : $"<buffer> {command.Name}", traits, command.Body, command, command.Origin);
    }

    private static StoredCode Of(Mapping mapping)
    {
        string name = $"{Mappings.NameOf(mapping.Modes)}{(mapping.IsAbbreviation ? "abbrev" : "map")}{(mapping.Buffer is null ? "" : " <buffer>")} {mapping.Written.Keys}".TrimStart();
        string traits = $"{(mapping.Remaps ? "" : "noremap ")}{string.Concat(mapping.Attributes.Order(StringComparer.Ordinal).Select(word => $"<{word}> "))}";
        return new(StoredKind.Mapping, name, traits + (HoldsCode(mapping) ? "(code)" : mapping.Action), mapping.Action, mapping, mapping.Origin);
    }

    private static StoredCode Of(Autocommand autocommand, string name, int index) => new(
        StoredKind.Autocommand,
        index == 0 ? name : $"{name} ({index + 1})",
        $"{(autocommand.IsOnce ? "++once " : "")}{(autocommand.IsNested ? "++nested " : "")}(code)",
        autocommand.Body,
        autocommand,
        autocommand.Origin);
}
