using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>The commands :autocmd, :augroup and :doautocmd.</summary>
internal static class AutocommandCommands
{
    public static bool Run(Interpreter vim, ExCommand command)
    {
        var autocommands = vim.Editor.Autocommands;
        string argument = command.Argument;
        if (command.Name == "augroup")
        {
            return argument.Length > 0 && ChooseGroup(autocommands, argument, command.Bang);
        }

        if (command.Name == "doautocmd" && argument.StartsWith("<nomodeline>", StringComparison.Ordinal))
        {
            TakeWord(ref argument);
        }

        string first = TakeWord(ref argument);
        string? group = autocommands.State.Groups.Contains(first) ? first : null;
        string names = group is null ? first : TakeWord(ref argument);
        string[]? events = names is "" or "*" ? null : [.. names.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(name => EventOf(name, group, $"{names} {argument}".TrimEnd()))];
        if (command.Name == "doautocmd")
        {
            Send(vim, events ?? throw new VimError(217, "Can't execute autocommands for ALL events"), group, argument);
            return true;
        }

        group ??= autocommands.State.Group;
        string[] patterns = [.. SplitPatterns(FileArguments.WithEnvironment(vim, TakeWord(ref argument))).Select(autocommands.Normalized)];
        var all = autocommands.State.All;
        if (command.Bang)
        {
            all = all.RemoveAll(each => each.Group == group && (events is null || events.Contains(each.Event)) && (patterns.Length == 0 || patterns.Contains(each.Pattern)));
        }

        if (command.Syntax is AutocmdStatement syntax)
        {
            string body = CommandDefinitions.BodyOf(command, out bool isBlock);
            body = body.Contains("<sfile>", StringComparison.Ordinal) ? body.Replace("<sfile>", vim.ExpandScriptItem("<sfile>")) : body;
            var origin = isBlock ? new Origin(vim.Context with { IsVim9 = true }, CallStack.PlaceOf(vim.Frame)!) : Origin.Of(vim);
            all = all.AddRange((events ?? throw new VimError(1155, "Cannot define autocommands for ALL events")).SelectMany(
                _ => patterns, (name, pattern) => new Autocommand(group, name, pattern, body, origin) { IsOnce = syntax.Once, IsNested = syntax.Nested }));
        }

        autocommands.State = autocommands.State with { All = all };
        return command.Bang || command.Syntax is AutocmdStatement;
    }

    private static bool ChooseGroup(Autocommands autocommands, string name, bool deletes)
    {
        var state = autocommands.State;
        if (!deletes)
        {
            autocommands.State = name.Equals("end", StringComparison.OrdinalIgnoreCase) ? state with { Group = "" } : state with { Group = name, Groups = state.Groups.Add(name) };
            return true;
        }

        autocommands.State = !state.Groups.Contains(name) ? throw new VimError(367, $"No such group: \"{name}\"")
            : name == state.Group ? throw new VimError(936, "Cannot delete the current group")
            : state with { Groups = state.Groups.Remove(name) };
        return !state.All.Exists(each => each.Group == name);
    }

    private static void Send(Interpreter vim, string[] events, string? group, string name)
    {
        bool ranAny = false;
        foreach (string eventName in events)
        {
            ranAny |= vim.Editor.Autocommands.Fire(eventName, name.Length > 0 ? name : vim.Editor.Buffer.Name, forces: true, group: group);
        }

        if (!ranAny)
        {
            vim.Messages.Show($"No matching autocommands: {$"{string.Join(',', events)} {name}".TrimEnd()}");
        }
    }

    private static string EventOf(string name, string? group, string rest) =>
        Autocommands.Canonical(AutocmdEvents.Find(name) ?? throw new VimError(216, group is null ? $"No such group or event: {rest}" : $"No such event: {rest}"));

    private static string TakeWord(ref string text)
    {
        int end = 0;
        while (end < text.Length && (text[end] is not (' ' or '\t') || (end > 0 && text[end - 1] == '\\')))
        {
            end++;
        }

        (string word, text) = (text[..end], text[end..].TrimStart(' ', '\t'));
        return word;
    }

    /// <summary>A comma in braces or after a backslash belongs to its pattern.</summary>
    private static IEnumerable<string> SplitPatterns(string text)
    {
        for (int start = 0, index = 0, depth = 0; index <= text.Length; index++)
        {
            if (index < text.Length && (text[index] != ',' || depth > 0 || (index > 0 && text[index - 1] == '\\')))
            {
                depth += text[index] == '{' ? 1 : text[index] == '}' ? -1 : 0;
                continue;
            }

            if (index > start)
            {
                yield return text[start..index];
            }

            start = index + 1;
        }
    }
}
