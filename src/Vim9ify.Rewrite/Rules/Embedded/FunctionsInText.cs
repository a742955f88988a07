using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>A function that text defines in a Vim9 script runs under scriptversion 4, where one dot no longer joins strings.</summary>
internal static partial class FunctionsInText
{
    private const string Modifier = "legacy ";

    /// <summary>Puts :legacy before each line of the body that needs it, or keeps the file where the lines cannot be told apart.</summary>
    public static void KeepLegacy(Writer w, Template commands)
    {
        if (!commands.Values.Any(value => value.Any(node => node is StringExpr text && Header().IsMatch(text.Value))))
        {
            return;
        }

        var lines = commands.Values is [var only] && only.BuiltinName() == "join" && only.Arguments() is [ListExpr list, StringExpr { Value: "\n" }] ? list.Items : [];
        foreach (var line in lines.Where(HasDot))
        {
            var start = Template.Of(line.BuiltinName() == "printf" ? line.Arguments()[0] : line).Literals is [(var first, 0), ..] && !line.Any(IsSeveralCommands) ? first : throw Because().Refuse();
            if (!start.Value.StartsWith(Modifier, StringComparison.Ordinal))
            {
                w.StringEdits[start] = [Edit.Insert(0, Modifier)];
            }
        }

        if (lines.Length == 0 && commands.Values.Any(HasDot))
        {
            throw Because().Refuse();
        }
    }

    private static bool HasDot(Expr value) => value.Any(node => node is StringExpr text && JoiningDot().IsMatch(text.Value));

    private static bool IsSeveralCommands(Node node) => node is StringExpr text && text.Value.AsSpan().ContainsAny('|', '\n');

    private static Reason Because() => new(Execute.Id, "its text defines a function that may join strings with one dot, which a Vim9 script forbids", "write .. in that text", Step.File);

    [GeneratedRegex(@"(^|[\n|])[\s:]*fu(n|nc|nction)?!?\s+[^\s/]*(\(|$)")]
    private static partial Regex Header();

    [GeneratedRegex(@"[\s'"")]\.(?!\.)|(?<!\.)\.[\s'""(=]")]
    private static partial Regex JoiningDot();
}
