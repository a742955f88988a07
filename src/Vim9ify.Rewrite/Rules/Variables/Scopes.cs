using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Drops s:, l: and a:, and adds the g: and v: that legacy let an author leave out.</summary>
[Rule(Id)]
internal static class Scopes
{
    public const string Id = "scopes";

    public static Code Write(Writer w, NameExpr name)
    {
        var facts = name.Facts();
        var code = facts.Variable is { } variable ? Of(w, variable)
            : facts.Routine is { } owner ? ExtraArguments.Write(w, owner, name)
            : name.Name.Length == 0 ? WholeScope(w, name)
            : name.Scope is 'v' or '\0' ? Predefined(w, name.Name)
            : Code.Call("eval", Code.Quote(w.TextOf(name)));
        return code.Text.Length == name.End - name.Start ? code : w.Applied(Id, code);
    }

    public static Code Of(Writer w, Variable variable)
    {
        if (variable.Kind == VariableKind.Global)
        {
            return variable.Name;
        }

        // Reading what nothing sets is an error when the line runs, not when the function compiles.
        var name = w.Names.Of(variable);
        var isNeverSet = variable is { Kind: VariableKind.Local, IsAssigned: false, IsSelf: false };
        return isNeverSet ? Code.Call("eval", Code.Quote(name)) : new Code(name, IsBool: BoolValues.SuitsVariable(w.Plan, variable));
    }

    private static Code WholeScope(Writer w, NameExpr scope) =>
        scope.Scope == 's' ? w.Names.Dict : scope.Scope == 'v' && w.Place.IsCompiled ? "eval('v:')" : $"{scope.Scope}:";

    private static Code Predefined(Writer w, string name) => name switch
    {
        "true" or "false" or "null" => name,
        _ when w.Place.IsCompiled && (name is "val" or "key" || VimVariables.Find(name) is not { InVim90: true }) => Code.Call("eval", $"'v:{name}'"),
        _ => "v:" + name,
    };
}
