using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>A builtin whose argument is code that is only known at run time is called as legacy code.</summary>
[Rule(Id)]
internal static class LegacyBuiltins
{
    public const string Id = "legacy-builtins";

    public static Code Call(Writer w, string why, string builtin, params Code[] arguments)
    {
        Note(w, why, builtin);
        return w.Call(Helper.LegacyCall, BuiltinTable.Find(builtin)?.Returns is "number" or "number_bool" ? Breadth.Narrow : Breadth.Any, [Code.Quote(builtin), .. arguments]);
    }

    public static Code? IfNeeded(Writer w, string builtin, Expr[] arguments, ResultUse use)
    {
        if (builtin == "feedkeys" && arguments is [var keys, var mode] && mode.Literal()?.Contains('x') != false)
        {
            // Keys that are run at once take the dialect of the command that fed them.
            var call = Code.Join(["'call feedkeys('", Code.Call("string", w.AsString(keys)), "', '", Code.Call("string", w.AsString(mode)), "')'"]);
            return Code.Call("execute", Execute.AsLegacy(w, Code.Join(["'execute '", Code.Call("string", call)]), "the keys that it feeds may type commands"), "''");
        }

        var why = MatchSettings.ChangeSearch(w, builtin) ? "Vim9 ignores 'magic', which may be off here" : Why(w, builtin, arguments);
        if (why is null)
        {
            return null;
        }

        var written = arguments.Select((argument, i) =>
        {
            var role = BuiltinRoles.RoleOf(builtin, i);
            foreach (var text in (argument as ListExpr)?.Items.AsEnumerable() ?? [argument])
            {
                TextInTemplates.KeepLegacy(w, text.Facts().Template, role == CodeRole.Commands);
            }

            return argument is LambdaExpr || argument.Facts().Embedded is not null ? ExpressionStrings.Argument(w, builtin, i, role, argument) : w.Value(argument);
        });

        // The function may be a def that returns nothing, which cannot be stored.
        if (builtin == "call" && use == ResultUse.Discarded)
        {
            Note(w, why, builtin);
            return w.Call(Helper.LegacyRun, [.. written]);
        }

        return Call(w, why, builtin, [.. written]);
    }

    private static void Note(Writer w, string why, string builtin) =>
        w.KeepsLegacyText(new Reason(Id, $"{builtin}() runs as legacy code, because {why}", "use a lambda or a fixed string"));

    private static string? Why(Writer w, string builtin, Expr[] arguments)
    {
        if (builtin is "max" or "min" or "setpos" or "cursor" && arguments[builtin == "setpos" ? 1 : 0] is not ListExpr and var list && list.Type().Shape?.Root.ItemKinds.May(Kinds.String) == true && list.Kinds().May(Kinds.Container))
        {
            return "its list may hold strings";
        }

        if (builtin == "get" && arguments[1].Kinds() == Kinds.String && arguments[0].BuiltinName() == "get" && arguments[0].Arguments() is [_, _, ListExpr])
        {
            return "it may look for a key in a list";
        }

        if (BuiltinCalls.MayGetEmptyName(builtin, arguments) && !(arguments.Length < 3 && arguments[0].IsPure()))
        {
            return "Vim9 refuses an empty name";
        }

        if (BuiltinCalls.MayReadSwitch(builtin, arguments))
        {
            return "it may read an option that Vim9 gives as a bool";
        }

        if (builtin == "extend" && arguments is [var into, var from, StringExpr] && into.Kinds().May(Kinds.List) && from.Kinds().May(Kinds.List) && into.Kinds() != Kinds.List && from.Kinds() != Kinds.List)
        {
            return "it may take a word for an index";
        }

        if (builtin is "setqflist" or "setloclist" or "winrestview" or "matchaddpos" or "setmatches" or "sign_place" or "sign_placelist" or "sign_unplace" or "sign_getplaced" or "prop_add" or "popup_move" or "settagstack"
            && arguments.Any(argument => argument.Kinds().May(Kinds.Container) && HoldsTextForNumber(argument.Type().Shape, builtin == "matchaddpos", depth: 3)))
        {
            return "a number in its argument may be a string";
        }

        if (builtin == "flatten")
        {
            return "Vim9 does not allow it";
        }

        for (var i = 0; i < arguments.Length; i++)
        {
            var argument = arguments[i];
            if (argument is LambdaExpr || argument.Facts().Embedded is not null)
            {
                continue;
            }

            var isLegacy = BuiltinRoles.RoleOf(builtin, i) switch
            {
                CodeRole.ItemExpression => argument.Kinds() != Kinds.Func || builtin is "filter" or "indexof",
                CodeRole.Skip => argument.Literal() != "" && argument.Integer() != 0,
                CodeRole.Expression => true,
                CodeRole.FunctionName => builtin is "call" or "function" or "funcref" or "sort" or "uniq" or "reduce" && FunctionReferences.MayBeBareGlobal(argument),
                CodeRole.Replacement => MayBeExpression(w, argument),
                CodeRole.Commands => !TextInTemplates.TryRespell(w, [.. ((argument as ListExpr)?.Items ?? [argument]).Select(text => text.Facts().Template ?? Template.Of(text))]),
                _ => false,
            };
            if (isLegacy)
            {
                return "its argument is code or a function that is only known at run time";
            }
        }

        return null;
    }

    private static bool HoldsTextForNumber(Shape? shape, bool inAnyItem, int depth) => shape?.Root is { } root && depth > 0
        && ((inAnyItem && root.ItemKinds.May(Kinds.String))
            || ((string[])["lnum", "col", "end_lnum", "end_col", "bufnr", "nr", "id", "priority", "topline", "vcol", "valid", "length"]).Any(key =>
                ((root.Fields?.GetValueOrDefault(key)?.Kinds ?? Kinds.None) | (root.Fields is null || inAnyItem ? Kinds.None : root.Rest.Kinds)).May(Kinds.String | Kinds.Bool | Kinds.Special | Kinds.Unknown))
            || root.Cells.Any(cell => cell.Kinds.May(Kinds.Container) && HoldsTextForNumber(cell.Shape, inAnyItem, depth - 1)));

    private static bool MayBeExpression(Writer w, Expr replacement)
    {
        var template = Template.Of(replacement);
        return template.Text.StartsWith(@"\=", StringComparison.Ordinal) || (template.Text.Length > 0 && template.ComputedAt(0) is { } start && start.BuiltinName() != "escape" && start.Kinds().May(Kinds.String | Kinds.Foreign)
            && ((w.IsStrict && start.Kinds().May(Kinds.Foreign)) || TextSources.Of(start).Exists(text => text.StartsWith(@"\=", StringComparison.Ordinal))));
    }
}
