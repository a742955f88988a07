using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Turns get(a:, 1, x) and a:0 ? a:1 : x into a parameter with a default.</summary>
[Rule(Id, IsStyle = true)]
internal static class DefaultArguments
{
    public const string Id = "default-arguments";

    /// <summary>Finds the parameters, and notes in <paramref name="reads"/> which expression each stands for.</summary>
    public static IReadOnlyList<Variable> Find(Routine function, Dictionary<Expr, Variable> reads)
    {
        if (function.ExtraUses.Count == 0 || !function.IsVariadic || function.Parameters.Count != function.RequiredArguments)
        {
            return [];
        }

        var found = new List<(Expr Read, long Position, Expr Default)>();
        var leading = Leading(function);
        function.Syntax.Walk(node => found.AddRange(node is Expr read && Match(read, function) is var (position, value) && (IsConstant(value) || leading.Contains(read)) ? [(read, position, value)] : []));
        var byPosition = found.GroupBy(read => read.Position).OrderBy(group => group.Key).ToList();
        var text = function.Script.Tree;
        var uncovered = function.ExtraUses.ToHashSet<Node>();
        found.ForEach(read => read.Read.Walk(node => uncovered.Remove(node)));
        if (uncovered.Count > 0 || byPosition.Where((group, i) => group.Key != i + 1).Any()
            || byPosition.Exists(group => group.Skip(1).Any(read => read.Default is ListExpr or DictExpr || !IsConstant(read.Default) || text.TextOf(read.Default) != text.TextOf(group.First().Default))))
        {
            return [];
        }

        return byPosition.ConvertAll(group =>
        {
            var parameter = new Variable(VariableKind.Parameter, $"arg{group.Key}", function);
            parameter.Sources.Add(group.First().Default);
            parameter.Cell.Shape = group.First().Read.Type().Shape;
            parameter.Cell.Hint = group.First().Read.Type().AllHints;
            var isNeverPassed = !function.IsPublic && !function.Escapes && function.Callers.Count > 0
                && function.Callers.TrueForAll(call => call.Arguments.Length < function.Parameters.Count + group.Key && !call.HasUnknownArity);
            foreach (var read in group)
            {
                parameter.Cell.Kinds |= isNeverPassed ? read.Default.Kinds() : read.Read.Kinds();
                parameter.Cell.Usage |= read.Read.Type().Origin?.Usage ?? Usage.None;
                reads[read.Read] = parameter;
            }

            return parameter;
        });
    }

    /// <summary>The reads with which the body starts, in order. Their defaults may as well be computed at the call.</summary>
    private static List<Expr> Leading(Routine function) =>
    [
        .. function.Definition!.Body.Where(statement => statement is not CommentStatement)
            .Select(statement => statement is AssignStatement { Operator: AssignOperator.Assign, Modifiers: [], Targets.Items: [{ Place: NameExpr name }] } assign && name.Variable()?.IsLocal == true ? assign.Value!.Unwrapped() : null)
            .TakeWhile((read, i) => read is not null && Match(read, function) is var (position, value) && position == i + 1 && (read is TernaryExpr || value.IsPure()) && IsSimple(value))
            .OfType<Expr>(),
    ];

    /// <summary>Short, and needs nothing that only the body has.</summary>
    private static bool IsSimple(Expr value) => value switch
    {
        NameExpr name => name.Variable() is { Kind: VariableKind.Global } || IsConstant(name),
        CallExpr call => call.BuiltinName() is "getcwd" or "bufnr" or "winnr" or "tabpagenr" or "line" or "col" or "expand" or "bufname" or "getline" && Array.TrueForAll(call.Arguments, IsConstant),
        _ => value is OptionExpr || IsConstant(value),
    };

    private static (long Position, Expr Default)? Match(Expr read, Routine function)
    {
        if (read is TernaryExpr ternary)
        {
            var least = ternary.Condition.Unwrapped() switch
            {
                NameExpr { Scope: 'a', Name: "0" } => 1,
                BinaryExpr { Left: NameExpr { Scope: 'a', Name: "0" }, Right: NumberExpr count } test => test.Operator == BinaryOperator.Greater ? count.Value + 1 : test.Operator == BinaryOperator.GreaterOrEqual ? count.Value : 0,
                _ => 0,
            };
            return least > 0 && ternary.Then is NameExpr { Scope: 'a' } name && name.Name == least.ToString() && name.Facts().Routine == function ? (least, ternary.Else) : null;
        }

        return read.BuiltinName() != "get" ? null : read.Arguments() switch
        {
            [NameExpr { Scope: 'a', Name: "" }, var key, var value] when read.Facts().Routine == function && long.TryParse(key.Literal() ?? key.Integer()?.ToString(), out var position) => (position, value),
            [NameExpr { Scope: 'a', Name: "000" } list, NumberExpr index, var value] when list.Facts().Routine == function => (index.Value + 1, value),
            _ => null,
        };
    }

    private static bool IsConstant(Expr value) =>
        value is StringExpr or FloatExpr or ListExpr { Items: [] } or DictExpr { Entries: [] } or NameExpr { Scope: 'v', Name: "true" or "false" or "null" } || value.Integer() is not null;
}
