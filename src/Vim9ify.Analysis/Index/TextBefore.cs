using System.Text.RegularExpressions;

namespace Vim9ify.Analysis;

/// <summary>Tells from the text before a name, in a string or a mapping, what is done with that name.</summary>
public static partial class TextBefore
{
    /// <summary>The text up to a name that is called, or given to function() or exists('*').</summary>
    internal const string FunctionUse = @"(\*|\bcall?\s+|\b(function|funcref|call)\(\s*['""])";

    [GeneratedRegex(FunctionUse + "$", RegexOptions.RightToLeft)]
    public static partial Regex Function();

    [GeneratedRegex(@"(\b(let|unlet!?|for|const)\s+(\[[^\]]{0,2000})?|\bredir\s*=>>?\s*)$", RegexOptions.RightToLeft)]
    internal static partial Regex Assignment();

    [GeneratedRegex(@"\b(add|extend|insert|map)\(\s*$", RegexOptions.RightToLeft)]
    internal static partial Regex Filling();

    [GeneratedRegex(@"\b(unlet!?(\s+[\w:]+)*\s+|exists\(\s*\\?['""]+)$", RegexOptions.RightToLeft)]
    internal static partial Regex RemovalOrTest();

    [GeneratedRegex(@"(\b(call?|let|unlet!?|return|echo|if)\s+|[=(*,{]\s*)$", RegexOptions.RightToLeft)]
    internal static partial Regex Operand();

    [GeneratedRegex(@"\bcall?\s*$", RegexOptions.RightToLeft)]
    internal static partial Regex CallCommand();
}
