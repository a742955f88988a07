namespace Vim9ify.Evaluator;

internal static class ClassBuiltins
{
    [Builtin("instanceof")]
    public static Value InstanceOf(Interpreter vim, ReadOnlySpan<Value> args)
    {
        if (args[0].Kind != ValueKind.Object)
        {
            throw Arguments.Required(616, "Object", 0);
        }

        bool isInstance = false;
        for (int i = 1; i < args.Length; i++)
        {
            isInstance |= args[i].Kind == ValueKind.Class
                ? args[i].AsClass is { } type && args[0].AsObject is { } instance && instance.Class.Model.IsA(type.Model)
                : throw Arguments.Required(693, "Class or class typealias", i);
        }

        return Value.FromFlag(isInstance);
    }
}
