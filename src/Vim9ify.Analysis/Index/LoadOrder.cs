using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>Follows calls to learn when a function first runs, and under which options.</summary>
internal static class LoadOrder
{
    /// <summary>The binder marks what the top level calls itself; this hands each mark on to the callees.</summary>
    public static void MarkFirstUses(ScriptInfo script)
    {
        // A method without self is stored as a def, which Vim may compile to learn the type of the dict.
        foreach (var method in script.Functions.Where(function => function.Visibility == Visibility.Member && !function.Locals.ContainsKey("self")))
        {
            method.FirstUseWhileLoading = Math.Min(method.FirstUseWhileLoading, method.Syntax.Start);
        }

        var pending = new Stack<Routine>(script.Functions.Where(function => function.FirstUseWhileLoading < int.MaxValue));
        while (pending.TryPop(out var caller))
        {
            foreach (var callee in caller.Callees.Where(callee => callee.Script == script && callee.FirstUseWhileLoading > caller.FirstUseWhileLoading))
            {
                callee.FirstUseWhileLoading = caller.FirstUseWhileLoading;
                pending.Push(callee);
            }
        }
    }

    public static void SpreadLoops(PluginIndex index)
    {
        var pending = new Stack<Routine>(index.Scripts.SelectMany(script => script.Functions).Where(function => function.RunsInLoop));
        while (pending.TryPop(out var caller))
        {
            foreach (var callee in caller.Callees.Where(callee => !callee.RunsInLoop))
            {
                callee.RunsInLoop = true;
                pending.Push(callee);
            }
        }
    }

    /// <summary>An option that a file sets holds in that file and in all that it calls; one set on start-up holds everywhere.</summary>
    public static void SpreadChangedOptions(PluginIndex index)
    {
        var everywhere = index.Scripts.Where(RunsOnStartUp)
            .Aggregate(index.IsStrict ? MatchOptions.All : MatchOptions.None, (all, script) => all | script.TopLevel.ChangedOptions);
        var pending = new Stack<Routine>();
        foreach (var script in index.Scripts)
        {
            var changed = script.Functions.Aggregate(everywhere | script.TopLevel.ChangedOptions, (all, function) => all | function.ChangedOptions);
            foreach (var routine in script.Functions.Append(script.TopLevel).Where(_ => changed != MatchOptions.None))
            {
                routine.ChangedOptions = changed;
                pending.Push(routine);
            }
        }

        while (pending.TryPop(out var caller))
        {
            foreach (var callee in caller.Callees.Where(callee => !callee.ChangedOptions.HasFlag(caller.ChangedOptions)))
            {
                callee.ChangedOptions |= caller.ChangedOptions;
                pending.Push(callee);
            }
        }
    }

    public static MatchOptions ChangedBy(string option, bool turnsOn) => (Options.Find(option)?.Name, turnsOn) switch
    {
        ("ignorecase", true) => MatchOptions.IgnoreCase,
        ("gdefault", true) => MatchOptions.GDefault,
        ("magic", false) => MatchOptions.NoMagic,
        _ => MatchOptions.None,
    };

    private static bool RunsOnStartUp(ScriptInfo script) =>
        script.Path.StartsWith("plugin/", StringComparison.Ordinal) || script.Path.EndsWith("vimrc", StringComparison.Ordinal);
}
