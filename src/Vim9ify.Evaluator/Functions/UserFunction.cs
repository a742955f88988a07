using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>A function or lambda that a script has defined.</summary>
public abstract class UserFunction : Function
{
    private FuncRef? reference;

    private protected UserFunction(string name, Frame frame, Source source, Node syntax)
    {
        (Name, Source, Syntax) = (name, source, syntax);
        (Script, Sourcing) = (frame.Script, frame.Script.Sourcings);
        Block = frame.Block;
    }

    public override string Name { get; }

    public ScriptState Script { get; }

    /// <summary>A <see cref="FunctionStatement"/> or a <see cref="LambdaExpr"/>.</summary>
    public Node Syntax { get; }

    /// <summary>False for one that a string has defined.</summary>
    public bool IsFromFile => Source.IsFile;

    public SyntaxTree Tree => Source.Tree;

    public Parameter[] Parameters => (Syntax as FunctionStatement)?.Parameters ?? ((LambdaExpr)Syntax).Parameters;

    public bool IsExported { get; internal set; }

    public bool IsDeleted { get; internal set; }

    /// <summary>The class whose method this is or lies inside.</summary>
    public VimClass? Class { get; init; }

    internal Source Source { get; }

    /// <summary>Which sourcing of its script defined it.</summary>
    internal int Sourcing { get; }

    /// <summary>The script-level block in which it was defined.</summary>
    internal BlockScope? Block { get; }

    private protected int HeaderLine => Source.LineOf((Syntax as FunctionStatement)?.HeaderEnd ?? Syntax.Start);

    /// <summary>A funcref that names it.</summary>
    public FuncRef Reference(bool withScope = false) => withScope && Name[0] != '<' && !Name.Contains('#') ? new FuncRef("g:" + Name) : reference ??= new FuncRef(Name);

    /// <summary>A command's line, counted from the header.</summary>
    internal int LineOf(StatementNode command) =>
        command.Source != Source ? 0 : Math.Max(Syntax is LambdaExpr ? 1 : 0, command.Line - HeaderLine);

    internal abstract FunctionSymbol SymbolIn(Interpreter vim);

    internal virtual void Save(Snapshot snapshot)
    {
        for (BlockScope? block = Block; block is not null; block = block.Parent)
        {
            snapshot.Keep(block.Variables);
        }
    }

    /// <summary>Runs the deferred calls, last first. An exception on its way out of the function waits for them.</summary>
    private protected static Flow RunDeferred(Frame frame, Flow flow)
    {
        Interpreter vim = frame.Vim;
        (VimError? pending, bool hasFailed) = (flow == Flow.Throw ? vim.Pending : null, vim.HasFailed);
        for (int i = frame.Deferred!.Count - 1; i >= 0; i--)
        {
            vim.HasFailed = false;
            try
            {
                Calling.Call(vim, frame.Deferred[i].Callee, frame.Deferred[i].Arguments, null, isDirect: true);
            }
            catch (VimError error)
            {
                pending = vim.Raise(error) == Flow.Throw && (pending is null || error.ExceptionText is not null) ? error : pending;
            }

            hasFailed |= vim.HasFailed;
        }

        (vim.Pending, vim.HasFailed) = (pending, hasFailed);
        return pending is null ? flow : Flow.Throw;
    }

    private protected void CheckCount(int count, int fewest, int most)
    {
        if (count > most || count < fewest)
        {
            throw Calling.WrongCount(Name, count > most);
        }
    }

    private protected static void CheckDepth(Interpreter vim)
    {
        if (vim.Functions.Depth >= vim.MaxFunctionDepth)
        {
            throw new VimError(132, "Function call depth is higher than 'maxfuncdepth'");
        }
    }
}
