using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Sourcing a Vim9 script again wipes its variables and functions, unless it says noclear.</summary>
[Rule(Id)]
internal static class LoadGuards
{
    public const string Id = "noclear";

    public static bool NeedsNoClear(Writer w)
    {
        var hasItems = w.Helpers.Count > 0 || w.Script.Functions.Count > 0 || w.Script.Lambdas.Count > 0 || w.Script.Variables.Values.Any(variable => !w.Plan.DroppedVariables.Contains(variable) && variable.References.Exists(use => use.IsDeferred));
        return w.KeepsState || (hasItems && (w.Plan.Finishes.Length > 0 || w.Script.Functions.Exists(function => function.Enclosing.Length > 0)));
    }

    public static bool MayLeaveBetween(FilePlan plan, Statement first, Statement last) => Array.Exists(plan.Finishes, offset => first.Start < offset && offset < last.Start);

    /// <summary>A script that is sourced for each buffer must find what its functions stored in the meantime.</summary>
    public static bool MustOutliveSourcing(FilePlan plan, Variable variable)
    {
        if (variable.Kind != VariableKind.Script || MustPrecedeGuard(plan, variable))
        {
            return variable.Kind == VariableKind.Script;
        }

        var isTestedWhileLoading = variable.References.Exists(use => use is { Access: Access.Exists, IsDeferred: false } && use.Routine.Host is { IsTopLevel: true } or { FirstUseWhileLoading: < int.MaxValue });
        var isSetLater = variable.IsSetInText || variable.References.Exists(use => use.Access is Access.Write or Access.Update && (use.IsDeferred || !use.Routine.IsTopLevel));
        var isSourcedOnce = plan.Script.AutoloadPrefix is not null || (plan.Script.Path.StartsWith("plugin/", StringComparison.Ordinal) && plan.Finishes.Length > 0);
        var mayBeSkipped = !isSetLater && plan.Script.Functions.Count > 0 && variable.References.Exists(use => !use.Routine.IsTopLevel) && plan.Script.Tree.Text.Contains("exists", StringComparison.Ordinal)
            && variable.References.Count(use => use.Access == Access.Write) == 1;
        return isTestedWhileLoading || mayBeSkipped || ((isSetLater || IsSetUnderGuard(plan, variable)) && !isSourcedOnce);
    }

    /// <summary>A block that runs on the first load only sets it, and code outside that block reads it.</summary>
    private static bool IsSetUnderGuard(FilePlan plan, Variable variable) =>
        variable.References.Find(use => use.Access == Access.Write) is { } first && Placement.Holder(plan.Script.Tree.Root.Body, first.Statement.Start) is IfStatement { Alternatives: [] } guard
        && guard.Condition.Any(node => node is Expr call && call.BuiltinName() is "exists" or "get" or "has_key")
        && variable.References.Exists(use => use.Access != Access.Unlet && use.Statement.Start >= guard.End);

    /// <summary>
    /// If a guard skips its declaration when the script is sourced again, the next assignment outside a def declares it anew,
    /// with the type of that value.
    /// </summary>
    public static bool MustPrecedeGuard(FilePlan plan, Variable variable) =>
        plan.Finishes.Length > 0 && plan.Script.AutoloadPrefix is null && !plan.Script.Path.StartsWith("plugin/", StringComparison.Ordinal)
        && (TypeNames.Of(variable.Cell.Value) is not ("string" or "number") || Existence.IsOptional(plan, variable))
        && (variable.IsSetInText || variable.References.Exists(use => use.Access is Access.Write or Access.Update or Access.Unlet
            && (use.IsDeferred || plan.IsLegacy(use.Routine) || (!use.Routine.IsTopLevel && (plan.IsLegacy(use.Statement) || use.Statement is HostStatement)))));

    public static int[] FindFinishes(SyntaxTree tree)
    {
        var offsets = new List<int>();
        foreach (var statement in tree.Root.Body.Where(statement => statement is IfStatement or TryStatement or KeywordStatement))
        {
            statement.Walk(node => offsets.AddRange(node is KeywordStatement { Name: "finish" } ? [node.Start] : []));
        }

        return [.. offsets];
    }
}
