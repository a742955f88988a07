using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary><c>:class</c>, <c>:interface</c> and <c>:enum</c>.</summary>
internal sealed class DefineClassNode(ClassStatement syntax) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        if (!(frame.IsSourcing && frame.Script.IsVim9))
        {
            (int number, string kind) = syntax.Name switch { "class" => (1316, "Class"), "enum" => (1414, "Enum"), _ => (1342, "Interface") };
            throw new VimError(number, $"{kind} can only be defined in Vim9 script");
        }

        if (!Source.IsFile)
        {
            // Vim would read the body from the lines that follow the :execute.
            throw frame.Vim.NotModelled($":{syntax.Name} in a string");
        }

        var model = new ClassModel(syntax, Source.Text, new ScriptScope(frame.Vim, frame.Script, frame.Block));
        var type = new VimClass(model, frame, Source);
        new Name('\0', model.Name, Mode.Vim9).Assign(frame, type, new Assignment(Declaration.Var, IsExported: syntax.Access.HasFlag(MemberModifiers.Export)));
        if (model.Build() is { } error)
        {
            throw new VimError(error.Number, error.Message) { Place = new Place(frame.Script.Path, Source.LineOf(error.Offset)) };
        }

        foreach (ClassMethod method in model.Methods)
        {
            method.Runtime = method.IsConstructor ? new ConstructorFunction(method, frame) : new MethodFunction(method, frame);
        }

        type.Statics = VimClass.Unset(model.StaticVariables.Count);
        foreach (ClassVariable variable in model.StaticVariables)
        {
            type.Statics[variable.Index] = InitialValue(frame, type, variable);
        }

        model.IsSealed = model.IsEnum;
        return Flow.Next;
    }

    /// <summary>Unlike a variable of an object, a static one starts as a null container.</summary>
    private static Value ZeroOf(VimType type) => type.Kind switch
    {
        TypeKind.List => Value.NullList,
        TypeKind.Dict => Value.NullDict,
        TypeKind.Blob => Value.NullBlob,
        _ => Typing.Default(type),
    };

    private Value InitialValue(Frame frame, VimClass type, ClassVariable variable)
    {
        int valueCount = syntax.Values.Length;
        if (type.IsEnum && variable.Index <= valueCount)
        {
            return variable.Index < valueCount ? MakeEnumValue(frame, type, syntax.Values[variable.Index]) : ListOfValues(type.Statics[..valueCount], variable.Type);
        }

        if (variable.Initializer is not { } initializer)
        {
            return ZeroOf(variable.Type);
        }

        // Vim does not check the value against the declared type.
        ExpressionNode expression = new Preparer(Source, Mode.Vim9).Expression(initializer);
        Value value = expression.Evaluate(frame);
        if (!variable.HasType && value.Kind != ValueKind.Special)
        {
            variable.Type = Typing.Of(frame.Vim, value);
        }

        Typing.Stamp(value, variable.Type);
        if (variable.Mutability == Mutability.Const)
        {
            expression.LockOwn(value);
        }

        return value.Kind == ValueKind.Void ? 0 : value;
    }

    private static VimList ListOfValues(Value[] values, VimType type)
    {
        VimList list = VimList.Wrap(values);
        Typing.Stamp(list, type);
        Locking.Apply(list, -1, locked: true);
        return list;
    }

    private Value MakeEnumValue(Frame frame, VimClass type, EnumValue value)
    {
        FuncRef constructor = MemberAccess.ReadInterpreted(type, "new", isCalled: true).AsFunc;
        var preparer = new Preparer(Source, Mode.Vim9);
        return Calling.Call(frame.Vim, constructor, Array.ConvertAll(value.Arguments ?? [], argument => preparer.Expression(argument).Evaluate(frame)), null);
    }
}
