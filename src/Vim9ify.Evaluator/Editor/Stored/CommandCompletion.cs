namespace Vim9ify.Evaluator;

/// <summary>Completes an argument of a user command that names a function for this.</summary>
internal static class CommandCompletion
{
    [Builtin("getcompletion")]
    public static Value Get(Interpreter vim, ReadOnlySpan<Value> args) =>
        args is [{ IsString: true } line, { IsString: true, AsString: "cmdline" }] && Candidates(vim, line.AsString, out _) is { } found
            ? VimList.Wrap([.. found.Select(each => (Value)each)])
            : vim.CallWorld("getcompletion", args);

    /// <summary>What may stand for the last word of a command line. Null if that is not modelled.</summary>
    /// <param name="start">Where that word starts.</param>
    public static List<string>? Candidates(Interpreter vim, string line, out int start)
    {
        var editor = vim.Editor;
        start = line.LastIndexOf(' ') + 1;
        string name = line[..Math.Max(line.IndexOf(' '), 0)].TrimEnd('!');
        string lead = line[start..];
        if (line.AsSpan().ContainsAny("\\|\"\t") || editor.Options.Text("wildoptions").Contains("fuzzy", StringComparison.Ordinal)
            || editor.UserCommands.Matching(name) is not [{ Completion: { } completion } command] || completion.Split(',', 2) is not [var kind, var function])
        {
            return null;
        }

        // Vim itself filters the lines of "custom", with the word as a pattern.
        bool isList = kind == "customlist";
        if (!isList && (vim.IgnoreCase || lead.AsSpan().ContainsAny("*?.[~$^")))
        {
            return null;
        }

        var result = vim.Call(vim.Functions.FindByScriptNumber(function) is { } stored ? stored : function, [lead, line, line.Length], command.Origin.Context);
        if (isList)
        {
            return result.IsList ? [.. result.AsList.Where(item => item.IsString && !item.IsNull).Select(item => item.AsString)] : [];
        }

        string text = vim.ToText(result);
        return text.Length == 0 ? [] : [.. (text.EndsWith('\n') ? text[..^1] : text).Split('\n').Where(each => each.StartsWith(lead, StringComparison.Ordinal))];
    }
}
