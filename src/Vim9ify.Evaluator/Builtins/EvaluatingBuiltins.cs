namespace Vim9ify.Evaluator;

/// <summary>The builtins that run code or look at the running code.</summary>
internal static class EvaluatingBuiltins
{
    [Builtin("eval")]
    public static Value Evaluate(Interpreter vim, ReadOnlySpan<Value> args) => vim.Evaluate(vim.ToText(args[0]));

    [Builtin("execute")]
    public static Value Execute(Interpreter vim, ReadOnlySpan<Value> args)
    {
        Value commands = args[0];
        string text = commands.IsList ? string.Join('\n', commands.AsList.Select(vim.ToText)) : MessageCommands.CommandText(vim, commands);
        string how = args.TextOr(1, vim, "silent");
        (int silence, bool captured, Flow leaving) = (vim.ErrorSilence, vim.Messages.CaptureSilentErrors(how != "silent!"), vim.Frame.Leaving);
        vim.ErrorSilence = how == "silent!" ? 1 : silence;
        try
        {
            return vim.Messages.Capture(() => (commands.IsList ? (Action<string>)vim.ExecuteLines : vim.Execute)(text), how.StartsWith("silent", StringComparison.Ordinal));
        }
        finally
        {
            (vim.ErrorSilence, vim.Frame.Leaving) = (silence, leaving);
            vim.Messages.CaptureSilentErrors(captured);
        }
    }

    [Builtin("exists")]
    public static Value Exists(Interpreter vim, ReadOnlySpan<Value> args) => Existence.Of(vim.Frame, vim.ToText(args[0]));

    [Builtin("exists_compiled")]
    public static Value ExistsCompiled(Interpreter vim, ReadOnlySpan<Value> args) => throw new VimError(1233, "exists_compiled() can only be used in a :def function");

    [Builtin("islocked")]
    public static Value IsLocked(Interpreter vim, ReadOnlySpan<Value> args)
    {
        string text = vim.ToText(args[0]);
        if (text.Length == 0)
        {
            return -1;
        }

        PlaceNode place = Existence.ParsePlace(vim.Frame, text, out string rest) ?? throw Arguments.Invalid(text);
        return rest.Length > 0 ? throw new VimError(488, $"Trailing characters: {rest}") : place.IsLocked(vim.Frame);
    }

    /// <summary>Acts as CTRL-C does: an exception that shows no error if nothing catches it.</summary>
    [Builtin("interrupt")]
    public static Value Interrupt(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var interrupt = new VimError(0, "Interrupted") { IsInterrupt = true };
        vim.MakeException(interrupt, "Vim:Interrupt");
        throw interrupt;
    }

    [Builtin("getstacktrace")]
    public static Value StackTrace(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var trace = new VimList();
        foreach (Frame frame in CallStack.Frames(vim.Frame))
        {
            var entry = new VimDict();
            if (frame.Function is { } function)
            {
                entry["funcref"] = function.Reference();
            }
            else if (frame.Title is { } title)
            {
                entry["event"] = title;
            }

            (entry["lnum"], entry["filepath"]) = (frame.Line, frame.Script.Path);
            trace.Add(entry);
        }

        return trace;
    }

    [Builtin("getscriptinfo")]
    public static Value ScriptInfo(Interpreter vim, ReadOnlySpan<Value> args)
    {
        VimDict filter = args.StrictDict(0);
        long? id = filter.TryGetValue("sid", out Value sid) ? vim.ToNumber(sid) : null;
        string? pattern = id is null && filter.TryGetValue("name", out Value name) ? vim.ToText(name) : null;
        var found = new VimList();
        foreach (ScriptState script in id <= 0 ? throw new VimError(475, $"Invalid value for argument sid: {id}") : vim.Scripts.All)
        {
            if ((id ?? script.Id) == script.Id && (pattern is null || vim.Patterns.IsMatch(script.Path, pattern, ignoreCase: false)))
            {
                var info = new VimDict
                {
                    ["name"] = script.Path,
                    ["sid"] = script.Id,
                    ["sourced"] = 0,
                    ["version"] = script.IsVim9 ? 999999 : 1,
                    ["autoload"] = Value.FromBool(script.Sourcings == 0),
                };
                if (id is not null)
                {
                    info["variables"] = Copying.Deep(vim, script.Variables);
                    info["functions"] = VimList.FromStrings(vim.Functions.All.Where(function => function.Script == script).Select(function => function.Name));
                }

                found.Add(info);
            }
        }

        return found;
    }
}
