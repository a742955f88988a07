using System.Text;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Legacy shows each argument of :echo before it evaluates the next. A def evaluates them all first.</summary>
[Rule(Id)]
internal static class Echo
{
    public const string Id = "echo-order";

    public static string Write(Writer w, ExpressionListStatement echo)
    {
        if (echo.Name == "echoerr")
        {
            CatchPatterns.KeepCommandName(w);
        }

        var text = new StringBuilder(CommandNames.WithHead(w, echo));
        var position = echo.NameEnd;
        var lastImpure = w.Place.IsCompiled && echo.Values.Length > 1 ? Array.FindLastIndex(echo.Values, value => !value.IsPure()) : -1;
        for (var i = 0; i < echo.Values.Length; i++)
        {
            var value = echo.Values[i];
            var changesEarlier = i < lastImpure;
            if (i > 0 && w.Place.IsCompiled && echo.Name is "echo" or "echon" && value.Any(Echoes))
            {
                throw new Reason(Id, "a later argument shows messages of its own, which a def would show first", "use one :echo for each").Refuse();
            }

            var code = changesEarlier && value.Kinds().IsOnly(Kinds.Container) && value.Variable() is not null ? w.Applied(Id, TextOperands.NeedsLiteralHelper(value) ? TextOperands.AsLiteral(w, value) : Code.Call("string", w.Value(value))) : w.AsShown(value);
            text.Append(WhiteSpace.AfterKeyword(w, position, value.Start)).Append(code.Text);
            position = value.End;
        }

        return text.ToString();
    }

    private static bool Echoes(Node node) => node is NameExpr && node.Facts().Functions.Any(function => function.Echoes || function.Callees.Any(callee => callee.Echoes));
}
