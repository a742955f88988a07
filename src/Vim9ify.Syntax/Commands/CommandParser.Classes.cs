namespace Vim9ify.Syntax;

/// <summary>Classes, interfaces and enums.</summary>
internal sealed partial class CommandParser
{
    private Statement ParseClass(ref CommandHead head)
    {
        if (head.Name == "abstract")
        {
            head.NameStart = scanner.Offset;
            if (!scanner.SeesWord("class"))
            {
                throw scanner.Error(475);
            }

            head.Access |= MemberModifiers.Abstract;
            ParseName(ref head);
        }

        if (!scanner.IsVim9 || scanner.Mode.ScriptDialect != Dialect.Vim9)
        {
            throw scanner.Error(head.Name switch { "class" => 1316, "enum" => 1414, _ => 1342 });
        }

        var type = new ClassStatement { Access = head.Access };
        ParseClassHeader(head.Name, type);
        RequireLineEnd();
        FinishAtEnd(head, type);
        using var nesting = scanner.Nest();
        int known = variables.Mark;
        if (head.Name == "enum")
        {
            ParseEnumValues(type);
        }

        ParseClassBody(type);
        variables.ForgetSince(known);
        return type;
    }

    private void ParseClassHeader(string kind, ClassStatement type)
    {
        if (!char.IsAsciiLetterUpper(scanner.Current))
        {
            throw scanner.Error(kind switch { "class" => 1314, "enum" => 1415, _ => 1343 });
        }

        type.TypeName = TakeTypeName(allowsDots: false, mayEndInComma: false);
        for (scanner.SkipWhite(); !scanner.AtCommandEnd; scanner.SkipWhite())
        {
            if (scanner.AcceptWord("extends"))
            {
                type.Extends = kind == "enum" ? throw scanner.Error(1416)
                    : type.Extends is not null ? throw scanner.Error(1352)
                    : TakeTypeName(allowsDots: true, mayEndInComma: false);
            }
            else if (scanner.AcceptWord("implements"))
            {
                type.Implements = kind == "interface" ? throw scanner.Error(1381)
                    : type.Implements.Length > 0 ? throw scanner.Error(1350)
                    : ParseInterfaceNames();
            }
            else
            {
                throw scanner.Error(488);
            }
        }
    }

    private string[] ParseInterfaceNames()
    {
        var names = new List<string>();
        do
        {
            scanner.SkipWhite();
            string name = TakeTypeName(allowsDots: true, mayEndInComma: true);
            names.Add(name.Length == 0 ? throw scanner.Error(1389) : names.Contains(name) ? throw scanner.Error(1351, name) : name);
        }
        while (scanner.Accept(','));
        return [.. names];
    }

    private string TakeTypeName(bool allowsDots, bool mayEndInComma)
    {
        int end = scanner.EndOf(scanner.Index, c => Chars.IsWord(c) || (allowsDots && c == '.'));
        if (!Chars.IsWhiteOrEnd(scanner[mayEndInComma && scanner[end] == ',' ? end + 1 : end]))
        {
            throw scanner.Error(1315);
        }

        int start = scanner.Index;
        scanner.Index = end;
        return scanner.TextFrom(start);
    }

    private void ParseEnumValues(ClassStatement type)
    {
        var values = new List<EnumValue>();
        var end = scanner.Save();
        for (scanner.SkipToToken(); !scanner.AtCommandEnd && !AtClassKeyword(); scanner.SkipToToken())
        {
            int start = scanner.Offset;
            var value = new EnumValue { Name = Chars.IsWordStart(scanner.Current) ? scanner.Take(Chars.IsWord) : throw scanner.Error(scanner.Sees("#{") ? 1170 : 1418) };
            if (scanner.Current != '(' && scanner[scanner.WhiteEnd(scanner.Index)] is '(' or ',' && Chars.IsWhite(scanner.Current))
            {
                throw scanner.Error(1068, scanner[scanner.WhiteEnd(scanner.Index)].ToString());
            }

            value.Arguments = scanner.Current == '(' ? expressions.ParseArguments(null) : null;
            values.Add(scanner.Finish(value, start));
            bool hasComma = scanner.Accept(',');
            if (hasComma ? !Chars.IsWhiteOrEnd(scanner.Current) : !scanner.AtCommandEnd)
            {
                throw hasComma ? scanner.Error(1069, ",") : scanner.Error(1123);
            }

            end = scanner.Save();
            if (!hasComma)
            {
                break;
            }
        }

        scanner.Restore(end);
        type.Values = [.. values];
        type.End = values is [.., var last] ? last.End : type.End;
    }

    private bool AtClassKeyword() => scanner.Slice(scanner.Index, scanner.EndOf(scanner.Index, Chars.IsWord))
        is "endenum" or "endenu" or "enden" or "var" or "def" or "static" or "public" or "abstract";

    private void ParseClassBody(ClassStatement type)
    {
        var members = new List<Statement>();
        while (type.Closer is null && SkipToCommand())
        {
            var member = ParseStatement(type);
            type.End = member.End;
            type.Closer = member as KeywordStatement;
            if (type.Closer is null)
            {
                members.Add(member);
            }
        }

        type.Body = [.. members];
        if (type.Closer is null)
        {
            Errors.AddStructure(type.Name == "enum"
                ? new Diagnostic(type.End, 1420, SyntaxMessages.Format(1420, [], ""))
                : new Diagnostic(type.End, 0, $"Missing :end{type.Name}"));
        }
    }

    private Statement ParseClassMember(ref CommandHead head, ClassStatement owner)
    {
        bool isInterface = owner.Name == "interface";
        if (TakeMemberWord("end" + owner.Name, 4, ref head))
        {
            RequireLineEnd();
            return FinishAtEnd(head, new KeywordStatement());
        }

        if (scanner.Sees("#{"))
        {
            throw scanner.Error(1170);
        }

        if (scanner.SeesWord("endclass") || scanner.SeesWord("endinterface") || scanner.SeesWord("endenum"))
        {
            throw scanner.Error(476, $"{scanner.Rest}, expected end{owner.Name}");
        }

        ParseMemberModifiers(ref head, owner);
        if (TakeMemberWord("def", 3, ref head))
        {
            bool hasBody = !isInterface && (head.Access & MemberModifiers.Abstract) == 0;

            // Recovery from a bad header looks for a body only after a "def".
            head.Name = hasBody ? head.Name : "";
            var function = scanner.AtCommandEnd ? null : ParseFunction(head with { Name = "def" }, hasBody, isMethod: true);
            return function is null or RawStatement ? throw scanner.Error(1318, "def") : function;
        }

        if (!TakeMemberWord("var", 3, ref head) && !TakeMemberWord("final", 5, ref head) && !TakeMemberWord("const", 5, ref head))
        {
            throw scanner.Error(owner.Name switch { "class" => 1318, "enum" => 1419, _ => 1345 });
        }

        if (isInterface && head.Name != "var")
        {
            throw scanner.Error(head.Name == "final" ? 1408 : 1410);
        }

        if (!Chars.IsWordStart(scanner.Current))
        {
            throw scanner.Error((head.Access & MemberModifiers.Static) != 0 ? 1329 : 1317);
        }

        var targets = ParseTargets();
        if ((head.Access & MemberModifiers.Static) != 0)
        {
            variables.Declare(targets);
        }

        if (targets.Items[0].Type is null && OperatorAt(scanner.WhiteEnd(scanner.Index), out _) == 0)
        {
            throw scanner.Error(1022);
        }

        var variable = ParseAssignment(head, targets);
        RequireLineEnd();
        return variable;
    }

    /// <summary>No bar separates the parts of a class.</summary>
    private void RequireLineEnd()
    {
        if (scanner[scanner.WhiteEnd(scanner.Index)] == '|')
        {
            var error = scanner.Error(488);
            scanner.Index = scanner.LineEnd;
            throw error;
        }
    }

    private void ParseMemberModifiers(ref CommandHead head, ClassStatement owner)
    {
        bool isInterface = owner.Name == "interface";
        if (TakeMemberWord("public", 3, ref head))
        {
            head.Access |= MemberModifiers.Public;
            if (isInterface || !(AtVariableKeyword() || scanner.Sees("static")))
            {
                throw scanner.Error(isInterface ? 1387 : scanner.Sees("def") ? 1388 : 1331);
            }
        }

        if (TakeMemberWord("abstract", 3, ref head))
        {
            head.Access |= MemberModifiers.Abstract;
            int misplaced = isInterface ? 1404 : owner.Name == "enum" ? 1417 : !scanner.Sees("def") ? 1371 : (owner.Access & MemberModifiers.Abstract) == 0 ? 1372 : 0;
            if (misplaced != 0)
            {
                throw scanner.Error(misplaced);
            }
        }

        if (TakeMemberWord("static", 4, ref head))
        {
            head.Access |= MemberModifiers.Static;
            if (isInterface || !(AtVariableKeyword() || scanner.Sees("def")))
            {
                throw scanner.Error(isInterface ? 1378 : 1368);
            }

            if (scanner.Sees("def") && (head.Access & MemberModifiers.Public) != 0)
            {
                throw scanner.Error(1388);
            }
        }
    }

    private bool AtVariableKeyword() => scanner.Sees("var") || scanner.Sees("final") || scanner.Sees("const");

    /// <summary>Takes a keyword of a class body as the statement's name. Vim knows the shortened ones only to refuse them.</summary>
    private bool TakeMemberWord(string word, int shortest, ref CommandHead head)
    {
        int length = scanner.Rest.CommonPrefixLength(word);
        if (length < shortest || Chars.IsWordStart(scanner.Peek(length)))
        {
            return false;
        }

        if (length < word.Length)
        {
            throw scanner.Error(1065);
        }

        (head.Name, head.NameStart) = (word, scanner.Offset);
        scanner.Advance(length);
        head.End = head.NameEnd = scanner.EndOffset;
        scanner.SkipWhite();
        head.ArgumentStart = scanner.Offset;
        return true;
    }
}
