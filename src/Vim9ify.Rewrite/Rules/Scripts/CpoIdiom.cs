using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Vim loads a Vim9 script with the default 'cpoptions' and restores the user's afterwards, so the script need not.</summary>
[Rule(Id)]
internal static class CpoIdiom
{
    public const string Id = "cpo";

    private const string VimDefault = "aABceFsz";

    public static void Plan(FilePlan plan)
    {
        if (!plan.Script.Tree.Text.Contains("cpo", StringComparison.Ordinal))
        {
            return;
        }

        var statements = Loading(plan.Script.Tree.Root.Body).ToList();
        var isRestored = statements.Exists(statement => Restored(statement) is not null);
        var changes = statements.OfType<SetStatement>().Where(set => set.Items.Any(item => IsCpo(item.Option))).ToList();
        var resets = changes.FindAll(set => set.Items is [var item] && ChangesNothing(plan, item));
        plan.DroppedStatements.UnionWith(resets);
        var reason = new Reason(Id, "it reads or changes 'cpoptions' while loading, which Vim9 script hides and undoes", "do that in a function that runs later");
        if (!isRestored && changes.Except(resets).FirstOrDefault() is { } lasting)
        {
            plan.KeepFile(lasting.Start, reason);
        }

        foreach (var statement in statements)
        {
            if (statement is AssignStatement { Value: OptionExpr option, Targets.Items: [{ Place: NameExpr name }] } && IsCpo(option.Name) && name.Variable() is { } saved && IsOnlyRestored(saved))
            {
                DropSaving(plan, saved, statement, changes.Count == resets.Count);
            }
            else if (Restored(statement) is null)
            {
                statement.WalkOwn(node => KeepIfRead(plan, node, statement, reason));
            }
        }
    }

    /// <summary>With 'compatible' on before, the restored value would be that of Vi.</summary>
    public static string AfterSetting(Writer w, Statement statement) =>
        !w.Place.IsCompiled && !w.Place.IsOneLine && statement is SetStatement set && set.Items.Any(item => item is { Operator: "no", Option: "compatible" or "cp" }) && w.Script.Path.EndsWith("vimrc", StringComparison.Ordinal)
            ? w.Applied(Id, $"\n{Gaps.IndentAt(w.Text, statement.Start)}execute 'autocmd SourcePost' fnameescape(expand('<sfile>:p')) '++once set cpo&vim'").Text
            : "";

    private static void KeepIfRead(FilePlan plan, Node node, Statement statement, Reason reason)
    {
        if (node is OptionExpr option && IsCpo(option.Name) && statement is not (HostStatement or MapStatement))
        {
            plan.KeepFile(statement.Start, reason);
        }
    }

    private static void DropSaving(FilePlan plan, Variable saved, Statement saving, bool isUnchanged)
    {
        if (saved.Kind == VariableKind.Script && isUnchanged && saved.References.TrueForAll(use => use.Routine.IsTopLevel && use.Statement is not (BlockStatement or VariableListStatement { Places.Length: > 1 })))
        {
            plan.DroppedVariables.Add(saved);
            plan.DroppedStatements.UnionWith(saved.References.Select(use => use.Statement).Append(saving));
        }
    }

    private static bool IsOnlyRestored(Variable saved) => saved.References.TrueForAll(use => use.Access is not (Access.Read or Access.Condition) || Restored(use.Statement) is not null);

    private static Variable? Restored(Statement statement) =>
        statement is AssignStatement { Operator: AssignOperator.Assign, Value: NameExpr name, Targets.Items: [{ Place: OptionExpr option }] } && IsCpo(option.Name) ? name.Variable() : null;

    private static bool ChangesNothing(FilePlan plan, SetItem item)
    {
        var flags = plan.Script.Tree.Text.AsSpan(item.ValueStart, Math.Max(0, item.End - item.ValueStart));
        return item.Operator is "&vim" or "&" || (item.Operator == "-=" && !flags.ContainsAny(VimDefault));
    }

    private static bool IsCpo(string option) => option is "cpo" or "cpoptions";

    private static IEnumerable<Statement> Loading(Statement[] body) => body.Where(statement => statement is not (FunctionStatement or CommentStatement))
        .SelectMany(statement => statement is BlockStatement block ? Loading([.. block.OwnBody(), .. block.Clauses()]).Prepend(block) : [statement]);
}
