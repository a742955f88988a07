using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>Finds the plugin's own string literals that may end up in a value.</summary>
public static class TextSources
{
    /// <summary>Bounds the search through helpers that the whole plugin calls.</summary>
    private const int MostNodes = 3000;

    /// <summary>The call through which the search entered a function. Only its arguments reach the parameters.</summary>
    private sealed class Entry(Routine function, Expr[] arguments, Entry? outer)
    {
        public Routine Function => function;

        public Expr[] Arguments => arguments;

        public Entry? Outer => outer;
    }

    public static List<string> Of(Expr value)
    {
        var literals = new List<string>();
        var seen = new HashSet<(object, Entry?)>();
        var pending = new Queue<(Expr, Entry?)>([(value, null)]);
        for (var steps = 0; steps < MostNodes && pending.TryDequeue(out var next); steps++)
        {
            var (expr, entry) = next;
            if (expr is StringExpr literal)
            {
                literals.Add(literal.Value);
                continue;
            }

            var (sources, from) = Passed(expr, entry, seen);
            foreach (var source in sources)
            {
                pending.Enqueue((source, from));
            }

            foreach (var part in PartsOf(expr))
            {
                pending.Enqueue((part, entry));
            }

            foreach (var function in expr.Callee() is { } callee && seen.Add((expr, null)) ? (expr.BuiltinName() == "call" ? expr.Arguments().FirstOrDefault() ?? callee : callee).Facts().Functions : [])
            {
                var inner = expr.BuiltinName() is null ? new Entry(function, expr.Arguments(), entry) : null;
                function.Results.ForEach(result => pending.Enqueue((result, inner)));
            }
        }

        return literals;
    }

    private static (IEnumerable<Expr> Sources, Entry? Entry) Passed(Expr expr, Entry? entry, HashSet<(object, Entry?)> seen)
    {
        var facts = expr.Annotation as Facts;
        if (facts?.Variable is { } variable)
        {
            var own = variable.Owner is not null && variable.Owner == entry?.Function ? entry : null;
            return !seen.Add((variable, own)) ? ([], null)
                : own is not null && variable.Kind == VariableKind.Parameter ? (own.Arguments.Skip(variable.Slot).Take(1), own.Outer)
                : (variable.Sources, own);
        }

        return facts?.Routine is not { } owner || expr is LambdaExpr || !seen.Add((owner, entry)) ? ([], null)
            : owner == entry?.Function ? (entry.Arguments.Skip(owner.Parameters.Count), entry.Outer)
            : (owner.Callers.SelectMany(call => call.Arguments.Skip(owner.Parameters.Count)), null);
    }

    private static IEnumerable<Expr> PartsOf(Expr expr) => expr switch
    {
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
        _ => expr.BuiltinName() is { } builtin ? PassedThrough(builtin, expr.Arguments()) : [],
    };

    private static IEnumerable<Expr> PassedThrough(string builtin, Expr[] arguments) => builtin switch
    {
        "printf" or "join" or "add" or "extend" or "insert" => arguments,
        "map" or "mapnew" when arguments is [var items, var callback] => [items, (callback as LambdaExpr)?.Result ?? callback.Facts().Embedded?.Expression ?? items],
        "get" or "substitute" => arguments.Where((_, index) => index is 0 or 2),
        "escape" or "copy" or "deepcopy" or "remove" or "filter" or "split" or "repeat" or "trim" or "items" or "values" or "sort" or "reverse" => arguments.Take(1),
        _ => [],
    };
}
