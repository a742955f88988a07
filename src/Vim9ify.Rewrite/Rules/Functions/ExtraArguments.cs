using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

[Rule(Id)]
internal static class ExtraArguments
{
    public const string Id = "extra-arguments";

    public static string Name(Writer w, Routine owner) => owner.IsVariadic ? w.Names.Extra(owner, "args") : "[]";

    /// <summary>Null where named parameters take all that any caller passes.</summary>
    public static string? Parameter(Writer w, Routine function, Signature signature)
    {
        w.Applied(Id);
        if (function.ExtraUses.Count > 0 && signature.Optionals.Count == 0)
        {
            return $"...{Name(w, function)}: {(CallerKinds.OfExtras(function) is Kinds.String or Kinds.Number ? $"list<{TypeNames.Of(CallerKinds.OfExtras(function))}>" : TypeNames.Of(function.Extras))}";
        }

        var most = function.Parameters.Count + signature.Optionals.Count;
        return signature.IsClosed && function.Callers.TrueForAll(call => call.Arguments.Length <= most && !call.HasUnknownArity) ? null : "..._";
    }

    public static Code Write(Writer w, Routine owner, NameExpr name)
    {
        var list = Name(w, owner);
        return w.Applied(Id, name.Name switch
        {
            "000" => list,
            "0" => $"len({list})",
            _ when int.TryParse(name.Name, out var position) => $"{list}[{position - 1}]",
            _ => $"eval('{w.Names.Extra(owner, name.Name)}')",
        });
    }

    /// <summary>Writes a:{n} and a:[n].</summary>
    public static Code Numbered(Writer w, Routine owner, Expr position) => w.Applied(Id, $"{Name(w, owner)}[{Index(w, position)}]");

    /// <summary>Writes get(a:, n) and has_key(a:, n).</summary>
    public static Code ScopeItem(Writer w, Routine owner, Expr call)
    {
        var arguments = call.Arguments();
        return w.Applied(Id, call.BuiltinName() == "has_key"
            ? Code.Compare($"len({Name(w, owner)})", ">=", w.AsNumber(arguments[1]))
            : Code.Call("get", [Name(w, owner), Index(w, arguments[1]), .. arguments[2..].Select(w.Value)]));
    }

    public static Code Exists(Writer w, Routine owner, Expr place) => w.Applied(Id, place switch
    {
        NameExpr { Name: "0" or "000" } => new Code("true", IsBool: true),
        NameExpr name when int.TryParse(name.Name, out _) => Code.Compare($"len({Name(w, owner)})", ">=", name.Name),
        NameExpr => new Code("false", IsBool: true),
        _ => throw new Reason(Id, "it asks for an argument by a computed name", "compare with a:0", Step.Function).Refuse(),
    });

    private static Code Index(Writer w, Expr position) =>
        (position.Integer() ?? (long.TryParse(position.Literal(), out var parsed) ? parsed : null)) is { } number ? (number - 1).ToString() : Code.Binary(w.AsNumber(position), "-", "1", Precedence.Sum);
}
