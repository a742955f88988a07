using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

// Commands and blocks.
internal sealed partial class Preparer
{
    public Block Body(Statement[] statements) => new(Statements(statements));

    private static bool Declares(Statement statement) => statement is { Dialect: Dialect.Vim9, Name: "var" or "final" or "const" or "class" or "interface" or "enum" or "type" };

    private Block Inner(Statement[] statements)
    {
        int mark = locals?.Mark ?? 0;
        var block = new Block(Statements(statements), hasScope: locals is null && mode == Mode.Vim9 && Array.Exists(statements, Declares));
        locals?.ForgetSince(mark);
        return block;
    }

    private StatementNode[] Statements(Statement[] statements)
    {
        StackGuardNode.Check();
        var nodes = new List<StatementNode>(statements.Length);
        Mode outer = mode;
        foreach (Statement statement in statements)
        {
            if (statement is not (CommentStatement or UnparsedStatement { Name: "" }))
            {
                mode = statement.Dialect == Dialect.Legacy ? Mode.Legacy : locals is null || outer == Mode.Vim9 || checks!.IsInterpreted(statement) ? Mode.Vim9 : Mode.Compiled;
                nodes.Add(Statement(statement));
                if (MissingEnd(statement) is { } missing)
                {
                    nodes.Add(Locate(missing, statement, CloserAfter(statement)));
                }
            }
        }

        mode = outer;
        return [.. nodes];
    }

    /// <summary>The command of an outer block at which Vim finds that this one is still open.</summary>
    private string CloserAfter(Statement open)
    {
        ReadOnlySpan<char> rest = source.Text.AsSpan(open.End).TrimStart(" \t\n|:");
        return ExCommands.Find(rest.IndexOfAnyExceptInRange('a', 'z') is >= 0 and int end ? rest[..end] : rest)?.Name ?? string.Empty;
    }

    private static FailingStatementNode? MissingEnd(Statement statement) => statement switch
    {
        IfStatement { Closer: null } => new(171, "Missing :endif"),
        WhileStatement { Closer: null } => new(170, "Missing :endwhile"),
        ForStatement { Closer: null } => new(170, "Missing :endfor"),
        TryStatement { Closer: null } => new(600, "Missing :endtry"),
        _ => null,
    };

    private static bool HasMisplacedModifier(Statement statement)
    {
        Statement?[] parts = statement switch
        {
            IfStatement branching => [branching.Closer],
            TryStatement attempt => [attempt, .. attempt.Catches, attempt.Finally, attempt.Closer],
            _ => [],
        };
        return Array.Exists(parts, part => part is not null && Array.Exists(part.Modifiers, modifier => modifier.Name != "vim9cmd"));
    }

    private StatementNode Statement(Statement statement)
    {
        StatementNode node = Bare(statement);
        string? name = statement switch
        {
            _ when IsCompiled && node is not CommandNode => statement.Name == "echoerr" ? string.Empty : null,
            AssignStatement { Name: "" } => "var",
            ExpressionStatement { Name: "" } => "eval",
            _ => statement.Name is [>= 'A' and <= 'Z', ..] ? string.Empty : statement.Name,
        };
        Locate(node, statement, name);
        node.AfterError = IsVim9 ? AfterError.NextCommand : statement.Name switch
        {
            "call" => AfterError.NextLine,
            "return" when legacy is not null => AfterError.Return,
            _ => AfterError.NextCommand,
        };
        return statement.Modifiers.Length == 0 || statement is IfStatement or WhileStatement or ForStatement or TryStatement
            ? node
            : Locate(new ModifiedNode(new ModifierSet(statement.Modifiers), node) { AfterError = node.AfterError }, statement, name);
    }

    private StatementNode Bare(Statement statement) => statement switch
    {
        _ when mode == Mode.Vim9 && HasMisplacedModifier(statement) => new FailingStatementNode(1176, "Misplaced command modifier"),

        // A loop without its end never goes round.
        WhileStatement { Closer: null } loop => new IfNode([new Branch(null, Expression(loop.Condition), Inner(loop.Body))]),
        ErrorStatement { EvaluatedFirst: { } first } broken when mode == Mode.Vim9 =>
            new EvaluateNode(new FailingNode(broken.Error.Number, broken.Error.Message, Expression(first))),
        ErrorStatement { Error.Number: 492 } => new FailingStatementNode(492, $"Not an editor command: {source.Quoted(statement)}"),
        ErrorStatement broken => new FailingStatementNode(broken.Error.Number, broken.Error.Message),
        AssignStatement assignment => Assignment(assignment),
        ExpressionStatement expression => Evaluating(expression),
        IfStatement branching => If(branching),
        WhileStatement loop => new WhileNode(Header(loop, loop.Condition), LoopBody(loop.Body)),
        ForStatement loop => For(loop),
        TryStatement attempt => Try(attempt),
        ScopeStatement block => new BlockNode(Inner(block.Body)),
        FunctionStatement function => Function(function),
        KeywordStatement { Name: "finish" } => new FinishNode(),
        KeywordStatement { Name: "break" or "continue" } => loopDepth > 0
            ? new JumpNode(statement.Name == "break" ? Flow.Break : Flow.Continue)
            : new FailingStatementNode(statement.Name == "break" ? 587 : 586, $":{statement.Name} without :while or :for"),
        ExpressionListStatement { Name: "echo" or "echon" } echo => new EchoNode(Expressions(echo.Values), echo.Name == "echo"),
        ExpressionListStatement list => new JoiningNode(Expressions(list.Values), list.Name),
        VariableListStatement { Name: "delfunction" } list => new DeleteFunctionNode(FunctionPlace(list.Places[0]), list.Bang),
        VariableListStatement list => new VariableListNode(Array.ConvertAll(list.Places, Place), list),
        RedirStatement redir => new RedirectNode(Place(redir.Place), redir.Append ? Expression(redir.Place) : null),
        ImportStatement import => new ImportNode(import, Expression(import.Path)),
        ClassStatement type => new DefineClassNode(type),
        TypeAliasStatement alias => new DefineAliasNode(alias),
        _ => new CommandNode(Command(statement), CommandNode.HandlerOf(statement.Name)),
    };

    private ExCommand Command(Statement statement)
    {
        Expr[] embedded = statement switch
        {
            RawStatement raw => raw.Backticks,
            SubstituteStatement { Replacement: { } replacement } => [replacement],
            ExpressionStatement { Name: not "call", Value: { } value } => [value],
            _ => [],
        };
        return new ExCommand(statement, source, embedded.Length == 0 ? null : embedded.ToDictionary(expr => expr, Expression));
    }

    private StatementNode Evaluating(ExpressionStatement statement)
    {
        Expr? value = statement.Value;
        switch (statement.Name)
        {
            case "return":
                ExpressionNode? result = Optional(value);
                bool widens = result is not null && resultType is { Kind: Analysis.TypeKind.Bool } && checks?.TypeOf(value!)?.Kind != Analysis.TypeKind.Bool;
                result = locals is not null && mode == Mode.Legacy && result is not null || widens ? new TypeCheckNode(result!, new(resultType!)) : result;
                return new ReturnNode(result, isInString: legacy is null && locals is null);
            case "throw":
                return new ThrowNode(Expression(value!));
            case "defer":
                return value is CallExpr deferred ? new DeferNode(Call(deferred.Callee, Arguments(deferred.Arguments))) : new FailingStatementNode(488, $"Trailing characters: {source.RestOfLine(statement.ArgumentStart)}");
            case "call" when statement.Range is not null && value is CallExpr call:
                return new RangeCallNode(Call(call.Callee, Arguments(call.Arguments)), Command(statement));
            case "" or "eval" when mode == Mode.Vim9 && value is NameExpr or StringExpr or OptionExpr or EnvironmentExpr or RegisterExpr:
                return new EvaluateNode(new FailingNode(1207, $"Expression without an effect: {source.RestOfLine(value.Start)}", Expression(value)));
            case "" or "eval" or "call":
                return new EvaluateNode(Expression(value!));
            default:
                return new CommandNode(Command(statement), CommandNode.HandlerOf(statement.Name));
        }
    }

    private ExpressionNode Header(Statement statement, Expr expression) =>
        statement.Modifiers.Length == 0 ? Expression(expression) : new ModifiedHeaderNode(new ModifierSet(statement.Modifiers), Expression(expression));

    private StatementNode Marker(Statement clause) => Locate(new MarkerNode(), clause, IsCompiled ? null : clause.Name);

    /// <summary>A branch that a constant condition rules out has not been compiled, and is left out.</summary>
    private IfNode If(IfStatement branching)
    {
        var branches = new List<Branch>();
        bool Add(Statement clause, Expr? condition, Statement[] body)
        {
            bool? constant = condition is null ? true : checks?.ConstantCondition(condition);
            if (constant != false)
            {
                StatementNode? header = clause == branching || condition is null ? null : Marker(clause);
                branches.Add(new Branch(header, constant is null ? Header(clause, condition!) : null, Inner(body)));
            }

            return constant != true;
        }

        bool goesOn = Add(branching, branching.Condition, branching.Body);
        for (int i = 0; goesOn && i < branching.Alternatives.Length; i++)
        {
            ElseClause clause = branching.Alternatives[i];
            goesOn = Add(clause, clause.Condition, clause.Body);
        }

        return new IfNode([.. branches]);
    }

    private ForNode For(ForStatement loop)
    {
        ExpressionNode items = Header(loop, loop.Items);
        int mark = locals?.Mark ?? 0;
        var node = new ForNode(TargetsOf(loop.Targets, declares: true, AssignOperator.Assign), items, LoopBody(loop.Body));
        locals?.ForgetSince(mark);
        return node;
    }

    private Block LoopBody(Statement[] body)
    {
        loopDepth++;
        Block block = Inner(body);
        loopDepth--;
        return block;
    }

    private StatementNode Try(TryStatement attempt) => mode == Mode.Vim9 && attempt is { Catches: [], Finally: null, Closer: not null, Body: not [.., ErrorStatement] }
        ? new FailingStatementNode(1032, "Missing :catch or :finally")
        : new TryNode(
            Inner(attempt.Body),
            Array.ConvertAll(attempt.Catches, clause => new Catch(Marker(clause), clause.Pattern, Inner(clause.Body))),
            attempt.Finally is { } last ? Inner(last.Body) : null);
}
