using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>A compiled def or lambda. Its parameters have the first slots.</summary>
/// <param name="Captures">The variables that it shares with the function around it, by their slots in both.</param>
internal sealed record DefCode(
    VimType Type, StatementNode Header, ExpressionNode?[] Defaults, Block Body, int SlotCount, (int Outer, int Inner)[] Captures);

/// <summary>A def or a Vim9 lambda. It is compiled when it is first needed.</summary>
internal class DefFunction(string name, Frame frame, Source source, Node syntax) : UserFunction(name, frame, source, syntax)
{
    private CompileResult? checks;
    private bool isCompiling;

    public DefCode? Code { get; set; }

    /// <summary>The type as the header declares it.</summary>
    public VimType Header { get; init; } = VimType.UnknownFunc;

    public Variable?[] Captured { get; init; } = [];

    /// <summary>The object of the method in which a closure was made.</summary>
    public Value This { get; init; }

    /// <summary>Whether compiling it has not been tried yet.</summary>
    public bool IsNew => Code is null && checks is null && !isCompiling;

    /// <summary>Compiles the function unless that is done. One that has failed is not tried again.</summary>
    public DefCode Compile(Interpreter vim)
    {
        if (Code is { } known)
        {
            return known;
        }

        bool isFirst = checks is null;
        CompileResult? result = Checked(vim);
        return result is null || !isFirst && result.Error is not null ? throw new VimError(1091, $"Function is not compiled: {Name}") { IsFromCompiling = true }
            : result.Error is { } error ? throw ErrorAt(error)
            : Code!;
    }

    public void CompileIfNew(Interpreter vim)
    {
        if (IsNew)
        {
            Compile(vim);
        }
    }

    public override Value Invoke(Interpreter vim, ReadOnlySpan<Value> arguments, Value self)
    {
        VimType type = Code?.Type ?? Header;
        if (type.ParameterCount >= 0 && (arguments.Length < type.MinParameters || (arguments.Length > type.ParameterCount && !type.IsVariadic)))
        {
            throw WrongCount(vim, arguments.Length - (arguments.Length < type.MinParameters ? type.MinParameters : type.ParameterCount));
        }

        CheckCount(arguments.Length, 0, vim.IsCompiled ? int.MaxValue : Calling.MostArguments);
        if (vim.Probe is { } probe && probe.TryStandIn(Name, this, arguments, out Value answer))
        {
            return answer;
        }

        DefCode code = Code ?? Compile(vim);
        CheckDepth(vim);
        var called = new Frame(vim, Script, code.Header)
        {
            Function = this,
            Version = 4,
            Slots = new Variable?[code.SlotCount],
            Block = Block,
            This = self.Kind == ValueKind.Object ? self : This,
            Result = Value.Void,
            Entry = vim.IsCompiled && vim.Functions.CalledBack != this ? vim.Frame.Entry : (vim.ErrorSilence, vim.TryLevel),
        };
        for (int i = 0; i < Captured.Length; i++)
        {
            called.Slots[code.Captures[i].Inner] = Captured[i];
        }

        bool needsDefaults = Bind(called, code, arguments);
        bool hadFailed = vim.HasFailed;

        // Vim puts the search patterns back after a call, unless compiled code made it.
        Searches? held = vim.IsCompiled ? null : vim.Editor.Searches;
        vim.Enter(called);
        held?.Hold();
        vim.Functions.Depth++;
        vim.HasFailed = false;
        try
        {
            Initialize(called);
            for (int i = 0; needsDefaults && i < code.Defaults.Length; i++)
            {
                called.Slots[i] ??= new Variable(string.Empty, 0, Typing.Widen(code.Type.Parameters![i], code.Defaults[i]!.Evaluate(called)));
            }

            Enter(called);
            Value result = Run(called, code);
            vim.Probe?.Returned(this, arguments, result);
            return result;
        }
        finally
        {
            held?.Release();
            vim.HasFailed |= hadFailed;
            vim.Functions.Depth--;
            vim.Leave();
            if (called.HasComplained)
            {
                vim.Frame.HasComplained = vim.IsCompiled;
                vim.HasFailed |= !vim.IsCompiled;
            }
        }
    }

    internal override VimType TypeIn(Interpreter vim)
    {
        CompileIfNew(vim);
        return Code?.Type ?? Header;
    }

    internal override FunctionSymbol SymbolIn(Interpreter vim) => new(Name, Code?.Type ?? Header, IsDef: true, IsExported)
    {
        Compile = () => Checked(vim),
        HasFailed = checks?.Error is not null,
    };

    internal override void Save(Snapshot snapshot)
    {
        base.Save(snapshot);
        Array.ForEach(Captured, snapshot.Keep);
        snapshot.Keep(This);
        if (Code is null && checks is null)
        {
            snapshot.OnRestore(() => checks = Code is null ? null : checks);
        }
    }

    /// <summary>Runs the compile checks.</summary>
    protected virtual CompileResult Check(Interpreter vim) => Syntax is LambdaExpr lambda
        ? CompileChecks.CheckLambda(lambda, Source.Text, new ScriptScope(vim, Script, Block))
        : CompileChecks.CheckFunction((FunctionStatement)Syntax, Source.Text, new ScriptScope(vim, Script, Block));

    /// <summary>Runs before the defaults of the parameters are computed.</summary>
    protected virtual void Initialize(Frame called)
    {
    }

    /// <summary>Runs after the arguments are bound, and before the body.</summary>
    protected virtual void Enter(Frame called)
    {
    }

    /// <summary>Checks the arguments and puts them in their slots, and says whether any is left to its default.</summary>
    private static bool Bind(Frame called, DefCode code, ReadOnlySpan<Value> arguments)
    {
        VimType[] types = code.Type.Parameters ?? [];
        int named = types.Length - (code.Type.IsVariadic ? 1 : 0);
        bool needsDefaults = false;
        for (int i = 0; i < named; i++)
        {
            if (i >= arguments.Length || (i >= code.Type.MinParameters && arguments[i].IsNone && code.Defaults[i] is not null))
            {
                needsDefaults = true;
            }
            else
            {
                called.Slots[i] = new Variable(string.Empty, 0, Typing.CheckArgument(called.Vim, types[i], arguments[i], i + 1));
            }
        }

        if (named < types.Length)
        {
            var rest = new VimList();
            for (int i = named; i < arguments.Length; i++)
            {
                rest.Add(Typing.CheckArgument(called.Vim, types[named].Member, arguments[i], i + 1));
            }

            called.Slots[named] = new Variable(string.Empty, 0, rest);
        }

        return needsDefaults;
    }

    private Value Run(Frame called, DefCode code)
    {
        Flow flow = code.Body.Run(called);
        flow = flow == Flow.ThrowAtOnce ? Flow.Throw : flow;
        if (called.Deferred is not null)
        {
            flow = RunDeferred(called, flow);
        }

        if (flow == Flow.Throw && called.Vim.Pending!.EndsQuietly && called.Caller!.Current.Mode != Mode.Compiled)
        {
            return 0;
        }

        if (flow == Flow.Throw)
        {
            called.Vim.PassOn();
        }

        return flow == Flow.Error ? throw new VimError(0, $"{Name} failed") { IsReported = true } : called.Result;
    }

    /// <summary>The outcome of compiling, or null while that is under way.</summary>
    private CompileResult? Checked(Interpreter vim)
    {
        if (checks is not null || isCompiling || Code is not null)
        {
            return checks;
        }

        isCompiling = true;
        try
        {
            CompileResult result = Check(vim);
            if (result is { Error: null, Miscompiled: { } fault })
            {
                throw vim.NotModelled(fault.Message);
            }

            Code = result.Error is null ? Preparer.PrepareDef(Source, Syntax, result, new ScriptScope(vim, Script, Block)) : null;
            return checks = result;
        }
        finally
        {
            isCompiling = false;
        }
    }

    private VimError ErrorAt(Diagnostic error) => new(error.Number, error.Message)
    {
        IsFromCompiling = true,
        Place = Source.IsFile ? new Place(Script.Path, Source.LineOf(error.Offset)) : null,
        Origin = (Name, Math.Clamp(Source.LineOf(error.Offset) - HeaderLine, 1, Math.Max(1, Source.LineOf(Syntax.End) - HeaderLine - 1))),
    };

    /// <summary>A callback has its own wording, and so has a def that was defined again after its caller was compiled.</summary>
    private VimError WrongCount(Interpreter vim, int excess) => vim.Functions.CalledBack != this && !(vim.IsCompiled && vim.Frame.Function is { } caller && caller.Script == Script && caller.Sourcing < Sourcing)
        ? Calling.WrongCount(Name, excess > 0)
        : Miscounted(excess);

    private static VimError Miscounted(int excess) => excess switch
    {
        1 => new VimError(1106, "One argument too many"),
        > 1 => new VimError(1106, $"{excess} arguments too many"),
        -1 => new VimError(1190, "One argument too few"),
        _ => new VimError(1190, $"{-excess} arguments too few"),
    };
}
