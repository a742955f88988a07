using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>What the analysis knows of one node.</summary>
public sealed class Facts
{
    /// <summary>Nearly every expression has facts, so those that few have are kept apart.</summary>
    private RareFacts? _rare;

    public Inferred Type { get; set; }

    /// <summary>The variable that a name means, or that a call such as exists() or get() asks for.</summary>
    public Variable? Variable { get; set; }

    /// <summary>The routine of a definition or a lambda; the function whose extra arguments a name reads.</summary>
    public Routine? Routine { get => _rare?.Routine; set => Rare.Routine = value; }

    /// <summary>The plugin's definitions of the function that a name or a string means.</summary>
    public IReadOnlyList<Routine> Functions { get => _rare?.Functions ?? []; set => Rare.Functions = value; }

    /// <summary>The parsed form of a string, a mapping or an option value that holds an expression.</summary>
    public EmbeddedExpression? Embedded { get => _rare?.Embedded; set => Rare.Embedded = value; }

    /// <summary>The fixed and computed parts of a string that is run as code.</summary>
    public Template? Template { get => _rare?.Template; set => Rare.Template = value; }

    /// <summary>A dot that may be a member or a concatenation, as far as the analysis can tell.</summary>
    public bool IsUndecidedDot { get; set; }

    /// <summary>The name after the dot also means a variable or a function, so the dot could be a concatenation.</summary>
    internal bool NamesOperand { get; set; }

    /// <summary>Nothing else in the plugin suggests a dict with the name after the dot as a key.</summary>
    internal bool IsNeverKey { get; set; }

    /// <summary>The variable that the name after a dot would mean, or that stands in for a called function once it is set.</summary>
    public Variable? Operand { get => _rare?.Operand; set => Rare.Operand = value; }

    public bool IsCallee { get; set; }

    /// <summary>A call whose result nothing else holds, and whose function does not learn what is put into it.</summary>
    public bool IsSeparate { get; set; }

    /// <summary>A place that an accessor's argument names, which each call reads or sets for itself.</summary>
    internal bool IsKeyed { get; set; }

    /// <summary>The container or foreign value that the node makes.</summary>
    internal Shape? Site { get => _rare?.Site; set => Rare.Site = value; }

    internal FunctionSet? FunctionSet { get => _rare?.FunctionSet; set => Rare.FunctionSet = value; }

    /// <summary>Holds the hints for a foreign value that no variable holds.</summary>
    internal Cell? Cell { get => _rare?.Cell; set => Rare.Cell = value; }

    internal Variable[]? Candidates { get => _rare?.Candidates; set => Rare.Candidates = value; }

    /// <summary>The kinds that a round of a loop adds to the locals.</summary>
    internal LocalKinds LoopState { get => _rare?.LoopState ?? default; set => Rare.LoopState = value; }

    private RareFacts Rare => _rare ??= new RareFacts();

    private sealed class RareFacts
    {
        public Routine? Routine;
        public IReadOnlyList<Routine>? Functions;
        public EmbeddedExpression? Embedded;
        public Template? Template;
        public Variable? Operand;
        public Shape? Site;
        public FunctionSet? FunctionSet;
        public Cell? Cell;
        public Variable[]? Candidates;
        public LocalKinds LoopState;
    }
}

/// <summary>An expression inside other text. Its offsets count in <paramref name="text"/>.</summary>
public sealed class EmbeddedExpression(string text, Expr expression)
{
    public string Text => text;

    public Expr Expression { get; set; } = expression;

    /// <summary>The lambda that it stands for, if it is run for each item or match.</summary>
    public Routine? Lambda { get; set; }

    /// <summary>The expressions that its holes stand for, in order.</summary>
    public IReadOnlyList<Expr> Holes { get; init; } = [];
}

public static class FactsExtensions
{
    public static Facts Facts(this Node node) => (Facts)(node.Annotation ??= new Facts());

    public static Inferred Type(this Expr expr) => (expr.Annotation as Facts)?.Type ?? default;

    public static Kinds Kinds(this Expr expr) => expr.Type().Kinds;

    public static Variable? Variable(this Expr expr) => (expr.Annotation as Facts)?.Variable;

    public static Expr Unwrapped(this Expr expr) => expr is ParenExpr paren ? paren.Inner.Unwrapped() : expr;

    public static string? Literal(this Expr? expr) => (expr?.Unwrapped() as StringExpr)?.Value;

    public static long? Integer(this Expr? expr) => expr?.Unwrapped() switch
    {
        NumberExpr number => number.Value,
        UnaryExpr { Operator: '-', Operand: NumberExpr number } => -number.Value,
        _ => null,
    };

    /// <summary>The name of the builtin that a call or a method call invokes, if it does.</summary>
    public static string? BuiltinName(this Expr expr) =>
        expr.Callee() is NameExpr { Scope: '\0', Name: [>= 'a' and <= 'z', ..] } name && !name.Name.Contains('#') && name.Variable() is null ? name.Name : null;

    public static Expr? Callee(this Expr expr) => expr switch { CallExpr call => call.Callee, MethodCallExpr method => method.Callee, _ => null };

    /// <summary>The arguments of a call in the order that the function gets them, with a method's receiver in its place.</summary>
    public static Expr[] Arguments(this Expr expr)
    {
        if (expr is not MethodCallExpr method)
        {
            return (expr as CallExpr)?.Arguments ?? [];
        }

        var position = expr.ReceiverPosition();
        return [.. method.Arguments[..position], method.Receiver, .. method.Arguments[position..]];
    }

    public static int ReceiverPosition(this Expr expr) =>
        expr is MethodCallExpr method && expr.BuiltinName() is { } name ? Math.Clamp(BuiltinTable.Find(name)?.MethodPosition ?? 0, 0, method.Arguments.Length) : 0;

    /// <summary>Evaluating it twice, or later, changes nothing: it holds no call but to builtins that only compute.</summary>
    public static bool IsPure(this Expr expr) => !expr.Any(node => node is Expr inner && inner.Callee() is not null && !BuiltinRoles.IsPure(inner.BuiltinName()));
}
