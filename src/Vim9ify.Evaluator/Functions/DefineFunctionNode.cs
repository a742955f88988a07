using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary><c>:function</c> or <c>:def</c> in interpreted code, and a global one in a def.</summary>
/// <param name="place">The function's name, or the entry of a dict that gets it.</param>
/// <param name="closure">For a def inside a def, its compiled form.</param>
internal sealed class DefineFunctionNode(FunctionStatement syntax, LazyCode code, PlaceNode place, ClosureNode? closure) : StatementNode
{
    private bool IsVim9 => syntax.Dialect == Dialect.Vim9;

    public override Flow Run(Frame frame)
    {
        if ((syntax.Flags & FunctionFlags.Closure) != 0 && frame.Locals is null)
        {
            throw new VimError(932, $"Closure function should not be at top level: {place.Text}");
        }

        if (place is VariablePlace named)
        {
            DefineNamed(frame, named.NameIn(frame));
        }
        else
        {
            DefineInDict(frame, place as ItemPlace ?? throw new VimError(129, "Function name required"));
        }

        return Flow.Next;
    }

    private UserFunction Make(Frame frame, string name, FunctionFlags extra = FunctionFlags.None)
    {
        if (closure is not null)
        {
            return closure.Make(frame, name);
        }

        if (!syntax.IsDef)
        {
            return new LegacyFunction(name, frame, code) { Flags = syntax.Flags | extra, Outer = (syntax.Flags & FunctionFlags.Closure) != 0 ? frame.Locals!.Capture() : null };
        }

        CompileResult header = CompileChecks.CheckHeader(syntax, Source.Text, new ScriptScope(frame.Vim, frame.Script, frame.Block));
        return header.Error is { } error ? throw Typing.Error(error) : new DefFunction(name, frame, Source, syntax) { Header = header.Type };
    }

    private void DefineInDict(Frame frame, ItemPlace entry)
    {
        if (IsVim9)
        {
            throw new VimError(1182, $"Cannot define a dict function in Vim9 script: {place.Text}");
        }

        (VimDict dict, string key) = entry.FindEntry(frame);
        Variable? existing = dict.Scope is 'g' or 'l' ? throw new VimError(862, "Cannot use g: here") : dict.Find(key);
        if (existing is not null && (!existing.Value.IsFunc || !syntax.Bang))
        {
            throw existing.Value.IsFunc ? new VimError(717, "Dictionary entry already exists") : new VimError(718, "Funcref required");
        }

        (existing?.Lock ?? dict.Lock).Check(place.Text);
        UserFunction function = Make(frame, frame.Vim.Functions.NextNumber(), FunctionFlags.Dict);
        frame.Vim.Functions.Add(function);
        dict[key] = function.Reference();
    }

    private void DefineNamed(Frame frame, Name name)
    {
        ScriptState script = frame.Script;
        bool isExported = (syntax.Access & MemberModifiers.Export) != 0;
        bool isLocal = name.Scope == 's' || (name.Scope == '\0' && IsVim9 && !name.IsAutoload && !name.Key.StartsWith('<'));
        CheckSpelling(frame, name, isLocal);
        string full = !isLocal ? name.Key : isExported && script.AutoloadPrefix is { } prefix ? prefix + name.Key : script.Prefix + name.Key;
        UserFunction function = Make(frame, full);
        function.IsExported = isExported;
        CheckNoClash(frame, name, isLocal);
        if ((isLocal ? script.FindFunction(name.Key) : null) is { } own)
        {
            CheckReplaceable(frame, name, own);
        }
        else if (frame.Vim.Functions.FindGlobal(full) is { } existing)
        {
            CheckReplaceable(frame, name, existing);
        }

        frame.Vim.Functions.Add(function);
    }

    private void CheckSpelling(Frame frame, Name name, bool isLocal)
    {
        string rest = Source.RestOfLine(syntax.FunctionName.Start);
        bool isCapital = name.Key is [>= 'A' and <= 'Z', ..];
        if (IsVim9 && name.Scope == 's' && frame.Script.IsVim9 && !rest.StartsWith('<'))
        {
            throw new VimError(1268, $"Cannot use s: in Vim9 script: {rest}");
        }

        if (name.Key is [] or [.., '#'] or [>= '0' and <= '9', ..])
        {
            throw name.Key is [] or [.., '#'] ? new VimError(129, "Function name required") : Arguments.Invalid(name.Key);
        }

        if (name.Scope is not ('\0' or 'g' or 's'))
        {
            throw new VimError(884, $"Function name cannot contain a colon: {rest}");
        }

        if (IsVim9 && name.IsAutoload)
        {
            throw new VimError(1263, "Cannot use name with # in Vim9 script, use export instead");
        }

        if (!isCapital && !name.IsAutoload && !name.Key.StartsWith('<') && (IsVim9 || !isLocal))
        {
            throw IsVim9
                ? new VimError(1267, $"Function name must start with a capital: {rest}")
                : new VimError(128, $"Function name must start with a capital or \"s:\": {rest}");
        }

        if (IsVim9 && name.Scope != 'g' && syntax.Bang)
        {
            throw new VimError(477, "No ! allowed");
        }

        if (name.IsAutoload && !frame.Script.Path.EndsWith($"/{name.Key[..name.Key.LastIndexOf('#')].Replace('#', '/')}.vim", StringComparison.Ordinal))
        {
            throw new VimError(746, $"Function name does not match script file name: {name.Key}");
        }
    }

    private void CheckNoClash(Frame frame, Name name, bool isLocal)
    {
        Variable? variable = isLocal ? frame.Script.FindVariable(name.Key, name.Hash, null) : name.Mode == Mode.Legacy || name.Scope == 'g' ? name.Find(frame) : null;
        if (variable is not null && IsVim9 && isLocal && !((syntax.Access & MemberModifiers.Export) != 0 && frame.Script.AutoloadPrefix is not null))
        {
            throw new VimError(1041, $"Redefining script item: \"{name.Key}\"");
        }

        if (variable is not null && (IsVim9 || variable.Value.IsFunc) && syntax.FunctionName is NameExpr)
        {
            throw new VimError(707, $"Function name conflicts with variable: {name.Text}");
        }

        if (IsVim9 && isLocal && frame.Script.Imports.ContainsKey(name.Key))
        {
            throw new VimError(1213, $"Redefining imported item \"{name.Key}\"");
        }
    }

    /// <summary>A script that is sourced again may replace its own functions without a bang.</summary>
    private void CheckReplaceable(Frame frame, Name name, UserFunction existing)
    {
        bool isReloaded = existing.Script == frame.Script && existing.Sourcing != frame.Script.Sourcings;
        if (!syntax.Bang && !isReloaded)
        {
            throw IsVim9 && closure is null
                ? new VimError(1073, $"Name already defined: {name.Text}")
                : new VimError(122, $"Function {existing.Name} already exists, add ! to replace it");
        }

        if (frame.Vim.Functions.IsRunning(existing))
        {
            throw new VimError(127, $"Cannot redefine function {existing.Name}: It is in use");
        }
    }
}

/// <summary>A local def or function inside a def. Its variable exists first, so that it can call itself.</summary>
internal sealed class NestedFunctionNode(int slot, ExpressionNode function) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        var variable = new Variable(string.Empty, 0, default);
        frame.Slots[slot] = variable;
        variable.Value = function.Evaluate(frame);
        return Flow.Next;
    }
}

internal sealed class DeleteFunctionNode(PlaceNode place, bool quiet) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        FunctionTable functions = frame.Vim.Functions;
        if (place is ItemPlace entry)
        {
            (VimDict dict, string key) = entry.FindEntry(frame);
            if (!(dict.Find(key) ?? throw Indexing.MissingKey(key)).Value.IsFunc)
            {
                throw new VimError(718, "Funcref required");
            }

            dict.Remove(key);
            return Flow.Next;
        }

        Name name = (place as VariablePlace)?.NameIn(frame) is { Key: not [>= '0' and <= '9', ..] } named ? named : throw Arguments.Invalid(place.Text);
        if (functions.Resolve(Calling.FindCallee(frame, name)) is not UserFunction function)
        {
            return quiet ? Flow.Next : throw Calling.Unknown(place.Text);
        }

        if (functions.IsRunning(function))
        {
            throw new VimError(131, $"Cannot delete function {place.Text}: It is in use");
        }

        if (function.Script.IsVim9 && function.Name.StartsWith("<SNR>", StringComparison.Ordinal))
        {
            throw new VimError(1084, $"Cannot delete Vim9 script function {place.Text}");
        }

        functions.Remove(function);
        return Flow.Next;
    }
}
