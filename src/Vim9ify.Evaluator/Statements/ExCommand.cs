using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>A command that is left to the editor or the world, prepared once for each place in a script.</summary>
public sealed class ExCommand
{
    private readonly Source source;
    private readonly Dictionary<Expr, ExpressionNode>? expressions;
    private Block? body;

    internal ExCommand(Statement syntax, Source source, Dictionary<Expr, ExpressionNode>? expressions)
    {
        (Syntax, this.source, this.expressions) = (syntax, source, expressions);
        Range = syntax.Range is { } range ? source.TextOf(range) : string.Empty;
    }

    public Statement Syntax { get; }

    public SyntaxTree Tree => source.Tree;

    /// <summary>The full name; empty for a bare range.</summary>
    public string Name => Syntax.Name;

    public bool Bang => Syntax.Bang;

    public bool IsVim9 => Syntax.Dialect == Dialect.Vim9;

    /// <summary>The range as written; empty if there is none.</summary>
    public string Range { get; }

    /// <summary>All after the name and the bang, with continuation lines joined.</summary>
    public string Argument => field ??= Text(Syntax.ArgumentStart, Syntax.End);

    /// <summary>The whole command, as an error message quotes it.</summary>
    internal string Quoted => field ??= source.Quoted(Syntax);

    /// <summary>For whoever runs the command, to keep what it has read from the argument.</summary>
    public object? Cache { get; set; }

    public string Text(int start, int end) => Tree.Joined(start, end);

    public bool HasModifier(string name) => Array.Exists(Syntax.Modifiers, modifier => modifier.Name == name);

    /// <summary>Evaluates an expression that is part of this command. Call it only while the command runs.</summary>
    public Value Evaluate(Interpreter vim, Expr expression) => expressions![expression].Evaluate(vim.Frame);

    /// <summary>Runs the commands that this one holds, as <c>:global</c> does for each line.</summary>
    public void RunBody(Interpreter vim) =>
        vim.RunNested(body ??= new Preparer(source, IsVim9 ? Mode.Vim9 : Mode.Legacy).Body(((HostStatement)Syntax).Body), byLine: false);
}

internal sealed class CommandNode(ExCommand command, Action<Frame, ExCommand> run) : StatementNode
{
    /// <summary>The commands of the language whose argument is plain text; the editor has the rest.</summary>
    public static Action<Frame, ExCommand> HandlerOf(string name) => name switch
    {
        "vim9script" => ScriptHeaders.StartVim9,
        "scriptversion" => ScriptHeaders.SetVersion,
        "scriptencoding" => ScriptHeaders.SetEncoding,
        "source" => SourcingCommands.Source,
        "runtime" => SourcingCommands.Runtime,
        "scriptnames" => SourcingCommands.List,
        "defcompile" => FunctionCommands.Compile,
        "function" or "def" => FunctionCommands.List,
        "let" or "const" => MessageCommands.ListVariables,
        "redir" => MessageCommands.Redirect,
        "messages" => MessageCommands.History,
        "echohl" => Ignore,
        "qall" or "quitall" => static (_, _) => throw new QuitException(0),
        "cquit" => static (_, command) => throw new QuitException(int.TryParse(command.Range + command.Argument, out int status) ? status : 1),
        _ => RunInEditor,
    };

    public override Flow Run(Frame frame)
    {
        run(frame, command);
        return frame.TakeLeaving();
    }

    /// <summary>Messages have no colours here.</summary>
    private static void Ignore(Frame frame, ExCommand command)
    {
    }

    private static void RunInEditor(Frame frame, ExCommand command)
    {
        if (frame.Vim.Probe is { } probe)
        {
            probe.RunCommand(command);
        }
        else
        {
            frame.Vim.Editor.Run(command);
        }
    }
}
