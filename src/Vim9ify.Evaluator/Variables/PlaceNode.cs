using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>Something that can be assigned, removed or locked.</summary>
internal abstract class PlaceNode(string text)
{
    /// <summary>The place as it was written, for messages.</summary>
    public string Text { get; } = text;

    public abstract void Assign(Frame frame, Value value, Assignment how);

    public virtual void Remove(Frame frame, bool quiet) => throw new VimError(488, $"Trailing characters: {Text}");

    public virtual void Lock(Frame frame, int depth, bool locked) => throw new VimError(940, $"Cannot lock or unlock variable {Text}");

    /// <summary>What islocked() gives: 1, 0, or -1 if there is no such variable.</summary>
    public virtual int IsLocked(Frame frame) => throw new VimError(475, $"Invalid argument: {Text}");
}

internal sealed class InvalidPlace(string text, int number, string message) : PlaceNode(text)
{
    public override void Assign(Frame frame, Value value, Assignment how) => throw new VimError(number, message);

    public override void Remove(Frame frame, bool quiet) => throw new VimError(number, message);

    public override void Lock(Frame frame, int depth, bool locked) => throw new VimError(number, message);
}

/// <summary>A variable by its name, which may have curly braces.</summary>
internal sealed class VariablePlace(string text, Name? name, CurlyNameNode? curly) : PlaceNode(text)
{
    public TypeSyntax? Type { get; init; }

    public static void LockVariable(Variable variable, int depth, bool locked)
    {
        variable.Flags = locked ? variable.Flags | VariableFlags.Locked : variable.Flags & ~VariableFlags.Locked;
        variable.Lock = depth == 0 ? variable.Lock : variable.Lock.With(locked);
        Locking.Apply(variable.Value, depth, locked);
    }

    public Name NameIn(Frame frame) => name ?? curly!.NameIn(frame);

    public override void Assign(Frame frame, Value value, Assignment how)
    {
        Name target = NameIn(frame);
        if (target.Slot >= 0 && how.Declaration == Declaration.None && TryAssignLocal(frame, target, value, how.Operator))
        {
            return;
        }

        if (!how.IsPlain)
        {
            target.Update(frame, value, how);
            return;
        }

        VimType? type = Type is null ? null : ScriptScope.Resolve(frame, Type);
        if (target.Assign(frame, value, how, type) is { } variable && how.Declaration == Declaration.Const)
        {
            variable.Lock = Locks.Locked;
        }
    }

    public override void Remove(Frame frame, bool quiet) => NameIn(frame).Remove(frame, quiet);

    public override void Lock(Frame frame, int depth, bool locked)
    {
        Name target = NameIn(frame);
        if (target.Key.Length == 0 && target.TryRead(frame, out Value scope))
        {
            Locking.Apply(scope, depth, locked);
        }
        else if (target.Find(frame) is not { } variable)
        {
            if (target.Mode != Mode.Legacy && !(target.Text == "this" && frame.This.Kind == ValueKind.Object))
            {
                throw new VimError(1246, $"Cannot find variable to (un)lock: {target.Text}");
            }
        }
        else if ((variable.Flags & VariableFlags.Fixed) != 0 && !variable.Value.IsDict && !variable.Value.IsList)
        {
            base.Lock(frame, depth, locked);
        }
        else if ((variable.Flags & VariableFlags.Final) != 0 && target.Mode != Mode.Legacy)
        {
            throw new VimError(46, $"Cannot change read-only variable \"{target.Text}\"");
        }
        else
        {
            LockVariable(variable, depth, locked);
        }
    }

    public override int IsLocked(Frame frame) => (MemberAccess.FindOwn(frame, Text) ?? NameIn(frame).Find(frame)) is not { } variable ? -1
        : (variable.Flags & VariableFlags.Locked) != 0 || ((variable.Lock | Locking.Of(variable.Value)) & Locks.Locked) != 0 ? 1
        : 0;

    /// <summary>The common case of a legacy local that nothing protects.</summary>
    private static bool TryAssignLocal(Frame frame, Name name, Value value, AssignOperator op)
    {
        Variable? variable = frame.Slots[name.Slot];
        if (variable is null && op == AssignOperator.Assign && !value.IsFunc && frame.Locals is { Outer: null, LocalsIfMade: null })
        {
            frame.Slots[name.Slot] = new Variable(name.Key, name.Hash, value);
            return true;
        }

        if (variable is not { Flags: VariableFlags.None, Lock: Locks.None } || value.IsFunc)
        {
            return false;
        }

        if (op == AssignOperator.Assign)
        {
            variable.Value = value;
        }
        else if (op != AssignOperator.Concat && variable.Value.IsNumber && value.IsNumber)
        {
            variable.Value = Arithmetic.OnNumbers(CompoundAssignment.OperatorOf(op), variable.Value.AsNumber, value.AsNumber, vim9: false);
        }
        else
        {
            name.Update(frame, variable, value, op);
        }

        return true;
    }
}

/// <summary>An option, a register or an environment variable: things that exist already and cannot be locked.</summary>
internal abstract class SettingPlace(string text, string kind, int declareError) : PlaceNode(text)
{
    public sealed override void Assign(Frame frame, Value value, Assignment how)
    {
        if (how.Declaration == Declaration.Var)
        {
            throw new VimError(declareError, $"Cannot declare {kind}: {Text}");
        }

        Set(frame.Vim, value, how.IsConstant ? throw new VimError(996, $"Cannot lock {kind}") : how.Operator);
    }

    protected static string Combine(Interpreter vim, string? old, Value value, AssignOperator op) => op switch
    {
        AssignOperator.Assign => vim.ToText(value),
        AssignOperator.Concat => Arithmetic.Concat(vim, old ?? string.Empty, vim.ToText(value)),
        _ => throw CompoundAssignment.WrongType(op),
    };

    protected abstract void Set(Interpreter vim, Value value, AssignOperator op);
}

internal sealed class EnvironmentPlace(string text, string name) : SettingPlace(text, "an environment variable", 1016)
{
    public override void Remove(Frame frame, bool quiet) => frame.Vim.Environment.Remove(name);

    protected override void Set(Interpreter vim, Value value, AssignOperator op) =>
        vim.Environment[name] = Combine(vim, vim.Environment.Find(name)?.Value.AsString, value, op);
}

internal sealed class RegisterPlace(string text, char register) : SettingPlace(text, "a register", 1066)
{
    protected override void Set(Interpreter vim, Value value, AssignOperator op) =>
        vim.Editor.SetRegister(register, Combine(vim, op == AssignOperator.Concat ? vim.Editor.GetRegister(register) : null, value, op));
}

internal sealed class OptionPlace(string text, char scope, string name) : SettingPlace(text, "an option", 1052)
{
    protected override void Set(Interpreter vim, Value value, AssignOperator op)
    {
        OptionInfo option = Options.Find(name) ?? throw new VimError(355, $"Unknown option: {name}");
        OptionType type = option.Type;
        bool isText = type == OptionType.String;
        if (op != AssignOperator.Assign && isText != (op == AssignOperator.Concat))
        {
            throw CompoundAssignment.WrongType(op);
        }

        if (!isText)
        {
            vim.Editor.SetOption(name, scope, NumberFor(vim, type, value, op));
        }
        else if (value.IsFunc && (option.Flags & OptionFlags.Function) != 0)
        {
            vim.Functions.Pin(value.AsFunc);
            vim.Editor.SetOption(name, scope, ValueText.Literal(vim, value));
        }
        else if (value.Kind is ValueKind.Bool or ValueKind.Special || (value.IsNumber && vim.IsVim9))
        {
            throw new VimError(928, "String required");
        }
        else
        {
            vim.Editor.SetOption(name, scope, Combine(vim, op == AssignOperator.Concat ? vim.Editor.GetOption(name, scope).AsString : null, value, op));
        }
    }

    private long NumberFor(Interpreter vim, OptionType type, Value value, AssignOperator op)
    {
        long number = value.IsString && vim.IsVim9 ? 0
            : type == OptionType.Bool && vim.IsVim9 ? (vim.ToBool(value) ? 1 : 0)
            : vim.ToNumber(value);
        if (op != AssignOperator.Assign)
        {
            return Arithmetic.OnNumbers(CompoundAssignment.OperatorOf(op), vim.Editor.GetOption(name, scope).AsNumber, number, vim.IsVim9);
        }

        bool isNoNumber = value.IsString && number == 0 && (value.AsString.Length == 0 || value.AsString.TrimStart('0').Length > 0);
        return isNoNumber ? throw new VimError(521, $"Number required: &{name} = '{value.AsString}'") : number;
    }
}
