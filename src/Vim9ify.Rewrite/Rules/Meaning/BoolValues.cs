using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Uses bool for a variable, parameter or result that holds 0 or 1 and is only ever tested.</summary>
[Rule(Id, IsStyle = true)]
internal static class BoolValues
{
    public const string Id = "bool-values";

    public static bool SuitsVariable(FilePlan plan, Variable variable) => plan.Remember(plan.Bools, variable, Suits);

    /// <summary>A condition whose type is bool.</summary>
    /// <param name="isDeclared">It goes where bool is declared, so Vim turns the 0 or 1 of a builtin into one.</param>
    public static Code Bool(this Writer w, Expr expr, bool isDeclared)
    {
        if (expr.Integer() is { } number)
        {
            return w.Applied(Id, new Code(number != 0 ? "true" : "false", IsBool: true));
        }

        if (expr is ParenExpr paren)
        {
            return Expressions.Parenthesised(w, paren, w.Bool(paren.Inner, isDeclared));
        }

        if (expr is TernaryExpr ternary && w.Plan.SignatureOf(w.Place.Routine).OptionalFor(expr) is null)
        {
            return Expressions.Ternary(w, ternary, branch => w.Bool(branch, isDeclared: false)) with { IsBool = true };
        }

        var code = w.Condition(expr);
        var isConverted = isDeclared && expr.BuiltinName() is { } name && BuiltinTable.Find(name)?.Returns == "number_bool";
        return code.IsBool || isConverted || expr.Kinds() == Kinds.Bool ? code : Code.Not(Code.Not(code));
    }

    private static bool Suits(FilePlan plan, Variable variable) =>
        variable.Kind != VariableKind.Global && variable.Cell.Kinds.IsOnly(Kinds.Flag) && !variable.IsNamedInText && !plan.Options.DisabledRules.Contains(Id)
        && (variable.Kind == VariableKind.Parameter ? !variable.Owner!.IsLambda && plan.SignatureOf(variable.Owner).IsClosed : !variable.IsInDict && !variable.IsVim9)
        && !plan.Promoted.Contains(variable) && !plan.Aliases.Contains(variable) && !plan.AliasOfParameter.ContainsKey(variable)
        && variable.References.Exists(use => use.Access == Access.Condition)
        && variable.References.TrueForAll(use => use.Access == Access.Condition || (use.Access == Access.Write && IsPlainAssignment(plan, use)));

    private static bool IsPlainAssignment(FilePlan plan, Reference use) =>
        use.Statement is AssignStatement { Targets.IsUnpack: false, Dialect: Dialect.Legacy } && !plan.IsLegacy(use.Statement) && !plan.IsLegacy(use.Routine.Host);
}
