using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

[Rule(Id)]
internal static partial class Directives
{
    public const string Id = "directive";

    public static void Plan(FilePlan plan)
    {
        var tree = plan.Script.Tree;
        if (!tree.Text.Contains("vim9ify:", StringComparison.Ordinal))
        {
            return;
        }

        tree.Root.Walk(node =>
        {
            if (node is not CommentStatement || Directive().Match(tree.TextOf(node)) is not { Success: true } directive)
            {
                return;
            }

            var reason = new Reason(Id, "a comment asks to keep it", "remove the comment");
            var nextLine = tree.Position(node.Start).Line + 1;
            if (directive.Groups[1].Value == "file")
            {
                plan.KeepFile(node.Start, reason);
            }
            else if (plan.Script.Functions.FindLast(function => tree.Position(function.Syntax.Start).Line == nextLine || (function.Syntax.Start < node.Start && node.End < function.Syntax.End)) is { IsVim9: false } kept)
            {
                plan.KeepFunction(kept, kept.Syntax.Start, reason);
            }
        });
    }

    [GeneratedRegex(@"^[""#]\s*vim9ify:\s*keep-(function|file)\b")]
    private static partial Regex Directive();
}
