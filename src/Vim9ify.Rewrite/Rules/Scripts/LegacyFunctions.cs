using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>The fourth step of the ladder: a legacy function inside the Vim9 script.</summary>
[Rule(Id)]
internal static partial class LegacyFunctions
{
    public const string Id = "legacy-function";

    public static void Plan(FilePlan plan)
    {
        foreach (var function in plan.Script.Functions.Where(function => !function.IsVim9))
        {
            if (Why(plan, function) is var (offset, text, advice))
            {
                plan.KeepFunction(function, offset, new Reason(Id, text, advice));
            }
        }
    }

    public static string Write(Writer w, Routine routine)
    {
        var function = routine.Definition!;
        var form = w.Names.FormOf(routine);
        var keyword = function.IsDef ? "def" : "function";
        var edits = new List<Edit>();
        var opening = form switch
        {
            FunctionForm.Local => $"{keyword} {w.Names.Of(routine)}",
            FunctionForm.Global when !HasNamesakeVariable(w.Plan, routine) => $"{keyword}{(function.Bang ? "!" : "")} g:{routine.Name}",
            _ => null,
        };
        var place = w.Place with { Routine = routine, IsReadAsLegacy = opening is null };
        return w.At(place, () =>
        {
            var editor = new LegacyEditor(w, edits, isVersion4: true);
            if (opening is null)
            {
                edits.Add(new Edit(function.Start, function.FunctionName.Start, $"legacy {keyword}{(function.Bang || routine.Visibility == Visibility.Script ? "!" : "")} "));
                new LegacyEditor(w, edits, isVersion4: false).Visit(function.FunctionName, isVim9: false);
            }
            else
            {
                edits.Add(new Edit(function.Start, w.Text.IndexOf('(', function.FunctionName.End), opening));
            }

            Array.ForEach(function.Parameters, parameter => editor.Visit(parameter, function.IsDef));
            Array.ForEach(function.Body, editor.Edit);
            return Continuation.Comments(w, Edit.Apply(w.Text, function.Start, function.End, edits));
        });
    }

    private static (int Offset, string Text, string Advice)? Why(FilePlan plan, Routine function)
    {
        var definition = function.Definition!;
        var (start, flags) = (definition.Start, definition.Flags);
        if (function.IsMethod && Methods.WhyLegacy(plan, function) is var (why, remedy))
        {
            return (start, why, remedy);
        }

        if (HasNamesakeVariable(plan, function))
        {
            return (start, $"Vim9 refuses a function with the name of the variable g:{function.Name}", "rename one of the two");
        }

        if (flags.HasFlag(FunctionFlags.Range))
        {
            return (start, "a def takes no range", "pass the first and last line as arguments");
        }

        if (function.Obstacle is { } obstacle)
        {
            var (text, advice) = Describe(obstacle);
            return (obstacle.Offset, text, advice);
        }

        if (FindSkippedGroup(function) is { } syntax)
        {
            return (syntax.Start, "this :syntax command creates a highlight group even when it is skipped, and in a def it would not", "define the group at the script level");
        }

        if (Returns.FindUnsafe(definition.Body) is { } leave)
        {
            return leave.Name == "throw"
                ? (leave.Start, "a def runs a finally clause again when that throws", "throw after the :endtry")
                : (leave.Start, "a def mishandles leaving nested try blocks or a finally clause", "store the result, and return after the outermost :endtry");
        }

        if (plan.Script.Tree.StructureErrors.FirstOrDefault(error => start <= error.Offset && error.Offset <= definition.End) is { } broken)
        {
            return (broken.Offset, $"its blocks do not match ({broken})", "correct the error");
        }

        return function.Visibility == Visibility.Computed ? (start, "its name is computed", "keep the functions in a dict")
            : !function.Parent!.IsTopLevel && !CanNest(function) ? (start, "it is defined inside another function and used outside it", "define it at the script level, or use a lambda")
            : plan.Options.Strict && !flags.HasFlag(FunctionFlags.Abort) ? (start, "without \"abort\" it runs on after an error, and a def stops", "add \"abort\"")
            : null;
    }

    private static bool HasNamesakeVariable(FilePlan plan, Routine function) =>
        function.Visibility == Visibility.Global && plan.Index.FindGlobal(function.Name)?.References.Exists(use => use.Access is Access.Write or Access.Exists or Access.Condition) == true;

    /// <summary>Vim creates the groups that :syntax names even where it skips the command, but not in a def.</summary>
    private static Statement? FindSkippedGroup(Routine function)
    {
        var tree = function.Script.Tree;
        Statement? found = null;
        return function.FirstUseWhileLoading < int.MaxValue && function.Definition!.Body.OfType<IfStatement>().Any(choice => choice.Any(node =>
            node is RawStatement { Name: "syntax" } syntax && NamedGroup().Match(tree.TextOf(found = syntax)) is { Success: true } group
            && !tree.Root.Body.Any(other => other is RawStatement && tree.TextOf(other).Contains(group.Groups[1].Value, StringComparison.Ordinal)))) ? found : null;
    }

    [GeneratedRegex(@"\bcontainedin=(\w+)")]
    private static partial Regex NamedGroup();

    /// <summary>A def inside a def is either global, or a closure that only the outer function sees.</summary>
    private static bool CanNest(Routine function)
    {
        var (isClosure, outer) = (function.Definition!.Flags.HasFlag(FunctionFlags.Closure), function.Parent!.Syntax);
        if (function.Visibility != Visibility.Script)
        {
            return function.Visibility == Visibility.Global && !isClosure;
        }

        var text = function.Script.Tree.Text;
        var (name, end) = (":" + function.Name, function.Enclosing is [.., var block] ? block.OwnBody()[^1].End : outer.End);
        return function.Script.LocalFunctions[function.Name].Count == 1 && !function.IsExistenceTested && !function.HasUnseenCalls && !text.Contains(">" + function.Name, StringComparison.Ordinal)
            && text.IndexOf(name, StringComparison.Ordinal) > function.Syntax.Start && text.LastIndexOf(name, StringComparison.Ordinal) < end && !function.Callees.Contains(function) && function.Callers.TrueForAll(call => !call.IsInText);
    }

    public static (string Text, string Advice) Describe(Obstacle obstacle) => obstacle.Kind switch
    {
        ObstacleKind.ScopeAsDict => ($"it uses {obstacle.Detail} as a dict, which a def does not have", "keep the values in a dict of your own"),
        ObstacleKind.ComputedLocal => ("it computes the name of a local variable", "keep the values in a dict"),
        ObstacleKind.RangeArguments => ("it reads a:firstline or a:lastline", "pass the lines as arguments"),
        ObstacleKind.TextNamesLocal => ($"text that it runs may name its variables{(obstacle.Detail.Length > 0 ? $" (\"{obstacle.Detail}\")" : "")}", "pass the values into the text with string()"),
        ObstacleKind.TextLeavesFunction => ("text that it runs may return from it or leave a loop", "test a result and return"),
        ObstacleKind.Interpreter => ("code in another language calls back into Vim, which would read it as Vim9", "move that code into a file of its own"),
        _ => ("it runs text that defines commands, whose bodies Vim would read as Vim9", "put the start of the definition in the :execute itself"),
    };
}
