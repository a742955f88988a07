using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Verify;

/// <summary>What the text of one function's definition shows.</summary>
internal sealed class FunctionOutline(ScriptOutline script, FunctionStatement syntax, FunctionOutline? outer)
{
    public ScriptOutline Script => script;

    public FunctionStatement Syntax => syntax;

    /// <summary>The function whose body holds this definition.</summary>
    public FunctionOutline? Outer => outer;

    public int Line { get; } = script.LineOf(syntax.Start);

    public int LastLine { get; } = script.LineOf(syntax.End);

    public string WrittenName => script.Tree.TextOf(syntax.FunctionName);

    /// <summary>The same in both dialects: <c>s:name</c>, <c>Name</c> or <c>path#name</c>. Null for a computed name or a dict's member.</summary>
    public string? Name { get; } = syntax.FunctionName is NameExpr name ? NameOf(script, syntax, name) : null;

    public bool IsLocal => Name?.StartsWith("s:", StringComparison.Ordinal) == true;

    public int FixedParameters { get; } = syntax.Parameters.Count(parameter => !parameter.IsVariadic);

    public int RequiredParameters { get; } = syntax.Parameters.Count(parameter => !parameter.IsVariadic && parameter.Default is null);

    public bool IsVariadic => syntax.Parameters is [.., { IsVariadic: true }];

    public bool NeedsSelf => syntax.Flags.HasFlag(FunctionFlags.Dict) || syntax.FunctionName is MemberExpr or IndexExpr;

    /// <summary>The lines on which a command of the body starts, without nested functions and closing keywords.</summary>
    public int[] CommandLines => field ??= FindCommandLines();

    /// <summary>How often the body calls each function, by the callee's <see cref="Name"/>.</summary>
    public Dictionary<string, int> Calls => field ??= CountCalls();

    /// <summary>Whether the text shows that a call changes nothing.</summary>
    public bool OnlyComputes => !syntax.Body.Any(statement => statement.Any(node => node switch
    {
        CallExpr call => call.Callee is not NameExpr callee || BuiltinTable.Find(callee.Name) is not { } builtin || OutsideBuiltins.MayChangeState(builtin),
        Target target => target.Place is not NameExpr { Scope: '\0' or 'l' },
        MethodCallExpr => true,
        _ => node is Statement and not (CommentStatement or IfStatement or ElseClause or ForStatement or WhileStatement or KeywordStatement or AssignStatement or { Name: "return" }),
    }));

    /// <summary>Whether this is a method, and its conversion a def that takes the dict as its first argument.</summary>
    public bool PassesSelfTo(FunctionOutline twin) => NeedsSelf && twin.Syntax is { IsDef: true, Parameters: [{ Name: "self" }, ..] } && syntax.Parameters is not [{ Name: "self" }, ..];

    /// <summary>The type that a def declares for the argument at a position.</summary>
    public TypeSyntax? TypeOfArgument(int position) =>
        position < FixedParameters ? syntax.Parameters[position].Type ?? TypeOfLiteral(syntax.IsDef ? syntax.Parameters[position].Default : null)
        : IsVariadic && syntax.Parameters[^1].Type?.Arguments is [var item] ? item
        : null;

    private static TypeSyntax? TypeOfLiteral(Expr? value) => value switch
    {
        NumberExpr or UnaryExpr { Operator: '-', Operand: NumberExpr } => new() { Name = "number" },
        StringExpr => new() { Name = "string" },
        NameExpr { Name: "true" or "false" } => new() { Name = "bool" },
        ListExpr => new() { Name = "list" },
        DictExpr => new() { Name = "dict" },
        _ => null,
    };

    private static string NameOf(ScriptOutline script, FunctionStatement syntax, NameExpr name) =>
        name.Scope == 'g' || name.Name.Contains('#') ? name.Name
        : syntax.Access.HasFlag(MemberModifiers.Export) && script.AutoloadPrefix is { } prefix ? prefix + name.Name
        : name.Scope == 's' || syntax.Dialect == Dialect.Vim9 ? $"s:{name.Name}"
        : name.Name;

    private int[] FindCommandLines()
    {
        var lines = new SortedSet<int>();
        void Visit(Node node)
        {
            if (node is Statement and not (CommentStatement or ElseClause or CatchClause or FinallyClause or TryStatement)
                and not KeywordStatement { Name: not ("break" or "continue" or "finish") })
            {
                lines.Add(script.LineOf(node.Start));
            }

            if (node is BlockStatement and not FunctionStatement)
            {
                node.ForEachChild(Visit);
            }
        }

        Array.ForEach(syntax.Body, Visit);
        return [.. lines];
    }

    private Dictionary<string, int> CountCalls()
    {
        var calls = new Dictionary<string, int>();
        syntax.Walk(node =>
        {
            if (((node as CallExpr)?.Callee ?? (node as MethodCallExpr)?.Callee) is NameExpr callee)
            {
                string name = script.CalleeName(callee);
                calls[name] = calls.GetValueOrDefault(name) + 1;
            }
        });
        return calls;
    }
}
