namespace Vim9ify.Evaluator;

/// <summary>
/// The body of a builtin function. The argument count, and in Vim9 the argument types, have been checked against
/// the builtin table, and a method call's receiver is in its place.
/// </summary>
public delegate Value BuiltinBody(Interpreter vim, ReadOnlySpan<Value> args);

/// <summary>Marks a static <see cref="BuiltinBody"/> method as the builtin function of this name.</summary>
/// <remarks>The generated <c>BuiltinDispatch.Find(name)</c> gives the body, or null for a builtin that is left to the world.</remarks>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class BuiltinAttribute(string name) : Attribute
{
    public string Name { get; } = name;
}
