using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>Fills a <see cref="ClassModel"/> from its declaration, and checks each member by itself.</summary>
internal sealed class ClassBuilder(ClassModel model)
{
    private readonly ClassStatement syntax = model.Syntax;

    public void Build()
    {
        if (model.IsEnum)
        {
            AddEnumMembers();
        }

        foreach (var statement in syntax.Body)
        {
            AddMember(statement);
        }

        if (model.IsEnum && syntax.Closer is null)
        {
            throw new CompileFailure(syntax, 1420, "Missing :endenum");
        }

        new Inheritance(model).Link();
        foreach (var parameter in model.Methods.SelectMany(method => method.Syntax.Parameters))
        {
            if (model.FindVariable(parameter.Name, isStatic: true) is not null)
            {
                throw new CompileFailure(parameter, 1340, $"Argument already declared in the class: {parameter.Name}");
            }
        }

        if (!model.IsInterface && !model.IsAbstract && !model.Methods.Exists(method => method.Name is "new" or "_new"))
        {
            AddDefaultConstructor();
        }
    }

    /// <summary>Names that differ only in the underscore that makes one protected count as the same.</summary>
    internal static bool Clash(string a, string b) => a.AsSpan(a.StartsWith('_') ? 1 : 0).SequenceEqual(b.AsSpan(b.StartsWith('_') ? 1 : 0));

    private void AddEnumMembers()
    {
        Add(new ClassVariable(model, "name", VimType.String) { Mutability = Mutability.Const });
        Add(new ClassVariable(model, "ordinal", VimType.Number) { Mutability = Mutability.Const });
        foreach (var value in syntax.Values)
        {
            if (model.FindVariable(value.Name, isStatic: true) is not null)
            {
                throw new CompileFailure(value, 1428, $"Duplicate enum value: {value.Name}");
            }

            Add(new ClassVariable(model, value.Name, model.ObjectType) { IsStatic = true, Mutability = Mutability.Const });
        }

        Add(new ClassVariable(model, "values", VimType.ListOf(model.ObjectType)) { IsStatic = true, Mutability = Mutability.Const });
    }

    private void Add(ClassVariable variable)
    {
        var variables = variable.IsStatic ? model.StaticVariables : model.Variables;
        variable.Index = variables.Count;
        variables.Add(variable);
    }

    private void AddMember(Statement statement)
    {
        switch (statement)
        {
            case CommentStatement:
                break;
            case ErrorStatement broken:
                throw new CompileFailure(broken.Error);
            case AssignStatement { Name: "var" or "final" or "const" } declaration:
                CheckModifiers(declaration, declaration.Access);
                AddVariable(declaration);
                break;
            case FunctionStatement { IsDef: true, FunctionName: NameExpr name } function:
                CheckModifiers(function, function.Access);
                AddMethod(function, name.Name);
                break;
            default:
                var (number, place) = model.IsEnum ? (1419, "an Enum") : model.IsInterface ? (1345, "an interface") : (1318, "a class");
                throw new CompileFailure(statement, number, $"Not a valid command in {place}: {LineOf(statement)}");
        }
    }

    private void CheckModifiers(Statement member, MemberModifiers access)
    {
        var isMethod = member is FunctionStatement;
        var (isPublic, isAbstract) = (access.HasFlag(MemberModifiers.Public), access.HasFlag(MemberModifiers.Abstract));
        var (number, message) = true switch
        {
            _ when isPublic && model.IsInterface => (1387, "public variable not supported in an interface"),
            _ when isPublic && isMethod => (1388, "public keyword not supported for a method"),
            _ when isAbstract && model.IsEnum => (1417, "Abstract cannot be used in an Enum"),
            _ when isAbstract && model.IsInterface => (1404, "Abstract cannot be used in an interface"),
            _ when isAbstract && !model.IsAbstract => (1372, $"Abstract method \"{LineOf(member)}\" cannot be defined in a concrete class"),
            _ when isAbstract && (!isMethod || access.HasFlag(MemberModifiers.Static)) => (1371, "Abstract must be followed by \"def\""),
            _ when model.IsInterface && access.HasFlag(MemberModifiers.Static) => (1378, "Static member not supported in an interface"),
            _ when model.IsInterface && member.Name == "final" => (1408, "Final variable not supported in an interface"),
            _ when model.IsInterface && member.Name == "const" => (1410, "Const variable not supported in an interface"),
            _ => (0, ""),
        };
        if (number != 0)
        {
            throw new CompileFailure(member, number, message);
        }
    }

    private void AddVariable(AssignStatement declaration)
    {
        var isStatic = declaration.Access.HasFlag(MemberModifiers.Static);
        var isPublic = declaration.Access.HasFlag(MemberModifiers.Public);
        if (declaration.Targets is not { IsUnpack: false, Items: [{ Place: NameExpr { Scope: '\0', Name: var name } } target] })
        {
            throw declaration.Targets.IsUnpack
                ? new CompileFailure(declaration, isStatic ? 1329 : 1317, $"Invalid {(isStatic ? "class" : "object")} variable declaration: {LineOf(declaration)}")
                : new CompileFailure(declaration, 1022, "Type or initialization required");
        }

        if (name.StartsWith('_') && (model.IsInterface || isPublic))
        {
            throw model.IsInterface
                ? new CompileFailure(declaration, 1379, "Protected variable not supported in an interface")
                : new CompileFailure(declaration, 1332, $"public variable name cannot start with underscore: {LineOf(declaration)}");
        }

        var resolver = new TypeResolver(model.Scope);
        var type = target.Type is null ? VimType.Any : resolver.Resolve(target.Type);
        CompileFailure.ThrowIf(resolver.Error);
        if (declaration.Value is null && (target.Type is null || type.Kind == TypeKind.Void))
        {
            throw target.Type is null
                ? new CompileFailure(declaration, 1022, "Type or initialization required")
                : new CompileFailure(declaration, 1330, "Invalid type for object variable: void");
        }

        if (declaration.Value is not null && model.IsInterface)
        {
            throw new CompileFailure(declaration, 1344, "Cannot initialize a variable in an interface");
        }

        NameRules.RequireUnreserved(name, target);
        if (model.Variables.Concat(model.StaticVariables).Any(other => Clash(other.Name, name)))
        {
            throw new CompileFailure(declaration, 1369, $"Duplicate variable: {name}");
        }

        Add(new ClassVariable(model, name, type)
        {
            HasType = target.Type is not null,
            IsStatic = isStatic,
            IsPublic = isPublic,
            Mutability = declaration.Name == "const" ? Mutability.Const : declaration.Name == "final" ? Mutability.Final : Mutability.Variable,
            Initializer = declaration.Value,
            Declaration = declaration,
        });
    }

    private void AddMethod(FunctionStatement function, string name)
    {
        var isConstructor = ClassMethod.IsConstructorName(name);
        var isStatic = function.Access.HasFlag(MemberModifiers.Static);
        var isBuiltin = !isConstructor && name is [>= 'a' and <= 'z', ..];
        if (model.IsInterface && name.StartsWith('_'))
        {
            throw new CompileFailure(function, 1380, "Protected method not supported in an interface");
        }

        if (isBuiltin && !((string[])["len", "empty", "string"]).Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal)))
        {
            throw new CompileFailure(function, 1267, $"Function name must start with a capital: {LineOf(function.FunctionName)}");
        }

        if (isBuiltin && isStatic)
        {
            throw new CompileFailure(function, 1413, "Builtin class method not supported");
        }

        var type = HeaderOf(function, name);
        if (isConstructor)
        {
            CheckConstructor(function, type, isStatic);
            type = type.WithResult(model.ObjectType);
        }
        else if (isBuiltin)
        {
            var result = name switch
            {
                "len" => VimType.Number,
                "empty" => VimType.Bool,
                "string" => VimType.String,
                _ => throw new CompileFailure(function, 1412, $"Builtin object method \"{name}\" not supported"),
            };
            Inheritance.RequireFit(name, VimType.Func(result, [], 0), type, function);
        }

        if (model.Methods.Exists(other => Clash(other.Name, name)))
        {
            throw new CompileFailure(function, 1355, $"Duplicate function: {name}");
        }

        model.Methods.Add(new ClassMethod(model, name, function, type));
    }

    private VimType HeaderOf(FunctionStatement function, string name)
    {
        var header = new FunctionChecker(model.Scope, model.Text, null).CheckHeader(function);
        for (var i = 0; i < function.Parameters.Length; i++)
        {
            var parameter = function.Parameters[i];
            if (NameRules.MemberSetBy(parameter) is not { } member)
            {
                continue;
            }

            if (!name.StartsWith("new", StringComparison.Ordinal))
            {
                throw new CompileFailure(parameter, 1390, $"Cannot use an object variable \"this.{member}\" except with the \"new\" method");
            }

            if (parameter.Default is not (null or NameExpr { Scope: 'v', Name: "none" }))
            {
                throw new CompileFailure(parameter, 1328, $"Constructor default value must be v:none:  = {LineOf(parameter.Default)}");
            }

            header.Parameters![i] = model.FindVariable(member)?.Type ?? VimType.Any;
            if (header.Parameters[i].Kind == TypeKind.Func)
            {
                NameRules.RequireFuncrefName(member.StartsWith('_') ? member[1..] : member, parameter);
            }
        }

        return header;
    }

    private void CheckConstructor(FunctionStatement function, VimType type, bool isStatic)
    {
        if (model.IsAbstract)
        {
            throw new CompileFailure(function, 1359, "Cannot define a \"new\" method in an abstract class");
        }

        if (isStatic)
        {
            throw new CompileFailure(function, 1370, "Cannot define a \"new\" method as static");
        }

        if (type.Member.Kind != TypeKind.Void)
        {
            throw new CompileFailure(function, 1365, "Cannot use a return type with the \"new\" method");
        }
    }

    /// <summary>Adds new() with an optional parameter for each variable, in the order of declaration.</summary>
    private void AddDefaultConstructor()
    {
        var parameters = model.Variables.Skip(model.IsEnum ? 2 : 0).Select(variable => new Parameter
        {
            Start = syntax.Start,
            End = syntax.Start,
            Name = "this." + variable.Name,
            Default = new NameExpr { Scope = 'v', Name = "none" },
        });
        AddMethod(
            new FunctionStatement
            {
                Start = syntax.Start,
                End = syntax.Start,
                Name = "def",
                IsDef = true,
                Dialect = Dialect.Vim9,
                FunctionName = new NameExpr { Name = "new" },
                Parameters = [.. parameters],
                Closer = syntax.Closer,
            },
            "new");
    }

    private string LineOf(Node node)
    {
        var end = model.Text.IndexOf('\n', node.Start);
        return model.Text[node.Start..(end < 0 ? model.Text.Length : end)];
    }
}
