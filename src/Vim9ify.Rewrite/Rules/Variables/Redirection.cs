using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>A def pairs each :redir into a variable with the next :redir END when it compiles.</summary>
[Rule(Id)]
internal static class Redirection
{
    public const string Id = "redir";

    public static string Write(Writer w, RedirStatement redir)
    {
        w.Applied(Id);
        var command = $"{CommandNames.WithHead(w, redir)} {(redir.Append ? "=>>" : "=>")} {Assignments.Place(w, redir.Place)}";
        return !w.Place.IsCompiled || IsPaired(w.Place.Routine.Host, redir) ? command : "execute " + Code.Quote(command);
    }

    /// <summary>The next :redir in the function is an END in the same block, and nothing leaves the block before it.</summary>
    public static bool IsPaired(Routine function, RedirStatement redir) => function.Syntax.Any(node =>
    {
        var body = (node as BlockStatement)?.OwnBody() ?? [];
        var rest = Array.IndexOf(body, redir) is >= 0 and var index ? body[(index + 1)..] : [];
        return Array.Find(rest, statement => statement.Any(inner => inner is Statement { Name: "redir" or "return" or "break" or "continue" })) is RawStatement { Name: "redir" } end
            && function.Script.Tree.TextOf(end).EndsWith("END", StringComparison.OrdinalIgnoreCase);
    });
}
