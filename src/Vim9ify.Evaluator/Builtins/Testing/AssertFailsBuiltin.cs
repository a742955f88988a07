namespace Vim9ify.Evaluator;

internal static class AssertFailsBuiltin
{
    [Builtin("assert_fails")]
    public static Value Fails(Interpreter vim, ReadOnlySpan<Value> args)
    {
        string command = args[0].IsString || args[0].IsNumber ? vim.ToText(args[0]) : throw Arguments.Required(1220, "String or Number", 0);
        if (args.Length > 1 && !args[1].IsString && !args[1].IsList)
        {
            throw Arguments.Required(1222, "String or List", 1);
        }

        long line = args.Length > 3 ? args.StrictNumber(3) : -1;
        string? context = args.Length > 4 ? args.StrictString(4) : null;
        ErrorWatch watch = Run(vim, command);
        string? failure = watch.First is null ? "command did not fail"
            : (args.Length > 1 ? Mismatch(vim, args[1], watch) : null)
            ?? (line >= 0 && line != watch.Line ? $"Expected {line} but got {watch.Line}" : null)
            ?? (context is not null && !vim.Patterns.IsMatch(watch.Context, context, ignoreCase: false) ? Difference(context, watch.Context) : null);
        if (failure is not null)
        {
            vim.AddAssertionFailure($"{failure}: {(args.Length > 2 && !args[2].IsNull ? ValueText.Echo(vim, args[2]) : command)}");
        }

        return Value.FromFlag(failure is not null);
    }

    private static ErrorWatch Run(Interpreter vim, string command)
    {
        var watch = new ErrorWatch();
        (ErrorWatch? outer, int tryLevel) = (vim.Watch, vim.TryLevel);
        (vim.Watch, vim.TryLevel) = (watch, 0);
        try
        {
            vim.Execute(command, vim.Context, seesLocals: true);
        }
        catch (VimError error) when (error.IsReported || error.IsInterrupt)
        {
            // An exception that nothing caught is an error like any other here.
        }
        finally
        {
            (vim.Watch, vim.TryLevel, vim.HasFailed, vim.Frame.Leaving) = (outer, tryLevel, false, Flow.Next);
            vim.VimVariables["errmsg"] = string.Empty;
        }

        return watch;
    }

    private static string? Mismatch(Interpreter vim, Value expected, ErrorWatch watch)
    {
        string first = watch.First!.Message;
        if (expected.IsString)
        {
            return first.Contains(expected.AsString, StringComparison.Ordinal) ? null : Difference(expected.AsString, first);
        }

        VimList patterns = expected.AsList is { Count: 1 or 2 } list
            ? list
            : throw new VimError(856, "\"assert_fails()\" second argument must be a string or a list with one or two strings");
        if (!vim.Patterns.IsMatch(first, vim.ToText(patterns[0]), ignoreCase: false))
        {
            return Difference(vim.ToText(patterns[0]), first);
        }

        // Vim often adds a second message to the first, which the evaluator does not.
        return patterns.Count == 1 || vim.Patterns.IsMatch(watch.Last!.Message, vim.ToText(patterns[1]), ignoreCase: false)
            ? null
            : throw vim.NotModelled("the errors that follow a command's first");
    }

    private static string Difference(string expected, string actual) => $"Expected {ValueText.Quote(expected)} but got {ValueText.Quote(actual)}";
}
