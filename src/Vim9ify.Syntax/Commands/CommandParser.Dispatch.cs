namespace Vim9ify.Syntax;

/// <summary>Chooses the grammar of a command's argument, and reads those that are expressions.</summary>
internal sealed partial class CommandParser
{
    private Statement ParseArgument(ref CommandHead head) => head.Command is null ? ParseUserCommandCall(head) : head.Name switch
    {
        "let" or "const" or "var" or "final" => ParseDeclaration(head),
        "if" => FinishAtEnd(head, new IfStatement { Condition = expressions.Parse() }),
        "elseif" => FinishAtEnd(head, new ElseClause { Condition = expressions.Parse() }),
        "else" => FinishAtEnd(head, new ElseClause()),
        "while" => FinishAtEnd(head, new WhileStatement { Condition = expressions.Parse() }),
        "for" => ParseFor(head),
        "try" => FinishAtEnd(head, new TryStatement()),
        "catch" => ParseCatch(head),
        "finally" => FinishAtEnd(head, new FinallyClause()),
        "endif" or "endwhile" or "endfor" or "endtry" or "}" or "break" or "continue" or "finish" => FinishAtEnd(head, new KeywordStatement()),
        "endfunction" or "enddef" => throw scanner.Error(193, head.Name),
        "endclass" or "endinterface" or "endenum" or "public" or "static" or "this" => throw scanner.Error(compiled: 476, interpreted: 492),
        "function" or "def" => ParseFunction(head, hasBody: true, isMethod: false),
        "call" or "defer" => ParseCallCommand(head),
        "return" => FinishAtEnd(head, new ExpressionStatement { Value = AtEndOfExpressions() ? null : expressions.Parse() }),
        "eval" or "throw" or "cexpr" or "cgetexpr" or "caddexpr" or "lexpr" or "lgetexpr" or "laddexpr" =>
            FinishAtEnd(head, new ExpressionStatement { Value = expressions.Parse() }),
        "echo" or "echon" or "echomsg" or "echoerr" or "echoconsole" or "echowindow" or "execute" => ParseExpressionList(head),
        "unlet" or "lockvar" or "unlockvar" or "delfunction" => ParseVariableList(head),
        "put" or "iput" when scanner.Current == '=' => ParsePut(head),
        "redir" when scanner.Sees("=>") => ParseRedir(head),
        "export" => ParseExport(ref head),
        "import" => ParseImport(head),
        "type" => ParseTypeAlias(head),
        "class" or "interface" or "enum" or "abstract" => ParseClass(ref head),
        "vim9script" or "scriptversion" => ParseScriptHeader(head),
        "set" or "setlocal" or "setglobal" => ParseSet(head),
        "substitute" or "smagic" or "snomagic" => ParseSubstitute(head),
        "global" or "vglobal" => ParseGlobal(head),
        "autocmd" => ParseAutocmd(head),
        "command" => ParseUserCommand(head),
        "argdo" or "bufdo" or "windo" or "tabdo" or "cdo" or "cfdo" or "ldo" or "lfdo" or "folddoopen" or "folddoclosed" =>
            ParseHostBody(head, new LoopingStatement(), allowsBlock: false),
        "append" or "insert" or "change" => ParseAppend(head),
        "python" or "python3" or "pythonx" or "py3" or "pyx" or "perl" or "ruby" or "lua" or "tcl" or "mzscheme" when scanner.Sees("<<") =>
            ParseForeignHeredoc(head),
        "loadkeymap" => ParseKeymap(head),
        var name when MappingKindOf(name) is { } kind => ParseMapping(head, kind),
        _ => ParseRaw(head),
    };

    private bool AtEndOfExpressions() => scanner.AtCommandEnd && (scanner.IsVim9 || scanner.Current != '"');

    private ExpressionListStatement ParseExpressionList(in CommandHead head)
    {
        var values = new List<Expr>();
        InExpressionList = true;
        for (; !AtEndOfExpressions(); scanner.SkipWhite())
        {
            values.Add(scanner.IsCompiled && scanner.Current == '#' && !scanner.AfterWhite ? throw scanner.Error(488) : expressions.Parse());
        }

        InExpressionList = false;
        return Finish(head, new ExpressionListStatement { Values = [.. values] });
    }

    private ExpressionStatement ParseCallCommand(in CommandHead head)
    {
        var call = scanner.IsCompiled && !expressions.AtName ? expressions.Parse() : expressions.ParseCall();
        return FinishAtEnd(head, new ExpressionStatement { Value = call });
    }

    private ForStatement ParseFor(in CommandHead head)
    {
        if (scanner.AtCommandEnd)
        {
            throw scanner.Error(scanner.IsCompiled && scanner.AtLineEnd ? 1097 : 690);
        }

        var targets = ParseTargets();
        variables.Declare(targets);
        scanner.SkipToToken();
        if (!scanner.SeesWord("in"))
        {
            throw scanner.IsVim9 && scanner.Current == ':' ? scanner.Error(1059) : scanner.Error(scanner.IsCompiled && scanner.AtLineEnd ? 1097 : 690);
        }

        scanner.Advance(2);
        scanner.SkipToToken();
        if (scanner.IsCompiled && scanner.AtLineEnd)
        {
            throw scanner.Error(1097);
        }

        return FinishAtEnd(head, new ForStatement { Targets = targets, Items = expressions.Parse() });
    }

    private CatchClause ParseCatch(in CommandHead head)
    {
        if (scanner.AtCommandEnd)
        {
            return FinishAtEnd(head, new CatchClause());
        }

        int start = scanner.Index;
        if (!Patterns.SkipDelimited(scanner))
        {
            scanner.Index = start;
            throw scanner.Error(compiled: 1067, interpreted: 654);
        }

        return FinishAtEnd(head, new CatchClause { Pattern = scanner.Slice(start + 1, scanner.Index - 1).ToString() });
    }

    private VariableListStatement ParseVariableList(in CommandHead head)
    {
        var statement = new VariableListStatement();
        if (head.Name is "lockvar" or "unlockvar" && !head.Bang && char.IsAsciiDigit(scanner.Current))
        {
            statement.Depth = int.TryParse(scanner.Take(char.IsAsciiDigit), out int depth) ? depth : int.MaxValue;
            scanner.SkipWhite();
        }

        var places = new List<Expr>();
        do
        {
            if (head.Name == "delfunction" && char.IsAsciiDigit(scanner.Current))
            {
                places.Add(expressions.Parse());
            }
            else
            {
                places.Add(expressions.AtName || scanner.Current == '$' ? expressions.ParsePlace() : throw scanner.Error(488));
            }

            if (!Chars.IsWhite(scanner.Current) && !scanner.AtCommandEnd)
            {
                throw scanner.Error(488);
            }

            scanner.SkipWhite();
        }
        while (!scanner.AtCommandEnd && head.Name != "delfunction");
        statement.Places = [.. places];
        return FinishAtEnd(head, statement);
    }

    private RedirStatement ParseRedir(in CommandHead head)
    {
        scanner.Advance(2);
        bool append = scanner.Accept('>');
        scanner.SkipWhite();
        return FinishAtEnd(head, new RedirStatement { Append = append, Place = expressions.ParsePlace() });
    }

    /// <summary>In legacy script the command is cut at a bar or quote first, and the backslashes before them are removed.</summary>
    private Statement ParsePut(in CommandHead head)
    {
        int start = scanner.WhiteEnd(scanner.Index + 1);
        if (scanner.IsCommandEndAt(start))
        {
            return ParseRaw(head);
        }

        bool escapesBar = scanner.Rest.IndexOf('|') is > 0 and var bar && scanner.Peek(bar - 1) == '\\';
        if (scanner.IsCompiled || (scanner.IsVim9 && !escapesBar))
        {
            scanner.Index = start;
            return FinishAtEnd(head, new ExpressionStatement { Value = expressions.Parse() });
        }

        ArgumentEnds.SkipToBar(scanner, head.Command!.Flags);
        var end = scanner.Save();
        var unescaped = new LogicalLine.Builder(scanner.OffsetAt(start));
        for (int index = start; index < end.Index; index++)
        {
            if (scanner[index] != '\\' || !(scanner[index + 1] == '|' || (scanner[index + 1] == '"' && !scanner.IsVim9)))
            {
                unescaped.Append(scanner.Slice(index, index + 1), scanner.OffsetAt(index));
            }
        }

        scanner.Enter(unescaped.Build());
        Expr value;
        try
        {
            value = expressions.ParseOnThisLine();
            if (!scanner.AtCommandEnd)
            {
                throw scanner.Error(488);
            }
        }
        finally
        {
            scanner.Restore(end);
        }

        return Finish(head, new ExpressionStatement { Value = value });
    }

    private RawStatement ParseScriptHeader(in CommandHead head)
    {
        int start = scanner.Index;
        var statement = ParseRaw(head);
        if (!scanner.IsFile || scanner.Mode.InFunction)
        {
            return statement;
        }

        if (head.Name == "vim9script")
        {
            // The rest of this line is already Vim9 script, and may hold a comment.
            scanner.Mode.ScriptDialect = scanner.Mode.Dialect = Dialect.Vim9;
            scanner.Index = start;
            return ParseRaw(head);
        }

        if (int.TryParse(scanner.Slice(start, scanner.Index), out int version) && version is >= 1 and <= 4)
        {
            scanner.Mode.ScriptVersion = version;
        }

        return statement;
    }
}
