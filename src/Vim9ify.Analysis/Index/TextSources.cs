using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>Finds the plugin's own string literals that may end up in a value.</summary>
public static class TextSources
{
    /// <summary>Bounds the search through helpers that the whole plugin calls.</summary>
    private const int MostNodes = 3000;

    public static List<string> Of(Expr value)
    {
        var literals = new List<string>();
        var seen = new HashSet<object>();
        var pending = new Queue<Expr>([value]);
        for (var steps = 0; steps < MostNodes && pending.TryDequeue(out var expr); steps++)
        {
            if (expr is StringExpr literal)
            {
                literals.Add(literal.Value);
            }

            foreach (var source in SourcesOf(expr, seen))
            {
                pending.Enqueue(source);
            }
        }

        return literals;
    }

    private static IEnumerable<Expr> SourcesOf(Expr expr, HashSet<object> seen)
    {
        var facts = expr.Facts();
        IEnumerable<Expr> assigned = facts.Variable is { } variable && seen.Add(variable) ? variable.Sources : [];
        return assigned.Concat(expr switch
        {
            NameExpr { Scope: 'a' } when facts.Routine is { } routine && seen.Add(routine.Extras.Shape!) =>
                routine.Callers.SelectMany(call => call.Arguments.Skip(routine.Parameters.Count)),
            ParenExpr paren => [paren.Inner],
            BinaryExpr { Operator: BinaryOperator.Concat or BinaryOperator.Add or BinaryOperator.Falsy } binary => [binary.Left, binary.Right],
            TernaryExpr ternary => [ternary.Then, ternary.Else],
            IndexExpr index => [index.Target],
            SliceExpr slice => [slice.Target],
            MemberExpr member => [member.Target],
            ListExpr list => list.Items,
            DictExpr dict => dict.Entries.Select(entry => entry.Value),
            InterpolatedStringExpr text => text.Parts,
            BraceExpr brace => [brace.Inner],
            HeredocExpr heredoc => heredoc.Lines,
            _ when expr.BuiltinName() is { } builtin => PassedThrough(builtin, expr.Arguments()),
            _ when expr.Callee() is { } callee => callee.Facts().Functions.Where(seen.Add).SelectMany(function => function.Results),
            _ => [],
        });
    }

    private static IEnumerable<Expr> PassedThrough(string builtin, Expr[] arguments) => builtin switch
    {
        "printf" or "join" or "add" or "extend" or "insert" => arguments,
        "get" or "substitute" => arguments.Where((_, index) => index is 0 or 2),
        "escape" or "copy" or "deepcopy" or "remove" or "filter" or "map" or "split" or "repeat" or "trim" or "items" or "values" or "sort" or "reverse" => arguments.Take(1),
        _ => [],
    };
}
