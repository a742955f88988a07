namespace Vim9ify.Syntax;

/// <summary>
/// Finds the line that ends a function as Vim does: by looking at how lines start, without parsing them. So a bad line
/// in a function has no effect outside it.
/// </summary>
internal sealed class FunctionEndFinder(Scanner scanner, bool isDef)
{
    private const int MostNested = 50;

    private readonly Stack<Body> open = new([isDef ? Body.Def : Body.Function]);

    private enum Body { Function, Def, Braces }

    /// <summary>Moves to the closing keyword, or throws at the end of the text.</summary>
    public void SkipToCloser()
    {
        while (scanner.NextRawLine())
        {
            scanner.SkipWhiteAndColons();
            if (AtCloser())
            {
                open.Pop();
                if (open.Count == 0)
                {
                    return;
                }
            }

            if (!scanner.AtLineEnd && scanner.Current != '\\' && scanner.Current != (open.Peek() == Body.Function ? '"' : '#'))
            {
                LookForOpener();
            }
        }

        throw Fail(open.Peek() == Body.Braces ? 1171 : isDef ? 1057 : 126);
    }

    private SyntaxException Fail(int number, params ReadOnlySpan<string> arguments)
    {
        scanner.Index = scanner.LineEnd;
        return scanner.Error(number, arguments);
    }

    private bool AtCloser()
    {
        if (open.Peek() == Body.Braces)
        {
            return scanner.Current == '}';
        }

        bool inDef = open.Peek() == Body.Def;
        if (scanner.Current != 'e')
        {
            return false;
        }

        if (isDef && Keyword(inDef ? "endfunction" : "enddef", 4) is > 0 and var other && scanner[other] != ':')
        {
            throw Fail(inDef ? 1151 : 1152);
        }

        return Keyword(inDef ? "enddef" : "endfunction", 4) is > 0 and var end && scanner[end] != ':';
    }

    /// <summary>The index after a possibly shortened keyword at the scanner and the white space after it, or 0.</summary>
    private int Keyword(string name, int shortest)
    {
        int length = scanner.Current == name[0] ? scanner.Rest.CommonPrefixLength(name) : 0;
        return length >= shortest && !Chars.IsWordStart(scanner.Peek(length)) ? scanner.WhiteEnd(scanner.Index + length) : 0;
    }

    private void LookForOpener()
    {
        int afterFunction = Keyword("function", 2);
        int afterDef = isDef ? Keyword("def", 3) : 0;
        if (afterFunction + afterDef > 0 && IsDefinition(afterFunction + afterDef))
        {
            Open(afterDef > 0 ? Body.Def : Body.Function);
        }
        else if (OpensBraces())
        {
            Open(Body.Braces);
        }
        else if (!isDef && AtAppend())
        {
            while (scanner.NextRawLine() && scanner.Rest is not ".")
            {
            }
        }
        else if (scanner.Rest.IndexOf("<<") is > 0 and var arrows)
        {
            SkipHeredoc(scanner.Index + arrows);
        }
    }

    private void Open(Body body)
    {
        if (open.Count == MostNested)
        {
            throw Fail(1058);
        }

        open.Push(body);
    }

    private bool IsDefinition(int index)
    {
        index = scanner.WhiteEnd(scanner[index] == '!' ? index + 1 : index);
        int start = index;
        for (int depth = 0; index < scanner.LineEnd; index++)
        {
            char c = scanner[index];
            depth += c is '{' or '[' ? 1 : c is '}' or ']' ? -1 : 0;
            if (depth <= 0 && !Chars.IsName(c) && c is not (':' or '.' or '<' or '>' or '}' or ']'))
            {
                break;
            }
        }

        return index > start && scanner[scanner.WhiteEnd(index)] == '(';
    }

    private bool OpensBraces()
    {
        var line = scanner.Rest;
        if (line.TrimEnd(" \t") is not [_, .., ' ' or '\t', '{'] trimmed)
        {
            return false;
        }

        return trimmed[..^1].TrimEnd(" \t").EndsWith("=>") || Keyword("autocmd", 2) > 0 || Keyword("command", 3) > 0;
    }

    private bool AtAppend()
    {
        int start = scanner.Index;
        scanner.Skip(static c => char.IsAsciiDigit(c) || c is '.' or '$' or '%' or ',' or '+' or '-' or ' ');
        int end = Keyword("append", 1) + Keyword("insert", 1) + Keyword("change", 1);
        scanner.Index = start;
        return end > 0 && scanner[end] is '!' or '|' or '\0';
    }

    private void SkipHeredoc(int arrows)
    {
        var words = scanner.Slice(scanner.Index, arrows).TrimEnd(" \t");
        bool isForeign = ExCommands.Find(words)?.Name is "python" or "python3" or "pythonx" or "py3" or "pyx" or "perl" or "ruby" or "lua" or "tcl" or "mzscheme";
        bool mayAssign = open.Peek() != Body.Function || Keyword("let", 2) > 0 || Keyword("const", 4) > 0;
        if (!isForeign && !(mayAssign && scanner[arrows - 1] == '=' && IsTargets(words[..^1])))
        {
            return;
        }

        scanner.Index = scanner.WhiteEnd(arrows + 2);
        HeredocHeader header;
        try
        {
            header = HeredocHeader.Read(scanner, isForeign);
        }
        catch (SyntaxException)
        {
            // The line is reported when the body is parsed.
            return;
        }

        try
        {
            while (header.NextLine(scanner))
            {
            }
        }
        catch (SyntaxException)
        {
            throw Fail(1145, header.Marker);
        }
    }

    private static bool IsTargets(ReadOnlySpan<char> text) =>
        !text.ContainsAny("=|") && text.Count('(') == text.Count(')') && (!text.ContainsAny("'\"") || text.TrimEnd(" \t") is [.., ']']);
}
