using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>Reads written types. After an error it gives <c>any</c>, and <see cref="Error"/> holds the first one.</summary>
/// <param name="findNamed">Gives the type that a class, enum or alias name stands for; the name may start with an import and a dot.</param>
public sealed class TypeResolver(Func<string, VimType?>? findNamed)
{
    private const int MaxParameters = 20;

    private readonly ICompileScope? scope;

    public TypeResolver(ICompileScope scope)
        : this(name => FindNamed(scope, name)) => this.scope = scope;

    public Diagnostic? Error { get; private set; }

    public static VimType? FindNamed(ICompileScope scope, string name)
    {
        var dot = name.IndexOf('.');
        if (dot >= 0 && scope.FindImport(name[..dot]) is { } import)
        {
            return import.ScriptForTypes is { } script ? Denoted(script.FindVariable(name[(dot + 1)..]), mustBeExported: true) : VimType.Any;
        }

        return Denoted(scope.FindVariable(dot < 0 ? name : name[..dot]), mustBeExported: false);
    }

    public VimType Resolve(TypeSyntax syntax) => syntax.Name switch
    {
        "any" => VimType.Any,
        "void" => VimType.Void,
        "bool" => VimType.Bool,
        "number" => VimType.Number,
        "float" => VimType.Float,
        "string" => VimType.String,
        "blob" => VimType.Blob,
        "job" => VimType.Job,
        "channel" => VimType.Channel,
        "list" or "dict" when syntax.Arguments is not [_] => Fail(syntax, 1008, $"Missing <type> after {syntax.Name}"),
        "list" => VimType.ListOf(Resolve(syntax.Arguments![0])),
        "dict" => VimType.DictOf(Resolve(syntax.Arguments![0])),
        "func" => ResolveFunc(syntax),
        _ => findNamed?.Invoke(syntax.Name) ?? FailToFind(syntax),
    };

    /// <summary>
    /// The type of a function as its header declares it. A parameter that has a default and no type is unknown until the
    /// function is compiled.
    /// </summary>
    public VimType ResolveHeader(FunctionStatement function) => function.IsDef
        ? ResolveHeader(function.Parameters, function.ReturnType is null ? VimType.Void : Resolve(function.ReturnType))
        : LegacyHeader(function.Parameters);

    public VimType ResolveHeader(Parameter[] parameters, VimType result)
    {
        var types = new VimType[parameters.Length];
        for (var i = 0; i < types.Length; i++)
        {
            var parameter = parameters[i];
            types[i] = parameter.Type is not null ? Resolve(parameter.Type)
                : parameter.IsVariadic ? VimType.ListOfAny
                : parameter.Default is null ? VimType.Any
                : VimType.Unknown;
            if (parameter.IsVariadic && types[i].Kind != TypeKind.List)
            {
                Fail(parameter, 1180, $"Variable arguments type must be a list: {types[i]}");
            }
        }

        var required = parameters.Count(parameter => parameter is { Default: null, IsVariadic: false });
        return VimType.Func(result, types, required, parameters is [.., { IsVariadic: true }]);
    }

    /// <summary>The type of a legacy function as far as a call is checked: a count of parameters, and nothing about their types.</summary>
    public static VimType LegacyHeader(Parameter[] parameters)
    {
        var required = parameters.Count(parameter => parameter is { Default: null, IsVariadic: false });
        return VimType.Func(VimType.Any, parameters.Length, required, null, parameters is [.., { IsVariadic: true }]);
    }

    private static VimType? Denoted(VariableSymbol? symbol, bool mustBeExported) => symbol switch
    {
        null => null,
        { IsExported: false } when mustBeExported => null,
        { Type.Kind: TypeKind.Unknown } => VimType.Any,
        { Type.Kind: TypeKind.Class } => symbol.Type.Class?.ObjectType,
        { Type.Kind: TypeKind.TypeAlias } => symbol.Type.Member,
        _ => null,
    };

    private VimType ResolveFunc(TypeSyntax syntax)
    {
        if (syntax.Arguments is not { } arguments)
        {
            return syntax.Result is null ? VimType.UnknownFunc : VimType.Func(Resolve(syntax.Result), -1, 0);
        }

        var required = arguments.Length;
        var parameters = new VimType[arguments.Length];
        for (var i = 0; i < arguments.Length; i++)
        {
            if (arguments[i].IsOptional)
            {
                required = Math.Min(required, i);
            }
            else if (required < i && !arguments[i].IsVariadic)
            {
                return Fail(syntax, 1007, "Mandatory argument after optional argument");
            }

            parameters[i] = Resolve(arguments[i]);
            if (arguments[i].IsVariadic && parameters[i].Kind != TypeKind.List)
            {
                return Fail(syntax, 1180, $"Variable arguments type must be a list: {parameters[i]}");
            }
        }

        return arguments.Length >= MaxParameters
            ? Fail(syntax, 1005, "Too many argument types")
            : VimType.Func(syntax.Result is null ? VimType.Void : Resolve(syntax.Result), parameters, required, arguments is [.., { IsVariadic: true }]);
    }

    private VimType FailToFind(TypeSyntax syntax) =>
        syntax.Name.Split('.') is [var import, var item] && scope?.FindImport(import)?.ScriptForTypes?.FindVariable(item) is { IsExported: false }
            ? Fail(syntax, 1049, $"Item not exported in script: {item}")
            : Fail(syntax, 1010, $"Type not recognized: {syntax.Name}");

    private VimType Fail(Node node, int number, string message)
    {
        Error ??= new Diagnostic(node.Start, number, message);
        return VimType.Any;
    }
}
