using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

internal enum FunctionForm : byte
{
    /// <summary>A capitalised script-local name.</summary>
    Local,

    /// <summary>A script-local name that must stay as it is, which only a legacy definition allows.</summary>
    Pinned,

    /// <summary>A closure, local to the def around it.</summary>
    Nested,
    Exported,

    /// <summary>A name with # that no export can give.</summary>
    Autoload,
    Global,
    Other,
}

/// <summary>The Vim9 name of everything in a file. Vim9 has one name space where legacy has s:, l:, a: and functions.</summary>
internal sealed class Names
{
    private static readonly string[] HelperNames = Enum.GetNames<Helper>();

    private readonly FilePlan _plan;
    private readonly string[] _helpers = new string[HelperNames.Length];
    private readonly HashSet<string> _takenByLocals;
    private readonly HashSet<string> _scriptNames = [];
    private readonly Dictionary<Variable, string> _variables = [];
    private readonly Dictionary<Routine, (FunctionForm Form, string Name)> _functions = [];
    private readonly Dictionary<Routine, HashSet<string>> _localNames = [];
    private readonly Dictionary<(Routine, string), string> _extras = [];

    public Names(FilePlan plan)
    {
        _plan = plan;
        var script = plan.Script;

        // In an autoload script, Vim takes foo#run and a script-local run for the same name.
        var tails = script.Functions.Where(function => function.Visibility == Visibility.Autoload).Select(function => function.Name[(function.Name.LastIndexOf('#') + 1)..]).ToHashSet();
        tails.UnionWith(script.Variables.Keys.Where(name => script.AutoloadPrefix is { } prefix && plan.Index.FindGlobal(prefix + name) is not null));
        tails.UnionWith(script.Functions.Where(function => script.Variables.ContainsKey(function.Name) && TextMentions.MayBeCalledByComputedName(script, function)).Select(function => function.Name));
        _scriptNames.UnionWith(plan.IsMixed ? [] : tails);
        foreach (var variable in script.Variables.Values.Where(variable => !plan.DroppedVariables.Contains(variable) && !variable.IsInDict).OrderBy(variable => NameClashes.Legal(variable) != variable.Name))
        {
            _variables[variable] = Claim(_scriptNames, NameClashes.Legal(variable), "_var");
        }

        _scriptNames.ExceptWith(plan.IsMixed ? [] : tails);
        foreach (var function in script.Functions.OrderBy(Priority))
        {
            var earlier = function.Visibility == Visibility.Script ? script.LocalFunctions[function.Name].Find(_functions.ContainsKey) : null;
            _functions[function] = earlier is null ? Choose(function) : _functions[earlier];
        }

        // Locals keep their names where they can, so what we add to the script level steps aside for them.
        var locals = script.Functions.Concat(script.Lambdas).SelectMany(routine => routine.Variables).Where(variable => !plan.Promoted.Contains(variable)).Select(NameClashes.Legal).ToHashSet();
        _scriptNames.EnsureCapacity(_scriptNames.Count + HelperNames.Length);
        for (var i = 0; i < HelperNames.Length; i++)
        {
            var name = HelperNames[i];
            _helpers[i] = HelperFunctions.IsIn(script, (Helper)i) ? name : Claim(_scriptNames, locals.Contains(name) ? name + "Value" : name, "Value");
        }

        _takenByLocals = locals;
        Dict = ComputedVariables.AreUsed(script) ? Claim(_scriptNames, locals.Contains("vars") ? "script_vars" : "vars", "_") : "";
        foreach (var variable in plan.Promoted.OrderBy(variable => variable.Owner!.Syntax.Start).ThenBy(variable => variable.Slot))
        {
            var name = NameClashes.Legal(variable);
            var isTaken = locals.Contains(name) || tails.Contains(name) || _scriptNames.Contains(name) || variable.Kind == VariableKind.Parameter || variable.IsSelf;
            _variables[variable] = Claim(_scriptNames, !isTaken ? name : char.IsAsciiLetterUpper(name[0]) ? "Shared" + name : "shared_" + name, "");
        }
    }

    /// <summary>The dict of the script variables that have computed names.</summary>
    public string Dict { get; }

    public bool RenamesAnything => _renamesAnything ??= Dict.Length > 0 || _plan.Script.Variables.Values.Any(variable => Of(variable) != variable.Name)
        || _plan.Script.Functions.Exists(function => function.Visibility == Visibility.Script && Of(function) != function.Name);

    public bool RenamesHelpers => !_helpers.AsSpan().SequenceEqual(HelperNames);

    private bool? _renamesAnything;

    public FunctionForm FormOf(Routine function) => _functions[function].Form;

    public string Of(Routine function) => _functions[function].Name;

    public string Of(Helper helper) => _helpers[(int)helper];

    public string Of(Variable variable)
    {
        if (!variable.IsLocal || _plan.Promoted.Contains(variable))
        {
            return variable.IsInDict ? $"{Dict}.{variable.Name}" : _variables.GetValueOrDefault(variable, variable.Name);
        }

        LocalNames(variable.Owner!);
        return _variables[variable];
    }

    /// <summary>The name of a parameter in the signature, which differs from its name in the body if it was promoted.</summary>
    public string OfParameter(Variable parameter) => _plan.Promoted.Contains(parameter) ? Extra(parameter.Owner!, NameClashes.Legal(parameter)) : Of(parameter);

    /// <summary>A name of our own in a routine. The same wish gives the same name.</summary>
    public string Extra(Routine routine, string wish)
    {
        if (!_extras.TryGetValue((routine, wish), out var name))
        {
            _extras[(routine, wish)] = name = ClaimLocal(routine, LocalNames(routine), wish, "");
        }

        return name;
    }

    /// <summary>A name for a variable of a helper, which no script variable or local of the file has.</summary>
    public string InHelper(string wish) => !wish.Contains('_') && !_scriptNames.Contains(wish) ? wish
        : Candidates(wish, "_").First(name => !_scriptNames.Contains(name) && !(name.Contains('_') && _takenByLocals.Contains(name)));

    public bool IsVariable(Routine routine, string name) => _scriptNames.Contains(name) || LocalNames(routine).Contains(name);

    private static int Priority(Routine function) => function.Visibility == Visibility.Member ? 3 : function.Visibility != Visibility.Script ? 0 : char.IsAsciiLetterUpper(function.Name[0]) ? 1 : 2;

    private (FunctionForm, string) Choose(Routine function)
    {
        if (ExportedFunctions.NameFor(_plan, function) is { } exported && _scriptNames.Add(exported))
        {
            return (FunctionForm.Exported, exported);
        }

        if (function.Visibility == Visibility.Member && !_plan.IsLegacy(function))
        {
            return (FunctionForm.Local, Claim(_scriptNames, Methods.NameOf(function), "Func"));
        }

        var form = FunctionNaming.FormOf(_plan, function);
        if (form == FunctionForm.Autoload && function.Name[(function.Name.LastIndexOf('#') + 1)..] is [>= 'A' and <= 'Z', ..] tail)
        {
            _scriptNames.Add(tail);
        }

        if (form == FunctionForm.Pinned)
        {
            _scriptNames.Add(function.Name);
        }

        return (form, form is FunctionForm.Local or FunctionForm.Nested ? Claim(_scriptNames, FunctionNaming.NewName(function), "Func") : function.Name);
    }

    private HashSet<string> LocalNames(Routine routine)
    {
        if (_localNames.TryGetValue(routine, out var names))
        {
            return names;
        }

        _localNames[routine] = names = [];
        var own = routine.Variables.Where(variable => !_plan.Promoted.Contains(variable) && !_plan.Aliases.Contains(variable));
        foreach (var variable in own.Concat(routine.IsLambda ? [] : _plan.SignatureOf(routine).Optionals).OrderBy(variable => variable.Kind == VariableKind.Parameter))
        {
            var isIgnored = routine.IsLambda ? variable.References.Count == 0 : NameClashes.IsPlaceholder(variable);
            var alias = _plan.AliasOfParameter.GetValueOrDefault(variable);
            _variables[variable] = isIgnored ? "_" : ClaimLocal(routine, names, NameClashes.Legal(alias ?? variable), variable.Kind == VariableKind.Local ? "_local" : routine.IsLambda ? "" : "_arg");
            if (alias is not null)
            {
                _variables[alias] = _variables[variable];
            }
        }

        return names;
    }

    private string ClaimLocal(Routine routine, HashSet<string> names, string wish, string suffix)
    {
        bool TryClaim(string name) => !IsTakenAround(routine, name) && (routine.IsTopLevel ? _scriptNames : names).Add(name);

        return TryClaim(wish) ? wish : Candidates(wish, suffix).First(TryClaim);
    }

    private bool IsTakenAround(Routine routine, string name) =>
        routine.Parent is { } parent ? LocalNames(parent).Contains(name) || IsTakenAround(parent, name) : _scriptNames.Contains(name);

    private static string Claim(HashSet<string> names, string wish, string suffix) => names.Add(wish) ? wish : Candidates(wish, suffix).First(names.Add);

    private static IEnumerable<string> Candidates(string wish, string suffix) => Enumerable.Range(2, int.MaxValue - 2).Select(number => wish + suffix + number).Prepend(wish + suffix).Prepend(wish);
}
