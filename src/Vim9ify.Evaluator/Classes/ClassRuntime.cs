using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>What the interpreter asks of classes, objects and type aliases.</summary>
internal static class ClassRuntime
{
    public static void Define(Frame frame, ClassStatement syntax, Source source) => throw frame.Vim.NotModelled($":{syntax.Name}");

    public static void DefineAlias(Frame frame, TypeAliasStatement syntax) => throw frame.Vim.NotModelled(":type");

    public static Value ReadMember(Frame frame, Value target, string key, bool isCalled) => throw frame.Vim.NotModelled("objects");

    public static void WriteMember(Frame frame, Value target, string key, Value value, AssignOperator op) => throw frame.Vim.NotModelled("objects");

    public static bool TryReadBare(Frame frame, string key, out Value value)
    {
        value = default;
        return false;
    }

    public static bool TryWriteBare(Frame frame, string key, Value value) => false;

    public static void RefuseLock(Frame frame, Value target, string key) => throw frame.Vim.NotModelled("objects");

    public static bool RefuseLockOfBare(Frame frame, string key) => false;

    public static VimType TypeOf(Value value) => value.Kind == ValueKind.Object ? VimType.NullObject : VimType.NullClass;

    /// <summary>Compiles the methods of a class, for <c>:defcompile</c>.</summary>
    public static void CompileAll(Interpreter vim, Value type) => throw vim.NotModelled("classes");

    public static void Keep(Snapshot snapshot, Value value)
    {
    }
}
