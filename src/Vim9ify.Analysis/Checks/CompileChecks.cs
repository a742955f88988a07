using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>The checks that Vim9 makes when it compiles a def. A text parameter is the text that the nodes' offsets refer to.</summary>
public static class CompileChecks
{
    private const int MostBranchesTried = 4;

    /// <summary>
    /// Checks a script without running it: the first error of each def and lambda as :defcompile would give it once the script
    /// has loaded, and the errors that its other statements are certain to give. They are in the order of the text.
    /// </summary>
    public static IReadOnlyList<Diagnostic> CheckScript(SyntaxTree tree)
    {
        var body = tree.Root.Body;
        var isVim9 = tree.Dialect == Dialect.Vim9;
        var items = new ScriptItems(isVim9, isOtherBuild: false, definition: 0);
        var diagnostics = new ScriptChecker(tree.Text, items).Check(body);
        for (var definition = 1; definition < Math.Min(items.MostDefinitions, MostBranchesTried); definition++)
        {
            // A call is compiled against whichever definition of its function has run.
            var otherwise = new ScriptChecker(tree.Text, new ScriptItems(isVim9, isOtherBuild: false, definition)).Check(body);
            diagnostics.AddRange(otherwise.Where(error => !SharesFunction(error, diagnostics, body)).ToList());
        }

        if (items.DependsOnBuild)
        {
            // A branch for Windows, a GUI or a later patch is compiled there. It may use names that only that Vim has.
            var elsewhere = new ScriptChecker(tree.Text, new ScriptItems(isVim9, isOtherBuild: true, definition: 0)).Check(body);
            diagnostics.AddRange(elsewhere.Where(error => !IsAboutMissingBuiltin(error, tree.Text) && !SharesFunction(error, diagnostics, body)).ToList());
        }

        return [.. diagnostics.DistinctBy(error => error.Offset).OrderBy(error => error.Offset)];
    }

    /// <summary>Compiles a def that stands outside any other def.</summary>
    public static CompileResult CheckFunction(FunctionStatement function, string text, ICompileScope scope) =>
        Compile(text, scope, checker => checker.CheckDef(function));

    /// <summary>Makes the checks that are due when a def is defined, and gives its declared type.</summary>
    public static CompileResult CheckHeader(FunctionStatement function, string text, ICompileScope scope) =>
        Compile(text, scope, checker => checker.CheckHeader(function));

    /// <summary>Compiles a Vim9 lambda that stands outside any def.</summary>
    public static CompileResult CheckLambda(LambdaExpr lambda, string text, ICompileScope scope) =>
        Compile(text, scope, checker => checker.CheckLambda(lambda));

    private static CompileResult Compile(string text, ICompileScope scope, Func<FunctionChecker, VimType> check)
    {
        var result = new CompileResult();
        result.Error = CompileFailure.Catch(() => result.Type = check(new FunctionChecker(scope, text, result)));
        return result;
    }

    private static bool IsAboutMissingBuiltin(Diagnostic error, string text) =>
        error.Number is 113 or 117 or 121 or 354 or 476 or 492 || text.AsSpan(Math.Min(error.Offset, text.Length)).StartsWith("v:");

    private static bool SharesFunction(Diagnostic error, List<Diagnostic> others, Statement[] body) =>
        Array.Find(body, statement => statement.Start <= error.Offset && error.Offset < statement.End) is FunctionStatement function
        && others.Exists(other => function.Start <= other.Offset && other.Offset < function.End);
}
