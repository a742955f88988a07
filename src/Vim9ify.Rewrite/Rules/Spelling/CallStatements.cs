using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

[Rule(Id)]
internal static class CallStatements
{
    public const string Id = "call";

    public static string Write(Writer w, ExpressionStatement statement)
    {
        if (statement.Range is not null)
        {
            throw new Reason(Id, "a call in Vim9 takes no range", "pass the lines as arguments").Refuse();
        }

        w.Applied(Id);
        var value = statement.Value!;
        var code = value.Callee() is null ? w.Plain(value) : Calls.Write(w, value, ResultUse.Discarded);
        if (statement.Name == "defer")
        {
            return $"{Statements.Head(w, statement)}defer {code}";
        }

        // Only a name with its parenthesis is certain to be read as a call.
        var name = code.Text.AsSpan(0, Math.Max(0, code.Text.IndexOf('(')));
        var isPlainCall = code.Precedence == Precedence.Atom && code.Text.EndsWith(')') && name is [not ('\'' or '"' or '[' or '{' or '&' or '$' or '@' or (>= '0' and <= '9')), ..]
            && !name.StartsWith("s:") && !name.StartsWith("<");
        // With :call, the body of an autocommand also works when :legacy execute triggers it.
        var keepsCall = w.Place.IsDeferred && statement.Name == "call" && (name.Contains('#') || name.StartsWith("g:"));
        var keyword = isPlainCall && keepsCall ? w.Text[statement.NameStart..statement.NameEnd] + " " : isPlainCall ? "" : name.StartsWith("s:") ? "call " : "eval ";
        return Statements.Head(w, statement) + keyword + code;
    }
}
