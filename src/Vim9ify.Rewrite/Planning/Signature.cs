using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>The parameter and result types of a def.</summary>
internal sealed class Signature
{
    private readonly FilePlan _plan;
    private readonly Routine _routine;
    private readonly Dictionary<Expr, Variable> _optionalReads = [];

    public Signature(FilePlan plan, Routine routine)
    {
        (_plan, _routine) = (plan, routine);
        if (routine.IsTopLevel || plan.IsLegacy(routine))
        {
            return;
        }

        if (!plan.Options.DisabledRules.Contains(DefaultArguments.Id))
        {
            Optionals = DefaultArguments.Find(routine, _optionalReads);
        }

        var ending = ControlFlow.EndingOf(routine.Definition!.Body);
        ReturnType = ChooseReturnType();
        NeedsFinalReturn = ReturnType is not null && ending != Ending.Returns;
        GuardedThrows = NeedsFinalReturn ? [.. ControlFlow.FinalThrows(routine.Definition.Body)] : [];
    }

    /// <summary>Null for a def that returns nothing.</summary>
    public string? ReturnType { get; } = TypeNames.Any;

    public bool NeedsFinalReturn { get; }

    public IReadOnlyList<Statement> GuardedThrows { get; } = [];

    /// <summary>Named parameters in place of a:1, a:2 and so on. Each has its default as its only source.</summary>
    public IReadOnlyList<Variable> Optionals { get; } = [];

    /// <summary>Only the file's own code calls it, and the analysis has seen every call.</summary>
    public bool IsClosed => !_plan.IsMixed && !_routine.IsPublic && !_routine.Escapes && _routine.Callers.Count > 0 && _plan.Script.LocalFunctions.GetValueOrDefault(_routine.Name)?.Count == 1
        && _plan.Script.Variables.GetValueOrDefault(_routine.Name)?.IsCalled != true;

    public Variable? OptionalFor(Expr read) => _optionalReads.GetValueOrDefault(read);

    public string TypeOf(Variable parameter)
    {
        if (IsClosed && BoolValues.SuitsVariable(_plan, parameter))
        {
            return "bool";
        }

        var type = parameter.Cell.Value;
        if (parameter.IsTypeTested || (type.Kinds.May(Kinds.Outside) && !type.Kinds.May(parameter.TestedKinds) && parameter.TestedKinds != Kinds.None) || _plan.AliasOfParameter.GetValueOrDefault(parameter) is { IsTypeTested: true })
        {
            return TypeNames.Any;
        }

        if (type.Kinds == Kinds.List && parameter.Cell.Usage.HasFlag(Usage.ItemsAsDicts) && type.Shape?.Root.ItemKinds == Kinds.Outside && parameter.TestedItemKinds.Suits(Kinds.Dict))
        {
            return "list<dict<any>>";
        }

        // Every call would fail on another kind anyway, so naming this one turns nobody away.
        if (parameter.Demand == Kinds.Dict && type.Kinds.IsOnly(Kinds.Dict | Kinds.Foreign) && type.Kinds.May(Kinds.Unknown) && !_plan.Options.Strict)
        {
            return "dict<any>";
        }

        if (type.Kinds.May(Kinds.Outside) && !parameter.IsParsed && parameter.Demand is Kinds.String or Kinds.Number or Kinds.List or Kinds.Dict && type.Kinds.Suits(parameter.Demand) && type.Likely.Suits(parameter.Demand | (parameter.Demand is Kinds.List or Kinds.Dict ? Kinds.Container : Kinds.Number | Kinds.String)))
        {
            return parameter.Demand switch { Kinds.List => "list<any>", Kinds.Dict => "dict<any>", _ => TypeNames.Of(parameter.Demand) };
        }

        return CallerKinds.OfMixed(parameter) is not Kinds.Outside and var assumed ? TypeNames.Of(assumed) : TypeNames.OfPassed(type);
    }

    /// <summary>A local that is set once, to a parameter of its own name or to an optional argument, becomes that parameter.</summary>
    public void PlanAliases()
    {
        foreach (var assign in _routine.Definition!.Body.OfType<AssignStatement>())
        {
            if (assign is not { Operator: AssignOperator.Assign, Targets: { IsUnpack: false, Items: [{ Place: NameExpr name }] }, Value: { } value, Modifiers: [] }
                || name.Variable() is not { Kind: VariableKind.Local } local || _plan.Promoted.Contains(local) || _plan.IsLegacy(assign)
                || local.References[0].Statement != assign || local.References.Count(use => use.Access is not (Access.Read or Access.Condition)) != 1)
            {
                continue;
            }

            var parameter = OptionalFor(value.Unwrapped()) ?? (value is NameExpr && value.Variable() is { Kind: VariableKind.Parameter } same && same.Name == local.Name ? same : null);
            if (parameter is not null && parameter.Owner == _routine && !_plan.Promoted.Contains(parameter) && _plan.AliasOfParameter.TryAdd(parameter, local))
            {
                _plan.Aliases.Add(local);
                _plan.DroppedVariables.Add(local);
                _plan.DroppedStatements.Add(assign);
            }
        }
    }

    private string? ChooseReturnType()
    {
        var isSeen = !_plan.IsMixed && !_routine.IsPublic && !_routine.Escapes;
        if (isSeen && _routine.Results.Count == 0 && _routine.Callers.TrueForAll(call => call.Use == ResultUse.Discarded))
        {
            return null;
        }

        var isPredicate = IsClosed && _routine.Result.Kinds.IsOnly(Kinds.Flag) && _routine.Callers.TrueForAll(call => call.Use != ResultUse.Value)
            && !_plan.Options.DisabledRules.Contains(BoolValues.Id);
        var namesakes = _routine.IsPublic ? _plan.Index.Functions(_routine.Name) : _plan.Script.LocalFunctions.GetValueOrDefault(_routine.Name) ?? [];

        // A caller is compiled against whichever definition ran, also in the branches meant for another.
        if (namesakes.Any(other => TypeNames.Of(other.Result.Value) != TypeNames.Of(_routine.Result.Value)))
        {
            return TypeNames.Any;
        }

        return isPredicate ? "bool" : _routine.Result.Kinds == Kinds.None && _routine.Results.Count == 0 ? "number" : TypeNames.OfPassed(_routine.Result.Value);
    }
}
