namespace Vim9ify.Syntax;

/// <summary>Where a piece of text will run.</summary>
public record struct ParseOptions(Dialect Dialect = Dialect.Legacy, int ScriptVersion = 1, bool InFunction = false)
{
    /// <summary>Each line stands alone, as in the list form of execute(), so that no string or argument runs on past a newline.</summary>
    public bool LinesAreSeparate { get; init; }
}

/// <summary>Parses both dialects of Vim script. Any text gives a tree that prints back to it.</summary>
public static class Parser
{
    /// <summary>How deep blocks and expressions may nest.</summary>
    public const int MaxDepth = 1000;

    /// <summary>Parses a script file.</summary>
    public static SyntaxTree Parse(string text) => Parse(new Scanner(text, new ParseOptions(), isFile: true));

    /// <summary>Parses text as :execute gets it: there are no continuation lines, and a newline separates commands.</summary>
    public static SyntaxTree ParseCommands(string text, ParseOptions options) => Parse(new Scanner(text, options, isFile: false));

    /// <summary>Parses text that must be exactly one expression.</summary>
    public static Expr? ParseExpression(string text, ParseOptions options, out Diagnostic? error)
    {
        var scanner = new Scanner(text, options, isFile: false);
        try
        {
            error = null;
            return new CommandParser(scanner).ParseWholeExpression();
        }
        catch (SyntaxException failure)
        {
            error = failure.Error;
        }
        catch (TooDeepException failure)
        {
            error = failure.Error;
        }

        return null;
    }

    private static SyntaxTree Parse(Scanner scanner)
    {
        var parser = new CommandParser(scanner);
        var root = new Script { End = scanner.Source.Length };
        try
        {
            root.Body = parser.ParseScript();
        }
        catch (TooDeepException failure)
        {
            root.Body = [new ErrorStatement { Error = failure.Error, End = root.End }];
            return new SyntaxTree { Text = scanner.Source, Root = root, Diagnostics = [failure.Error], IsTooDeep = true };
        }

        return new SyntaxTree
        {
            Text = scanner.Source,
            Root = root,
            Dialect = scanner.Mode.ScriptDialect,
            Diagnostics = parser.Errors.All(),
            StructureErrors = parser.Errors.OfStructure(),
            HasContinuationLines = scanner.IsFile,
        };
    }
}
