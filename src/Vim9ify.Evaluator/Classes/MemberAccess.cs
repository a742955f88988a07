using Vim9ify.Analysis;

namespace Vim9ify.Evaluator;

/// <summary>Finds members by name: for interpreted code, and for compiled code that does not know the type.</summary>
internal static class MemberAccess
{
    public static Value Read(Frame frame, Value owner, string name, bool isCalled, Mode mode) =>
        mode == Mode.Compiled ? ReadCompiled(frame, owner, name) : ReadInterpreted(owner, name, isCalled);

    /// <summary>Interpreted code counts as outside every class, even in a string that a method evaluates.</summary>
    public static Value ReadInterpreted(Value owner, string name, bool isCalled)
    {
        ClassModel model = ModelOf(owner) ?? throw new VimError(1363, "Incomplete type");
        bool isStatic = owner.Kind == ValueKind.Class;
        if (model.FindVariable(name, isStatic) is { } variable && (!isCalled || variable.Type.Kind == TypeKind.Func))
        {
            return variable.IsProtected ? throw Typing.Error(ClassErrors.NotAccessible(0, variable)) : ValueOf(owner, variable);
        }

        ClassMethod method = model.FindMethod(name, isStatic)
            ?? throw Typing.Error(isCalled ? ClassErrors.NoMethod(0, model, name, isStatic) : ClassErrors.NoVariable(0, model, name, isStatic));
        return method.IsProtected ? throw Typing.Error(ClassErrors.ProtectedMethod(0, name)) : Reference(owner, method);
    }

    /// <summary>Sets a variable from compiled code.</summary>
    public static void Write(Frame frame, Value owner, string name, Value value)
    {
        ClassModel model = ModelOf(owner) ?? throw NullClass();
        ClassVariable variable = VariableNamed(owner, model, name);
        if (!variable.IsPublic && !IsInside(frame, model))
        {
            throw Typing.Error(ClassErrors.NotAccessible(0, variable));
        }

        RequireMutable(model, variable);
        Store(owner, variable, Typing.Check(frame.Vim, variable.Type, value));
    }

    /// <summary>Finds the variable that one step of an interpreted place names.</summary>
    /// <param name="isChanged">The variable itself is to be set, removed or locked, not something in its value.</param>
    /// <param name="running">The class whose own rights apply.</param>
    public static ClassVariable FindForPlace(Value owner, string name, bool isChanged, ClassModel? running)
    {
        ClassModel model = ModelOf(owner) ?? throw NullClass();
        ClassVariable variable = VariableNamed(owner, model, name);
        if (running != model && (variable.IsProtected || (isChanged && !variable.IsPublic)))
        {
            throw Typing.Error(model.IsEnum && !variable.IsProtected && variable.Type.Kind == TypeKind.Object
                ? ClassErrors.EnumValueModified(0, model, name)
                : ClassErrors.NotAccessible(0, variable));
        }

        if (isChanged)
        {
            RequireMutable(model, variable);
        }

        return variable;
    }

    public static Value ValueOf(Value owner, ClassVariable variable) =>
        variable.IsStatic ? VimClass.Of(variable.Owner).Read(variable) : VimObject.From(owner).Read(variable);

    /// <summary>A variable's value, with a null container made real so that it can take new items.</summary>
    public static Value Realized(Value owner, ClassVariable variable)
    {
        Value value = Typing.Realize(ValueOf(owner, variable));
        Store(owner, variable, value);
        return value;
    }

    public static void Store(Value owner, ClassVariable variable, Value value)
    {
        if (variable.IsStatic)
        {
            VimClass.Of(variable.Owner).Statics[variable.Index] = value;
            return;
        }

        VimObject instance = VimObject.From(owner);
        instance.Members[instance.IndexOf(variable)] = value;
    }

    public static bool IsLocked(Value owner, ClassVariable variable) =>
        variable.Mutability == Mutability.Const || (Locking.Of(ValueOf(owner, variable)) & Locks.Locked) != 0;

    /// <summary>What islocked() sees of a running method: <c>this</c> and the static variables, as copies.</summary>
    public static Variable? FindOwn(Frame frame, string name)
    {
        if (name == "this" && frame.This.Kind == ValueKind.Object)
        {
            return new Variable(name, frame.This);
        }

        return RunningClass(frame)?.FindVariable(name, isStatic: true) is { } variable
            ? new Variable(name, ValueOf(default, variable)) { Lock = variable.Mutability == Mutability.Const ? Locks.Locked : Locks.None }
            : null;
    }

    public static VimError CannotLock(string place, ClassVariable variable, ClassModel model) => variable.IsStatic
        ? new VimError(1392, $"Cannot (un)lock class variable \"{place}\" in class \"{model.Name}\"")
        : new VimError(1391, $"Cannot (un)lock variable \"{place}\" in class \"{model.Name}\"");

    /// <summary>The class of the running method. Vim copies an inherited method, so that it belongs to its object's class.</summary>
    public static ClassModel? RunningClass(Frame frame) => frame.Function is MethodFunction { Class: { } own } ? (frame.This.AsObject?.Class ?? own).Model : null;

    /// <summary>The class of an object, or a class itself; null for null_class.</summary>
    public static ClassModel? ModelOf(Value owner) => owner.Kind == ValueKind.Class ? owner.AsClass?.Model : VimObject.From(owner).Class.Model;

    /// <summary>The member that <c>:defcompile</c> means. It may be protected, and an object's method may be named through the class.</summary>
    public static Value FindToCompile(Value owner, string name)
    {
        ClassModel model = ModelOf(owner) ?? throw NullClass();
        return ((owner.Kind == ValueKind.Class ? model.FindMethod(name, isStatic: true) : null) ?? model.FindMethod(name)) is { } method
            ? Reference(owner, method)
            : ValueOf(owner, VariableNamed(owner, model, name));
    }

    private static Value ReadCompiled(Frame frame, Value owner, string name)
    {
        ClassModel model = ModelOf(owner) ?? throw NullClass();
        bool isStatic = owner.Kind == ValueKind.Class;
        if (model.FindVariable(name, isStatic) is { } variable)
        {
            return variable.IsProtected && !IsInside(frame, model) ? throw Typing.Error(ClassErrors.NotAccessible(0, variable)) : ValueOf(owner, variable);
        }

        ClassMethod method = model.FindMethod(name, isStatic) ?? throw (isStatic
            ? new VimError(1337, $"Class variable \"{name}\" not found in class \"{model.Name}\"")
            : new VimError(1326, $"Variable \"{name}\" not found in object \"{model.Name}\""));
        return method.IsProtected && !IsInside(frame, model) ? throw Typing.Error(ClassErrors.ProtectedMethod(0, name)) : Reference(owner, method);
    }

    /// <summary>A class whose declaration has failed keeps its name, but has no methods that could run.</summary>
    private static FuncRef Reference(Value owner, ClassMethod method) => method.Runtime is MethodFunction function
        ? function.BoundTo(owner.AsObject)
        : throw new VimError(1325, $"Method \"{method.Name}\" not found in class \"{method.Owner.Name}\"");

    private static ClassVariable VariableNamed(Value owner, ClassModel model, string name) =>
        model.FindVariable(name, owner.Kind == ValueKind.Class) ?? throw Typing.Error(ClassErrors.NoVariable(0, model, name, owner.Kind == ValueKind.Class));

    private static void RequireMutable(ClassModel model, ClassVariable variable)
    {
        if (variable.Mutability != Mutability.Variable)
        {
            throw Typing.Error(ClassErrors.ReadOnly(0, variable.Name, model));
        }
    }

    private static bool IsInside(Frame frame, ClassModel model) => RunningClass(frame)?.IsA(model) ?? false;

    private static VimError NullClass() => new(1395, "Using a null class");
}
