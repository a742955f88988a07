using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>
/// Finds functions that return a new container and keep no hold of it. Each call then gets a shape of its own, so what
/// one caller puts into the result does not reach the others.
/// </summary>
internal sealed class FreshResults
{
    private const int Deepest = 2;

    /// <summary>The mentions of locals that give nobody the container.</summary>
    private readonly HashSet<Expr> _harmless = [];

    /// <summary>The mentions of locals that may give somebody an item.</summary>
    private readonly HashSet<Expr> _opened = [];

    /// <summary>The mentions of dicts whose methods are called, and get them as self.</summary>
    private readonly HashSet<Expr> _selves = [];

    /// <summary>The mentions of locals that put them into another local.</summary>
    private readonly Dictionary<Expr, Variable?> _holders = [];

    private FreshResults(Routine function) => function.Syntax.Walk(Classify);

    /// <summary>One if the container is new, two if those in it are too, and otherwise zero.</summary>
    public static int DepthOf(Routine function)
    {
        if (function.FreshDepth is null)
        {
            // A function that calls itself counts as not fresh while it is looked at.
            function.FreshDepth = 0;
            if (function is { IsVim9: false, Definition: not null, Obstacle: null, Accessor: null, Results.Count: > 0 } && function.Results.Exists(result => result is not (StringExpr or NumberExpr or BinaryExpr)))
            {
                var uses = new FreshResults(function);
                function.FreshDepth = function.Results.Min(result => uses.DepthOf(result, holder: null, []));
            }
        }

        return function.FreshDepth.Value;
    }

    private static bool IsScalar(Expr value) => value is StringExpr or NumberExpr or UnaryExpr or BinaryExpr { Operator: not (BinaryOperator.Add or BinaryOperator.Falsy) }
        || (value.BuiltinName() is { } name && BuiltinTable.Find(name)?.Returns is "string" or "number" or "number_bool" or "list_string" or "list_number");

    /// <param name="holder">The local whose item the value becomes.</param>
    private int DepthOf(Expr value, Variable? holder, HashSet<Variable> seen) => value.Unwrapped() switch
    {
        var scalar when IsScalar(scalar) => Deepest,
        TernaryExpr choice => Math.Min(DepthOf(choice.Then, holder, seen), DepthOf(choice.Else, holder, seen)),
        ListExpr list => Array.TrueForAll(list.Items, item => item is not NameExpr && DepthOf(item, null, seen) > 0) ? Deepest : 1,
        DictExpr => 1,
        NameExpr name => name.Variable() is { Kind: VariableKind.Local, IsSelf: false, IsCaptured: false, IsNamedInText: false } local && seen.Add(local) ? DepthOf(local, holder, seen) : 0,
        CallExpr { Callee: NameExpr callee } when callee.Facts() is { Functions: [var function], Operand: null } && !function.IsReplaceableDefault() => DepthOf(function),
        _ => 0,
    };

    private int DepthOf(Variable local, Variable? holder, HashSet<Variable> seen)
    {
        var depth = Deepest;
        var assigned = new HashSet<Expr>();
        foreach (var use in local.References.Where(use => use.Access != Access.Unlet))
        {
            if (use is { Access: Access.Write, Statement: AssignStatement { Targets.IsUnpack: false, Value: { } value and not NameExpr } })
            {
                assigned.Add(value);
                depth = Math.Min(depth, DepthOf(value, null, seen));
            }
            else if ((_harmless.Contains(use.Place) && !_selves.Contains(use.Place)) || (holder is not null && _holders.GetValueOrDefault(use.Place) == holder))
            {
                depth = Math.Min(depth, _opened.Contains(use.Place) ? 1 : Deepest);
            }
            else
            {
                depth = 0;
            }
        }

        depth = depth == Deepest && local.Sources.Exists(item => !assigned.Contains(item) && DepthOf(item, local, seen) == 0) ? 1 : depth;
        seen.Remove(local);
        return depth;
    }

    private void Classify(Node node)
    {
        switch (node)
        {
            case ExpressionStatement { Name: "return", Value: NameExpr result }:
                _harmless.Add(result);
                break;
            case ExpressionStatement { Name: "call", Value: CallExpr { Arguments: [NameExpr container, .. var rest] } call } when BuiltinRoles.ChangesFirstArgument(call.BuiltinName()):
                _harmless.Add(container);
                if (call.BuiltinName() is "add" or "insert" && rest is [var item, ..])
                {
                    _holders[item] = container.Variable();
                }
                else
                {
                    _opened.Add(container);
                }

                break;
            case CallExpr { Arguments: [NameExpr container, ..] } call when call.BuiltinName() is "len" or "empty" or "has_key" or "join" or "index" or "count" or "keys" or "type" or "string":
                _harmless.Add(container);
                break;
            case IndexExpr or MemberExpr or SliceExpr or ForStatement:
                var opened = (node as IndexExpr)?.Target ?? (node as MemberExpr)?.Target ?? (node as SliceExpr)?.Target ?? ((ForStatement)node).Items;
                _harmless.Add(opened);
                _opened.Add(opened);
                break;
            case CallExpr { Callee: MemberExpr or IndexExpr } method:
                _selves.Add((method.Callee as MemberExpr)?.Target ?? ((IndexExpr)method.Callee).Target);
                break;
        }
    }
}
