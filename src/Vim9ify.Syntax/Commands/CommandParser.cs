namespace Vim9ify.Syntax;

/// <summary>
/// Reads Ex commands; this part goes from command to command. A method that reads a command leaves the scanner at its end,
/// before the bar or comment that follows.
/// </summary>
internal sealed partial class CommandParser
{
    private readonly Scanner scanner;
    private readonly ExpressionParser expressions;
    private int blockDepth;

    public CommandParser(Scanner scanner)
    {
        this.scanner = scanner;
        expressions = new ExpressionParser(scanner, this);
    }

    private enum ListKind { Script, Commands, Braces }

    public ErrorLog Errors { get; } = new();

    /// <summary>White space separates expressions here, as in :echo.</summary>
    public bool InExpressionList { get; private set; }

    public Statement[] ParseScript() => ParseList(scanner.IsFile ? ListKind.Script : ListKind.Commands);

    public Expr ParseWholeExpression()
    {
        scanner.NextLine();
        scanner.SkipToInnerToken();
        var expression = expressions.Parse();
        var end = scanner.Save();
        scanner.ExtendToEnd();
        scanner.Skip(Chars.IsWhiteOrEnd);
        if (!scanner.AtLineEnd && !(scanner.IsVim9 && scanner.IsCommentAt(scanner.Index)))
        {
            scanner.Restore(end);
            throw scanner.Error(488);
        }

        return expression;
    }

    /// <summary>Reads commands up to the scanner's limit or, in braces, up to the closing one.</summary>
    private Statement[] ParseList(ListKind kind)
    {
        int outerDepth = blockDepth;
        var blocks = new BlockBuilder(Errors, outerDepth, scanner.Mode.IsCompiled);
        while (SkipToCommand())
        {
            if (kind == ListKind.Braces && scanner.Current == '}' && !blocks.IsInBraces)
            {
                break;
            }

            blockDepth = blocks.Depth + 1;
            var statement = ParseStatement();
            blocks.Add(statement);
            if (kind == ListKind.Script && blocks.IsAtTop && statement is KeywordStatement { Name: "finish" })
            {
                return [.. blocks.Finish(), .. ParseAfterFinish()];
            }
        }

        blockDepth = outerDepth;
        return blocks.Finish();
    }

    /// <summary>Vim never reads on after :finish, so plugins keep their help text there.</summary>
    private Statement[] ParseAfterFinish()
    {
        int errorCount = Errors.Count;
        blockDepth = 0;
        if (!SkipToCommand())
        {
            return [];
        }

        int start = scanner.Offset;
        try
        {
            var rest = ParseList(ListKind.Commands);
            if (Errors.Count == errorCount)
            {
                return rest;
            }
        }
        catch (TooDeepException)
        {
            // Text that is no script may well open more blocks than it closes.
        }

        Errors.Truncate(errorCount);
        int end = Math.Max(start, scanner.Source.AsSpan().TrimEnd("\r\n").Length);
        return [new UnparsedStatement { Start = start, End = end, NameStart = start, NameEnd = start, ArgumentStart = start }];
    }

    private bool SkipToCommand()
    {
        // A comment after a command under :legacy is a legacy one.
        if (scanner.Mode.HasLegacyModifier && scanner[scanner.WhiteEnd(scanner.Index)] == '"')
        {
            scanner.SkipWhite();
            (scanner.Mode.Dialect, scanner.Mode.HasLegacyModifier) = (Dialect.Legacy, false);
            return true;
        }

        scanner.Mode.Dialect = scanner.Mode.ScriptDialect;
        scanner.Mode.HasLegacyModifier = false;
        do
        {
            do
            {
                scanner.SkipWhiteAndColons();
            }
            while (scanner.Accept('|') || scanner.Accept('\n'));
        }
        while (scanner.AtLineEnd && scanner.NextLine());
        return !scanner.AtLineEnd;
    }

    private Statement ParseStatement(ClassStatement? owner = null)
    {
        int start = scanner.Offset;
        var head = new CommandHead { Start = start, End = start, NameStart = start, NameEnd = start, ArgumentStart = start, Name = "", Modifiers = [] };
        head.Dialect = scanner.Mode.Dialect;
        if (AtComment())
        {
            return ParseComment(head);
        }

        int errorCount = Errors.Count;
        var (mode, limit) = (scanner.Mode, scanner.Limit);
        try
        {
            return owner is null ? ParseCommand(ref head) : ParseClassMember(ref head, owner);
        }
        catch (SyntaxException failure)
        {
            (scanner.Mode, scanner.Limit, InExpressionList) = (mode, limit, false);
            Errors.Truncate(errorCount);
            var broken = Recover(head, failure.Error);
            (broken.EvaluatedFirst, broken.Assigned) = (failure.EvaluatedFirst, failure.Assigned);
            return broken;
        }
    }

    private bool AtComment()
    {
        if (scanner.Offset == 0 && scanner.IsFile && scanner.Sees("#!"))
        {
            return true;
        }

        return scanner.IsVim9 ? scanner.Current == '#' && !FollowsColon() && (scanner.Peek() != '{' || scanner.Peek(2) == '{') : scanner.Current == '"';
    }

    private bool FollowsColon() => scanner.TrimEnd(scanner.LineStart, scanner.Index) is var end && end > scanner.LineStart && scanner[end - 1] == ':';

    private CommentStatement ParseComment(in CommandHead head)
    {
        int newline = scanner.Rest.IndexOf('\n');
        scanner.Index = newline < 0 ? scanner.LineEnd : scanner.Index + newline;
        return head.Fill(new CommentStatement(), scanner.EndOffset);
    }

    /// <summary>As in Vim, the next command is found only if the error was right at its bar.</summary>
    private ErrorStatement Recover(in CommandHead head, Diagnostic error)
    {
        int next = scanner.WhiteEnd(scanner.Index);
        bool isAtBar = scanner[next] is '|' or '\n' && scanner[next + 1] != '|' && scanner.OffsetAt(next) > head.Start;
        scanner.Index = isAtBar ? next : scanner.LineEnd;
        Errors.Add(error);
        var statement = head.Fill(new ErrorStatement { Error = error }, scanner.EndOffsetAt(scanner.TrimEnd(scanner.LineStart, scanner.Index)));
        scanner.Mode.Dialect = head.Dialect;
        if (head.Name is "function" or "def")
        {
            SkipBodyAfterBadHeader(statement);
        }

        return statement;
    }

    private T Finish<T>(in CommandHead head, T statement)
        where T : Statement => head.Fill(statement, scanner.EndOffsetAt(scanner.TrimEnd(scanner.LineStart, scanner.Index)));

    /// <summary>Finishes a command after which only a bar or a comment may come.</summary>
    private T FinishAtEnd<T>(in CommandHead head, T statement)
        where T : Statement
    {
        if (!scanner.AtCommandEnd)
        {
            scanner.SkipWhite();
            var error = scanner.IsVim9 && scanner.Sees("#{") && scanner.AfterWhite ? scanner.Error(1170) : scanner.Error(488);
            error.EvaluatedFirst = scanner.IsVim9 ? (statement as AssignStatement)?.Value ?? (statement as ExpressionStatement)?.Value ?? (statement as ImportStatement)?.Path : null;
            throw error;
        }

        Finish(head, statement);
        if (statement is BlockStatement block)
        {
            block.HeaderEnd = block.End;
        }

        return statement;
    }

    /// <summary>Reads commands in another mode, and within a limit.</summary>
    private Statement[] ParseNested(ParseMode mode, int limit, ListKind kind)
    {
        using var nesting = scanner.Nest();
        var outer = (scanner.Mode, scanner.Limit, InExpressionList, blockDepth);
        (scanner.Mode, scanner.Limit, InExpressionList) = (mode, limit, false);
        var statements = ParseList(kind);
        (scanner.Mode, scanner.Limit, InExpressionList, blockDepth) = outer;
        return statements;
    }
}
