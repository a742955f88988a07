using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>Finds the functions that return only strings and settings which, by their defaults and uses, are strings too.</summary>
internal sealed class TextResults(PluginIndex index)
{
    private const Kinds TextOrOutside = Kinds.String | Kinds.Outside;

    private readonly Dictionary<object, bool> _known = [];

    /// <summary>Runs last: callers still take the result for one from outside, which it may be.</summary>
    public void Narrow()
    {
        foreach (var function in index.Scripts.SelectMany(script => script.Functions).Where(ReturnsText).ToList())
        {
            function.Result.Kinds = Kinds.String;
        }
    }

    private bool ReturnsText(Routine function) =>
        function is { Result.Kinds: TextOrOutside or Kinds.Outside, IsVim9: false, Accessor: null } && !function.IsReplaceableDefault() && Once(function, () => function.Results.TrueForAll(IsText));

    /// <summary>A question that depends on itself is answered with no.</summary>
    private bool Once(object subject, Func<bool> ask) => _known.TryAdd(subject, false) ? _known[subject] = ask() : _known[subject];

    private bool IsText(Expr value) => value.Kinds() == Kinds.String || (value.Kinds().IsOnly(TextOrOutside) && value.Unwrapped() switch
    {
        TernaryExpr choice => IsText(choice.Then) && IsText(choice.Else),
        var read when read.Variable() is { Kind: VariableKind.Global } setting => read.BuiltinName() == "get" ? IsSetting([setting], read.Arguments().ElementAtOrDefault(2)) : IsSetting([setting], null),
        NameExpr name when name.Variable() is { Kind: VariableKind.Local or VariableKind.Script, IsTypeTested: false, IsSetInText: false } variable =>
            Once(variable, () => IsUsedAsText(variable) && variable.References.TrueForAll(use => use.Access != Access.Loop && use.Statement is not AssignStatement { Targets.IsUnpack: true }) && variable.Sources.TrueForAll(IsText)),
        NameExpr name when name.Variable() is { Kind: VariableKind.Parameter } parameter => CallerKinds.OfMixed(parameter) == Kinds.String,
        CallExpr call when call.Callee.Facts().Functions is [var function] => function.Accessor is { } accessor ? AccessesText(accessor, call.Arguments) : ReturnsText(function),
        _ => false,
    });

    private bool AccessesText(Accessor accessor, Expr[] arguments)
    {
        var outcomes = accessor.Outcomes.FindAll(outcome => outcome.DefaultFor >= arguments.Length && outcome.Position < arguments.Length);
        var keys = outcomes.Select(outcome => outcome.Place).OfType<KeyedPlace>().ToList();
        return keys.TrueForAll(place => place is { Container: null, Scope: not ':' } && place.Key.Position < arguments.Length)
            && (keys.Count == 0 || IsSetting([.. keys.SelectMany(place => Named(place, Template.Of(arguments[place.Key.Position])))], null))
            && outcomes.TrueForAll(outcome => outcome.Place is not null || (!outcome.IsReference && IsText(outcome.Position >= 0 ? arguments[outcome.Position] : outcome.Expression)));
    }

    /// <summary>The settings that the key names with each of the plugin's own strings in its computed part.</summary>
    private IEnumerable<Variable> Named(KeyedPlace place, Template key) =>
        (key.Computed switch { [] => [key.Text], [var part] => TextSources.Of(part).Select(text => key.Text.Replace(key.Text.First(Holes.IsHole).ToString(), text)), _ => [] })
            .Select(name => index.Global(place.Scope, place.Key.Prefix + name + place.Key.Suffix));

    /// <summary>An empty default often stands for "not set", and says nothing.</summary>
    private static bool IsSetting(Variable[] settings, Expr? otherwise) =>
        Array.TrueForAll(settings, setting => setting.Cell.Kinds.IsOnly(TextOrOutside) && !setting.IsTypeTested && IsUsedAsText(setting))
        && settings.SelectMany(setting => setting.Sources).Append(otherwise).Any(source => source?.Arguments().LastOrDefault().Literal() is [_, ..] || source.Literal() is [_, ..]);

    private static bool IsUsedAsText(Variable variable) => (variable.Cell.Usage & ~(Usage.AsString | Usage.AsText | Usage.Indexed | Usage.TestedForEmpty | Usage.Indirectly)) == Usage.None;
}
