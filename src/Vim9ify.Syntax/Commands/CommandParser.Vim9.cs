namespace Vim9ify.Syntax;

/// <summary>Vim9's statements without a command name, and its commands for modules and types.</summary>
internal sealed partial class CommandParser
{
    private readonly KnownVariables variables = new();

    private enum BareKind { None, Expression, Assignment, Block, Step }

    /// <summary>The names of the scripts imported so far, where the text tells them.</summary>
    public HashSet<string> Imports { get; } = [];

    private Statement? TryParseVim9Statement(ref CommandHead head)
    {
        switch (ClassifyVim9Line())
        {
            case BareKind.Expression:
                return FinishAtEnd(head, new ExpressionStatement { Value = expressions.Parse() });
            case BareKind.Assignment:
                return ParseAssignment(head, ParseTargets());
            case BareKind.Block:
                head.Name = "{";
                scanner.Advance();
                return FinishAtEnd(head, new ScopeStatement());
            case BareKind.Step:
                var kind = scanner.Current == '+' ? AssignOperator.Increment : AssignOperator.Decrement;
                if (Chars.IsWhite(scanner.Peek(2)))
                {
                    throw scanner.Error(1202, scanner.Rest[..2].ToString());
                }

                scanner.Advance(2);
                return FinishAtEnd(head, new AssignStatement { Operator = kind, OperatorStart = head.NameStart, Targets = ParseTargets() });
            default:
                return null;
        }
    }

    private BareKind ClassifyVim9Line()
    {
        int start = scanner.Index;
        switch (scanner.Current)
        {
            case '{' when scanner.Peek() == '#':
                throw scanner.Error(488);
            case '{':
                return scanner.IsCommandEndAt(scanner.WhiteEnd(start + 1)) ? BareKind.Block : BareKind.Expression;
            case '(' or '"':
            case '$' when scanner.Peek() is '"' or '\'':
            case '0' when scanner.Peek() == 'z':
                return BareKind.Expression;
            case '\'':
                return scanner.Rest[1..].Contains('\'') && !scanner.Sees("'<,'>") ? BareKind.Expression : BareKind.None;
            case '#' when scanner.Peek() == '{':
                throw scanner.Error(1170);
            case '+' or '-' when scanner.Peek() == scanner.Current:
                return BareKind.Step;
            case >= '0' and <= '9':
                int afterNumber = scanner.WhiteEnd(scanner.EndOf(start, static c => Chars.IsWord(c) || c == '.'));
                return scanner.Slice(afterNumber, afterNumber + 2) is "->" ? BareKind.Expression : BareKind.None;
            case '[':
                return ClassifyPath(start);
            case '$' when scanner.IsCommandEndAt(scanner.WhiteEnd(start + 1)):
                return BareKind.Expression;
            case '@':
                return ClassifySigil(start + 2);
            case '&' or '$' when Chars.IsWordStart(scanner.Peek()):
                return ClassifySigil(scanner.EndOf(start + (scanner.Peek(2) == ':' ? 3 : 1), Chars.IsWord));
            default:
                return expressions.AtName && !Placeholders.IsAt(scanner, start) ? ClassifyName(start) : BareKind.None;
        }
    }

    private BareKind ClassifySigil(int end)
    {
        int next = scanner.WhiteEnd(end);
        if (OperatorAt(next, out _) > 0)
        {
            return BareKind.Assignment;
        }

        return scanner.IsCommandEndAt(next) || scanner.Slice(next, next + 2) is "->" || scanner[end] == '[' ? BareKind.Expression : BareKind.None;
    }

    private BareKind ClassifyName(int start)
    {
        bool hasScope = scanner[start + 1] == ':' && Chars.IsScope(scanner[start]);
        int end = scanner.NameEnd(start + (hasScope ? 2 : scanner[start] == '<' ? 5 : 0));
        int next = scanner.WhiteEnd(end);
        var name = scanner.Slice(start, end);
        if (scanner[end] == '[' || (scanner[end] == '.' && Chars.IsWordStart(scanner[end + 1])))
        {
            return ClassifyPath(end);
        }

        if (scanner[end] == '(' || scanner.Slice(next, next + 2) is "->")
        {
            return scanner[end] == '(' ? ClassifyPath(end) : BareKind.Expression;
        }

        int length = OperatorAt(next, out _);
        if (!hasScope && scanner[end] == ':' && Chars.IsWhite(scanner[end + 1]) && (variables.Contains(name) || char.IsAsciiLetterUpper(name[0])))
        {
            throw variables.Contains(name) ? scanner.Error(488) : scanner.Error(compiled: 476, interpreted: 492);
        }

        if (hasScope || variables.Contains(name))
        {
            return length > 0 || (hasScope && scanner[end] == ':') ? BareKind.Assignment
                : hasScope || scanner.IsCommandEndAt(next) ? BareKind.Expression
                : BareKind.None;
        }

        // The variable may be declared later, or outside this text.
        var command = ExCommands.Find(name);
        if (length > 0)
        {
            bool isSpaced = next > end && Chars.IsWhiteOrEnd(scanner[next + length]);
            bool isCommand = command is null
                ? char.IsAsciiLetterUpper(name[0]) && !isSpaced
                : !isSpaced || TakesEqualsSign(command, name.Length) || !MayBeDeclaredElsewhere(name);
            return isCommand ? BareKind.None : BareKind.Assignment;
        }

        return command is null && scanner.IsCommandEndAt(next) && ContinuesInNextLine(end) ? BareKind.Expression : BareKind.None;
    }

    private bool MayBeDeclaredElsewhere(ReadOnlySpan<char> name) => !scanner.IsFile || (scanner.Mode.InFunction && variables.IsNamedInDeclaration(name, scanner.Source));

    private static bool TakesEqualsSign(CommandInfo command, int writtenLength) =>
        writtenLength > 1 && (command.Name is "put" or "iput" or "normal" or "wincmd" or "let" or "var" or "final" or "const" || MappingKindOf(command.Name) is not null);

    private bool ContinuesInNextLine(int end)
    {
        var start = scanner.Save();
        scanner.Index = end;
        scanner.SkipToToken();
        bool continues = scanner.Sees("->") || scanner.Current == '.';
        scanner.Restore(start);
        return continues;
    }

    /// <summary>Looks past brackets and members on this line for an assignment's operator.</summary>
    private BareKind ClassifyPath(int index)
    {
        bool endsInCall = false;
        for (int depth = 0; index < scanner.LineEnd; index++)
        {
            char c = scanner[index];
            if (depth == 0 && c is not ('[' or '(') && !Chars.IsWord(c) && !(c == '.' && Chars.IsWord(scanner[index + 1])))
            {
                break;
            }

            endsInCall |= depth == 0 && c == '(';
            depth += c is '[' or '(' ? 1 : c is ']' or ')' ? -1 : 0;
            if (c is '"' or '\'' && scanner[index - 1] != '@')
            {
                for (index++; index < scanner.LineEnd && scanner[index] != c; index++)
                {
                    index += c == '"' && scanner[index] == '\\' ? 1 : 0;
                }
            }
        }

        return !endsInCall && OperatorAt(scanner.WhiteEnd(index), out _) > 0 ? BareKind.Assignment : BareKind.Expression;
    }

    private Statement ParseExport(ref CommandHead head)
    {
        if (!scanner.IsVim9 || scanner.IsCompiled)
        {
            throw scanner.Error(1042);
        }

        if (ExCommands.Find(scanner.Slice(scanner.Index, NameEnd(scanner.Index)))?.Name
            is not ("var" or "final" or "const" or "def" or "function" or "class" or "abstract" or "interface" or "enum" or "type" or "let"))
        {
            throw scanner.Error(1043);
        }

        head.Access |= MemberModifiers.Export;
        head.NameStart = scanner.Offset;
        ParseName(ref head);
        CheckGrammar(head);
        var exported = ParseArgument(ref head);
        return exported is RawStatement ? throw scanner.Error(1044) : exported;
    }

    private ImportStatement ParseImport(in CommandHead head)
    {
        var statement = new ImportStatement { IsAutoload = scanner.AcceptWord("autoload"), Path = expressions.Parse() };
        var end = scanner.Save();
        scanner.SkipToToken();
        if (!scanner.SeesWord("as"))
        {
            scanner.Restore(end);
            Imports.Add(Path.GetFileNameWithoutExtension((statement.Path as StringExpr)?.Value ?? ""));
            return FinishAtEnd(head, statement);
        }

        scanner.Advance(2);
        scanner.SkipToToken();
        statement.Alias = Chars.IsWordStart(scanner.Current) ? scanner.Take(Chars.IsWord) : "";
        Imports.Add(statement.Alias);
        return statement.Alias.Length > 0 && Chars.IsWhiteOrEnd(scanner.Current) ? FinishAtEnd(head, statement) : throw scanner.Error(1047);
    }

    private TypeAliasStatement ParseTypeAlias(in CommandHead head)
    {
        if (!scanner.IsVim9 || scanner.IsCompiled)
        {
            throw scanner.Error(compiled: 1399, interpreted: 1393);
        }

        if (!char.IsAsciiLetterUpper(scanner.Current))
        {
            throw scanner.Error(scanner.AtLineEnd ? 1397 : 1394);
        }

        int start = scanner.Index;
        string alias = scanner.Take(Chars.IsWord);
        if (!Chars.IsWhiteOrEnd(scanner.Current))
        {
            scanner.Index = start;
            throw scanner.Error(1315);
        }

        scanner.SkipWhite();
        if (scanner.Current != '=')
        {
            throw scanner.Error(398);
        }

        if (!Chars.IsWhiteOrEnd(scanner.Peek()))
        {
            throw scanner.Error(1069, "=");
        }

        scanner.Index = scanner.WhiteEnd(scanner.Index + 1);
        var type = scanner.AtLineEnd ? throw scanner.Error(1398) : TypeParser.Parse(scanner);
        return FinishAtEnd(head, new TypeAliasStatement { Access = head.Access, Alias = alias, Type = type });
    }
}
