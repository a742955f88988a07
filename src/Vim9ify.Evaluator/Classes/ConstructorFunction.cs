using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>A new() method. It makes the object, gives each variable its initial value, and then runs its body.</summary>
internal sealed class ConstructorFunction(ClassMethod method, Frame frame) : MethodFunction(method, frame)
{
    private const int VariablesOfEnum = 2;

    private ExpressionNode?[]? initializers;

    private List<ClassVariable> Variables => Method.Owner.Variables;

    public override Value Invoke(Interpreter vim, ReadOnlySpan<Value> arguments, Value self)
    {
        vim.Budget.ReserveItems(Variables.Count + 1);
        var instance = new VimObject(Class!, VimClass.Unset(Variables.Count));
        if (Class!.IsEnum)
        {
            NameEnumValue(vim, instance);
        }

        base.Invoke(vim, arguments, instance);
        LockConstants(instance, arguments);
        return instance;
    }

    protected override void Initialize(Frame called)
    {
        initializers ??= [.. Variables.Select(Prepare)];
        Value[] members = called.This.AsObject!.Members;
        for (int i = Class!.IsEnum ? VariablesOfEnum : 0; i < members.Length; i++)
        {
            ClassVariable variable = Variables[i];
            members[i] = initializers[i] is { } initializer ? Evaluate(initializer, variable, called) : Typing.Default(variable.Type);
            if (variable.Type is { IsContainer: true, Member.IsAnyOrUnknown: false })
            {
                Typing.Stamp(members[i], variable.Type);
            }
        }
    }

    /// <summary>Stores the arguments that are named like <c>this.size</c>.</summary>
    protected override void Enter(Frame called)
    {
        Parameter[] parameters = Method.Syntax.Parameters;
        for (int i = 0; i < parameters.Length; i++)
        {
            if (NameRules.MemberSetBy(parameters[i]) is not { } name)
            {
                continue;
            }

            Variable argument = called.Slots[i]!;
            if (argument.Value.IsNone && parameters[i].Default is not null)
            {
                argument.Value = Typing.Default(Code!.Type.Parameters![i]);
                continue;
            }

            ClassVariable variable = Method.Owner.FindVariable(name)!;
            Value value = Typing.Widen(variable.Type, argument.Value);
            called.This.AsObject!.Members[variable.Index] = Method.Compile()!.CheckOf(parameters[i]) is { } check ? Typing.Check(called.Vim, check.Expected, value) : value;
        }
    }

    /// <summary>An inherited variable's initial value is computed in the script of the class that declares it.</summary>
    private Value Evaluate(ExpressionNode initializer, ClassVariable variable, Frame called)
    {
        VimClass owner = VimClass.Of(variable.Owner);
        if (owner.Script == Script && owner.Block == Block)
        {
            return Typing.Widen(variable.Type, initializer.Evaluate(called));
        }

        var inherited = new Frame(called.Vim, owner.Script, called.Current) { Function = this, Version = called.Version, Block = owner.Block, This = called.This };
        called.Vim.Enter(inherited);
        try
        {
            return Typing.Widen(variable.Type, initializer.Evaluate(inherited));
        }
        finally
        {
            called.Vim.Leave();
        }
    }

    private ExpressionNode? Prepare(ClassVariable variable) => variable.Initializer is { } initializer
        ? new Preparer(VimClass.Of(variable.Owner).Source, Mode.Compiled, Method.Compile(), variable.Owner.Scope).Expression(initializer)
        : null;

    /// <summary>The value that is being made is the first that the enum still lacks.</summary>
    private void NameEnumValue(Interpreter vim, VimObject instance)
    {
        int ordinal = Array.FindIndex(Class!.Statics, value => value.Kind == ValueKind.Void);
        instance.Members[0] = ordinal >= 0 ? Method.Owner.StaticVariables[ordinal].Name : throw vim.NotModelled("a value that its enum does not list");
        instance.Members[1] = ordinal;
    }

    /// <summary>Vim locks a constant's value only as far as nothing else holds it, and an argument is still held.</summary>
    private void LockConstants(VimObject instance, ReadOnlySpan<Value> arguments)
    {
        foreach (ClassVariable variable in Variables)
        {
            Value value = instance.Members[variable.Index];
            if (variable.Mutability != Mutability.Const || Holds(arguments, value))
            {
                continue;
            }

            if (initializers?[variable.Index] is { } initializer)
            {
                initializer.LockOwn(value);
            }
            else
            {
                Locking.Apply(value, -1, locked: true);
            }
        }
    }

    private static bool Holds(ReadOnlySpan<Value> arguments, Value value)
    {
        foreach (Value argument in arguments)
        {
            if (argument.Reference == value.Reference)
            {
                return true;
            }
        }

        return false;
    }
}
