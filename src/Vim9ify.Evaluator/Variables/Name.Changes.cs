using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>The command that sets a variable.</summary>
internal enum Declaration : byte
{
    /// <summary>Legacy's <c>:let</c>, or Vim9's bare assignment.</summary>
    None,
    Var,
    Final,
    Const,

    /// <summary>The first round of a Vim9 loop.</summary>
    Loop,

    /// <summary>A later round.</summary>
    NextLoop,
}

/// <param name="Index">The target's position, from 1, when a list is unpacked.</param>
internal readonly record struct Assignment(
    Declaration Declaration = Declaration.None, AssignOperator Operator = AssignOperator.Assign, bool IsExported = false, int Index = 0)
{
    public bool IsPlain => Operator == AssignOperator.Assign;

    public bool IsConstant => Declaration is Declaration.Final or Declaration.Const;

    public bool Declares => Declaration is Declaration.Var or Declaration.Final or Declaration.Const;
}

// Setting, declaring and removing a variable.
internal sealed partial class Name
{
    public static bool IsReserved(string key) => key is "true" or "false" or "null" or "null_blob" or "null_dict" or "null_function"
        or "null_list" or "null_partial" or "null_string" or "null_channel" or "null_job" or "null_class" or "null_object" or "this" or "super";

    /// <summary>Fails unless the text can be the key of a variable in a scope.</summary>
    public static void CheckSpelling(string key, bool allowHash = true)
    {
        bool valid = key.Length > 0 && !char.IsAsciiDigit(key[0]);
        foreach (char c in key)
        {
            valid &= char.IsAsciiLetterOrDigit(c) || c == '_' || (c == '#' && allowHash);
        }

        if (!valid)
        {
            throw new VimError(461, $"Illegal variable name: {key}");
        }
    }

    /// <summary>Fails if a variable of this name may not hold a funcref.</summary>
    public void CheckMayHoldFunction(Frame frame, bool isNew)
    {
        bool anyName = Scope is 'w' or 'b' or 't' || (Scope == 's' && Mode != Mode.Vim9) || Key.Contains('#');
        if (!anyName && !(Key.Length > 0 && char.IsAsciiLetterUpper(Key[0])))
        {
            throw new VimError(704, $"Funcref variable name must start with a capital: {Text}");
        }

        if (isNew && Scope is '\0' or 'g' or 's' && frame.Vim.Functions.Find(frame, this) is not null)
        {
            throw new VimError(705, $"Variable name conflicts with existing function: {Text}");
        }
    }

    /// <summary>Sets the variable, making it if the dialect allows that.</summary>
    public Variable? Assign(Frame frame, Value value, Assignment how, VimType? type = null)
    {
        if (Mode == Mode.Vim9 && !CheckVim9Name(how))
        {
            return null;
        }

        Variable? variable = Key.Length == 0 ? throw Illegal() : how.Declares && Mode == Mode.Vim9 ? FindDeclared(frame, how) : Find(frame);
        if (value.IsFunc && !(Mode == Mode.Compiled && variable is not null))
        {
            if (variable is null && Mode == Mode.Vim9 && Scope == '\0')
            {
                CheckNotImported(frame, how);
            }

            CheckMayHoldFunction(frame, variable is null);
        }

        if (type is not null)
        {
            value = Typing.Check(frame.Vim, type, value);
        }

        if (variable is null)
        {
            return Create(frame, value, how, type);
        }

        if ((variable.Flags & VariableFlags.Reloaded) != 0 && how.Declaration != Declaration.None)
        {
            variable.Flags = VariableFlags.None;
            variable.Lock = Locks.None;
            return Initialize(frame, variable, value, how, type);
        }

        if (how.IsConstant)
        {
            throw new VimError(995, "Cannot modify existing variable");
        }

        if (how.Declaration is Declaration.Var or Declaration.Loop && Scope == '\0')
        {
            throw Redefining();
        }

        Replace(frame, variable, value, how);
        return variable;
    }

    /// <summary>Carries out <c>+=</c> and its kin.</summary>
    public void Update(Frame frame, Value operand, Assignment how)
    {
        if (how.IsConstant)
        {
            throw new VimError(995, "Cannot modify existing variable");
        }

        Update(frame, FindOrLoad(frame) ?? throw Undefined(frame), operand, how.Operator);
    }

    public void Update(Frame frame, Variable variable, Value operand, AssignOperator op)
    {
        Value old = variable.Value;
        Coercion.CheckIsValue(old);
        bool inPlace = old.IsList || old.IsBlob;
        if ((variable.Flags & VariableFlags.ReadOnly) != 0)
        {
            variable.CheckWritable(Text);
        }

        if (inPlace)
        {
            Locking.Of(old).Check(Text);
            variable.Value = CompoundAssignment.Apply(frame.Vim, op, old, operand, Mode);
        }
        else
        {
            variable.Lock.Check(variable.Lock == Locks.None ? null : Text);
            Replace(frame, variable, CompoundAssignment.Apply(frame.Vim, op, old, operand, Mode), new Assignment(Declaration.None));
        }
    }

    /// <summary>Replaces the value of a variable that exists.</summary>
    public void Replace(Frame frame, Variable variable, Value value, Assignment how)
    {
        if (how.Declaration == Declaration.NextLoop && Scope == '\0')
        {
            variable.Value = value;
            return;
        }

        Coercion.CheckIsValue(variable.Value);
        if ((variable.Flags & VariableFlags.Final) != 0)
        {
            throw new VimError(46, $"Cannot change read-only variable \"{Text}\"");
        }

        if (variable.Type is { } type && !(IsAutoload || (Scope == 'g')))
        {
            value = Typing.Check(frame.Vim, type, value, how.Index, isVariable: true);
            Typing.Stamp(value, type);
        }

        if (variable.Lock != Locks.None || variable.Flags != VariableFlags.None)
        {
            variable.CheckWritable(Text);
        }

        bool isVimVariable = Scope == 'v' || (IsOldVimVariable && ScopeDict(frame) == frame.Vim.VimVariables);
        variable.Value = isVimVariable ? PredefinedVariables.Convert(frame.Vim, variable, value) : value;
    }

    public void Remove(Frame frame, bool quiet)
    {
        VimDict? scope = ScopeDict(frame);
        bool isVim9Item = Scope == 's' ? frame.Script.IsVim9 : Scope is not ('g' or 'b' or 'w' or 't') && Mode != Mode.Legacy;
        if (isVim9Item)
        {
            throw new VimError(1081, $"Cannot unlet {Text}");
        }

        for (LegacyScope? outer = frame.Locals?.Outer; outer is not null && scope?.Scope == 'l' && !scope.ContainsKey(Key); outer = outer.Outer)
        {
            scope = outer.Locals;
        }

        if (scope?.Find(Key, Hash) is { } variable)
        {
            variable.CheckRemovable(Text);
            scope.Lock.Check(Text);
            scope.Remove(Key);
        }
        else if (!quiet)
        {
            throw new VimError(108, $"No such variable: \"{Text}\"");
        }
    }

    private VimError Illegal() => new(461, $"Illegal variable name: {Text}");

    private VimError Redefining() => new(1041, $"Redefining script item: \"{Text}\"");

    /// <summary>False for the underscore that ignores a value.</summary>
    private bool CheckVim9Name(Assignment how)
    {
        if (Scope == '\0' && IsReserved(Key))
        {
            throw new VimError(1034, $"Cannot use reserved name {Key}");
        }

        if (how.Declaration == Declaration.Var && Scope is 'g' or 'b' or 'w' or 't' or 'v')
        {
            string kind = Scope switch { 'g' => "global", 'b' => "buffer", 'w' => "window", 't' => "tab", _ => "v:" };
            throw new VimError(1016, $"Cannot declare a {kind} variable: {Text}");
        }

        if (Scope != '\0' || Key != "_")
        {
            return true;
        }

        return how.Index > 0 || how.Declaration is Declaration.Loop or Declaration.NextLoop
            ? false
            : throw new VimError(1181, "Cannot use an underscore here");
    }

    /// <summary>An export of an autoload script clashes with the global of its full name.</summary>
    private Variable? FindDeclared(Frame frame, Assignment how) =>
        how.IsExported && frame.Script.AutoloadPrefix is { } prefix ? frame.Vim.Globals.Find(prefix + Key) ?? Find(frame) : Find(frame);

    private void CheckNotImported(Frame frame, Assignment how)
    {
        if (frame.Script.Imports.ContainsKey(Key))
        {
            throw how.Declaration == Declaration.None
                ? new VimError(1236, $"Cannot use {Text} itself, it is imported")
                : new VimError(1213, $"Redefining imported item \"{Text}\"");
        }
    }

    private Variable Create(Frame frame, Value value, Assignment how, VimType? type)
    {
        var variable = new Variable(Key, Hash, value);
        if (frame.Locals is { } locals && (Slot >= 0 || Scope == 'l' || (Scope == '\0' && !IsAutoload)))
        {
            CheckSpelling(Key, allowHash: Mode == Mode.Legacy);
            locals.Add(variable, Slot);
        }
        else
        {
            VimDict scope = ScopeDict(frame) is { Scope: not ('v' or 'a') } found ? found : throw Illegal();
            if (scope == frame.Script.Variables && (frame.Script.IsVim9 || Mode == Mode.Vim9))
            {
                return CreateScriptItem(frame, value, how, type);
            }

            CheckSpelling(Key, allowHash: Mode != Mode.Vim9 || Scope == 'g');
            scope.Add(variable);
        }

        if (how.IsConstant)
        {
            variable.Flags |= VariableFlags.Locked;
        }

        return variable;
    }

    private Variable CreateScriptItem(Frame frame, Value value, Assignment how, VimType? type)
    {
        ScriptState script = frame.Script;
        if (script.IsVim9)
        {
            CheckNotImported(frame, how);
            if (Mode == Mode.Legacy)
            {
                throw new VimError(1269, $"Cannot create a Vim9 script variable in a function: {Text}");
            }

            if (how.Declaration == Declaration.None)
            {
                throw Mode == Mode.Compiled ? Undefined(frame) : new VimError(1089, $"Unknown variable: {Text}");
            }
        }

        if (script.FindFunction(Key) is not null)
        {
            throw Redefining();
        }

        CheckSpelling(Key, allowHash: false);
        Variable variable = how.IsExported && script.AutoloadPrefix is { } prefix
            ? frame.Vim.Globals.Add(new Variable(prefix + Key, value))
            : script.Variables.Add(new Variable(Key, Hash, value));
        return Initialize(frame, variable, value, how, type);
    }

    private Variable Initialize(Frame frame, Variable variable, Value value, Assignment how, VimType? type)
    {
        bool isLoop = how.Declaration is Declaration.Loop or Declaration.NextLoop;
        if (frame.Script.IsVim9)
        {
            variable.Type = type ?? Typing.Declared(frame.Vim, value, withItems: !isLoop);
            Typing.Stamp(value, variable.Type);
        }

        variable.Value = value;
        variable.Flags |= how.IsExported ? VariableFlags.Exported : VariableFlags.None;
        variable.Flags |= how.IsConstant || isLoop ? VariableFlags.Final | VariableFlags.Locked : VariableFlags.None;
        variable.Flags |= how.Declaration == Declaration.Const ? VariableFlags.Const : VariableFlags.None;
        if (frame.Block is { } block && frame.Function is null && block.Variables.Find(Key, Hash) is null && variable.Key == Key)
        {
            block.Variables.Add(variable);
        }

        return variable;
    }
}
