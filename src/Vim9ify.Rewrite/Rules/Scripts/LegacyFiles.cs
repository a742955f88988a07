using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>The last step of the ladder: the file stays as it is.</summary>
[Rule(Id)]
internal static partial class LegacyFiles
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

        foreach (var (_, statement) in script.Texts.Where(text => text.Text.Contains("s:", StringComparison.Ordinal) && RemovesOrTests().IsMatch(text.Text)).Take(1))
        {
            plan.KeepFile(statement.Start, new Reason(Id, "a string removes or tests a script variable, which always exists in Vim9", "do that in a function"));
        }

        if (script.Functions.Find(function => function is { Visibility: Visibility.Script, IsDeleted: true, IsExistenceTested: true }) is { } deleted)
        {
            plan.KeepFile(deleted.Syntax.Start, new Reason(Id, "it deletes a script-local function and tests for it, and Vim9 cannot delete one", "test a variable"));
        }

        if (script.ComputesVariableNames && script.Variables.Values.FirstOrDefault(variable => NameClashes.Legal(variable) != variable.Name) is { References: [var use, ..] } renamed)
        {
            plan.KeepFile(use.Statement.Start, new Reason(Id, $"s:{renamed.Name} needs another name, but script variables are also read by computed names", "rename it"));
        }
    }

    [GeneratedRegex(@"\b(unlet!?\s+|exists\(\s*['""])s:\w")]
    private static partial Regex RemovesOrTests();
}
