using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>A legacy function that returns nothing returns 0.</summary>
[Rule(Id)]
internal static class Returns
{
    public const string Id = "returns";

    public static string Zero(Signature signature) => signature.ReturnType switch { null => "return", "bool" => "return false", var type => "return " + TypeNames.DefaultOf(type) };

    public static string Write(Writer w, ExpressionStatement leave)
    {
        if (w.Place.IsOneLine || !w.Place.IsCompiled)
        {
            throw new Reason(Id, "it returns from inside another command", "return from the function itself", w.Place.IsDeferred ? Step.Statement : Step.Function).Refuse();
        }

        var signature = w.Plan.SignatureOf(w.Place.Routine);
        if (leave.Value is not { } value)
        {
            return signature.ReturnType is null ? "return" : w.Applied(Id, Zero(signature)).Text;
        }

        var code = signature.ReturnType == "bool" ? w.Bool(value, isDeclared: true) : w.Value(value);
        return $"{Statements.Head(w, leave)}return{WhiteSpace.AfterKeyword(w, leave.NameEnd, value.Start)}{code}";
    }

    /// <summary>Vim 9.0 wants a return after a final throw, and later versions forbid one. Under "if true" both agree.</summary>
    public static string Throw(Writer w, ExpressionStatement raise)
    {
        var text = $"{Statements.Head(w, raise)}throw{WhiteSpace.AfterKeyword(w, raise.NameEnd, raise.Value!.Start)}{w.AsString(raise.Value)}";
        if (!w.Plan.SignatureOf(w.Place.Routine).GuardedThrows.Contains(raise))
        {
            return text;
        }

        var indent = "\n" + Gaps.IndentAt(w.Text, raise.Start);
        return w.Applied(Id, $"if true{indent}{w.Plan.IndentStep}{text}{indent}endif").Text;
    }

    /// <summary>A return that would leave an outer try open in a def, or that would not end an exception; or a throw that would run its finally clause again.</summary>
    public static Statement? FindUnsafe(Statement[] body, int tries = 0, bool isInFinally = false)
    {
        foreach (var statement in body)
        {
            var found = statement switch
            {
                { Name: "return" } when tries > 1 || isInFinally => statement,
                { Name: "throw" } when isInFinally => statement,
                BlockStatement block and not FunctionStatement => FindUnsafe(block, block is TryStatement ? tries + 1 : tries, isInFinally),
                _ => null,
            };
            if (found is not null)
            {
                return found;
            }
        }

        return null;
    }

    private static Statement? FindUnsafe(BlockStatement block, int tries, bool isInFinally)
    {
        var found = FindUnsafe(block.OwnBody(), tries, isInFinally);
        foreach (var clause in block.Clauses())
        {
            found ??= FindUnsafe(clause.OwnBody(), tries, isInFinally || clause is FinallyClause);
        }

        return found;
    }
}
