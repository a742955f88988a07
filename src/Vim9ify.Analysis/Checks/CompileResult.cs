using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>A check that Vim leaves to run time. <see cref="TypeRules.Mismatch"/> words its failure.</summary>
public readonly record struct RunTimeCheck(VimType Expected, int Index = 0, bool IsVariable = false)
{
    /// <summary>A number that Vim took for 0 or 1 goes where a bool is wanted: it becomes one without a check.</summary>
    public bool OnlyConverts { get; init; }
}

/// <summary>The outcome of compiling a function, with the lambdas and defs inside it.</summary>
public sealed class CompileResult
{
    internal Dictionary<Node, VimType> Types { get; } = [];

    internal Dictionary<Node, RunTimeCheck> Checks { get; } = [];

    internal Dictionary<Node, bool> Conditions { get; } = [];

    internal Dictionary<Node, object> Members { get; } = [];

    internal HashSet<Statement> Interpreted { get; } = [];

    /// <summary>A place where Vim compiles code that does something else than it says.</summary>
    public Diagnostic? Miscompiled { get; internal set; }

    /// <summary>The first error. With one, the rest is incomplete.</summary>
    public Diagnostic? Error { get; internal set; }

    /// <summary>The function's type, with what was inferred from defaults and, for a lambda, from its result.</summary>
    public VimType Type { get; internal set; } = VimType.UnknownFunc;

    /// <summary>
    /// The static type of an expression; of a <see cref="Target"/>, the declared or inferred type of what it declares or sets;
    /// of a <see cref="Parameter"/> or a nested <see cref="FunctionStatement"/>, its type. Null in code that was skipped.
    /// </summary>
    public VimType? TypeOf(Node node) => Types.GetValueOrDefault(node);

    /// <summary>The check to make on an expression's value, or on the value that a <see cref="Target"/> receives from unpacking or a loop.</summary>
    public RunTimeCheck? CheckOf(Node node) => Checks.TryGetValue(node, out var check) ? check : null;

    /// <summary>The variable of a class or object that a name or a member stands for, where the types tell.</summary>
    public ClassVariable? VariableOf(Node node) => Members.GetValueOrDefault(node) as ClassVariable;

    /// <summary>The method that a name or a member stands for, where the types tell.</summary>
    public ClassMethod? MethodOf(Node node) => Members.GetValueOrDefault(node) as ClassMethod;

    /// <summary>Whether a statement stands after a bar at which the compiler stopped, so that it sees no locals.</summary>
    public bool IsInterpreted(Statement statement) => Interpreted.Contains(statement);

    /// <summary>The value of a condition that was decided while compiling. The branch not taken has not been checked.</summary>
    public bool? ConstantCondition(Expr condition) => Conditions.TryGetValue(condition, out var value) ? value : null;
}
