using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

internal enum Ending : byte { FallsThrough, Returns, Throws }

/// <summary>Control flow as Vim's compiler sees it, which decides where it wants a return and where it forbids code.</summary>
internal static class ControlFlow
{
    public static int ReachableCount(Statement[] body) => Array.FindIndex(body, statement => EndingOf(statement) != Ending.FallsThrough) is >= 0 and var last ? last + 1 : body.Length;

    public static Ending EndingOf(Statement[] body) => body.Select(EndingOf).FirstOrDefault(ending => ending != Ending.FallsThrough);

    /// <summary>The throws that end the body, which Vim 9.1 takes for an ending and Vim 9.0 does not.</summary>
    public static IEnumerable<Statement> FinalThrows(Statement[] body) => Array.Find(body, statement => EndingOf(statement) != Ending.FallsThrough) switch
    {
        ExpressionStatement { Name: "throw" } raise => [raise],
        BlockStatement block => block.Bodies().SelectMany(FinalThrows),
        _ => [],
    };

    private static Ending EndingOf(Statement statement) => statement switch
    {
        ExpressionStatement { Name: "return" } => Ending.Returns,
        ExpressionStatement { Name: "throw" } => Ending.Throws,
        IfStatement { Alternatives: [.., { Condition: null }] } choice => EndingOfAll(choice),
        TryStatement { Finally: { } last } => EndingOf(last.Body),
        TryStatement { Catches: [.., { Pattern: null }] } attempt => EndingOfAll(attempt),
        _ => Ending.FallsThrough,
    };

    private static Ending EndingOfAll(BlockStatement block)
    {
        var result = Ending.Returns;
        foreach (var ending in block.Bodies().Select(EndingOf))
        {
            if (ending == Ending.FallsThrough)
            {
                return ending;
            }

            result = ending == Ending.Throws ? ending : result;
        }

        return result;
    }
}
