using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>A key that is fixed but for the argument at one position.</summary>
internal sealed record KeyPattern(string Prefix, int Position, string Suffix);

/// <summary>A place that a key names: a variable of a scope, or an item of the container that the accessor finds.</summary>
/// <param name="Scope">Zero for an item of a container, and a colon where the key starts with the scope.</param>
internal sealed record KeyedPlace(KeyPattern Key, char Scope, Expr? Container)
{
    /// <summary>The container, as the accessor's own code gives it.</summary>
    public Cell Found { get; } = new();
}

/// <summary>One of the values that an accessor returns: an argument, what a key names, or else just what its expression gives.</summary>
internal sealed record Outcome(Expr Expression)
{
    public int Position { get; init; } = -1;

    /// <summary>The argument goes through function().</summary>
    public bool IsReference { get; init; }

    public KeyedPlace? Place { get; init; }

    /// <summary>The position of the argument for which this is the default.</summary>
    public int DefaultFor { get; init; } = int.MaxValue;

    /// <summary>What the expression gives for all calls together.</summary>
    public Cell Found { get; } = new();
}

/// <summary>
/// A short function that hands back an argument, or gets or sets what an argument names. Each call works out its own
/// result, where one type for all calls would give every caller the values of all the others.
/// </summary>
internal sealed class Accessor
{
    private const int MostLines = 30;

    private readonly Routine _function;

    /// <summary>The expressions whose value the function keeps nowhere but as an outcome or a store.</summary>
    private readonly HashSet<Expr> _followed = [];

    /// <summary>For each parameter, and then for the extra arguments.</summary>
    private bool[] _onlyHandsOn = [];

    private Accessor(Routine function) => _function = function;

    public List<Outcome> Outcomes { get; } = [];

    /// <summary>Each place that gets an argument, with the position of that argument.</summary>
    public List<(KeyedPlace Place, int Position)> Stores { get; } = [];

    /// <summary>Null for any other function.</summary>
    public static Accessor? Of(Routine function)
    {
        if (function is not { IsVim9: false, Obstacle: null, HasUnseenCalls: false, Definition: { } definition } || (function.Parameters.Count == 0 && !function.IsVariadic)
            || function.Script.Tree.Text.AsSpan(definition.Start, definition.End - definition.Start).Count('\n') > MostLines)
        {
            return null;
        }

        var accessor = new Accessor(function);
        function.Results.ForEach(result => accessor.AddOutcomes(result, int.MaxValue));
        definition.Walk(accessor.AddStore);
        if (accessor.Stores.Count == 0 && !accessor.Outcomes.Exists(outcome => outcome.Position >= 0 || outcome.Place is not null))
        {
            return null;
        }

        definition.Walk(accessor.AddInspected);
        accessor._onlyHandsOn = [.. Enumerable.Range(0, function.Parameters.Count + 1).Select(accessor.IsFollowed)];
        return accessor;
    }

    /// <summary>Nothing but the outcomes and the stores depends on what the argument holds.</summary>
    public bool OnlyHandsOn(int position) => _onlyHandsOn[Math.Min(position, _onlyHandsOn.Length - 1)];

    private bool IsFollowed(int position) => position < _function.Parameters.Count
        ? _function.Parameters[position] is { IsNamedInText: false } parameter && parameter.References.TrueForAll(use => _followed.Contains(use.Place))
        : _function.ExtraUses.TrueForAll(use => use is NameExpr { Name: "0" } || _followed.Contains(use));

    private static Expr? OnlyValue(Expr name) => name is NameExpr && name.Variable() is { Kind: VariableKind.Local, IsShared: false, IsNamedInText: false, Sources: [var only] } local
        && local.References.FindAll(use => use.Access is not (Access.Read or Access.Condition)) is [{ Access: Access.Write, Statement: AssignStatement { Targets.IsUnpack: false } } write]
        && !only.Any(node => node is NameExpr inner && inner.Variable() is { Kind: VariableKind.Local } other && other.References[0].Statement.Start >= write.Statement.Start) ? only : null;

    private int PositionOf(Expr value) =>
        value is not NameExpr name ? -1
        : name.Variable() is { Kind: VariableKind.Parameter } parameter ? (parameter.Owner == _function && _function.Definition!.Parameters[parameter.Slot].Default is null ? parameter.Slot : -1)
        : name.Facts().Routine == _function && int.TryParse(name.Name, out var extra) && extra > 0 ? _function.Parameters.Count + extra - 1
        : -1;

    private void AddOutcomes(Expr result, int defaultFor)
    {
        var (value, arguments) = (result.Unwrapped(), result.Unwrapped().Arguments());
        var outcome = new Outcome(value) { DefaultFor = defaultFor };
        if (value is TernaryExpr choice)
        {
            AddOutcomes(choice.Then, defaultFor);
            AddOutcomes(choice.Else, choice.Condition is NameExpr { Scope: 'a', Name: "0" } ? _function.Parameters.Count : defaultFor);
        }
        else if (PositionOf(value) is >= 0 and var position)
        {
            _followed.Add(value);
            Outcomes.Add(outcome with { Position = position });
        }
        else if (value.BuiltinName() == "function" && arguments is [var name] && PositionOf(name) >= 0)
        {
            _followed.Add(name);
            Outcomes.Add(outcome with { Position = PositionOf(name), IsReference = true });
        }
        else if (value.BuiltinName() == "get" && value.Facts().Routine == _function && arguments is [_, NumberExpr { Value: > 0 and < 20 } extra, var otherwise])
        {
            _followed.Add(value);
            Outcomes.Add(outcome with { Position = _function.Parameters.Count + (int)extra.Value - 1 });
            AddOutcomes(otherwise, _function.Parameters.Count + (int)extra.Value - 1);
        }
        else if (PlaceOf(value) is { } place)
        {
            value.Facts().IsKeyed = true;
            Outcomes.Add(outcome with { Place = place });
            if (value is not (IndexExpr or CurlyNameExpr))
            {
                AddOutcomes(arguments.Length > 2 ? arguments[2] : value.BuiltinName() == "get" ? new NumberExpr() : new StringExpr { Value = "" }, defaultFor);
            }
        }
        else
        {
            Outcomes.Add(outcome);
        }
    }

    private void AddStore(Node node)
    {
        var (target, value) = node switch
        {
            AssignStatement { Operator: AssignOperator.Assign, Targets: { IsUnpack: false, Items: [{ Place: IndexExpr or CurlyNameExpr } only] } } assign => (only.Place, assign.Value),
            CallExpr { Arguments: [_, _, var stored] } call when call.BuiltinName() is "setbufvar" or "setwinvar" or "settabvar" => (call, stored),
            _ => default,
        };
        if (value is not null && PositionOf(value) >= 0 && PlaceOf(target) is { } place)
        {
            target.Facts().IsKeyed = true;
            _followed.Add(value);
            Stores.Add((place, PositionOf(value)));
        }
    }

    /// <summary>Code that only looks at a value.</summary>
    private void AddInspected(Node node)
    {
        if (node is BinaryExpr { Operator: not (BinaryOperator.Add or BinaryOperator.Falsy) } binary)
        {
            _followed.UnionWith([binary.Left, binary.Right]);
        }
        else if (node is Expr call && call.BuiltinName() is "type" or "empty" or "len" or "has_key")
        {
            _followed.UnionWith(call.Arguments());
        }
    }

    private KeyedPlace? PlaceOf(Expr place) => place switch
    {
        _ when place.Variable() is not null || place.Facts().Routine is not null => null,
        IndexExpr item => In(item.Target, item.Index),
        CurlyNameExpr { Scope: '\0' or 'g' or 'b' or 'w' or 't' } curly when KeyOf([.. curly.Parts.Select(part => (part as BraceExpr)?.Inner ?? part)]) is { } key =>
            new KeyedPlace(key, curly.Scope == '\0' ? ':' : curly.Scope, null),
        _ => (place.BuiltinName(), place.Arguments()) switch
        {
            ("get", [var container, var key, ..]) => In(container, key),
            ("getbufvar" or "getwinvar" or "gettabvar" or "setbufvar" or "setwinvar" or "settabvar", [_, var name, ..]) when KeyOf([name]) is { } key => new KeyedPlace(key, place.BuiltinName()![3], null),
            _ => null,
        },
    };

    private KeyedPlace? In(Expr container, Expr name) => KeyOf([name]) is not { } key ? null : (OnlyValue(container) ?? container) switch
    {
        NameExpr { Name: "" } scope => scope.Scope is 'g' or 'b' or 'w' or 't' ? new KeyedPlace(key, scope.Scope, null) : null,
        var all when all.BuiltinName() is "getbufvar" or "getwinvar" or "gettabvar" && all.Arguments() is [_, StringExpr { Value: "" }, ..] => new KeyedPlace(key, all.BuiltinName()![3], null),
        _ => container.Any(node => node is Expr part && PositionOf(part) >= 0) ? null : new KeyedPlace(key, '\0', container),
    };

    private KeyPattern? KeyOf(Expr[] parts)
    {
        var templates = Array.ConvertAll(parts, part => Template.Of(OnlyValue(part) ?? part));
        var text = string.Concat(templates.Select(template => template.Text));
        var hole = text.AsSpan().IndexOfAnyInRange('\uE000', '\uFFFF');
        return templates.SelectMany(template => template.Computed).ToList() is [var argument] && PositionOf(argument) >= 0 ? new KeyPattern(text[..hole], PositionOf(argument), text[(hole + 1)..]) : null;
    }
}
