namespace Vim9ify.Syntax;

/// <summary>Declarations, assignments and their heredocs.</summary>
internal sealed partial class CommandParser
{
    private Statement ParseDeclaration(in CommandHead head)
    {
        if (head.Name == "let" && scanner.IsVim9)
        {
            throw scanner.Error(1126);
        }

        if (head.Name == "var" && !scanner.IsVim9)
        {
            throw scanner.Error(1124, "var");
        }

        if (!scanner.IsVim9 && scanner.AtCommandEnd)
        {
            return Finish(head, new RawStatement());
        }

        var targets = ParseTargets();
        variables.Declare(targets);
        if (scanner.IsVim9 || OperatorAt(scanner.WhiteEnd(scanner.Index), out _) > 0)
        {
            return ParseAssignment(head, targets);
        }

        if (targets.IsUnpack)
        {
            throw scanner.Error(474);
        }

        if (scanner.Current == '[')
        {
            throw scanner.Error(18);
        }

        // Without an operator, :let lists variables.
        for (scanner.SkipWhite(); !scanner.AtCommandEnd; scanner.SkipWhite())
        {
            _ = expressions.AtName ? expressions.ParsePlace() : throw scanner.Error(15);
        }

        return Finish(head, new RawStatement());
    }

    private AssignStatement ParseAssignment(in CommandHead head, TargetList targets)
    {
        var statement = new AssignStatement { Access = head.Access, Targets = targets, OperatorStart = targets.End };
        int index = scanner.WhiteEnd(scanner.Index);
        int length = OperatorAt(index, out var kind);
        if (length == 0)
        {
            return FinishAtEnd(head, statement);
        }

        scanner.Index = index;
        (statement.Operator, statement.OperatorStart) = (kind, scanner.Offset);
        if (kind == AssignOperator.Concat && length == 2 && scanner.Version >= 2)
        {
            throw scanner.Error(scanner.IsVim9 && !scanner.IsCompiled ? 488 : 985);
        }

        if (kind == AssignOperator.Heredoc)
        {
            if (scanner.IsVim9 && !(scanner.AfterWhite && Chars.IsWhiteOrEnd(scanner.Peek(length))))
            {
                throw scanner.Error(1004, "=<<");
            }

            scanner.Advance(length);
            statement.Value = ParseHeredoc();
            return head.Fill(statement, statement.Value.End);
        }

        expressions.TakeOperator(length);
        try
        {
            statement.Value = expressions.Parse();
        }
        catch (SyntaxException failure) when (!targets.IsUnpack)
        {
            failure.Assigned = targets.Items[0].Place;
            throw;
        }

        return FinishAtEnd(head, statement);
    }

    private int OperatorAt(int index, out AssignOperator kind)
    {
        (kind, int length) = scanner.Slice(index, index + 3) switch
        {
            "=<<" => (AssignOperator.Heredoc, 3),
            "..=" => (AssignOperator.Concat, 3),
            ['=', '=' or '~', ..] when scanner.IsVim9 => default,
            ['=', ..] => (AssignOperator.Assign, 1),
            ['+', '=', ..] => (AssignOperator.Add, 2),
            ['-', '=', ..] => (AssignOperator.Subtract, 2),
            ['*', '=', ..] => (AssignOperator.Multiply, 2),
            ['/', '=', ..] => (AssignOperator.Divide, 2),
            ['%', '=', ..] => (AssignOperator.Remainder, 2),
            ['.', '=', ..] => (AssignOperator.Concat, 2),
            _ => default,
        };
        return length;
    }

    private TargetList ParseTargets()
    {
        int start = scanner.Offset;
        if (!scanner.Accept('['))
        {
            return scanner.Finish(new TargetList { Items = [ParseTarget()] }, start);
        }

        var list = new TargetList { IsUnpack = true };
        var items = new List<Target>();
        while (true)
        {
            scanner.SkipWhite();
            items.Add(ParseTarget());
            scanner.SkipWhite();
            if (scanner.Accept(']'))
            {
                list.Items = [.. items];
                return scanner.Finish(list, start);
            }

            if (list.HasRest || scanner.Current is not (',' or ';'))
            {
                throw scanner.Error(scanner.Current != ';' ? 475 : scanner.IsCompiled ? 1080 : 452);
            }

            list.HasRest = scanner.Current == ';';
            scanner.Advance();
        }
    }

    private Target ParseTarget()
    {
        var target = new Target { Place = expressions.ParsePlace() };
        if (scanner.IsVim9 && scanner[scanner.WhiteEnd(scanner.Index)] == ':')
        {
            if (scanner.Current != ':')
            {
                throw scanner.Error(1059);
            }

            if (!Chars.IsWhite(scanner.Peek()))
            {
                throw scanner.Error(1069, ":");
            }

            scanner.Index = scanner.WhiteEnd(scanner.Index + 1);
            target.Type = TypeParser.Parse(scanner);
        }

        return scanner.Finish(target, target.Place.Start);
    }

    private HeredocExpr ParseHeredoc()
    {
        scanner.SkipWhite();
        int start = scanner.Offset;
        var header = HeredocHeader.Read(scanner, isForeign: false);
        var lines = new List<Expr>();
        SyntaxException? badLine = null;
        while (header.NextLine(scanner))
        {
            int textStart = scanner.Offset;
            try
            {
                lines.Add(header.Eval ? expressions.ParseInterpolatedLine() : scanner.Finish(new StringExpr { Value = scanner.Take(static _ => true) }, textStart));
            }
            catch (SyntaxException failure)
            {
                badLine ??= failure;
            }
        }

        return badLine is null ? scanner.Finish(new HeredocExpr { Trim = header.Trim, Eval = header.Eval, Lines = [.. lines] }, start) : throw badLine;
    }

    private TextStatement ParseForeignHeredoc(in CommandHead head)
    {
        scanner.Index = scanner.WhiteEnd(scanner.Index + 2);
        var statement = new TextStatement { HeaderEnd = scanner.EndOffsetAt(scanner.LineEnd) };
        var header = HeredocHeader.Read(scanner, isForeign: true);
        var lines = new List<string>();
        while (header.NextLine(scanner))
        {
            lines.Add(scanner.Rest.ToString());
        }

        statement.Lines = [.. lines];
        return head.Fill(statement, scanner.EndOffset);
    }

    private TextStatement ParseAppend(in CommandHead head)
    {
        var lines = new List<string>();
        if (scanner.Accept('|'))
        {
            lines.Add(scanner.Rest.ToString());
        }
        else if (!scanner.AtCommandEnd)
        {
            throw scanner.Error(488);
        }

        scanner.Index = scanner.LineEnd;
        var statement = new TextStatement { HeaderEnd = scanner.EndOffset };
        while (scanner.NextRawLine() && scanner.Rest is not ".")
        {
            lines.Add(scanner.Rest.ToString());
        }

        scanner.Index = scanner.LineEnd;
        statement.Lines = [.. lines];
        return head.Fill(statement, scanner.EndOffset);
    }

    private UnparsedStatement ParseKeymap(in CommandHead head)
    {
        while (scanner.NextRawLine())
        {
        }

        scanner.Index = scanner.LineEnd;
        return head.Fill(new UnparsedStatement(), scanner.EndOffset);
    }
}
