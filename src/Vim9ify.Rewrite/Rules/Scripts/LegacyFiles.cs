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
}
