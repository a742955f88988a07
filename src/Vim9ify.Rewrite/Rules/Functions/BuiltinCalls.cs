using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>The builtins that need more than converted arguments.</summary>
[Rule(Id)]
internal static class BuiltinCalls
{
    public const string Id = "builtins";

    public static Code Write(Writer w, Expr call, string name, ResultUse use)
    {
        var (info, arguments) = (BuiltinTable.Find(name), call.Arguments());
        if (w.Plan.SignatureOf(w.Place.Routine).OptionalFor(call) is { } optional)
        {
            return w.Names.Of(optional);
        }

        if (info is null || arguments.Length < info.MinArguments || arguments.Length > info.MaxArguments)
        {
            var values = Array.ConvertAll(arguments, w.Value);
            return w.Place.IsCompiled ? w.Applied(Calls.Id, Calls.ByName(Code.Quote(name), values)) : Calls.WithArguments(w, call, name, values);
        }

        if ((Special(w, call, name, arguments) ?? LegacyBuiltins.IfNeeded(w, name, arguments, use)) is { } special)
        {
            return special;
        }

        var written = BuiltinArguments.Write(w, info, arguments);
        if (name is "function" or "funcref" && arguments is [_, var bound] && bound.Type().Likely == Kinds.Dict)
        {
            written = [written[0], "[]", written[1]];
        }

        // Vim holds map() to the item type that a def declares for its result.
        name = name == "map" && arguments[0].Facts().IsSeparate && w.Place.IsCompiled ? w.Applied(Id, "mapnew").Text : name;
        var isByName = (info.Returns == "void" && use != ResultUse.Discarded && w.Place.IsCompiled) || (w.Place.IsCompiled && (!info.InVim90 || !info.IsAvailable || ItemMayMismatch(name, arguments)));
        var code = isByName ? w.Applied(Id, Calls.ByName(Code.Quote(name), written)) : Calls.WithArguments(w, call, name, written);
        return ReadsSwitch(name, arguments) ? w.Applied(OptionValues.Id, Code.Not(Code.Not(code)))
            : MayGetEmptyName(name, arguments) ? w.Applied(Id, Code.Choice(Code.Compare(written[0], "==", "''"), "''", code))
            : code;
    }

    private static Code? Special(Writer w, Expr call, string name, Expr[] arguments) => (name, arguments) switch
    {
        ("exists", [var tested]) => Existence.Write(w, call, tested),
        ("get" or "has_key", _) when call.Facts().Routine is { } owner => ExtraArguments.ScopeItem(w, owner, call),
        ("get" or "has_key", _) when call.Variable() is { Kind: not VariableKind.Global } variable => Existence.ScopeItem(w, call, variable),
        ("function" or "funcref", [StringExpr function]) => FunctionReferences.Direct(w, function.Facts().Functions),
        ("eval", [var text]) when text.Facts().Embedded is { } embedded => w.Applied(ExpressionStrings.Id, w.Embedded(embedded, w.Plain)),
        ("indent", [var line]) => LineNumbers.Indent(w, line),
        ("string", [var value]) when TextOperands.NeedsLiteralHelper(value) => TextOperands.AsLiteral(w, value),
        ("expand", [StringExpr { Value: "<sfile>" }]) when !w.Place.Routine.Host.IsTopLevel => w.Applied(Id, @"substitute(expand('<stack>'), '\[\d\+]$', '', '')"),
        ("expand", [StringExpr { Value: var what }, ..]) when what.StartsWith("<sfile>", StringComparison.Ordinal) && !w.Place.Routine.Host.IsTopLevel =>
            throw new Reason(Id, "a def cannot expand <sfile>", "use <script>, or expand it at the script level").Refuse(),
        _ => (Code?)null,
    };

    /// <summary>A def checks the item against the type of the list, where legacy just finds no match.</summary>
    private static bool ItemMayMismatch(string name, Expr[] arguments)
    {
        if (name is not ("index" or "insert") || arguments[0].Type().Shape?.Root is not { } shape)
        {
            return false;
        }

        var items = arguments[0].Unwrapped() is ListExpr list ? list.Items.Aggregate(Kinds.None, (kinds, item) => kinds | item.Kinds()) : shape.ItemKinds;
        var type = items.IsOnly(Kinds.Number) ? Kinds.Number : items is Kinds.String or Kinds.Float or Kinds.Bool or Kinds.List or Kinds.Dict ? items : Kinds.None;
        return type != Kinds.None ? !arguments[1].Kinds().Suits(type) : name == "insert" && arguments[0].BuiltinName() is not (null or "get") && !arguments[1].Kinds().IsOnly(Kinds.String);
    }

    public static bool MayGetEmptyName(string name, Expr[] arguments) =>
        name is "findfile" or "finddir" or "exepath" or "gettext" && Template.Of(arguments[0]).Literals.TrueForAll(part => part.Literal.Value.Length == 0);

    /// <summary>It is not certain whether the value will be that of a boolean option.</summary>
    public static bool MayReadSwitch(string name, Expr[] arguments) => OptionArgument(name, arguments) is { } option && !ReadsSwitch(name, arguments)
        && (option.Literal() is { } text ? IsSwitch(text) : Template.Of(option).Text is ['&', ..] || TextSources.Of(option).Exists(IsSwitch));

    private static bool ReadsSwitch(string name, Expr[] arguments) =>
        OptionArgument(name, arguments) is { } option && option.Literal() is [_, _, ..] text && IsSwitch(text) && (arguments[^1] == option || arguments[^1].Integer() is 0 or 1);

    private static Expr? OptionArgument(string name, Expr[] arguments) => name is "getbufvar" or "getwinvar" ? arguments[1] : name == "gettabwinvar" ? arguments[2] : null;

    private static bool IsSwitch(string name) => name is ['&', .. var option] && (option.Length == 0 || Options.Find(option)?.Type == OptionType.Bool);
}
