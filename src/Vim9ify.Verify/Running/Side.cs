using Vim9ify.Analysis;
using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>One version's interpreter, and the world around it, which hands everything on to the run under way.</summary>
internal sealed class Side : World, IProbe
{
    private readonly Bench bench;
    private bool hasShownError;

    public Side(Bench bench, bool isOld)
    {
        this.bench = bench;
        IsOld = isOld;
        Vim = new Interpreter(this, new VirtualFiles(isOld ? bench.Plugin.OldFiles : bench.Plugin.NewFiles, "/work")) { Probe = this };
        Vim.Editor.SetOption("runtimepath", '\0', PluginCheck.Root);
        PointAtLine(1);
        Vim.Scripts.Parse = (path, text) =>
            bench.PairingOf(path) is { } pairing && (isOld ? pairing.Old : pairing.New).Tree is var tree && tree.Text == text ? tree : Syntax.Parser.Parse(text);
        Vim.OnLine = (script, line) => bench.Trial?.Reach(this, script, line);
    }

    public bool IsOld { get; }

    public Interpreter Vim { get; }

    /// <summary>The script under test, once it has been loaded.</summary>
    public ScriptState? Script
    {
        get
        {
            var scripts = Vim.Scripts.All;
            for (int index = 0; index < scripts.Count; index++)
            {
                if (bench.IsUnderTest(scripts[index]))
                {
                    return scripts[index];
                }
            }

            return null;
        }
    }

    public Spot Here => Vim.Position is var (script, line) && line > 0 ? new(script.Path, line) : default;

    /// <summary>Sets what Vim does before it asks for an indent or a fold. Code that reads these never runs without them.</summary>
    public void PointAtLine(int line) => (Vim.VimVariables["lnum"], Vim.VimVariables["foldstart"], Vim.VimVariables["foldend"]) = (line, 1, line);

    /// <summary>Loads a script outside any run, and says whether that went without an error. What it would do to the world is dropped.</summary>
    public bool Source(string fullPath) => Succeeds(() => Vim.Source(fullPath));

    /// <summary>Defines a function that loading the script under test has passed over.</summary>
    public void Define(FunctionOutline function) => Succeeds(() => Vim.Scripts.Define(Script!, function.Script.Tree, function.Syntax));

    private bool Succeeds(Action work)
    {
        try
        {
            Vim.Budget.Reset(bench.LoadingLimits);
            hasShownError = false;
            return Vim.Attempt(work) is null && !hasShownError;
        }
        catch (RunEndedException)
        {
            return false;
        }
    }

    public override Value CallBuiltin(Interpreter vim, string name, ReadOnlySpan<Value> arguments) =>
        // The model tells of an option whose consequences it lacks. Options are compared as state, and :vim9script sets one too.
        name == "setbufvar" ? 0
        : bench.Trial?.AnswerBuiltin(this, BuiltinTable.Find(name)!, arguments)
        ?? ValueMaker.Simplest(new Slot(bench.DomainOf(OutsideBuiltins.AnswerOf(BuiltinTable.Find(name)!, arguments))));

    public override void RunCommand(Interpreter vim, ExCommand command) => bench.Trial?.LogCommand(this, command);

    public override bool TryCallFunction(Interpreter vim, string name, ReadOnlySpan<Value> arguments, out Value result)
    {
        result = default;
        return bench.Trial?.TryCallOutside(this, name, arguments, out result) ?? true;
    }

    public override bool TryReadVariable(Interpreter vim, string name, out Value value)
    {
        value = default;
        return bench.Trial?.TryReadOutside(this, name, out value) ?? false;
    }

    public override bool Exists(Interpreter vim, string what) => bench.Trial?.Exists(this, what) ?? false;

    public override void Show(Interpreter vim, MessageKind kind, string text) => bench.Trial?.Show(this, kind == MessageKind.Continued ? "" : kind == MessageKind.Echo ? "\n" : "\n(message) ", text);

    public override void ShowError(Interpreter vim, VimError error)
    {
        hasShownError |= error.Number > 0;
        bench.Trial?.ShowError(this, error);
    }

    /// <summary>Runs when the code calls a funcref that was an input.</summary>
    public Value CallGiven(Slot result, ReadOnlySpan<Value> arguments) => bench.Trial?.CallGiven(this, result, arguments) ?? 0;

    bool IProbe.TryAnswer(BuiltinInfo builtin, ReadOnlySpan<Value> arguments, out Value result)
    {
        if (builtin.Name == "has" && arguments is [{ IsString: true } feature, .. var check] && (check.IsEmpty || !Coercion.IsTruthy(check[0])) && bench.Build.Has(feature.AsString) is { } has)
        {
            result = Value.FromFlag(has);
            return true;
        }

        result = default;
        return bench.Trial?.TryAnswer(this, builtin, arguments, out result) ?? false;
    }

    bool IProbe.TryStandIn(string name, UserFunction? callee, ReadOnlySpan<Value> arguments, out Value result)
    {
        result = default;
        return bench.Trial?.TryStandIn(this, name, callee, arguments, out result) ?? false;
    }

    void IProbe.Returned(UserFunction callee, ReadOnlySpan<Value> arguments, Value result) => bench.Trial?.Returned(this, callee, arguments, result);

    void IProbe.RunCommand(ExCommand command)
    {
        if (bench.Trial is { } trial)
        {
            trial.RunCommand(this, command);
        }
        else
        {
            Vim.Editor.Run(command);
        }
    }

    void IProbe.Executes(string text) => bench.Trial?.Evaluates(this, text);

    bool IProbe.ExpectsCommand(string name) => bench.Plugin.HomeOfCommand(name) is not null;

    bool IProbe.ExpectsFile(string name) => !Vim.Files.IsFile(name);

    void IProbe.Compared(object site, Value left, Value right, bool isMatch)
    {
        if (IsOld)
        {
            bench.Trial?.Compared(site, left, right, isMatch);
        }
    }

    void IProbe.Decided(object site, bool outcome)
    {
        if (IsOld)
        {
            bench.Trial?.Decided(site, outcome ? 1 : 0);
        }
    }

    void IProbe.TakesKeyOfSequence(string key) => bench.Trial?.TakesKeyOfSequence(this, key);

    void IProbe.Raised(VimError failure) => bench.Trial?.Raised(this, failure);
}

/// <summary>A line of a script, by its full path. The default stands for no place.</summary>
internal readonly record struct Spot(string? Path, int Line)
{
    public static Spot Of(Place? place) => place is null ? default : new(place.Path, place.Line);

    public Spot Or(Spot other) => Path is null ? other : this;
}
