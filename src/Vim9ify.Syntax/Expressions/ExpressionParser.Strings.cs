using System.Text;

namespace Vim9ify.Syntax;

/// <summary>String literals, plain and interpolated.</summary>
internal sealed partial class ExpressionParser
{
    private readonly StringBuilder buffer = new();

    /// <summary>The rest of a line in a heredoc with "eval".</summary>
    public InterpolatedStringExpr ParseInterpolatedLine()
    {
        int start = scanner.Offset;
        return scanner.Finish(new InterpolatedStringExpr { Parts = ParseInterpolatedParts('\0') }, start);
    }

    private StringExpr ParseString()
    {
        int start = scanner.Offset;
        char quote = scanner.Current;
        scanner.Advance();
        var rest = scanner.Rest;
        int stop = quote == '"' ? rest.IndexOfAny('"', '\\') : rest.IndexOf('\'');
        string value;
        if (stop >= 0 && rest[stop] == quote && (quote == '"' || scanner.Peek(stop + 1) != '\''))
        {
            value = rest[..stop].ToString();
            scanner.Advance(stop);
        }
        else
        {
            value = ReadText(quote, stopsAtBrace: false, scanner.Index - 1);
        }

        scanner.Advance();
        return scanner.Finish(new StringExpr { Value = value, Quote = quote }, start);
    }

    private InterpolatedStringExpr ParseInterpolatedString()
    {
        int start = scanner.Offset;
        char quote = scanner.Peek();
        scanner.Advance(2);
        var parts = ParseInterpolatedParts(quote);
        scanner.Advance();
        return scanner.Finish(new InterpolatedStringExpr { Parts = parts, Quote = quote }, start);
    }

    private Expr[] ParseInterpolatedParts(char quote)
    {
        var parts = new List<Expr>();
        while (true)
        {
            int textStart = scanner.Index;
            string text = ReadText(quote, stopsAtBrace: true, textStart);
            if (scanner.Index > textStart)
            {
                parts.Add(scanner.Finish(new StringExpr { Value = text }, scanner.OffsetAt(textStart)));
            }

            if (scanner.Current != '{')
            {
                return [.. parts];
            }

            if (scanner.WhiteEnd(scanner.Index + 1) >= scanner.LineEnd)
            {
                throw scanner.Error(1279);
            }

            parts.Add(ParseBraces(missingBrace: 1279));
        }
    }

    /// <summary>Unescapes up to the closing quote or an opening brace. Without a quote, the line's end closes the text.</summary>
    private string ReadText(char quote, bool stopsAtBrace, int errorIndex)
    {
        buffer.Clear();
        while (!scanner.AtLineEnd || (quote != '\0' && scanner.ExtendLine()))
        {
            char c = scanner.Current;
            bool isSpecial = (c == quote && quote != '\0') || (stopsAtBrace && c is '{' or '}');
            if (isSpecial && (c == '"' || scanner.Peek() != c))
            {
                return c == '}' ? throw scanner.Error(1278) : TextSoFar();
            }

            scanner.Advance(isSpecial ? 2 : 1);
            if (c == '\\' && quote == '"' && (!scanner.AtLineEnd || scanner.ExtendLine()))
            {
                StringEscapes.Read(scanner, buffer);
            }
            else
            {
                buffer.Append(c);
            }
        }

        if (quote == '\0')
        {
            return TextSoFar();
        }

        scanner.Index = errorIndex;
        throw scanner.Error(quote == '"' ? 114 : 115);
    }

    /// <summary>A NUL ends a string in Vim.</summary>
    private string TextSoFar()
    {
        string text = buffer.ToString();
        int nul = text.IndexOf('\0');
        return nul < 0 ? text : text[..nul];
    }
}
