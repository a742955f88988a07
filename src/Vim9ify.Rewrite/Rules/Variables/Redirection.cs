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
    public static bool IsPaired(Routine function, RedirStatement redir)
    {
        for (var part = function.Syntax as BlockStatement; part is not null;)
        {
            var body = part.OwnBody();
            var count = Ordered.CountBelow(body, redir.Start + 1, statement => statement.Start);
            if (count > 0 && body[count - 1] == redir)
            {
                return body.Skip(count).FirstOrDefault(Interrupts) is RawStatement { Name: "redir" } end && function.Script.Tree.TextOf(end).EndsWith("END", StringComparison.OrdinalIgnoreCase);
            }

            part = count > 0 ? (body[count - 1] as BlockStatement)?.PartAt(redir.Start) : null;
        }

        return false;
    }

    private static bool Interrupts(Statement statement) => statement.Any(inner => inner is Statement { Name: "redir" or "return" or "break" or "continue" });
}
