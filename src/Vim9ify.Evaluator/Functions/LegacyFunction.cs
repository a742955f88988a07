using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>A legacy function's body, with a slot for each local that it names. The named arguments have the first slots.</summary>
internal sealed class LegacyCode
{
    public LegacyCode(Node syntax)
    {
        IsLambda = syntax is LambdaExpr;
        Parameter[] all = (syntax as FunctionStatement)?.Parameters ?? ((LambdaExpr)syntax).Parameters;
        Parameters = [.. all.Where(parameter => !parameter.IsVariadic).Select(parameter => (parameter.Name, VimDict.HashOf(parameter.Name)))];
        Required = all.Count(parameter => parameter is { IsVariadic: false, Default: null });
        IsVariadic = IsLambda || all.Length > Parameters.Length;
        SlotCount = Parameters.Length;
        for (int i = 0; IsLambda && i < Parameters.Length; i++)
        {
            LocalSlots[Parameters[i].Name] = i;
        }
    }

    public bool IsLambda { get; }

    public (string Name, ulong Hash)[] Parameters { get; }

    public int Required { get; }

    public bool IsVariadic { get; }

    public Dictionary<string, int> LocalSlots { get; } = [];

    public int SlotCount { get; private set; }

    public int SelfSlot { get; set; } = -1;

    public ExpressionNode?[] Defaults { get; set; } = [];

    public StatementNode Header { get; set; } = null!;

    public Block Body { get; set; } = null!;

    public int SlotOf(string local) => LocalSlots.TryGetValue(local, out int slot) ? slot : LocalSlots[local] = SlotCount++;
}

/// <summary>A legacy body that is prepared at its first call, since most functions of a plugin are never called.</summary>
/// <param name="funcrefNames">The arguments of the lambdas around it, which hide builtins of the same name.</param>
internal sealed class LazyCode(Source source, Node syntax, string[] funcrefNames)
{
    public Source Source { get; } = source;

    public Node Syntax { get; } = syntax;

    public LegacyCode Value => field ??= Preparer.PrepareLegacy(Source, Syntax, funcrefNames);
}

internal sealed class LegacyFunction(string name, Frame frame, LazyCode lazyCode) : UserFunction(name, frame, lazyCode.Source, lazyCode.Syntax)
{
    private const VariableFlags ArgumentFlags = VariableFlags.ReadOnly | VariableFlags.Fixed;

    private readonly int version = frame.Version;

    /// <summary>The frame of an earlier call that nothing refers to. Using it again saves most of a small call's cost.</summary>
    private Frame? spare;

    public FunctionFlags Flags { get; init; }

    /// <summary>The call in which a closure was made.</summary>
    public LegacyScope? Outer { get; init; }

    public override bool NeedsSelf => (Flags & FunctionFlags.Dict) != 0;

    public override Value Invoke(Interpreter vim, ReadOnlySpan<Value> arguments, Value self)
    {
        int line = vim.Editor.CursorLine;
        return Invoke(vim, arguments, self, (line, line));
    }

    public Value Invoke(Interpreter vim, ReadOnlySpan<Value> arguments, Value self, (int First, int Last) range)
    {
        if (vim.Probe is { } probe && probe.TryStandIn(Name, this, arguments, out Value answer))
        {
            return answer;
        }

        LegacyCode code = lazyCode.Value;
        CheckCount(arguments.Length, code.Required, code.IsVariadic ? Calling.MostArguments : code.Parameters.Length);
        CheckDepth(vim);
        if (NeedsSelf && !self.IsDict)
        {
            throw new VimError(725, $"Calling dict function without Dictionary: {Name}");
        }

        Frame called = spare ?? NewFrame(vim, code);
        spare = null;
        LegacyScope locals = called.Locals!;
        (locals.Rest, locals.Range) = (arguments.Length > code.Parameters.Length ? arguments[code.Parameters.Length..].ToArray() : [], range);
        if (NeedsSelf)
        {
            called.Slots[code.SelfSlot] = new Variable("self", self) { Flags = ArgumentFlags };
        }

        bool hadFailed = vim.HasFailed;
        vim.Enter(called);
        vim.Functions.Depth++;
        vim.HasFailed = false;
        vim.Editor.Searches.Hold();
        try
        {
            Bind(called, code, arguments);
            Value result = Run(called, code);
            vim.Probe?.Returned(this, arguments, result);
            if (!locals.IsShared)
            {
                Array.Clear(called.Slots, code.Parameters.Length, code.SlotCount - code.Parameters.Length);
                (called.Current, called.Result, called.Deferred, called.Leaving) = (code.Header, default, null, Flow.Next);
                spare = called;
            }

            return result;
        }
        finally
        {
            vim.Editor.Searches.Release();
            vim.HasFailed |= hadFailed;
            vim.Functions.Depth--;
            vim.Leave();
        }
    }

    internal override VimType TypeIn(Interpreter vim) => Syntax is LambdaExpr ? VimType.UnknownFunc : VimType.AnyFunc;

    internal override FunctionSymbol SymbolIn(Interpreter vim) => new(Name, TypeResolver.LegacyHeader(Parameters), IsDef: false, IsExported);

    internal override void Save(Snapshot snapshot)
    {
        base.Save(snapshot);
        for (LegacyScope? scope = Outer; scope is not null && snapshot.IsNew(scope); scope = scope.Outer)
        {
            scope.Save(snapshot);
        }
    }

    private Frame NewFrame(Interpreter vim, LegacyCode code)
    {
        var slots = new Variable?[code.SlotCount];
        return new Frame(vim, Script, code.Header)
        {
            Function = this,
            Version = version,
            Slots = slots,
            Locals = new LegacyScope(code, slots, Outer),
            Block = Block,
            SurvivesErrors = (Flags & FunctionFlags.Abort) == 0,
        };
    }

    private static void Bind(Frame called, LegacyCode code, ReadOnlySpan<Value> arguments)
    {
        // A default must not see the later arguments of the last call.
        if (code.Required < code.Parameters.Length)
        {
            Array.Clear(called.Slots, 0, code.Parameters.Length);
        }

        for (int i = 0; i < code.Parameters.Length; i++)
        {
            Value value;
            if (i >= code.Required && (i >= arguments.Length || arguments[i].IsNone))
            {
                value = code.Defaults[i]!.Evaluate(called);
                called.Locals!.ForgetArguments();
            }
            else
            {
                value = arguments[i];
                Coercion.CheckIsValue(value);
            }

            (called.Slots[i] ??= new Variable(code.Parameters[i].Name, code.Parameters[i].Hash, default) { Flags = ArgumentFlags, Lock = Locks.Fixed }).Value = value;
        }
    }

    private static Value Run(Frame called, LegacyCode code)
    {
        Flow flow = code.Body.Run(called);
        if (called.Deferred is not null)
        {
            flow = RunDeferred(called, flow);
        }

        if (flow == Flow.Throw)
        {
            called.Vim.PassOn();
        }

        if (called.SurvivesErrors)
        {
            called.Vim.HasFailed = false;
        }

        return called.Vim.HasFailed ? -1 : called.Result;
    }
}
