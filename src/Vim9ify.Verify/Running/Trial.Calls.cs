using Vim9ify.Analysis;
using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

// Which calls and commands run in the model, and which are answered.
internal sealed partial class Trial
{
    private const int UnknownGroup = 216;

    private readonly List<(FunctionOutline Callee, bool StandsIn)> decisions = [];

    /// <summary>The last builtin that was called is exists(), so a variable that the world is asked for need not be there.</summary>
    private bool isAskingExistence;

    public bool TryAnswer(Side side, BuiltinInfo builtin, ReadOnlySpan<Value> arguments, out Value result)
    {
        result = default;
        isAskingExistence = false;
        switch (OutsideBuiltins.RoleOf(builtin))
        {
            case BuiltinRole.Existence when arguments[0].IsString:
                Evaluates(side, arguments[0].AsString);
                isAskingExistence = side.IsOld && !IsPlain && NamesNumberedFunction(arguments[0].AsString) ? throw new UnfitInputException("asks for a function by its number") : true;
                result = side.IsOld && arguments[0].AsString is [_, ':'] ? throw side.Vim.NotModelled("a variable without a name") : side.Vim.Exists(arguments[0].AsString);
                isAskingExistence = false;
                return true;
            case BuiltinRole.Evaluating when arguments[0].IsString:
                Evaluates(side, arguments[0].AsString);
                return false;
            case BuiltinRole.Matching when side.IsOld && arguments is [{ IsString: true } text, { IsString: true } pattern, ..] && Wishes.Count < MostWishes:
                Wishes.Add(new(pattern.AsString, text, pattern, WishKind.Match));
                return false;
            case BuiltinRole.Lookup when side.IsOld && arguments is [{ Reference: VimDict dict }, { IsString: true } or { IsNumber: true }, ..] && dict.Scope == '\0':
                if (Wishes.Count < MostWishes && IsInUnit() && arguments[1].ToPlainText() is var key && !dict.ContainsKey(key))
                {
                    WishForKey(dict, key, WishKind.Key);
                }

                return false;
            case BuiltinRole.Buffer:
                running.UsesBuffer = true;
                return side.IsOld && !IsPlain && BuiltinArguments.NameNoLine(side.Vim, builtin, arguments) ? throw new UnfitInputException("names a line that the buffer lacks") : false;
            case BuiltinRole.Varied when !IsPlain && !BuiltinArguments.AreForTheEvaluator(builtin, arguments):
                result = AnswerBuiltin(side, builtin, arguments);
                return true;
            default:
                return false;
        }
    }

    public void RunCommand(Side side, ExCommand command)
    {
        var vim = side.Vim;
        bool isUnknown = command.Name is [>= 'A' and <= 'Z', ..] && !vim.Editor.HasUserCommand(command.Name) && !vim.Editor.Autocommands.All.Any(each => each.Event == "CmdUndefined");
        if (isUnknown && side.IsOld && bench.Plugin.HomeOfCommand(command.Name) is { } home)
        {
            Need(home);
        }

        if (isUnknown ? !(IsPlain && vim.ExpectsErrors) : !IsPlain && SwitchesPlace(command.Name))
        {
            LogCommand(side, command);
            return;
        }

        running.UsesBuffer |= command.Range.Length > 0 || command.Name is "normal" or "substitute" or "global" or "vglobal" or "delete" or "put" or "yank" or "join" or "sort";
        if (command.Name == "doautocmd" || (command.Name == "normal" && !command.Argument.AsSpan().ContainsAny(':', '=')))
        {
            // The model may have no autocommand for the event, and the keys may change nothing in a small buffer.
            LogCommand(side, command);
        }

        try
        {
            vim.Editor.Run(command);
        }
        catch (VimError error) when (error.Number == UnknownGroup && side.IsOld && bench.Plugin.HomeOfGroup(command.Argument.Split(' ', '\t')[0]) is { } script && bench.CanPreload(script))
        {
            Need(script);
        }
        catch (Exception error) when (error is NotModelledException || (error is VimError { Place: null } failure && ErrorCauses.IsAboutSetting(failure) && !vim.ExpectsErrors && !IsPlain && command.Syntax is not Syntax.HostStatement or Syntax.AutocmdStatement))
        {
            LogCommand(side, command);
        }
    }

    /// <summary>
    /// A stand-in logs the call and draws its result. That opens the branches which depend on the result, shows any
    /// change in the arguments at once, and spares running the callee, which has a check of its own.
    /// </summary>
    public bool TryStandIn(Side side, string name, UserFunction? callee, ReadOnlySpan<Value> arguments, out Value result)
    {
        result = default;
        var original = callee is null ? bench.FindPublic(name) : bench.OriginalOf(callee, side);
        Trace?.Enter(original);
        if (original is not { Name: not null, NeedsSelf: false } || original == running.Function)
        {
            return false;
        }

        // Only an autoload script can be loaded on demand.
        bool canRun = callee is not null || (name.Contains('#') && !bench.IsBroken(original.Script.FullPath) && !bench.Plugin.IsHub(original.Script));
        if (canRun && !StandsIn(side, original))
        {
            if (callee is null && side.IsOld && running.Kind != UnitKind.Loading)
            {
                Need(original.Script.FullPath);
            }

            return false;
        }

        result = StandIn(side, name, original, arguments);
        return true;
    }

    private Value StandIn(Side side, string name, FunctionOutline original, ReadOnlySpan<Value> arguments)
    {
        if (arguments.Length < original.RequiredParameters || (arguments.Length > original.FixedParameters && !original.IsVariadic))
        {
            throw new VimError(arguments.Length < original.RequiredParameters ? 119 : 118, $"Wrong number of arguments for function: {name}");
        }

        var place = side.Here;
        var twin = bench.TwinOf(original);
        for (int position = 0; !side.IsOld && position < arguments.Length; position++)
        {
            if (twin?.TypeOfArgument(position) is { } type && !Values.HasKind(arguments[position], type))
            {
                throw new VimError(1013, $"Argument {position + 1}: type mismatch, expected {type.Name} but got {side.Vim.TypeName(arguments[position])}");
            }
        }

        var declared = twin?.Syntax.ReturnType;
        return Call(
            side,
            new Effect(EffectKind.Function, original.Name!, Kept(side, arguments), place, original),
            () => new Slot(bench.DomainOf(original.Script.Shapes.Functions[original].Result, ResultShapeAt(place, original.Name!)), declared),
            original.IsLocal ? declared : null);
    }

    /// <summary>Each version numbers its lambdas and methods in its own order.</summary>
    private static bool NamesNumberedFunction(string what) => what is ['*', .. var name] && (name.TrimStart('{', '\'') is [>= '0' and <= '9', ..] || name.Contains("<lambda>", StringComparison.Ordinal));

    /// <summary>The builtins that tell of windows and buffers get drawn answers, which the model's own would contradict.</summary>
    private static bool SwitchesPlace(string command) => command is "edit" or "enew" or "file" or "write" or "update" or "buffer" or "badd" or "bnext" or "bprevious"
        or "bdelete" or "bwipeout" or "bunload" or "bufdo" or "new" or "vnew" or "split" or "vsplit" or "close" or "quit" or "only" or "wincmd" or "windo";

    /// <summary>Ends the run, so that it can start again with a script loaded.</summary>
    private void Need(string script)
    {
        if (bench.CanPreload(script))
        {
            Needs = script;
            throw new SettledException();
        }
    }

    private bool StandsIn(Side side, FunctionOutline callee)
    {
        foreach (var (decided, standsIn) in decisions)
        {
            if (decided == callee)
            {
                return standsIn;
            }
        }

        bool decision = side.IsOld && (running.Function is { } caller ? IsInUnit() && IsCalledAlike(caller, callee) : running is not LoadingUnit && decisions.Count == 0)
            && Input.DrawBelow(new(ChoiceKind.StandIn, callee.Name!), 2, Input.StandInChance) == 1;
        decisions.Add((callee, decision));
        return decision;
    }

    /// <summary>A conversion by hand may have inlined a call, or merged two into one.</summary>
    private bool IsCalledAlike(FunctionOutline caller, FunctionOutline callee) =>
        bench.TwinOf(caller) is { } newCaller && bench.TwinOf(callee) is { Name: { } newName }
        && newCaller.Calls.GetValueOrDefault(newName) >= caller.Calls.GetValueOrDefault(callee.Name!);
}
