using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>A variable of a class or of its objects. An enum's values are static variables.</summary>
public sealed class ClassVariable(ClassModel owner, string name, VimType type)
{
    /// <summary>The class that declares it.</summary>
    public ClassModel Owner => owner;

    public string Name => name;

    /// <summary>Without a written type this is any, until the initial value settles it.</summary>
    public VimType Type { get; set; } = type;

    public bool HasType { get; internal init; } = true;

    public bool IsStatic { get; internal init; }

    public bool IsPublic { get; internal init; }

    public bool IsProtected => name.StartsWith('_');

    public Mutability Mutability { get; internal init; }

    public Expr? Initializer { get; internal init; }

    /// <summary>Its place among the variables of an object, or among the static ones of its class.</summary>
    public int Index { get; internal set; }

    internal Node Declaration { get; init; } = owner.Syntax;
}

/// <summary>A method. Constructors count as static.</summary>
public sealed class ClassMethod(ClassModel owner, string name, FunctionStatement syntax, VimType type)
{
    private CompileResult? compiled;
    private bool isCompiling;

    public ClassModel Owner => owner;

    public string Name => name;

    public FunctionStatement Syntax => syntax;

    public VimType Type => compiled is { Error: null } ? compiled.Type : type;

    public bool IsConstructor => IsConstructorName(name);

    public bool IsStatic => IsConstructor || (syntax.Access & MemberModifiers.Static) != 0;

    public bool IsAbstract => owner.IsInterface || (syntax.Access & MemberModifiers.Abstract) != 0;

    public bool IsProtected => name.StartsWith('_');

    /// <summary>For the evaluator: the function that it made of this method.</summary>
    public object? Runtime { get; set; }

    internal FunctionSymbol Symbol => new(name, Type, IsDef: true) { Compile = Compile, HasFailed = Runtime is not null && compiled?.Error is not null };

    /// <summary>Compiles the method once. While that goes on, it gives null.</summary>
    public CompileResult? Compile()
    {
        if (compiled is null && !isCompiling)
        {
            isCompiling = true;
            var result = new CompileResult();
            result.Error = CompileFailure.Catch(() => result.Type = new FunctionChecker(owner.Scope, owner.Text, result).CheckMethod(this));
            compiled = result;
        }

        return compiled;
    }

    internal static bool IsConstructorName(string name) =>
        name.StartsWith("new", StringComparison.Ordinal) || name.StartsWith("_new", StringComparison.Ordinal);
}
