using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>A function that a string names. Vim9 looks for a bare name in the script, where legacy looked for a global.</summary>
[Rule(Id)]
internal static class FunctionReferences
{
    public const string Id = "function-references";

    /// <summary>A string that names the function in Vim9 code.</summary>
    public static Code Name(Writer w, char scope, string name, IReadOnlyList<Routine> functions)
    {
        if (scope != 's')
        {
            return Code.Quote(scope is '\0' or 'g' && char.IsAsciiLetterUpper(name[0]) && !name.Contains('#') ? "g:" + name : scope is '\0' or 'g' ? name : $"{scope}:{name}");
        }

        var form = functions.Count > 0 ? w.Names.FormOf(functions[0]) : FunctionForm.Pinned;
        if (functions.Count == 0 && w.Script.Variables.TryGetValue(name, out var variable))
        {
            return w.Names.Of(variable);
        }

        return form switch
        {
            FunctionForm.Nested => w.Names.Of(functions[0]),
            FunctionForm.Local when w.Place.Routine.IsTopLevel && !w.Place.IsDeferred => Code.Quote(w.Names.Of(functions[0])),

            // A def that is called under :legacy looks for a bare name among the globals.
            _ => Code.Join(["expand('<SID>')", Code.Quote(functions.Count > 0 ? w.Names.Of(functions[0]) : name)]),
        };
    }

    /// <summary>An argument that is a function or its name.</summary>
    public static Code Argument(Writer w, Expr argument)
    {
        if (argument is StringExpr literal && FunctionNames.Split(literal.Value) is (var scope, [_, ..] name))
        {
            var functions = literal.Facts().Functions;
            if (scope == '\0' && functions.Count == 0 && w.Place.Routine.Host.Locals.GetValueOrDefault(name) is { IsAssigned: true } local && char.IsAsciiLetterUpper(name[0]))
            {
                return w.Names.Of(local);
            }

            var code = Direct(w, functions) ?? Name(w, scope, name, functions);
            return code.Text[1..^1] == literal.Value ? w.Plain(literal) : w.Applied(Id, code);
        }

        return MayBeBareGlobal(argument) ? w.Applied(Id, w.Call(Helper.Callable, w.Value(argument))) : w.Value(argument);
    }

    /// <summary>A name without g:, or a funcref that legacy code made from one. Builtins in Vim9 find neither.</summary>
    public static bool MayBeBareGlobal(Expr argument)
    {
        var text = Template.Of(argument).Text;
        return argument is not StringExpr && (argument.Kinds().May(Kinds.String | Kinds.Foreign) || argument.Variable()?.Cell.Kinds.May(Kinds.Foreign) == true) && !text.Contains('#') && !text.StartsWith("<SNR>", StringComparison.Ordinal) && text is not (['g', ':', ..] or "");
    }

    /// <summary>The function itself, where Vim9 can name it without quotes.</summary>
    public static Code? Direct(Writer w, IReadOnlyList<Routine> functions) => Methods.Reference(w, functions) ?? Plain(w, functions);

    private static Code? Plain(Writer w, IReadOnlyList<Routine> functions) =>
        functions is [{ Visibility: Visibility.Script } function] && (w.Names.FormOf(function) == FunctionForm.Nested || (w.Names.FormOf(function) == FunctionForm.Local && !w.Plan.IsLegacy(function) && Calls.AreDefined(w, functions)))
            ? w.Applied(Id, w.Names.Of(function))
            : (Code?)null;

    public static Code Computed(Writer w, CurlyNameExpr curly)
    {
        w.Applied(CurlyNames.Id);
        return curly.Scope == 's' ? Code.Join(["expand('<SID>')", CurlyNames.Name(w, curly) with { Precedence = Precedence.Product }])
            : CurlyNames.IsAutoloaded(curly) ? CurlyNames.Name(w, curly)
            : w.Call(Helper.Callable, CurlyNames.FullName(w, curly));
    }

    public static Code Exists(Writer w, Expr argument, string function)
    {
        var (scope, name) = FunctionNames.Split(function);
        if (argument.Variable() is { IsLocal: true } local)
        {
            return w.Applied(Id, local.Kind == VariableKind.Local && !local.IsAssigned ? new Code("false", IsBool: true) : TypeTests.Is(w.Names.Of(local), "func"));
        }

        if (name.Length == 0)
        {
            return LegacyBuiltins.Call(w, "it tests a function by more than a name", "exists", w.Plain(argument));
        }

        var functions = argument.Facts().Functions;
        if (scope == 's' && functions.Count == 0 && w.Script.Variables.TryGetValue(name, out var variable))
        {
            return w.Applied(Id, TypeTests.Is(w.Names.Of(variable), "func"));
        }

        var text = Name(w, scope, name, functions);
        var tested = text.Text[0] == '\'' ? "'*" + text.Text[1..] : Code.Join(["'*'", text with { Precedence = Precedence.Product }]);
        return Code.Call("exists", tested.Text[1..^1] == argument.Literal() ? w.Plain(argument) : w.Applied(Id, tested));
    }
}
