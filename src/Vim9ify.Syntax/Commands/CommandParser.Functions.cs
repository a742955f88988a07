namespace Vim9ify.Syntax;

/// <summary>Function definitions and the blocks of lambdas.</summary>
internal sealed partial class CommandParser
{
    // Keeps the search for closers linear in a text that is full of bad headers.
    private int noCloserBefore;

    /// <summary>The block of a Vim9 lambda, from its opening brace to after the closing one.</summary>
    public Statement[] ParseInlineBlock(Parameter[] parameters)
    {
        scanner.Advance();
        if (!scanner.AtCommandEnd || scanner[scanner.WhiteEnd(scanner.Index)] == '|')
        {
            throw scanner.Error(488);
        }

        int known = variables.Mark;
        variables.Declare(parameters);
        var mode = scanner.Mode with { ScriptDialect = Dialect.Vim9, InFunction = true, IsCompiled = true, IsOneString = false };
        var body = ParseNested(mode, scanner.Limit, ListKind.Braces);
        variables.ForgetSince(known);
        return scanner.Accept('}') ? body : throw scanner.Error(1171);
    }

    private Statement ParseFunction(in CommandHead head, bool hasBody, bool isMethod)
    {
        if (scanner.AtCommandEnd || scanner.Current == '/')
        {
            _ = scanner.AtCommandEnd || Patterns.SkipDelimited(scanner);
            return FinishAtEnd(head, new RawStatement());
        }

        bool isDef = head.Name == "def";
        if (head.Bang && scanner.IsVim9 && !scanner.IsCompiled && !scanner.Sees("g:"))
        {
            throw scanner.Error(477);
        }

        var name = expressions.AtName ? expressions.ParseFunctionName() : throw scanner.Error(compiled: 476, interpreted: 129);
        if (name is NameExpr { Name: "" })
        {
            throw scanner.Error(129);
        }

        if (scanner[scanner.WhiteEnd(scanner.Index)] != '(')
        {
            return scanner.AtCommandEnd ? Finish(head, new RawStatement()) : throw scanner.Error(scanner.Rest.Contains('(') ? 124 : 488);
        }

        if (scanner.Current != '(' && (isDef || scanner.IsVim9))
        {
            throw scanner.Error(1068, "(");
        }

        scanner.Index = scanner.WhiteEnd(scanner.Index) + 1;
        var function = new FunctionStatement { FunctionName = name, IsDef = isDef, Access = head.Access };
        var outer = scanner.Mode;
        var inner = ModeOfBody(isDef);
        scanner.Mode = inner with { IsCompiled = false };
        var style = isMethod ? ParameterStyle.Method : isDef ? ParameterStyle.Def : ParameterStyle.Function;
        function.Parameters = new ParameterParser(scanner, expressions, style).Parse();
        ParseSignatureEnd(function, allowsHash: outer.Dialect == Dialect.Vim9);
        function.HeaderEnd = Finish(head, function).End;
        var statement = hasBody ? ParseFunctionBody(head, function, inner, outer.ScriptDialect) : function;
        scanner.Mode = outer;
        return statement;
    }

    private ParseMode ModeOfBody(bool isDef)
    {
        var dialect = isDef ? Dialect.Vim9 : Dialect.Legacy;
        int version = scanner.Mode.ScriptDialect == Dialect.Vim9 ? 4 : scanner.Mode.ScriptVersion;
        return new ParseMode
        {
            ScriptDialect = dialect,
            Dialect = dialect,
            ScriptVersion = version,
            InFunction = true,
            IsCompiled = isDef,
            InUserCommand = scanner.Mode.InUserCommand,
        };
    }

    private void ParseSignatureEnd(FunctionStatement function, bool allowsHash)
    {
        if (function.IsDef && scanner[scanner.WhiteEnd(scanner.Index)] == ':')
        {
            if (!scanner.Accept(':'))
            {
                throw scanner.Error(1059);
            }

            if (!Chars.IsWhiteOrEnd(scanner.Current))
            {
                throw scanner.Error(1069, ":");
            }

            scanner.SkipWhite();
            function.ReturnType = Chars.IsWord(scanner.Current) ? TypeParser.Parse(scanner) : throw scanner.Error(1056);
        }

        for (scanner.SkipWhite(); !function.IsDef && TakeFunctionFlag() is not FunctionFlags.None and var flag; scanner.SkipWhite())
        {
            function.Flags |= flag;
        }

        bool isComment = scanner.Current == '"' ? !function.IsDef : scanner.Current == '#' && scanner.AfterWhite && (allowsHash || function.IsDef);
        if (!scanner.AtLineEnd && !isComment)
        {
            throw scanner.Error(488);
        }
    }

    private FunctionFlags TakeFunctionFlag() =>
        scanner.Accept("abort") ? FunctionFlags.Abort
        : scanner.Accept("range") ? FunctionFlags.Range
        : scanner.Accept("dict") ? FunctionFlags.Dict
        : scanner.Accept("closure") ? FunctionFlags.Closure
        : FunctionFlags.None;

    private Statement ParseFunctionBody(in CommandHead head, FunctionStatement function, ParseMode mode, Dialect outerDialect)
    {
        var headerComment = TakeRestAsComment();
        var bodyStart = scanner.Save();
        if (SkipToCloser(function.IsDef) is { } missing)
        {
            var error = missing with { Offset = head.Start };
            Errors.AddStructure(error);
            return Finish(head, new ErrorStatement { Error = error });
        }

        var closer = scanner.Save();
        scanner.Restore(bodyStart);
        int known = variables.Mark;
        variables.Declare(function.Parameters);
        var body = ParseNested(mode, closer.Line.Start, ListKind.Commands);
        variables.ForgetSince(known);
        function.Body = headerComment is null ? body : [headerComment, .. body];
        scanner.Restore(closer);
        function.Closer = ParseFunctionCloser(function, outerDialect);
        function.End = function.Closer.End;
        return function;
    }

    private CommentStatement? TakeRestAsComment()
    {
        if (scanner.AtLineEnd)
        {
            return null;
        }

        int start = scanner.Offset;
        scanner.Index = scanner.LineEnd;
        var dialect = scanner.Source[start] == '#' ? Dialect.Vim9 : Dialect.Legacy;
        return scanner.Finish(new CommentStatement { NameStart = start, NameEnd = start, ArgumentStart = start, Dialect = dialect }, start);
    }

    private KeywordStatement ParseFunctionCloser(FunctionStatement function, Dialect outerDialect)
    {
        int start = scanner.Offset;
        int length = scanner.Take(char.IsAsciiLetter).Length;
        var closer = new KeywordStatement { Name = function.IsDef ? "enddef" : "endfunction", NameStart = start, NameEnd = scanner.EndOffset };
        closer.Dialect = scanner.Mode.Dialect;
        if (function.IsDef && (length < closer.Name.Length || !scanner.AtCommandEnd))
        {
            throw length < closer.Name.Length ? scanner.Error(1065, scanner.Source[start..closer.NameEnd]) : scanner.Error(1173, "enddef");
        }

        // Vim ignores what follows, so only a comment that the surrounding script also takes for one is kept apart.
        closer.Bang = scanner.Accept('!');
        char next = scanner[scanner.WhiteEnd(scanner.Index)];
        if (next != '|' && next != (outerDialect == Dialect.Vim9 ? '#' : '"'))
        {
            scanner.Index = scanner.TrimEnd(scanner.Index, scanner.LineEnd);
        }

        closer.ArgumentStart = scanner.Finish(closer, start).End;
        return closer;
    }

    /// <summary>Moves to a function's closing keyword, or gives the reason why there is none.</summary>
    private Diagnostic? SkipToCloser(bool isDef)
    {
        try
        {
            new FunctionEndFinder(scanner, isDef).SkipToCloser();
            return null;
        }
        catch (SyntaxException failure)
        {
            return failure.Error;
        }
    }

    /// <summary>The body of a function with a bad header must not be taken for commands of the script.</summary>
    private void SkipBodyAfterBadHeader(ErrorStatement header)
    {
        var start = scanner.Save();
        var text = scanner.Source.AsSpan(header.Start..header.End);
        if (!text.Contains('(') || header.Error.Number is 1065 or 1173 || scanner.NextLineStart < noCloserBefore)
        {
            return;
        }

        if (SkipToCloser(header.Name == "def") is null)
        {
            scanner.Index = scanner.LineEnd;
            header.End = scanner.EndOffset;
        }
        else
        {
            noCloserBefore = scanner.NextLineStart;
            scanner.Restore(start);
        }
    }
}
