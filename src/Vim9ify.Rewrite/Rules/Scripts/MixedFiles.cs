using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>In a file that is already Vim9 script, the legacy functions are tried again and all else keeps its bytes.</summary>
internal static class MixedFiles
{
    public static bool HasWork(ScriptInfo script) =>
        !ComputedVariables.AreUsed(script) && script.Tree.Diagnostics.Count == 0 && script.Functions.Exists(IsCandidate);

    public static void Plan(FilePlan plan)
    {
        foreach (var function in plan.Script.Functions.Where(function => !function.IsVim9 && function.Parent!.IsTopLevel && !IsCandidate(function)))
        {
            plan.KeepFunction(function, function.Syntax.Start, new Reason(LegacyFunctions.Id, "in a Vim9 script, it stands in a block or defines another function", "convert it by hand"));
        }
    }

    public static (string Text, Func<int, int> ToBodyOffset) WriteScript(Writer w)
    {
        var source = w.Script.Tree.Text;
        var blocks = new Blocks(w);
        var (position, helperOffset) = (0, -1);
        foreach (var function in w.Plan.Defs.Where(function => function.Parent!.IsTopLevel).Select(function => function.Definition!))
        {
            Copy(w, source[position..function.Start]);
            var start = StartOfComments(w.Output.ToString());
            blocks.StartAt(function.Start);
            blocks.Write([function]);
            position = function.End;
            helperOffset = helperOffset < 0 && HelperFunctions.Write(w).Length > 0 ? start : helperOffset;
        }

        Copy(w, source[position..]);
        return ScriptHeader.Assemble("", w.Output.ToString(), HelperFunctions.Write(w), Math.Max(helperOffset, 0));
    }

    private static bool IsCandidate(Routine function) =>
        function is { IsVim9: false, Parent.IsTopLevel: true, Enclosing: [] } && !function.Script.Functions.Exists(inner => inner.Parent == function) && !HelperFunctions.IsPart(function);

    /// <summary>Errors in copied text have no origin, since they were there before.</summary>
    private static void Copy(Writer w, string text)
    {
        w.Origins.Add((w.Output.Length, new UnparsedStatement(), w.Script.TopLevel));
        w.Output.Append(text);
    }

    private static int StartOfComments(string before)
    {
        var start = before.LastIndexOf('\n') + 1;
        while (start > 1 && before.LastIndexOf('\n', start - 2) + 1 is var previous && before[previous] == '#')
        {
            start = previous;
        }

        return start;
    }
}
