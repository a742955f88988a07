using System.Runtime.InteropServices;
using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>One file of a plugin, with its script-local names.</summary>
public sealed class ScriptInfo
{
    public ScriptInfo(string path, SyntaxTree tree)
    {
        Path = path;
        Tree = tree;
        MentionsFloats = tree.Text.Contains("float", StringComparison.Ordinal);
        TopLevel = new Routine(this, null, tree.Root) { IsVim9 = tree.Dialect == Dialect.Vim9 };
        var folder = ("/" + path).LastIndexOf("/autoload/", StringComparison.Ordinal);
        AutoloadPrefix = folder >= 0 && path.EndsWith(".vim", StringComparison.Ordinal) ? path[(folder + "autoload/".Length)..^".vim".Length].Replace('/', '#') + "#" : null;
    }

    public string Path { get; }

    public SyntaxTree Tree { get; }

    public Routine TopLevel { get; }

    /// <summary>Such as foo#bar# for autoload/foo/bar.vim.</summary>
    public string? AutoloadPrefix { get; }

    public bool MentionsFloats { get; internal set; }

    public Dictionary<string, Variable> Variables { get; } = [];

    /// <summary>Every named function in source order, nested ones too.</summary>
    public List<Routine> Functions { get; } = [];

    public List<Routine> Lambdas { get; } = [];

    /// <summary>The definitions of each script-local function name.</summary>
    public Dictionary<string, List<Routine>> LocalFunctions { get; } = [];

    /// <summary>The fixed starts of script-local function names that are put together at run time.</summary>
    public HashSet<string> ComputedFunctionPrefixes { get; } = [];

    /// <summary>Their fixed ends, where the start is computed.</summary>
    internal HashSet<string> ComputedFunctionSuffixes { get; } = [];

    /// <summary>What is fixed of each script variable name that is put together at run time.</summary>
    public List<(string Prefix, string Suffix, bool IsSet)> ComputedVariables { get; } = [];

    /// <summary>Every string literal, and the text of every mapping and other raw command.</summary>
    public List<(string Text, Statement Statement)> Texts { get; } = [];

    /// <summary>Something that no Vim9 script can do.</summary>
    public Obstacle? Obstacle { get; set; }

    internal HashSet<UserCommandStatement> Commands { get; } = [];

    internal List<TextSite> TextSites { get; } = [];

    /// <summary>Calls found in strings and mappings.</summary>
    internal List<Expr> CallsInText { get; } = [];

    /// <summary>Work that needs the functions and globals of all files.</summary>
    internal List<Action> Links { get; } = [];

    /// <summary>Each dot that may be a concatenation, with the offset before which a local must be set to be its operand.</summary>
    internal List<(MemberExpr Member, Routine Routine, Statement Statement, int SetBefore)> Dots { get; } = [];

    /// <summary>Marks the variables that a computed name may mean.</summary>
    internal void MatchComputedVariables()
    {
        foreach (var (prefix, suffix, isSet) in ComputedVariables)
        {
            foreach (var variable in Variables.Values.Where(variable => variable.Name.StartsWith(prefix, StringComparison.Ordinal) && variable.Name.EndsWith(suffix, StringComparison.Ordinal)))
            {
                variable.IsInDict = true;
                variable.IsSetInText |= isSet;
            }
        }
    }

    /// <summary>Loads the script into the processor's cache, for a walk that is about to start.</summary>
    public void Prefetch()
    {
        TopLevel.Prefetch();
        Functions.ForEach(function => function.Prefetch());
    }

    /// <summary>The innermost function that holds the statement.</summary>
    internal Routine? FunctionAround(Statement statement)
    {
        var function = Functions.ElementAtOrDefault(Ordered.CountBelow(CollectionsMarshal.AsSpan(Functions), statement.Start + 1, each => each.Syntax.Start) - 1);
        while (function is { IsTopLevel: false } && function.Syntax.End < statement.End)
        {
            function = function.Parent!.Host;
        }

        return function is { IsTopLevel: false } ? function : null;
    }

    public Variable Variable(string name)
    {
        if (!Variables.TryGetValue(name, out var variable))
        {
            Variables[name] = variable = new Variable(VariableKind.Script, name, null);
        }

        return variable;
    }
}
