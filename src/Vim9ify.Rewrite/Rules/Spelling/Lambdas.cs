using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

[Rule(Id)]
internal static class Lambdas
{
    public const string Id = "lambdas";

    /// <param name="arity">How many arguments it will get, if that is known.</param>
    public static Code Write(Writer w, LambdaExpr lambda, int? arity, Func<Expr, Code> result)
    {
        var head = lambda.Parameters is [.., var last] ? last.End : lambda.Start;
        var arrow = WhiteSpace.Operator(w, head, "=>", lambda.Result!.Start, endsLine: true);
        return Write(w, lambda.Facts().Routine!, arity, arrow.Contains('\n') ? arrow : " => ", () => result(lambda.Result));
    }

    /// <summary>A legacy lambda ignores the arguments that it does not name, and a Vim9 one must list them.</summary>
    public static Code Write(Writer w, Routine lambda, int? arity, string arrow, Func<Code> result)
    {
        var body = w.At(w.Place with { Routine = lambda, IsCompiled = true, IsMapping = false }, result).Text;
        var parameters = lambda.Parameters.ConvertAll(w.Names.Of);
        if (lambda.ExtraUses.Count > 0 || arity is null)
        {
            parameters.Add("..." + (lambda.ExtraUses.Count > 0 ? ExtraArguments.Name(w, lambda) : "_"));
        }
        else
        {
            parameters.AddRange(Enumerable.Repeat("_", Math.Max(0, arity.Value - parameters.Count)));
        }

        return w.Applied(Id, new($"({string.Join(", ", parameters)}){arrow}{(body.StartsWith('{') ? $"({body})" : body)}", Precedence.Lambda));
    }
}
