using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>No text that Vim runs can see the locals of a def, so those that it names move to the script level.</summary>
[Rule(Id)]
internal static class LocalsAsScriptVariables
{
    public const string Id = "locals-in-text";

    public static void Plan(FilePlan plan)
    {
        foreach (var routine in plan.Script.Functions.Concat(plan.Script.Lambdas).Where(routine => !plan.IsLegacy(routine)))
        {
            foreach (var variable in routine.Variables.Where(variable => IsNeededOutside(plan, variable)))
            {
                if (WhyNot(plan, variable) is { } why)
                {
                    Keep(plan, routine, variable.References.FirstOrDefault()?.Statement.Start ?? routine.Syntax.Start, $"text that it runs names \"{variable.Name}\", and {why}");
                }

                plan.Promoted.Add(variable);
            }

            foreach (var statement in routine.IsLambda || routine.ExtraUses.Count == 0 ? [] : plan.LegacyStatements.Keys.Where(statement => statement.Start > routine.Syntax.Start && statement.End < routine.Syntax.End))
            {
                statement.WalkOwn(node => KeepIfExtra(plan, routine, statement, node));
            }
        }

        plan.Promoted.RemoveWhere(variable => plan.IsLegacy(variable.Owner!));
    }

    /// <summary>The assignments that start a def whose parameters have moved.</summary>
    public static IEnumerable<string> Copies(Writer w, Routine function)
    {
        if (function.Variables.Exists(w.Plan.Promoted.Contains))
        {
            w.Applied(Id);
        }

        return function.Variables.Where(variable => (variable.Kind == VariableKind.Parameter || variable.IsSelf) && w.Plan.Promoted.Contains(variable)).Select(parameter => $"{w.Names.Of(parameter)} = {w.Names.OfParameter(parameter)}");
    }

    private static void KeepIfExtra(FilePlan plan, Routine routine, Statement statement, Node node)
    {
        if (node is Expr and not LambdaExpr && (node.Annotation as Facts)?.Routine == routine)
        {
            Keep(plan, routine, statement.Start, "a statement that stays legacy reads its extra arguments");
        }
    }

    private static void Keep(FilePlan plan, Routine routine, int offset, string why)
    {
        var reason = new Reason(Id, why, "pass the value into the text with string()", Step.Function);
        if (routine.Host.IsTopLevel)
        {
            plan.KeepFile(offset, reason);
        }
        else
        {
            plan.KeepFunction(routine.Host, offset, reason);
        }
    }

    private static bool IsNeededOutside(FilePlan plan, Variable variable) => variable.IsNamedInText
        || (!variable.Owner!.IsLambda && variable.References.Exists(use => plan.IsLegacy(use.Statement) || (use.Statement is RedirStatement redir && !Redirection.IsPaired(variable.Owner, redir))));

    private static string? WhyNot(FilePlan plan, Variable variable) =>
        variable.Owner!.IsLambda ? "that is an argument of a lambda"
        : variable.IsCaptured ? "a closure keeps it"
        : Existence.IsOptional(plan, variable) ? "the function tests whether it exists"
        : variable.Owner.Reaches(variable.Owner) && !IsSettledBeforeRecursion(variable) ? "the function may call itself"
        : null;

    /// <summary>No call that may come back to the function stands between the first and the last mention, or in a loop with them.</summary>
    private static bool IsSettledBeforeRecursion(Variable variable)
    {
        var function = variable.Owner!;
        var body = function.Definition!.Body;
        var offsets = variable.References.Select(use => use.Statement.Start).Concat(variable.TextOffsets).ToList();
        var from = variable.Kind == VariableKind.Parameter || variable.IsSelf ? function.Syntax.Start : Placement.Holder(body, offsets.Min()).Start;
        var to = Placement.Holder(body, offsets.Max()).End;
        var returning = function.Callees.Where(callee => callee == function || callee.Reaches(function)).ToList();
        return !function.Syntax.Any(node => node.Start >= from && node.End <= to && node is Expr && (node.Annotation as Facts)?.Functions.Any(returning.Contains) == true)
            && !returning.Exists(callee => callee.IsNamedInText && function.Script.Tree.Text.AsSpan(Math.Max(from, function.Definition.HeaderEnd)..to).Contains(callee.Name + "(", StringComparison.Ordinal));
    }
}
