using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>
/// The functions that a plugin stores under one key of its dicts, such as the 'callback' of each linter. The same code
/// calls them all, so what several show of an argument holds for those that show nothing.
/// </summary>
internal sealed class CallbackFamilies(PluginIndex index)
{
    private const int FewestWitnesses = 3;

    private readonly Dictionary<(string Key, int Arity), HashSet<Routine>> _families = [];
    private readonly HashSet<Routine> _members = [];
    private readonly Dictionary<Variable, (Kinds Kinds, bool HoldsStrings)> _shown = [];

    public void Add(string key, Expr value)
    {
        var functions = value switch
        {
            StringExpr name when name.Value.Contains('#') => index.Functions(name.Value),
            CallExpr { Arguments: [StringExpr name] } when value.BuiltinName() is "function" or "funcref" => name.Facts().Functions,
            _ => [],
        };
        if (functions is [{ Parameters.Count: > 0 and var arity } function])
        {
            function.IsStoredByName = true;
            (_families.TryGetValue((key, arity), out var members) ? members : _families[(key, arity)] = []).Add(function);
        }
    }

    public bool Holds(Routine function) => _members.Contains(function);

    /// <summary>What the family passes for a parameter; no kinds if that is not known.</summary>
    public (Kinds Kinds, bool HoldsStrings) For(Variable parameter) => _shown.GetValueOrDefault(parameter);

    public void Compare()
    {
        _shown.Clear();
        foreach (var ((_, arity), members) in _families.Where(family => family.Value.Count > FewestWitnesses))
        {
            _members.UnionWith(members);
            for (var position = 0; position < arity; position++)
            {
                var parameters = members.Select(member => member.Parameters[position]).ToList();
                var witnesses = parameters.Select(CallerKinds.Of).Where(kinds => !kinds.May(Kinds.Outside)).ToList();
                if (witnesses.Count >= FewestWitnesses && witnesses.TrueForAll(kinds => kinds == witnesses[0]))
                {
                    Share(parameters, witnesses[0]);
                }
            }
        }
    }

    private void Share(List<Variable> parameters, Kinds kinds)
    {
        var holdsStrings = parameters.Count(parameter => parameter.Cell.Usage.HasFlag(Usage.ItemsAsStrings)) >= FewestWitnesses
            && !parameters.Exists(parameter => parameter.Cell.Usage.HasFlag(Usage.ItemsAsOthers));
        foreach (var parameter in parameters)
        {
            // A function in two families must serve both.
            _shown[parameter] = !_shown.TryGetValue(parameter, out var other) ? (kinds, holdsStrings) : other.Kinds == kinds ? (kinds, holdsStrings && other.HoldsStrings) : (Kinds.Outside, false);
        }
    }
}
