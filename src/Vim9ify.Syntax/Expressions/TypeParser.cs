namespace Vim9ify.Syntax;

/// <summary>Reads Vim9's types. Whether a name is a type is left to the compile checks.</summary>
internal static class TypeParser
{
    public static TypeSyntax Parse(Scanner scanner)
    {
        using var nesting = scanner.Nest();
        int start = scanner.Offset;
        int nameStart = scanner.Index;
        scanner.Index = NameEnd(scanner, nameStart);
        var type = new TypeSyntax { Name = scanner.TextFrom(nameStart) };
        if (type.Name.Length == 0)
        {
            throw scanner.Error(1010);
        }

        if (type.Name is "list" or "dict")
        {
            type.Arguments = ParseItemTypes(scanner, type.Name);
        }
        else if (type.Name == "func")
        {
            ParseSignature(scanner, type);
        }

        return scanner.Finish(type, start);
    }

    /// <summary>The index after the type at an index, found without checking it.</summary>
    public static int Skip(Scanner scanner, int index)
    {
        while (true)
        {
            int start = index;
            index = NameEnd(scanner, index);
            bool isFunc = scanner.Slice(start, index) is "func";
            int open = isFunc ? index : scanner.WhiteEnd(index);
            if (scanner[open] == (isFunc ? '(' : '<'))
            {
                index = SkipBrackets(scanner, open);
            }

            if (!isFunc || scanner[index] != ':')
            {
                return index;
            }

            index = scanner.WhiteEnd(index + 1);
        }
    }

    /// <summary>Moves past the colon before a result's type, and the white space that must follow it.</summary>
    public static bool AcceptColon(Scanner scanner)
    {
        if (!scanner.Accept(':'))
        {
            return false;
        }

        if (!Chars.IsWhite(scanner.Current))
        {
            throw scanner.Error(1069, ":");
        }

        scanner.SkipWhite();
        return true;
    }

    private static int SkipBrackets(Scanner scanner, int index)
    {
        int depth = 0;
        do
        {
            char c = scanner[index];
            if (!Chars.IsWord(c) && !"<>(),.:? \t".Contains(c))
            {
                break;
            }

            depth += c is '<' or '(' ? 1 : c is '>' or ')' ? -1 : 0;
            index++;
        }
        while (depth > 0);
        return index;
    }

    private static int NameEnd(Scanner scanner, int index)
    {
        index = scanner.EndOf(index, Chars.IsWord);
        while (scanner[index] == '.' && Chars.IsWordStart(scanner[index + 1]))
        {
            index = scanner.EndOf(index + 1, Chars.IsWord);
        }

        return index;
    }

    private static TypeSyntax[] ParseItemTypes(Scanner scanner, string container)
    {
        if (!scanner.Accept('<'))
        {
            throw scanner[scanner.WhiteEnd(scanner.Index)] == '<' ? scanner.Error(1068, "<") : scanner.Error(1008, container);
        }

        scanner.SkipWhite();
        var item = Parse(scanner);
        scanner.SkipWhite();
        return scanner.Accept('>') ? [item] : throw scanner.Error(1009);
    }

    private static void ParseSignature(Scanner scanner, TypeSyntax type)
    {
        if (scanner.Accept('('))
        {
            type.Arguments = ParseParameters(scanner);
        }

        if (AcceptColon(scanner))
        {
            type.Result = Parse(scanner);
        }
    }

    private static TypeSyntax[] ParseParameters(Scanner scanner)
    {
        const int MostParameters = 20;
        var parameters = new List<TypeSyntax>();
        while (!scanner.AtLineEnd && scanner.Current != ')')
        {
            if (parameters is [.., { IsOptional: true }] && scanner.Current != '?' && !scanner.Sees("..."))
            {
                throw scanner.Error(1007);
            }

            var parameter = ParseParameter(scanner);
            parameters.Add(parameter);
            if (parameter.IsVariadic)
            {
                if (parameter.Name != "list")
                {
                    throw scanner.Error(1180, parameter.Name);
                }

                break;
            }

            if (scanner.Current != ',' && scanner[scanner.WhiteEnd(scanner.Index)] == ',')
            {
                throw scanner.Error(1068, ",");
            }

            if (scanner.Accept(',') && !Chars.IsWhite(scanner.Current))
            {
                throw scanner.Error(1069, ",");
            }

            scanner.SkipWhite();
            if (parameters.Count == MostParameters)
            {
                throw scanner.Error(1005);
            }
        }

        scanner.SkipWhite();
        return scanner.Accept(')') ? [.. parameters] : throw scanner.Error(110);
    }

    private static TypeSyntax ParseParameter(Scanner scanner)
    {
        int start = scanner.Offset;
        bool isOptional = scanner.Accept('?');
        bool isVariadic = !isOptional && scanner.Accept("...");
        var type = Parse(scanner);
        (type.Start, type.IsOptional, type.IsVariadic) = (start, isOptional, isVariadic);
        return type;
    }
}
