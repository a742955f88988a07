using Vim9ify.Evaluator;
using Vim9ify.Syntax;

namespace Vim9ify.Verify;

// The inputs that are no arguments: settings, the script's state, options and the buffer.
internal sealed partial class Trial
{
    private readonly List<string> variablesAskedFor = [];

    /// <summary>The original reads a variable that no script has set. It is drawn once, so that it stays away after an <c>:unlet</c>.</summary>
    public bool TryReadOutside(Side side, string name, out Value value)
    {
        value = Value.Void;
        if (!side.IsOld || variablesAskedFor.Contains(name) || (IsPlain && (isAskingExistence || side.Vim.ExpectsErrors)))
        {
            return false;
        }

        variablesAskedFor.Add(name);
        var shapes = side.Here.Path is { } path ? bench.PairingOf(path)?.Old.Shapes : null;
        var slot = new Slot(bench.DomainOf(shapes?.Variables.GetValueOrDefault(name) ?? OutsideBuiltins.ShapeOf(name[0] == 'v' ? "text" : "any")));
        value = Input.Draw(new(ChoiceKind.Variable, name), slot, isInside: shapes?.Assigned.Contains(name) != false, voidChance: isAskingExistence ? 90 : 0, mayBeVoid: true);
        if (value.Kind == ValueKind.Void)
        {
            return false;
        }

        ScopeOf(bench.New.Vim, name[0])![name[2..]] = Values.Copy(value);
        value = Values.Copy(value);
        return true;
    }

    private static VimDict? ScopeOf(Interpreter vim, char scope) => scope switch
    {
        'g' => vim.Globals,
        'b' => vim.Editor.BufferVariables,
        'w' => vim.Editor.WindowVariables,
        't' => vim.Editor.TabVariables,
        'v' => vim.VimVariables,
        '$' => vim.Environment,
        _ => null,
    };

    /// <summary>Null for one that tells of the language or of the code that runs.</summary>
    private static string? AnswerForVimVariable(string name) => name switch
    {
        "count" or "prevcount" or "shell_error" or "cmdbang" or "dying" or "insertmode" => name == "insertmode" ? "'i' || 'r'" : "0 || 1 || 2",
        "count1" or "foldlevel" or "beval_lnum" or "beval_col" or "beval_bufnr" or "mouse_lnum" => "1 || 2 || 3",
        "searchforward" or "hlsearch" or "vim_did_enter" => "0 || 1",
        "char" or "cmdarg" or "errmsg" or "servername" or "beval_text" or "fname" or "this_session" or "operator" => "text",
        _ => null,
    };

    /// <summary>Options that change how the language itself works stay as they are, as the converter assumes.</summary>
    private static bool MayVary(OptionInfo option) =>
        option.Name is not ("ignorecase" or "magic" or "gdefault" or "cpoptions" or "compatible" or "runtimepath" or "encoding" or "maxfuncdepth" or "modifiable" or "verbose"
            or "iskeyword" or "isident" or "isfname" or "isprint" or "eventignore");

    private void SetUp(Unit next)
    {
        foreach (var choice in Input.Inherited)
        {
            if (choice.Key is { Kind: ChoiceKind.Variable, Name: ['g' or 'b' or 'w' or 't', ..] name } && !choice.IsVoid)
            {
                Preset(name, Input.Find(choice.Key)!.Value);
            }
        }

        if (IsPlain)
        {
            return;
        }

        var shapes = bench.Pairing.Old.Shapes;
        foreach (string name in next.Body.Reads)
        {
            if (name[0] == 's')
            {
                SetScriptVariable(name, shapes);
            }
            else if (name[0] == '&')
            {
                SetOption(name, shapes);
            }
            else if (name is "v:lnum" or "v:foldstart" or "v:foldend")
            {
                next.UsesBuffer = true;
            }
            else
            {
                SetOuterVariable(name, shapes, next.Kind == UnitKind.Loading);
            }
        }

        if (next.FurtherReads.Count > 0)
        {
            foreach (string name in next.FurtherReads)
            {
                SetScriptVariable(name, shapes);
            }
        }

        if (next.UsesBuffer)
        {
            SetBuffer();
        }
    }

    private void SetOuterVariable(string name, ScriptShapes shapes, bool isLoading)
    {
        string key = name[(name[0] == '$' ? 1 : 2)..];
        string? answer = name[0] == 'v' ? AnswerForVimVariable(key) : name[0] == '$' ? "text" : "";
        if (answer is null || variablesAskedFor.Contains(name) || ScopeOf(bench.Old.Vim, name[0]) is not { } scope || (answer == "" && !scope.ContainsKey(key) && !shapes.MayBeUnset.Contains(name)))
        {
            return;
        }

        var shape = shapes.Of(name);
        var slot = new Slot(answer == "" ? bench.DomainOf(shape) : bench.DomainOf(OutsideBuiltins.ShapeOf(answer), shape));
        var value = Input.Draw(new(ChoiceKind.Variable, name), slot, isInside: shapes.Assigned.Contains(name), voidChance: isLoading ? 75 : 45);
        Preset(name, value);
    }

    private void Preset(string name, Value value)
    {
        variablesAskedFor.Add(name);
        if (value.Kind != ValueKind.Void)
        {
            string key = name[(name[0] == '$' ? 1 : 2)..];
            ScopeOf(bench.Old.Vim, name[0])![key] = Values.Copy(value);
            ScopeOf(bench.New.Vim, name[0])![key] = Values.Copy(value);
        }
    }

    /// <summary>A variable that no function changes, or whose absence the conversion tracks by anything but null, is left to the script.</summary>
    private void SetScriptVariable(string name, ScriptShapes shapes)
    {
        string key = name[2..];
        if (bench.Old.Script is not { } script || bench.Start.Unlike.Contains(name))
        {
            return;
        }

        var own = script.Variables.Find(key);
        var twin = bench.Start.Variables.TwinOf(key);
        var store = bench.New.Script is { IsVim9: false } legacy ? legacy.Variables : bench.Start.Variables.Store;
        if ((twin is null && (store is null || !MayBeAdded(store, key, own, shapes.Of(name)))) || (own is null ? twin is { Value.Kind: not ValueKind.Special } && store?.Find(key) is null && shapes.MayBeUnset.Contains(name) : !shapes.Changed.Contains(name) && own.Value.Reference is not null and not string))
        {
            return;
        }

        var declared = Values.SyntaxOf(twin?.Type);
        var value = Input.Draw(new(ChoiceKind.Variable, name), new Slot(bench.DomainOf(shapes.Of(name)), declared), isInside: true, voidChance: own is null ? shapes.MayBeUnset.Contains(name) ? 30 : 2 : shapes.Changed.Contains(name) ? 40 : 85);
        if (value.Kind != ValueKind.Void)
        {
            script.Variables[key] = Values.Copy(value);
            (twin ?? store!.Add(new Variable(key, default))).Value = Values.Copy(value, declared);
        }
    }

    /// <summary>Whether a variable without a counterpart would be in the store once it is set. It may as well be a function, or be declared by another name.</summary>
    private bool MayBeAdded(VimDict store, string key, Variable? own, Shape shape) =>
        store.Scope == 's' || (own is null && shape is not { Sources: null, Allowed: Analysis.ValueKinds.Func } && !bench.New.Script!.Variables.Any(other => other.Key.StartsWith($"{key}_", StringComparison.Ordinal)));

    private void SetOption(string name, ScriptShapes shapes)
    {
        var option = Options.Find(name[1..])!;
        if (!MayVary(option))
        {
            return;
        }

        string answer = option.Type switch { OptionType.Bool => "0 || 1", OptionType.Number => "0 || 1 || 2 || 4 || 8 || 80", _ => "text" };
        var value = Input.Draw(new(ChoiceKind.Option, name), new Slot(bench.DomainOf(OutsideBuiltins.ShapeOf(answer), shapes.Of(name))), voidChance: 35);
        if (value.Kind != ValueKind.Void)
        {
            OnBoth(vim => vim.Editor.SetOption(option.Name, '\0', value));
        }
    }

    private void SetBuffer()
    {
        var lines = Input.Draw(new(ChoiceKind.Buffer), new Slot(bench.DomainOf(OutsideBuiltins.ShapeOf("[line, line, line, line]"))), voidChance: 3);
        if (lines.Reference is VimList { Count: > 0 } list)
        {
            var (line, column) = Input.DrawCursor(list.Count);
            OnBoth(vim => EditorFacts.Fill(vim.Editor, list.Select(text => text.AsString.Replace('\n', ' ')), line, column));
            bench.Old.PointAtLine(line);
            bench.New.PointAtLine(line);
        }
    }

    /// <summary>A value that the editor refuses is refused on both sides. No autocommand runs, since nothing would compare it.</summary>
    private void OnBoth(Action<Interpreter> change)
    {
        bench.Trial = null;
        foreach (var vim in (ReadOnlySpan<Interpreter>)[bench.Old.Vim, bench.New.Vim])
        {
            try
            {
                vim.Budget.Reset(bench.LoadingLimits);
                EditorFacts.WithoutAutocommands(vim, change);
            }
            catch (Exception error) when (error is VimError or RunEndedException)
            {
                continue;
            }
        }

        bench.Trial = this;
    }
}
