using Vim9ify.Analysis;

namespace Vim9ify.Evaluator;

// The members that compiled code has resolved. The compile checks have seen to the access rules.
internal sealed class VariableStep(ClassVariable variable) : Step
{
    public override Value Apply(Frame frame, Value target, ref VimDict? self)
    {
        self = null;
        return MemberAccess.ValueOf(target, variable);
    }
}

/// <param name="isExact">Takes this very method, as a call through <c>super</c> does, and not one that overrides it.</param>
internal sealed class MethodReferenceStep(ClassMethod method, bool isExact) : Step
{
    public override Value Apply(Frame frame, Value target, ref VimDict? self)
    {
        self = null;
        VimObject? receiver = method.IsStatic ? null : VimObject.From(target);
        return VimClass.FunctionOf(isExact || receiver is null ? method : receiver.Class.Model.FindMethod(method.Name)!).BoundTo(receiver);
    }
}

/// <summary>A static variable or method by its bare name, inside its class.</summary>
internal sealed class StaticMemberNode(Step member) : ExpressionNode
{
    public override Value Evaluate(Frame frame)
    {
        VimDict? self = null;
        return member.Apply(frame, default, ref self);
    }
}

/// <summary>len(), empty() or string() of an object whose class has that method. Compiled code calls the method itself.</summary>
internal sealed class OwnBuiltinCallNode(string builtin, ArgumentList arguments) : CallNode(arguments)
{
    public override FuncRef Callee(Frame frame) => new(builtin);

    public override Value Call(Frame frame, Value receiver, bool isMethod)
    {
        VimObject.From(isMethod ? receiver : Arguments.ToArray(frame)[0]).TryCallOwn(frame.Vim, builtin, out Value result);
        return result;
    }
}

/// <param name="owner">Gives the object; null for a static variable.</param>
/// <param name="walk">The same place for locking, which Vim leaves to the interpreter; null for a bare name.</param>
internal sealed class MemberPlace(string text, ClassVariable variable, ExpressionNode? owner, PlaceNode? walk) : PlaceNode(text)
{
    public override void Assign(Frame frame, Value value, Assignment how) => MemberAccess.Store(owner?.Evaluate(frame) ?? default, variable, value);

    public override void Remove(Frame frame, bool quiet) => throw new VimError(1148, $"Cannot index a {(variable.IsStatic ? "class" : "object")}");

    public override void Lock(Frame frame, int depth, bool locked) =>
        (walk ?? throw MemberAccess.CannotLock(Text, variable, variable.Owner)).Lock(frame, depth, locked);
}
