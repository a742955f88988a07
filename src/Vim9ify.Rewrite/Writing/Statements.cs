using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Hands each kind of statement to its rule.</summary>
internal static class Statements
{
    /// <summary>Returns false for a statement that Vim9 script does without.</summary>
    public static bool Write(Blocks blocks, Statement statement)
    {
        var w = blocks.Writer;
        switch (statement)
        {
            case FunctionStatement function:
                Definitions.Write(blocks, function);
                return true;
            case BlockStatement block:
                WriteBlock(blocks, block);
                return true;
            case HostStatement host when !w.Plan.IsLegacy(host) && !w.Plan.DroppedStatements.Contains(host):
                CommandBodies.Write(blocks, host);
                return true;
        }

        var text = statement is CommentStatement comment ? Comments.Write(w, comment)
            : w.Plan.DroppedStatements.Contains(statement) ? Dropped(w)
            : statement.Dialect == Dialect.Vim9 ? LegacyStatements.AlreadyVim9(w, statement)
            : w.Plan.IsLegacy(statement) ? LegacyStatements.Write(w, statement)
            : Simple(w, statement);
        if (text is not null)
        {
            blocks.Put(statement, text, statement.End);
        }

        return text is not null;
    }

    /// <summary>The modifiers and the range of a statement, with a space after them.</summary>
    public static string Head(Writer w, Statement statement)
    {
        if (statement.NameStart <= statement.Start)
        {
            return "";
        }

        var edits = new List<Edit>();
        Ranges.AddColon(w, w.Text, statement, edits);
        edits.AddRange(statement.Modifiers.Where(modifier => modifier.Name == "legacy").Select(modifier => new Edit(modifier.Start, modifier.End + 1, "")));
        var head = Edit.Apply(w.Text, statement.Start, statement.NameStart, edits);
        return statement.Range is not null || head.Length == 0 || char.IsWhiteSpace(head[^1]) ? head : head.TrimEnd(':', ' ') + " ";
    }

    private static string? Dropped(Writer w)
    {
        w.Applied(w.Place.IsCompiled ? DefaultArguments.Id : CpoIdiom.Id);
        return null;
    }

    private static string? Simple(Writer w, Statement statement) => statement switch
    {
        AssignStatement assign => Assignments.Write(w, assign),
        ExpressionStatement { Name: "call" or "eval" or "defer" } call => CallStatements.Write(w, call),
        ExpressionStatement { Name: "return" } leave => Returns.Write(w, leave),
        ExpressionStatement { Name: "throw" } raise => Returns.Throw(w, raise),
        ExpressionStatement other => ExpressionArguments.Write(w, other),
        ExpressionListStatement { Name: "execute" } execute => Execute.Write(w, execute),
        ExpressionListStatement echo => Echo.Write(w, echo),
        VariableListStatement list => Unlet.Write(w, list),
        RedirStatement redir => Redirection.Write(w, redir),
        KeywordStatement => CommandNames.Keyword(w, statement),
        TextStatement { Name: "append" or "insert" or "change" } text => TextCommands.Write(w, text),
        UnparsedStatement => w.TextOf(statement),
        ErrorStatement error => LegacyStatements.Unparsed(w, error),
        _ => Commands.Write(w, statement),
    };

    private static void WriteBlock(Blocks blocks, BlockStatement block)
    {
        var w = blocks.Writer;
        if (block is IfStatement guard && Existence.DefaultOf(w.Plan, guard) is { } declaration)
        {
            blocks.Put(block, Existence.WriteDefault(w, declaration), block.End);
            return;
        }

        if (block.Modifiers.Length > 0 && w.Place.IsCompiled)
        {
            throw new Reason(LegacyFunctions.Id, "a def cannot put a modifier before a block", "move the modifier to the commands inside", Step.Function).Refuse();
        }

        var outer = w.Statement;
        w.Statement = w.Place.IsOneLine ? outer : block;
        if (block is ForStatement loop && !w.Plan.IsLegacy(block))
        {
            Loops.Write(blocks, loop);
        }
        else
        {
            blocks.Put(block, w.Plan.IsLegacy(block) ? LegacyStatements.WriteHeader(w, block) : Header(w, block), block.HeaderEnd);
            blocks.Write(block.OwnBody());
        }

        foreach (var clause in block.Clauses())
        {
            try
            {
                WriteBlock(blocks, clause);
            }
            catch (RefusalException refusal) when (!w.Place.IsOneLine)
            {
                w.Plan.Demote(clause, w.Place.Routine, refusal.Reason);
            }
        }

        if (block is TryStatement { Catches: [], Finally: null, Closer: { } end })
        {
            w.Prelude.Add("finally");
        }

        if (block.Closer() is { } closer)
        {
            blocks.Put(closer, CommandNames.Keyword(w, closer), closer.End);
        }

        w.Statement = outer;
    }

    private static string Header(Writer w, BlockStatement block)
    {
        var keyword = Head(w, block) + CommandNames.Keyword(w, block);
        return block switch
        {
            CatchClause clause => keyword + CatchPatterns.Write(w, clause),
            _ when block.Condition() is { } condition => keyword + WhiteSpace.AfterKeyword(w, block.NameEnd, condition.Start) + ShortCircuits.Header(w, block, condition),
            _ => keyword,
        };
    }
}

/// <summary>The parts that all kinds of block have in common.</summary>
internal static class BlockParts
{
    public static Statement[] OwnBody(this BlockStatement block) => block switch
    {
        IfStatement part => part.Body,
        ElseClause part => part.Body,
        WhileStatement part => part.Body,
        ForStatement part => part.Body,
        TryStatement part => part.Body,
        CatchClause part => part.Body,
        FinallyClause part => part.Body,
        FunctionStatement part => part.Body,
        _ => [],
    };

    public static BlockStatement[] Clauses(this BlockStatement block) => block switch
    {
        IfStatement choice => choice.Alternatives,
        TryStatement { Finally: { } last } attempt => [.. attempt.Catches, last],
        TryStatement attempt => attempt.Catches,
        _ => [],
    };

    public static Statement[][] Bodies(this BlockStatement block) =>
        block.Clauses() is [_, ..] clauses ? [block.OwnBody(), .. Array.ConvertAll(clauses, OwnBody)] : [block.OwnBody()];

    /// <summary>The block itself, or the clause of it that holds the offset.</summary>
    public static BlockStatement PartAt(this BlockStatement block, int offset) =>
        block.Clauses() is [var first, ..] clauses && first.Start <= offset ? (BlockStatement)Placement.Holder(clauses, offset) : block;

    public static Expr? Condition(this BlockStatement block) => block switch
    {
        IfStatement part => part.Condition,
        ElseClause part => part.Condition,
        WhileStatement part => part.Condition,
        _ => null,
    };

    public static KeywordStatement? Closer(this BlockStatement block) => block switch
    {
        IfStatement part => part.Closer,
        WhileStatement part => part.Closer,
        ForStatement part => part.Closer,
        TryStatement part => part.Closer,
        FunctionStatement part => part.Closer,
        _ => null,
    };

    /// <summary>Visits the nodes of a statement without its nested statements, and the code in its strings too.</summary>
    public static void WalkOwn(this Node node, Action<Node> visit)
    {
        visit(node);
        (node.Annotation as Facts)?.Embedded?.Expression.WalkOwn(visit);
        node.ForEachChild(child =>
        {
            if (child is not Statement || node is HostStatement or LambdaExpr)
            {
                child.WalkOwn(visit);
            }
        });
    }
}
