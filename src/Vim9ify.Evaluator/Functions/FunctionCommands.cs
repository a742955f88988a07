using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>The commands that compile and list functions.</summary>
internal static class FunctionCommands
{
    public static void Compile(Frame frame, ExCommand command)
    {
        Interpreter vim = frame.Vim;
        if (command.Argument.Length == 0)
        {
            foreach (DefFunction function in vim.Functions.All.OfType<DefFunction>().Where(function => function.Script == frame.Script).ToList())
            {
                function.CompileIfNew(vim);
            }

            foreach (Variable variable in frame.Script.Variables.Where(variable => variable.Value.AsClass is not null).ToList())
            {
                variable.Value.AsClass!.Compile(vim);
            }

            return;
        }

        string[] words = command.Argument.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        words = words is ["debug" or "profile", _, ..] ? words[1..] : words;
        string written = words is [var only] ? only : throw new VimError(488, $"Trailing characters: {words[1]}");
        Name name = Name.Parse(written, vim.Mode);
        if (name.Find(frame) is { Value.AsClass: { } type })
        {
            type.Compile(vim);
            return;
        }

        Value named = written.Contains('.') ? FindDotted(frame, written) : Calling.FindCallee(frame, name);
        Function found = (named.IsFunc ? vim.Functions.Resolve(named.AsFunc) : null) ?? throw new VimError(1061, $"Cannot find function {written}");
        CompileOrSaySo(vim, found, found.Name);
    }

    public static void CompileOrSaySo(Interpreter vim, Function function, string name)
    {
        if (function is DefFunction { IsNew: true } fresh)
        {
            fresh.Compile(vim);
            return;
        }

        string message = $"Function {name} does not need compiling";
        vim.VimVariables["statusmsg"] = message;
        vim.Messages.Show(message, MessageKind.Message);
    }

    public static void List(Frame frame, ExCommand command)
    {
        Interpreter vim = frame.Vim;
        string argument = command.Argument;
        if (argument is "" or ['/', ..])
        {
            ListMatching(vim, command, argument is ['/', .., '/'] ? argument[1..^1] : argument.TrimStart('/'));
            return;
        }

        Value named = argument.Contains('{') && Existence.ParsePlace(frame, argument, out _) is VariablePlace curly ? Calling.FindCallee(frame, curly.NameIn(frame))
            : argument.AsSpan().ContainsAny('.', '[') ? vim.Evaluate(argument)
            : Calling.FindCallee(frame, Name.Parse(argument, vim.Mode));
        if ((named.IsFunc ? vim.Functions.Resolve(named.AsFunc) : null) is not UserFunction function)
        {
            throw new VimError(123, $"Undefined function: {argument}");
        }

        if (function.Syntax is not FunctionStatement { Closer: { } closer } syntax || (vim.HasModifier("verbose") && !function.Source.IsFile))
        {
            vim.World.RunCommand(vim, command);
            return;
        }

        vim.Messages.Show($"   {Heading(function, syntax)}");
        if (vim.HasModifier("verbose"))
        {
            vim.Messages.Show($"\tLast set from {vim.Call("fnamemodify", [function.Script.Path, ":~"]).AsString} line {function.Source.LineOf(syntax.Start)}");
        }

        int start = function.Tree.Text.IndexOf('\n', syntax.HeaderEnd) + 1;
        string[] lines = function.Tree.Joined(start, closer.Start).Split('\n');
        for (int i = 0; i < lines.Length - 1; i++)
        {
            vim.Messages.Show($"{i + 1,-3}{lines[i]}");
        }

        vim.Messages.Show($"   {closer.Name}");
    }

    /// <summary>The order of several depends on all that Vim has ever defined, so only a list of one is modelled.</summary>
    private static void ListMatching(Interpreter vim, ExCommand command, string pattern)
    {
        vim.Patterns.Compile(pattern, vim.IgnoreCase);
        UserFunction[] found = [.. vim.Functions.All.Where(function => !char.IsAsciiDigit(function.Name[0]) && vim.Patterns.IsMatch(function.Name, pattern, vim.IgnoreCase))];
        if (found is [{ Syntax: FunctionStatement syntax } only] && vim.Modifiers.All(modifier => modifier.Name is not ("verbose" or "filter")))
        {
            vim.Messages.Show(Heading(only, syntax));
        }
        else if (found.Length > 0)
        {
            vim.World.RunCommand(vim, command);
        }
    }

    /// <summary>A method, an imported function or the entry of a dict.</summary>
    private static Value FindDotted(Frame frame, string written)
    {
        string[] parts = written.TrimEnd('(', ')').Split('.', 2);
        Name root = Name.Parse(parts[0], frame.Vim.Mode);
        Value owner = root.Find(frame)?.Value ?? default;
        return parts[1].Length == 0 ? throw Arguments.Invalid(written)
            : owner.Kind is ValueKind.Class or ValueKind.Object ? MemberAccess.FindToCompile(owner, parts[1])
            : owner.IsDict || root.FindImport(frame) is not null ? frame.Vim.Evaluate(string.Join('.', parts))
            : throw Arguments.Invalid(written);
    }

    private static string Heading(UserFunction function, FunctionStatement syntax)
    {
        string parameters = string.Join(", ", syntax.Parameters.Select(parameter =>
            (parameter.IsVariadic ? "..." : "") + parameter.Name
            + (parameter.Type is { } type ? $": {function.Source.TextOf(type)}" : "")
            + (parameter.Default is { } fallback ? $" = {function.Source.TextOf(fallback)}" : "")));
        FunctionFlags flags = (function as LegacyFunction)?.Flags ?? FunctionFlags.None;
        string suffix = syntax.ReturnType is { } result ? $": {function.Source.TextOf(result)}"
            : string.Concat(Enum.GetValues<FunctionFlags>().Where(flag => (flags & flag) != 0).Select(flag => $" {flag}".ToLowerInvariant()));
        return $"{syntax.Name} {function.Name}({parameters}){suffix}";
    }
}
