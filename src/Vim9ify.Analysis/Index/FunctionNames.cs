namespace Vim9ify.Analysis;

public static class FunctionNames
{
    /// <summary>Splits a function name in a string into its scope and the rest. The rest is empty if it is no plain name.</summary>
    public static (char Scope, string Name) Split(string text)
    {
        var name = text.EndsWith("()", StringComparison.Ordinal) ? text[..^2] : text;
        var (scope, bare) = name switch
        {
            [var letter, ':', .. var rest] => (letter, rest),
            _ when name.StartsWith("<SID>", StringComparison.OrdinalIgnoreCase) => ('s', name[5..]),
            _ => ('\0', name),
        };
        return (scope, bare.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '#') ? bare : "");
    }
}
