using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>What stays legacy in one file, and the names, signatures and declarations that follow from that.</summary>
internal sealed class FilePlan(PluginIndex index, ScriptInfo script, ConvertOptions options)
{
    private readonly Dictionary<Routine, Signature> _signatures = [];
    private bool? _mentionsFloats;
    private bool? _mentionsSpecialValues;
    private Names? _names;
    private Placement? _placement;

    public PluginIndex Index => index;

    public ScriptInfo Script => script;

    public ConvertOptions Options => options;

    /// <summary>The file is already Vim9 script, so its script-level names and declarations are settled.</summary>
    public bool IsMixed => script.TopLevel.IsVim9;

    public string IndentStep { get; } = FindIndentStep(script.Tree.Text);

    public Dictionary<Statement, Reason> LegacyStatements { get; } = [];

    public Dictionary<Routine, (int Offset, Reason Reason)> LegacyFunctions { get; } = [];

    public (int Offset, Reason Reason)? LegacyFile { get; private set; }

    /// <summary>Locals that legacy code names, and that therefore live in script variables.</summary>
    public HashSet<Variable> Promoted { get; } = [];

    public HashSet<Statement> DroppedStatements { get; } = [];

    /// <summary>Variables that need no declaration of their own.</summary>
    public HashSet<Variable> DroppedVariables { get; } = [];

    /// <summary>Locals that only ever hold a parameter, and take its place.</summary>
    public HashSet<Variable> Aliases { get; } = [];

    public Dictionary<Variable, Variable> AliasOfParameter { get; } = [];

    /// <summary>Something went down the ladder, so the file must be written again.</summary>
    public bool IsOutdated { get; private set; }

    public bool MentionsSpecialValues => _mentionsSpecialValues ??= ((string[])["v:true", "v:false", "v:null", "v:none", "_decode(", "eval("]).Any(script.Tree.Text.Contains);

    /// <summary>A value that inference lost track of may be a float: this script, or one that it has dealings with, comes by one.</summary>
    public bool MentionsFloats => _mentionsFloats ??= script.MentionsFloats || script.Tree.Text.Contains("_decode(", StringComparison.Ordinal)
        || script.Functions.Append(script.TopLevel).Any(function => function.Callees.Any(callee => callee.Script.MentionsFloats) || function.Callers.Exists(call => call.Caller.Script.MentionsFloats));

    /// <summary>The offset of each :finish.</summary>
    public int[] Finishes { get; } = LoadGuards.FindFinishes(script.Tree);

    /// <summary>Whether each variable that was asked about may be unset.</summary>
    public Dictionary<Variable, bool> Optionals { get; } = [];

    /// <summary>Whether each variable that was asked about becomes a bool.</summary>
    public Dictionary<Variable, bool> Bools { get; } = [];

    public Names Names => _names ??= new Names(this);

    public Placement Placement => _placement ??= new Placement(this);

    public IEnumerable<Routine> Defs => script.Functions.Where(function => !IsLegacy(function) && !function.IsVim9);

    public bool IsLegacy(Statement statement) => LegacyStatements.Count > 0 && LegacyStatements.ContainsKey(statement);

    public bool IsLegacy(Routine routine) => !routine.IsTopLevel && (LegacyFunctions.ContainsKey(routine) || IsLegacy(routine.Parent!));

    public Signature SignatureOf(Routine routine)
    {
        if (!_signatures.TryGetValue(routine.Host, out var signature))
        {
            _signatures[routine.Host] = signature = new Signature(this, routine.Host);
        }

        return signature;
    }

    public bool Remember(Dictionary<Variable, bool> answers, Variable variable, Func<FilePlan, Variable, bool> ask) =>
        answers.TryGetValue(variable, out var answer) ? answer : answers[variable] = ask(this, variable);

    /// <summary>Works out again what depends on the ladder.</summary>
    public void Refresh()
    {
        _signatures.Clear();
        Promoted.Clear();
        DroppedStatements.Clear();
        DroppedVariables.Clear();
        Aliases.Clear();
        AliasOfParameter.Clear();
        Optionals.Clear();
        Bools.Clear();
        (_names, _placement) = (null, null);
        LocalsAsScriptVariables.Plan(this);
        if (!IsMixed)
        {
            CpoIdiom.Plan(this);
        }

        foreach (var function in Defs)
        {
            SignatureOf(function).PlanAliases();
        }

        IsOutdated = false;
    }

    /// <summary>Takes the lowest step that the reason allows and that has not been tried.</summary>
    public void Demote(Statement statement, Routine routine, Reason reason)
    {
        var host = routine.Host;
        var needsFunction = reason.Step == Step.Function || IsLegacy(statement) || statement is FunctionStatement || (statement is BlockStatement && !host.IsTopLevel);
        if (reason.Step == Step.File || (needsFunction && (host.IsTopLevel ? statement is not FunctionStatement : IsLegacy(host) && !IsOutdated)))
        {
            KeepFile(statement.Start, reason);
        }
        else if (needsFunction)
        {
            var function = host.IsTopLevel ? statement.Facts().Routine! : host;
            if (IsLegacy(function) && !IsOutdated)
            {
                KeepFile(statement.Start, reason);
            }

            KeepFunction(function, statement.Start, reason);
        }
        else
        {
            LegacyStatements[statement] = reason;
            IsOutdated = true;
        }
    }

    /// <summary>A def cannot hold a legacy function, so the functions around this one stay legacy too.</summary>
    public void KeepFunction(Routine function, int offset, Reason reason)
    {
        for (; !function.IsTopLevel; function = function.Parent!)
        {
            IsOutdated |= LegacyFunctions.TryAdd(function, (offset, reason));
            reason = new Reason(Rewrite.LegacyFunctions.Id, "it defines a function that stays legacy", "define the inner function at the script level");
        }
    }

    public void KeepFile(int offset, Reason reason) => LegacyFile ??= (offset, reason);

    private static string FindIndentStep(string text)
    {
        foreach (var range in text.AsSpan().Split('\n'))
        {
            var line = text.AsSpan()[range];
            var width = line.IndexOfAnyExcept(' ', '\t');
            if (width > 0 && char.IsAsciiLetter(line[width]))
            {
                return line[0] == '\t' ? "\t" : new string(' ', Math.Min(width, 4));
            }
        }

        return "  ";
    }
}
