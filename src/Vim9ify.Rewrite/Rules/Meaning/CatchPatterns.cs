using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>An error in a def names no command: Vim(call):E117 becomes Vim:E117.</summary>
[Rule(Id)]
internal static partial class CatchPatterns
{
    public const string Id = "catch-patterns";

    public static string Write(Writer w, CatchClause clause)
    {
        if (clause.Pattern is null)
        {
            return "";
        }

        if (CommandAlone().IsMatch(clause.Pattern) && w.Place.IsCompiled)
        {
            throw new Reason(Id, "it catches errors by their command alone, which a def does not report", "add the error number to the pattern", Step.Function).Refuse();
        }

        var pattern = Widened(clause.Pattern);
        var delimiter = !pattern.Contains('/') || w.Text[clause.ArgumentStart] == '/' ? '/' : "+!,@".First(candidate => !pattern.Contains(candidate));
        if (pattern != clause.Pattern)
        {
            w.Applied(Id);
        }

        return $" {delimiter}{pattern}{delimiter}";
    }

    public static void KeepCommandName(Writer w)
    {
        if (w.Place.IsCompiled && w.Plan.Index.OthersMatchEchoerr)
        {
            throw new Reason(Id, "a test or a caller may expect Vim(echoerr) in its exception, which a def leaves out", @"match Vim\%((\a\+)\)\= there").Refuse();
        }
    }

    public static string Widened(string pattern) => pattern.Contains(@"\v", StringComparison.Ordinal)
        ? VeryMagicCommand().Replace(pattern, @"%(\(\a+\))=")
        : Command().Replace(pattern, @"\%((\a\+)\)\=");

    [GeneratedRegex(@"(?<=Vim)\((let|unlet|call|return|if|elseif|while|for|echo\w*|execute|eval|throw|\\[awS]\\\+|\.\*|\.\\\+|\.\\\{-}|\[\^\)\]\*)\)(?=:.)")]
    private static partial Regex Command();

    [GeneratedRegex(@"(?<=Vim)\\\((let|unlet|call|return|if|elseif|while|for|echo\w*|execute|eval|throw|\\[awS]\+|\.[*+])\\\)(?=:.)")]
    private static partial Regex VeryMagicCommand();

    [GeneratedRegex(@"Vim\\?\((let|unlet|call|return|if|elseif|while|for|echo\w*|eval)\\?\)(?!:.)")]
    private static partial Regex CommandAlone();
}
