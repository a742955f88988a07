using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>What a def can see outside itself when it is compiled. Names come without a scope prefix.</summary>
public interface ICompileScope
{
    /// <summary>False for a def in a legacy script, where script variables and functions are written with s:.</summary>
    bool IsVim9Script { get; }

    /// <summary>A script variable, class, enum or type alias, with those of the blocks around the def.</summary>
    VariableSymbol? FindVariable(string name);

    /// <summary>A script-local function, exported or not.</summary>
    FunctionSymbol? FindFunction(string name);

    /// <summary>A global or autoload function, or one named with an SNR prefix, that exists now. Nothing is loaded for it.</summary>
    FunctionSymbol? FindGlobalFunction(string name);

    ImportSymbol? FindImport(string name);

    /// <summary>Whether the name, which may be shortened, is a user command.</summary>
    bool HasUserCommand(string name);

    /// <summary>The answer of has(), or null if it is not known.</summary>
    bool? HasFeature(string feature);

    /// <summary>The answer of exists(), for exists_compiled(), or null if it is not known.</summary>
    bool? Exists(string what);
}

public enum Mutability : byte { Variable, Final, Const }

/// <summary>A script variable. A class has its <see cref="ClassModel.ClassType"/>, and an alias <see cref="VimType.AliasOf"/>.</summary>
public sealed record VariableSymbol(VimType Type, Mutability Mutability = Mutability.Variable, bool IsExported = false);

/// <summary>An imported script. It is null when it cannot be seen: an autoload script that has not been loaded.</summary>
public sealed record ImportSymbol(ICompileScope? Script, bool IsAutoload = false)
{
    /// <summary>Loads the script, as Vim does to read a type from it.</summary>
    public Func<ICompileScope>? Load { get; init; }

    internal ICompileScope? ScriptForTypes => Script ?? Load?.Invoke();
}

/// <param name="Name">The name that messages show.</param>
/// <param name="Type">From <see cref="TypeResolver.ResolveHeader(FunctionStatement)"/>.</param>
public sealed record FunctionSymbol(string Name, VimType Type, bool IsDef, bool IsExported = false)
{
    /// <summary>
    /// Compiles the def unless that is done, as Vim does on meeting a call of it. It gives null while the def is being compiled.
    /// </summary>
    public Func<CompileResult?>? Compile { get; init; }

    /// <summary>An earlier attempt to compile it has failed.</summary>
    public bool HasFailed { get; init; }
}

internal static class CompileScopes
{
    /// <exception cref="CompileFailure">The type is wrong or unknown.</exception>
    public static VimType Resolve(this ICompileScope scope, TypeSyntax syntax)
    {
        var resolver = new TypeResolver(scope);
        var type = resolver.Resolve(syntax);
        CompileFailure.ThrowIf(resolver.Error);
        return type;
    }
}
