using System.Runtime.InteropServices;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Reads the converted file as Vim would, and sends each statement that it would refuse down the ladder.</summary>
[Rule(Id)]
internal static class CompileGate
{
    public const string Id = "compile-check";

    /// <param name="givesUp">Skips the step of a legacy statement.</param>
    public static void Check(Writer w, string text, Func<int, int> toBodyOffset, bool givesUp)
    {
        var tree = Parser.Parse(text);
        var demoted = new HashSet<object>();
        foreach (var error in tree.Diagnostics.Except(tree.StructureErrors).Concat(CompileChecks.CheckScript(tree)).Concat(tree.StructureErrors))
        {
            var offset = toBodyOffset(error.Offset);
            var (_, statement, routine) = w.Origins.ElementAtOrDefault(Ordered.CountBelow(CollectionsMarshal.AsSpan(w.Origins), offset + 1, origin => origin.Offset) - 1);
            var reason = new Reason(Id, $"Vim9 would refuse it ({error})", "change the statement so that its types are plain", givesUp ? Step.Function : Step.Statement);
            if (Environment.GetEnvironmentVariable("VIM9IFY_DEBUG") is not null)
            {
                reason = reason with { Advice = text.Split('\n')[tree.Position(error.Offset).Line - 1].Trim() };
            }

            if (statement is null)
            {
                w.Plan.KeepFile(0, reason);
            }
            else if (!IsCopied(w, statement) && !(w.Plan.IsOutdated && tree.StructureErrors.Contains(error)) && demoted.Add(routine.IsTopLevel ? statement : routine))
            {
                w.Plan.Demote(statement, routine, reason);
            }
        }
    }

    /// <summary>Its errors were there before.</summary>
    private static bool IsCopied(Writer w, Statement statement) =>
        statement is UnparsedStatement || (statement is FunctionStatement function && (function.IsDef || w.Plan.IsLegacy(function.Facts().Routine!)));
}
