namespace Vim9ify.Syntax;

/// <summary>List and dictionary literals.</summary>
internal sealed partial class ExpressionParser
{
    private ListExpr ParseList()
    {
        int start = scanner.Offset;
        int first = items.Count;
        scanner.Advance();
        scanner.SkipToInnerToken();
        while (!scanner.Accept(']'))
        {
            if (scanner.AtLineEnd || (scanner.IsVim9 && scanner.IsCommentAt(scanner.Index)))
            {
                throw scanner.Error(697);
            }

            if (scanner.IsCompiled && scanner.Current == ',')
            {
                throw scanner.Error(1068, ",");
            }

            items.Add(Parse());
            if (!TakeComma() && scanner.Current != ']' && !(scanner.IsCompiled && scanner.AtLineEnd))
            {
                throw scanner.Current == ',' ? scanner.Error(1068, ",") : scanner.Error(696);
            }
        }

        return scanner.Finish(new ListExpr { Items = TakeItems(first) }, start);
    }

    /// <summary>A dictionary, or a legacy name that starts with braces, which shows only after the first expression.</summary>
    private Expr ParseDict(bool hasLiteralKeys)
    {
        int start = scanner.Offset;
        var entries = new List<DictEntry>();
        scanner.Accept('#');
        scanner.Advance();
        scanner.SkipToInnerToken();
        while (!scanner.Accept('}'))
        {
            if (scanner.AtLineEnd || (scanner.IsVim9 && scanner.IsCommentAt(scanner.Index)))
            {
                throw scanner.Error(723);
            }

            int entryStart = scanner.Offset;
            var key = hasLiteralKeys ? ParseLiteralKey() : Parse();
            if (!scanner.IsVim9)
            {
                scanner.SkipWhite();
            }

            if (!hasLiteralKeys && entries.Count == 0 && scanner.Accept('}'))
            {
                return ParseCurlyName(start, '\0', [scanner.Finish(new BraceExpr { Inner = key }, start)], scanner.Index);
            }

            TakeKeyColon();
            entries.Add(scanner.Finish(new DictEntry { Key = key, Value = Parse() }, entryStart));
            if (!TakeComma() && scanner.Current != '}')
            {
                throw scanner.Current == ',' ? scanner.Error(1068, ",") : scanner.Error(scanner.IsCompiled && scanner.AtLineEnd ? 723 : 722);
            }
        }

        return scanner.Finish(new DictExpr { Entries = [.. entries] }, start);
    }

    private void TakeKeyColon()
    {
        if (scanner.Current != ':')
        {
            throw scanner[scanner.WhiteEnd(scanner.Index)] == ':' ? scanner.Error(1068, ":") : scanner.Error(720);
        }

        if (scanner.IsVim9 && !Chars.IsWhiteOrEnd(scanner.Peek()))
        {
            throw scanner.Error(1069, ":");
        }

        scanner.Advance();
        scanner.SkipToInnerToken();
        if (scanner.IsCompiled && scanner.AtLineEnd)
        {
            throw scanner.Error(723);
        }
    }

    private Expr ParseLiteralKey()
    {
        if (scanner.IsVim9 && scanner.Current is '"' or '\'')
        {
            return ParseString();
        }

        if (scanner.IsVim9 && scanner.Accept('['))
        {
            scanner.SkipToToken();
            var computed = Parse();
            scanner.SkipToToken();
            return scanner.Accept(']') ? computed : throw scanner.Error(1139);
        }

        int start = scanner.Offset;
        string key = scanner.Take(static c => Chars.IsWord(c) || c == '-' || Holes.IsHole(c));
        return key.Length > 0 ? scanner.Finish(new StringExpr { Value = key }, start) : throw scanner.Error(scanner.IsVim9 ? 1014 : 15);
    }
}
