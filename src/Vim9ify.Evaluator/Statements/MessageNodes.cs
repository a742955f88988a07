namespace Vim9ify.Evaluator;

/// <summary><c>:echo</c> and <c>:echon</c>. Interpreted code shows each value before it evaluates the next.</summary>
internal sealed class EchoNode(ExpressionNode[] values, bool startsLine) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        Interpreter vim = frame.Vim;
        Value[]? ready = Mode == Mode.Compiled ? Array.ConvertAll(values, value => value.Evaluate(frame)) : null;
        for (int i = 0; i < values.Length; i++)
        {
            Value value = ready is null ? values[i].Evaluate(frame) : ready[i];
            if (value.Kind == ValueKind.Void)
            {
                throw new VimError(1186, "Expression does not result in a value");
            }

            string text = vim.Messages.Printable(ValueText.Echo(vim, value), keepsLayout: true);
            vim.Messages.Show(startsLine && i > 0 ? " " + text : text, startsLine && i == 0 ? MessageKind.Echo : MessageKind.Continued);
        }

        return Flow.Next;
    }
}

/// <summary>The commands that join their values with spaces: <c>:execute</c>, <c>:echomsg</c>, <c>:echoerr</c> and their kin.</summary>
internal sealed class JoiningNode(ExpressionNode[] values, string command) : StatementNode
{
    private readonly bool executes = command == "execute";

    public override Flow Run(Frame frame)
    {
        Interpreter vim = frame.Vim;
        string text = string.Empty;
        foreach (ExpressionNode node in values)
        {
            Value value = node.Evaluate(frame);
            string part = executes ? MessageCommands.CommandText(vim, value) : value.IsString || value.Kind >= ValueKind.Class ? vim.ToText(value) : ValueText.Literal(vim, value);
            text = text.Length == 0 ? part : Arithmetic.Concat(vim, text, " " + part);
        }

        if (executes)
        {
            vim.Probe?.Executes(text);
            vim.Execute(text);
            return frame.TakeLeaving();
        }

        if (command == "echoerr" && values.Length > 0)
        {
            return ShowError(vim, new VimError(0, text));
        }

        if (values.Length > 0 && command != "echoconsole")
        {
            vim.VimVariables["statusmsg"] = text;
            vim.Messages.Show(vim.Messages.Printable(text, keepsLayout: false), MessageKind.Message);
        }

        return Flow.Next;
    }

    /// <summary>Outside a <c>:try</c>, code goes on after <c>:echoerr</c> as if there had been no error.</summary>
    private static Flow ShowError(Interpreter vim, VimError error)
    {
        bool hadFailed = vim.HasFailed;
        Flow flow = vim.Raise(error);
        if (error.ExceptionText is not null)
        {
            return flow;
        }

        vim.Frame.HasComplained |= vim.IsCompiled && vim.HasFailed;
        vim.HasFailed = hadFailed;
        return Flow.Next;
    }
}

/// <summary><c>:redir</c> into a variable.</summary>
/// <param name="current">The place's value, for appending.</param>
internal sealed class RedirectNode(PlaceNode place, ExpressionNode? current) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        MessageCommands.EndRedirection(frame.Vim);
        string before = current is null ? string.Empty : frame.Vim.ToText(current.Evaluate(frame));
        if (Mode != Mode.Compiled)
        {
            place.Assign(frame, before, new Assignment(Declaration.None));
        }

        frame.Locals?.Capture();
        frame.Vim.Messages.Redirect(text => place.Assign(frame, before + text, new Assignment(Declaration.None)));
        return Flow.Next;
    }
}

internal static class MessageCommands
{
    public static string CommandText(Interpreter vim, Value value) => Coercion.ToText(value, vim.IsVim9 || value.Kind is ValueKind.Job or ValueKind.Channel);

    public static void EndRedirection(Interpreter vim)
    {
        if (vim.Messages.IsCapturing)
        {
            throw new VimError(930, "Cannot use :redir inside execute()");
        }

        vim.Messages.Redirect(null);
    }

    public static void Redirect(Frame frame, ExCommand command)
    {
        Interpreter vim = frame.Vim;
        EndRedirection(vim);
        switch (command.Argument)
        {
            case var word when word.Equals("END", StringComparison.OrdinalIgnoreCase):
                break;
            case ['@', var register, .. var rest] when (char.IsAsciiLetter(register) || register == '"') && rest is "" or ">" or ">>":
                string before = rest == ">>" || char.IsAsciiLetterUpper(register) ? vim.Editor.GetRegister(char.ToLowerInvariant(register)) ?? "" : "";
                vim.Messages.Redirect(text => vim.Editor.SetRegister(char.ToLowerInvariant(register), before + text));
                break;
            case ['>', .. var rest]:
                RedirectToFile(vim, rest.TrimStart('>').Trim(), rest.StartsWith('>'), command.Bang);
                break;
            default:
                throw Arguments.Invalid(command.Argument);
        }
    }

    public static void History(Frame frame, ExCommand command)
    {
        List<string> history = frame.Vim.Messages.History;
        int count = int.TryParse(command.Range, out int last) ? Math.Min(last, history.Count) : command.Argument == "clear" ? 0 : history.Count;
        if (command.Argument == "clear")
        {
            history.RemoveRange(0, history.Count - count);
            return;
        }

        foreach (string message in command.Argument.Length == 0 ? history[^count..] : throw Arguments.Invalid())
        {
            frame.Vim.Messages.Show(message);
        }
    }

    /// <summary><c>:let</c> without a value.</summary>
    public static void ListVariables(Frame frame, ExCommand command)
    {
        Interpreter vim = frame.Vim;
        string[] names = command.Argument.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        if (names.Length == 0 || Array.Exists(names, name => name.EndsWith(':')))
        {
            vim.World.RunCommand(vim, command);
            return;
        }

        foreach (string name in names)
        {
            Value value = vim.Evaluate(name);
            string text = ValueText.Echo(vim, value);
            text = value.IsNumber ? "#" + text : value.IsFunc ? $"*{text}()" : value.IsList || value.IsDict ? text : " " + text;
            vim.Messages.Show($"{name + " ",-22}{vim.Messages.Printable(text, keepsLayout: false)}");
        }
    }

    private static void RedirectToFile(Interpreter vim, string name, bool appends, bool overwrites)
    {
        string path = vim.Files.FullPath(name);
        string? before = vim.Files.Read(path);
        if (before is not null && !appends && !overwrites)
        {
            throw new VimError(189, $"\"{name}\" exists (add ! to override)");
        }

        string kept = appends ? before ?? "" : "";
        vim.Messages.Redirect(vim.Files.Write(path, kept) ? text => vim.Files.Write(path, kept + text) : throw new VimError(190, $"Cannot open \"{name}\" for writing"));
    }
}
