using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Declares each variable once, with a type where Vim would infer one that is too narrow.</summary>
[Rule(Id)]
internal static class Declarations
{
    public const string Id = "declarations";

    /// <summary>Adds the declarations that go before a statement to its prelude.</summary>
    public static void Hoist(Writer w, Statement statement)
    {
        if (w.Plan.Placement.Hoisted.TryGetValue(statement, out var declarations))
        {
            foreach (var declaration in declarations)
            {
                w.Prelude.Add(Empty(w, declaration));
            }
        }
    }

    public static string TypeOf(Writer w, Declaration declaration) =>
        Existence.IsOptional(w.Plan, declaration.Variable) ? TypeNames.Any : BoolValues.SuitsVariable(w.Plan, declaration.Variable) ? "bool" : TypeNames.Of(declaration.Type);

    /// <summary>A declaration that comes before the first assignment.</summary>
    public static string Empty(Writer w, Declaration declaration)
    {
        w.Applied(Id);
        var (name, type) = (w.Names.Of(declaration.Variable), TypeOf(w, declaration));
        var unset = Existence.IsOptional(w.Plan, declaration.Variable) ? Existence.Unset(declaration.Variable) : null;
        if (LoadGuards.MustOutliveSourcing(w.Plan, declaration.Variable))
        {
            w.KeepsState = true;
            return $"var {name}: {type} = get(s:, '{name}', {unset ?? TypeNames.DefaultOf(type)})";
        }

        return unset is null ? $"var {name}: {type}" : $"var {name}: {type} = {unset}";
    }

    /// <summary>The name with its type, if it needs one.</summary>
    /// <param name="value">Null where the variable gets an item of the value.</param>
    public static string Named(Writer w, Declaration declaration, Expr? value)
    {
        var (name, type) = (w.Names.Of(declaration.Variable), TypeOf(w, declaration));
        if (name != declaration.Variable.Name)
        {
            w.Applied(NameClashes.Id);
        }

        return NeedsType(w, declaration, type, value?.Unwrapped()) ? $"{name}: {type}" : name;
    }

    private static bool NeedsType(Writer w, Declaration declaration, string type, Expr? value)
    {
        if (type is "string" or "number" or "float" or "bool" or "blob")
        {
            return false;
        }

        // At the script level Vim takes the type from the value that it finds, and in a def from the expression.
        var isSetOnce = declaration.Writes.Count() == 1 && !declaration.Variable.IsSetInText;
        var isOpaque = w.Place.IsCompiled && value is not null && (value.Variable()?.Kind == VariableKind.Global || value.BuiltinName() is "get" or "eval" or "call" or "getbufvar" or "json_decode" || IsUntyped(value));
        if (type == "func")
        {
            return !isSetOnce || (value is not LambdaExpr && !isOpaque);
        }

        var isItemOfAny = w.Place.IsCompiled && isSetOnce && value is MemberExpr or IndexExpr && declaration.Type.Kinds.May(Kinds.Foreign);
        var mayNarrow = declaration.Type.Kinds.May(Kinds.Container | Kinds.Foreign) && !TypeNames.IsFrozen(declaration.Type);
        if (type == TypeNames.Any)
        {
            return !isOpaque && !isItemOfAny && (!isSetOnce || (mayNarrow && (declaration.Type.Kinds.May(Kinds.Container) || !w.Place.IsCompiled || IsUsedAsContainer(declaration))) || declaration.Variable.IsTypeTested);
        }

        var isInferred = value is ListExpr { Items: [_, ..] } or DictExpr { Entries: [_, ..] } or HeredocExpr || (value?.BuiltinName() is { } builtin && BuiltinTable.Find(builtin)?.Returns is "list_string" or "list_number");
        return !(isInferred && !type.EndsWith("<any>", StringComparison.Ordinal) && (value is not (ListExpr or DictExpr) || w.Place.IsCompiled || isSetOnce)) && !isOpaque && (!isSetOnce || mayNarrow);
    }

    private static bool IsUntyped(Expr value) => value.Callee()?.Facts().Functions is [var function] && TypeNames.Of(function.Result.Value) == TypeNames.Any;

    private static bool IsUsedAsContainer(Declaration declaration) => declaration.Type.Shape?.Root.Traits.HasFlag(ShapeTraits.Mutated) == true || declaration.Type.Hints.May(Kinds.Container);
}
