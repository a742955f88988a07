using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>The last step of the ladder: the file stays as it is.</summary>
[Rule(Id)]
internal static class LegacyFiles
{
    public const string Id = "legacy-file";

    public static void Plan(FilePlan plan)
    {
        var script = plan.Script;
        if ((script.Obstacle ?? script.TopLevel.Obstacle) is { } obstacle)
        {
            var (text, advice) = LegacyFunctions.Describe(obstacle);
            plan.KeepFile(obstacle.Offset, new Reason(Id, text, advice));
        }

        if (script.AutoloadPrefix is not null && script.Functions.Find(function => function.IsPublic && function.Callees.Any(TestsForSandbox)) is { } guarded
            && !script.Functions.Exists(function => function.Callers.Exists(call => call.Caller.Script != script && call.Caller.IsTopLevel)))
        {
            plan.KeepFile(guarded.Syntax.Start, new Reason(Id, "it expects to be called in the sandbox, where Vim cannot load a Vim9 script", "load the script before it is needed"));
        }

        if (script.Tree.Text.Contains("<sfile>", StringComparison.Ordinal) && Array.Find(script.Tree.Root.Body, statement => statement is not FunctionStatement && statement.Any(OpensOwnFile)) is { } opening)
        {
            plan.KeepFile(opening.Start, new Reason(Id, "it opens its own text, which conversion would change", "keep that text in a file of its own"));
        }

        if (Array.Find(script.Tree.Root.Body, statement => statement is ImportStatement) is { } import)
        {
            plan.KeepFile(import.Start, new Reason(Id, "it imports a Vim9 script", "convert the uses of the import by hand"));
        }

        if (script.AutoloadPrefix is { } prefix && script.Functions.Find(global => global.Visibility == Visibility.Global && script.Functions.Exists(other => other.Name == prefix + global.Name)) is { } twin)
        {
            plan.KeepFile(twin.Syntax.Start, new Reason(Id, $"in a Vim9 autoload script, defining g:{twin.Name} would replace {prefix}{twin.Name}", "rename one of the two"));
        }

        if (script.Functions.Find(function => function is { Visibility: Visibility.Script, IsDeleted: true, IsExistenceTested: true }) is { } deleted)
        {
            plan.KeepFile(deleted.Syntax.Start, new Reason(Id, "it deletes a script-local function and tests for it, and Vim9 cannot delete one", "test a variable"));
        }
    }

    private static bool OpensOwnFile(Node node) => node is ExpressionListStatement { Name: "execute" } && node.Facts().Template is { Computed: [var file] } template
        && template.Text[..^1].Trim() is "e" or "edit" or "new" or "split" or "view" or "read"
        && (file.Variable()?.Sources ?? [file]).Exists(source => source.Any(part => part is StringExpr { Value: "<sfile>" or "<sfile>:p" }));

    private static bool TestsForSandbox(Routine function) =>
        function.Definition!.Body.OfType<TryStatement>().Any(attempt => attempt.Catches.Any(clause => clause.Pattern is { } pattern && (pattern.EndsWith("E48", StringComparison.Ordinal) || pattern.Contains("E48:"))));
}
