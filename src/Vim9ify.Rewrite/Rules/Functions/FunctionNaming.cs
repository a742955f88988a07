using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>A script-local def starts with a capital, and is defined once.</summary>
[Rule(Id)]
internal static class FunctionNaming
{
    public const string Id = "function-names";

    public static FunctionForm FormOf(FilePlan plan, Routine function) => function.Visibility switch
    {
        Visibility.Global => FunctionForm.Global,
        Visibility.Autoload => FunctionForm.Autoload,
        Visibility.Script when !function.Parent!.IsTopLevel => plan.IsLegacy(function) ? FunctionForm.Pinned : FunctionForm.Nested,
        Visibility.Script when plan.IsMixed && function.Definition!.Dialect == Dialect.Legacy => FunctionForm.Pinned,
        Visibility.Script when IsRedefined(plan.Script.LocalFunctions[function.Name]) || function.Name.Contains('#') => FunctionForm.Pinned,
        Visibility.Script when !char.IsAsciiLetterUpper(function.Name[0]) && (TextMentions.MayBeCalledByComputedName(plan.Script, function) || IsRecognisedByName(function)) => FunctionForm.Pinned,
        Visibility.Script => FunctionForm.Local,
        _ => FunctionForm.Other,
    };

    /// <summary>A name that is put together at run time must not find the function now if it did not before.</summary>
    public static string NewName(Routine function)
    {
        var (name, script) = (Capitalised(function.Name), function.Script);
        return name != function.Name && script.ComputedFunctionPrefixes.Count > 0 && script.Texts.Exists(text => text.Text.StartsWith(name, StringComparison.Ordinal)) ? name + "Func" : name;
    }

    public static string Capitalised(string name)
    {
        if (char.IsAsciiLetterUpper(name[0]))
        {
            return name;
        }

        var joined = string.Concat(name.Split('_', StringSplitOptions.RemoveEmptyEntries).Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        return joined is [>= 'A', ..] ? joined : "Func" + joined;
    }

    /// <summary>More than one of the definitions may run, or one may run twice.</summary>
    public static bool IsRedefined(IReadOnlyList<Routine> definitions) =>
        definitions.Any(one => !one.Parent!.IsTopLevel || one.Enclosing.Any(block => block is ForStatement or WhileStatement) || definitions.Any(other => other != one && !AreAlternatives(one, other)));

    /// <summary>The script matches the text of a funcref against the end of its name.</summary>
    private static bool IsRecognisedByName(Routine function) => function.Escapes && function.Script.Texts.Exists(text =>
        text.Text.IndexOf(function.Name, StringComparison.Ordinal) is >= 0 and var at && text.Text.AsSpan(0, at) is [] or ['_'] or [.., not (>= 'A' and <= 'z'), '_']
        && text.Statement.Any(node => node is Expr call && call.BuiltinName() == "string" && call.Arguments() is [var shown] && shown.Kinds().May(Kinds.Func)));

    private static bool AreAlternatives(Routine one, Routine other) =>
        one.Script == other.Script && one.Enclosing.OfType<IfStatement>().Any(choice => other.Enclosing.Contains(choice) && BranchOf(one, choice) != BranchOf(other, choice));

    private static int BranchOf(Routine function, IfStatement choice) => choice.Alternatives.Count(clause => clause.Start < function.Syntax.Start);
}
