using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

[Rule(Id)]
internal static partial class Directives
{
    public const string Id = "directive";

    private const string KeepFile = "keep-file";
    private const string KeepFunction = "keep-function";

    public static void Plan(FilePlan plan)
    {
        var tree = plan.Script.Tree;
        foreach (var (node, word) in Find(tree).Where(directive => directive.Word is KeepFile or KeepFunction))
        {
            var reason = new Reason(Id, "a comment asks to keep it", "remove the comment");
            var nextLine = tree.Position(node.Start).Line + 1;
            if (word == KeepFile)
            {
                plan.KeepFile(node.Start, reason);
            }
            else if (plan.Script.Functions.FindLast(function => tree.Position(function.Syntax.Start).Line == nextLine || (function.Syntax.Start < node.Start && node.End < function.Syntax.End)) is { IsVim9: false } kept)
            {
                plan.KeepFunction(kept, kept.Syntax.Start, reason);
            }
        }
    }

    /// <summary>A warning for each comment that starts like a directive and is none.</summary>
    public static IEnumerable<Note> FindMisspelt(ScriptInfo script) =>
        from directive in Find(script.Tree)
        where directive.Word is not (KeepFile or KeepFunction)
        let place = script.Tree.Position(directive.Comment.Start)
        select new Note(script.Path, place.Line, place.Column, NoteKind.Warning, Id, Spelling.Unknown("directive", directive.Word, [KeepFunction, KeepFile]));

    private static List<(Node Comment, string Word)> Find(SyntaxTree tree)
    {
        var found = new List<(Node, string)>();
        if (tree.Text.Contains("vim9ify:", StringComparison.Ordinal))
        {
            tree.Root.Walk(node =>
            {
                if (node is CommentStatement && Directive().Match(tree.TextOf(node)) is { Success: true } directive)
                {
                    found.Add((node, directive.Groups[1].Value.TrimEnd()));
                }
            });
        }

        return found;
    }

    [GeneratedRegex(@"^[""#]\s*vim9ify:\s*(keep-function\b|keep-file\b|.{0,40})")]
    private static partial Regex Directive();
}
