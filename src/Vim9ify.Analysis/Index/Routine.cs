using System.Runtime.CompilerServices;
using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

public enum Visibility : byte { Anonymous, Script, Global, Autoload, Member, Computed }

/// <summary>A function, a lambda, an expression string that stands for a lambda, or the top level of a script.</summary>
public sealed class Routine(ScriptInfo script, Routine? parent, Node syntax)
{
    public ScriptInfo Script => script;

    public Routine? Parent => parent;

    public Node Syntax { get; } = syntax;

    public FunctionStatement? Definition { get; } = syntax as FunctionStatement;

    public bool IsTopLevel => parent is null;

    public bool IsLambda { get; } = syntax is Expr;

    public bool IsVim9 { get; init; }

    /// <summary>An expression string, whose parameters are v:key and v:val.</summary>
    public bool IsExpressionString { get; init; }

    public Visibility Visibility { get; set; }

    /// <summary>Without s: or g:.</summary>
    public string Name { get; set; } = "";

    /// <summary>The function or top level that a lambda stands in; otherwise the routine itself.</summary>
    public Routine Host => IsLambda ? parent!.Host : this;

    public bool SeesOuterLocals => IsLambda || (parent is { IsTopLevel: false } && (IsVim9 || Definition!.Flags.HasFlag(FunctionFlags.Closure)));

    public List<Variable> Parameters { get; } = [];

    public Dictionary<string, Variable> Locals { get; } = [];

    /// <summary>Parameters and locals, by slot.</summary>
    public List<Variable> Variables { get; } = [];

    public int RequiredArguments { get; set; }

    public bool IsVariadic { get; set; }

    /// <summary>The list of extra arguments; its fields are a:1, a:2 and so on.</summary>
    public Inferred Extras { get; } = new(Kinds.List, new Shape());

    /// <summary>Each expression that reads the extra arguments or their number.</summary>
    public List<Expr> ExtraUses { get; } = [];

    public Cell Self { get; } = new();

    public Cell Result { get; } = new();

    public List<Expr> Results { get; } = [];

    public List<CallSite> Callers { get; } = [];

    public HashSet<Routine> Callees { get; } = [];

    /// <summary>Referred to other than by a call that the analysis can see.</summary>
    public bool Escapes { get; set; }

    /// <summary>Named in a string or a mapping, where the analysis cannot read the arguments.</summary>
    public bool HasUnseenCalls { get; set; }

    /// <summary>The arguments that Vim itself passes, where the plugin hands it the function.</summary>
    public Kinds[] KindsFromVim { get; set; } = [];

    internal Accessor? Accessor { get; set; }

    /// <summary>What <see cref="FreshResults"/> has found.</summary>
    internal int? FreshDepth { get; set; }

    internal ReadOnlyLists? ListUses { get; set; }

    /// <summary>Holds zero if an accessor may return without a value.</summary>
    internal Cell Implicit => field ??= new Cell();

    /// <summary>Named in a string or a mapping, other than as the function argument of a builtin.</summary>
    public bool IsNamedInText { get; set; }

    /// <summary>A loop may call it, directly or not.</summary>
    public bool RunsInLoop { get; set; }

    public bool IsExistenceTested { get; set; }

    public bool IsDeleted { get; set; }

    /// <summary>The blocks of its parent that the definition stands in, outermost first.</summary>
    public BlockStatement[] Enclosing { get; init; } = [];

    /// <summary>The offset of the first top-level statement that may run it.</summary>
    public int FirstUseWhileLoading { get; set; } = int.MaxValue;

    /// <summary>The editor options that the plugin may have changed when this runs.</summary>
    public MatchOptions ChangedOptions { get; set; }

    /// <summary>Waits to be inferred again.</summary>
    internal bool IsStale { get; set; }

    internal Watcher? Watcher { get; set; }

    /// <summary>The statements and expressions of a function, with those of its lambdas.</summary>
    internal List<Node> Nodes { get; } = [];

    public bool Echoes { get; set; }

    /// <summary>The first thing found in it that only a legacy function can do.</summary>
    public Obstacle? Obstacle { get; set; }

    public bool IsPublic => Visibility is not (Visibility.Script or Visibility.Anonymous);

    /// <summary>The plugin hands it to other code, or stores its name in a dict.</summary>
    public bool IsCallback => Escapes || IsStoredByName || KindsFromVim.Length > 0;

    /// <summary>The plugin may call it by a name that it puts together, with arguments that the analysis cannot follow.</summary>
    internal bool IsCalledByComputedName { get; set; }

    internal bool IsStoredByName { get; set; }

    public bool IsMethod => !IsVim9 && (Visibility == Visibility.Member || Definition?.Flags.HasFlag(FunctionFlags.Dict) == true);

    public bool IsInside(Routine outer) => this == outer || (parent?.IsInside(outer) ?? false);

    public bool Reaches(Routine target)
    {
        var seen = new HashSet<Routine>(Callees);
        var pending = new Stack<Routine>(Callees);
        while (pending.TryPop(out var next))
        {
            if (next == target)
            {
                return true;
            }

            foreach (var callee in next.Callees.Where(seen.Add))
            {
                pending.Push(callee);
            }
        }

        return false;
    }

    /// <summary>
    /// Loads the code into the processor's cache. A walk of the tree waits for one node after the other, while the reads of
    /// a flat loop overlap. The result only keeps the compiler from dropping them.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal int Prefetch()
    {
        var sum = 0;
        foreach (var node in Nodes)
        {
            sum += node.Start;
        }

        foreach (var variable in Variables)
        {
            sum += (int)variable.Cell.Kinds;
        }

        foreach (var node in Nodes)
        {
            sum += node.Annotation is Facts facts ? (int)facts.Type.Kinds : 0;
        }

        return sum;
    }

    internal Variable? FindParameter(string name)
    {
        foreach (var parameter in Parameters)
        {
            if (parameter.Name == name)
            {
                return parameter;
            }
        }

        return null;
    }

    internal Variable Declare(VariableKind kind, string name)
    {
        var variable = new Variable(kind, name, this) { Slot = Variables.Count };
        Variables.Add(variable);
        if (kind == VariableKind.Parameter)
        {
            Parameters.Add(variable);
        }
        else
        {
            Locals[name] = variable;
        }

        return variable;
    }
}

[Flags]
public enum MatchOptions : byte { None = 0, IgnoreCase = 1, NoMagic = 2, GDefault = 4, All = 7 }
