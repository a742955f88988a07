namespace Vim9ify.Syntax;

/// <summary>Lambdas of both dialects.</summary>
internal sealed partial class ExpressionParser
{
    private bool AtLegacyLambda()
    {
        int index = scanner.WhiteEnd(scanner.Index + 1);
        while (Chars.IsWordStart(scanner[index]))
        {
            index = scanner.WhiteEnd(scanner.EndOf(index, Chars.IsWord));
            if (scanner[index] != ',')
            {
                break;
            }

            index = scanner.WhiteEnd(index + 1);
        }

        if (scanner.Slice(index, index + 3) is "...")
        {
            index = scanner.WhiteEnd(index + 3);
        }

        return scanner.Slice(index, index + 2) is "->";
    }

    private LambdaExpr ParseLegacyLambda()
    {
        int start = scanner.Offset;
        scanner.Advance();
        var parameters = new ParameterParser(scanner, this, ParameterStyle.LegacyLambda).Parse();
        scanner.Advance();
        scanner.SkipToInnerToken();
        var result = Parse();
        scanner.SkipToInnerToken();
        return scanner.Accept('}') ? scanner.Finish(new LambdaExpr { Parameters = parameters, Result = result }, start) : throw scanner.Error(451);
    }

    private bool AtVim9Lambda()
    {
        int index = scanner.WhiteEnd(scanner.Index + 1);
        while (scanner[index] != ')')
        {
            index += scanner.Slice(index, index + 3) is "..." ? 3 : 0;
            if (!Chars.IsWordStart(scanner[index]))
            {
                return false;
            }

            index = scanner.WhiteEnd(scanner.EndOf(index, Chars.IsWord));
            if (scanner[index] == ':')
            {
                index = scanner.WhiteEnd(TypeParser.Skip(scanner, scanner.WhiteEnd(index + 1)));
            }

            if (scanner[index] == '=' && scanner[index + 1] is not ('=' or '~'))
            {
                return scanner.Slice(index, scanner.LineEnd).Contains("=>", StringComparison.Ordinal);
            }

            if (scanner[index] is not (',' or ')'))
            {
                return false;
            }

            index = scanner[index] == ',' ? scanner.WhiteEnd(index + 1) : index;
        }

        index = scanner[index + 1] == ':' ? TypeParser.Skip(scanner, scanner.WhiteEnd(index + 2)) : index + 1;
        index = scanner.WhiteEnd(index);
        return scanner.Slice(index, index + 2) is "=>";
    }

    private LambdaExpr ParseVim9Lambda()
    {
        int start = scanner.Offset;
        scanner.Advance();
        var lambda = new LambdaExpr { IsVim9 = true, Parameters = new ParameterParser(scanner, this, ParameterStyle.Vim9Lambda).Parse() };
        if (TypeParser.AcceptColon(scanner))
        {
            lambda.ReturnType = scanner.Sees("=>") ? throw scanner.Error(1157) : TypeParser.Parse(scanner);
        }

        scanner.SkipWhite();
        if (!scanner.Sees("=>"))
        {
            throw scanner.Error(15);
        }

        TakeOperator(2);
        if (scanner.Current == '{')
        {
            lambda.Body = commands.ParseInlineBlock(lambda.Parameters);
        }
        else
        {
            lambda.Result = Array.Exists(lambda.Parameters, parameter => parameter.Default is not null) ? throw scanner.Error(1172) : Parse();
        }

        return scanner.Finish(lambda, start);
    }
}
