namespace Vim9ify.Syntax;

internal enum ParameterStyle { Function, LegacyLambda, Def, Method, Vim9Lambda }

/// <summary>Reads a parameter list, from after its opening bracket to after the character that closes it.</summary>
internal readonly struct ParameterParser(Scanner scanner, ExpressionParser expressions, ParameterStyle style)
{
    private bool HasTypes => style >= ParameterStyle.Def;

    private char Closer => style == ParameterStyle.LegacyLambda ? '-' : ')';

    public Parameter[] Parse()
    {
        var parameters = new List<Parameter>();
        var names = new HashSet<string>();
        bool mustEnd = false;
        for (SkipSpace(); !scanner.Accept(Closer); SkipSpace())
        {
            if (mustEnd)
            {
                throw scanner.Error(475);
            }

            var parameter = ParseOne();
            if (!names.Add(parameter.Name) && !(HasTypes && parameter.Name == "_"))
            {
                throw scanner.Error(853, parameter.Name);
            }

            if (parameter is { Default: null, IsVariadic: false } && parameters is [.., { Default: not null }])
            {
                throw scanner.Error(989);
            }

            parameters.Add(parameter);
            mustEnd = parameter.IsVariadic || !TakeComma();
        }

        return [.. parameters];
    }

    private void SkipSpace()
    {
        scanner.SkipToToken();
        while (style == ParameterStyle.Function && scanner.AtLineEnd && scanner.NextLine())
        {
            scanner.SkipWhite();
        }
    }

    private bool TakeComma()
    {
        if (scanner.Current != ',' && scanner[scanner.WhiteEnd(scanner.Index)] == ',')
        {
            throw scanner.Error(1068, ",");
        }

        if (scanner.Current == ',' && HasTypes && !Chars.IsWhiteOrEnd(scanner.Peek()) && scanner.Peek() != Closer)
        {
            throw scanner.Error(1069, ",");
        }

        return scanner.Accept(',');
    }

    private Parameter ParseOne()
    {
        int start = scanner.Offset;
        var parameter = new Parameter { IsVariadic = scanner.Accept("...") };
        if (parameter.IsVariadic && !HasTypes)
        {
            return scanner.Finish(parameter, start);
        }

        int nameStart = scanner.Index;
        bool isField = style == ParameterStyle.Method && scanner.Accept("this.");
        if (!Chars.IsWordStart(scanner.Current) && !Holes.IsHole(scanner.Current))
        {
            throw scanner.Error(parameter.IsVariadic ? 1055 : 125);
        }

        scanner.Skip(static c => Chars.IsWord(c) || Holes.IsHole(c));
        parameter.Name = scanner.TextFrom(nameStart);
        if (!HasTypes && parameter.Name is "firstline" or "lastline")
        {
            scanner.Index = nameStart;
            throw scanner.Error(125);
        }

        if (isField && scanner.Current == ':')
        {
            throw scanner.Error(1390, parameter.Name[5..]);
        }

        if (HasTypes && !isField)
        {
            parameter.Type = ParseType(parameter.Name);
        }

        parameter.Default = ParseDefault(parameter, isField);
        return scanner.Finish(parameter, start);
    }

    private TypeSyntax? ParseType(string name)
    {
        char next = scanner[scanner.WhiteEnd(scanner.Index)];
        if (next != ':')
        {
            return next == '=' || name == "_" || style == ParameterStyle.Vim9Lambda ? null : throw scanner.Error(1077, name);
        }

        if (!scanner.Accept(':'))
        {
            throw scanner.Error(1059, name);
        }

        if (!Chars.IsWhite(scanner.Current))
        {
            throw scanner.Error(1069, ":");
        }

        scanner.SkipWhite();
        return TypeParser.Parse(scanner);
    }

    private Expr? ParseDefault(Parameter parameter, bool isField)
    {
        int equals = scanner.WhiteEnd(scanner.Index);
        if (scanner[equals] != '=' || scanner[equals + 1] is '=' or '~')
        {
            return null;
        }

        if (parameter.IsVariadic)
        {
            throw scanner.Error(1160);
        }

        scanner.Index = scanner.WhiteEnd(equals + 1);
        return isField && !scanner.Sees("v:none") ? throw scanner.Error(1328) : expressions.ParseOnThisLine();
    }
}
