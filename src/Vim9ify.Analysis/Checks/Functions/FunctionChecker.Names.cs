using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

// Finding what a name stands for.
internal sealed partial class FunctionChecker
{
    private Local? FindLocal(string name)
    {
        if (locals.Find(name) is { } local)
        {
            return local;
        }

        return name == "this" && method is not null && HasThis
            ? new Local(name, method.Owner.ObjectType, Mutability.Variable)
            : outer?.FindLocal(name);
    }

    private VariableSymbol? FindScriptVariable(string name)
    {
        var symbol = scope.FindVariable(name);
        return symbol is null || scope.IsVim9Script ? symbol : new VariableSymbol(VimType.Any);
    }

    /// <summary>The import that a bare name stands for, unless a local hides it.</summary>
    private ImportSymbol? FindImport(Expr expr) =>
        expr is NameExpr { Scope: '\0' } name && scope.FindImport(name.Name) is { } import && FindLocal(name.Name) is null ? import : null;

    private bool IsVariable(string name) => FindLocal(name) is not null || scope.FindVariable(name) is not null
        || OwnClass?.FindInheritedStatic(name) is not null || scope.FindImport(name) is not null;

    private void RequireUndefined(string name, Node at, bool isParameter = false)
    {
        var noun = isParameter ? "Argument" : "Variable";
        if (scope.FindVariable(name) is not null)
        {
            throw new CompileFailure(at, isParameter ? 1168 : 1054, $"{noun} already declared in the script: {name}");
        }

        if (OwnClass?.FindInheritedStatic(name) is not null)
        {
            throw new CompileFailure(at, isParameter ? 1340 : 1341, $"{noun} already declared in the class: {name}");
        }

        if (FindLocal(name) is not null || scope.FindImport(name) is not null || scope.FindFunction(name) is not null)
        {
            throw isParameter
                ? new CompileFailure(at, 1167, $"Argument name shadows existing variable: {name}")
                : new CompileFailure(at, 1073, $"Name already defined: {name}");
        }
    }

    private void Declare(string name, VimType type, Mutability mutability, Node at)
    {
        if (FindLocal(name) is { IsParameter: true })
        {
            throw new CompileFailure(at, 1006, $"{name} is used as an argument");
        }

        locals.Add(new Local(name, mutability == Mutability.Const ? type.WithTraits(type.Traits | TypeTraits.Const) : type, mutability));
    }

    private Operand CheckName(NameExpr name)
    {
        if (name.Scope != '\0')
        {
            return CheckScopedName(name);
        }

        if (name.Name == "_")
        {
            throw new CompileFailure(name, 1181, "Cannot use an underscore here");
        }

        if ((Predefined(name.Name) ?? LoadVariable(name)) is { } value)
        {
            return value;
        }

        var isSnr = name.Name.StartsWith('<');
        var function = isSnr ? scope.FindGlobalFunction(name.Name) : NameRules.IsCapitalized(name.Name) ? scope.FindFunction(name.Name) : null;
        return function is not null ? Reference(function, name) : throw new CompileFailure(name, 1001, $"Variable not found: {name.Name}");
    }

    private static Operand? Predefined(string name) => name switch
    {
        "true" => Operand.Folded(true),
        "false" => Operand.Folded(false),
        "null" => Operand.Folded(VimType.Special, Operand.Empty),
        "null_string" => Operand.Folded(VimType.String, ""),
        "null_blob" => Operand.Folded(VimType.Blob, Operand.Empty),
        "null_list" => Operand.Folded(VimType.EmptyList, Operand.Empty) with { Declared = VimType.ListOfAny, ItemCount = -1 },
        "null_dict" => Operand.Folded(VimType.EmptyDict, Operand.Empty) with { Declared = VimType.DictOfAny },
        "null_function" or "null_partial" => Operand.Folded(VimType.UnknownFunc, Operand.Empty),
        "null_job" => Operand.Folded(VimType.Job, Operand.Empty),
        "null_channel" => Operand.Folded(VimType.Channel, Operand.Empty),
        "null_object" => Operand.Folded(VimType.NullObject, Operand.Empty),
        "null_class" => Operand.Folded(VimType.Any, Operand.Empty),
        _ => null,
    };

    private Operand? LoadVariable(NameExpr name)
    {
        if (name.Name == "super")
        {
            throw new CompileFailure(name, 1356, "\"super\" must be followed by a dot");
        }

        if (FindLocal(name.Name) is { } local)
        {
            return Operand.Of(local.Type);
        }

        if (name.Name.Contains('#'))
        {
            return Operand.Any;
        }

        if (OwnClass is not null && LoadStaticMember(name) is { } member)
        {
            return member;
        }

        if (FindScriptVariable(name.Name) is { } variable)
        {
            return Operand.Of(variable.Type.Kind == TypeKind.Unknown ? VimType.Any : variable.Type);
        }

        return scope.FindImport(name.Name) is null ? null
            : RestOfLine(name.End).TrimStart() is ['.', ' ' or '\t', ..] ? throw new CompileFailure(name, 1074, "No white space allowed after dot")
            : throw new CompileFailure(name, 1060, $"Expected dot after name: {RestOfLine(name.Start)}");
    }

    private Operand CheckScopedName(NameExpr name)
    {
        switch (name.Scope)
        {
            case 'g' or 'b' or 'w' or 't' when name.Name.Length == 0:
                return Operand.Loose(VimType.DictOfAny);
            case 'g' when NameRules.IsCapitalized(name.Name) && !name.Name.Contains('#') && scope.FindGlobalFunction(name.Name) is { } global:
                return Reference(global, name);
            case 'g' or 'b' or 'w' or 't':
                return Operand.Any;
            case 'v' when name.Name.Length > 0:
                return name.Name switch
                {
                    "true" or "false" or "null" => Predefined(name.Name)!.Value,
                    "none" => Operand.Folded(VimType.None, Operand.Empty),
                    _ => Operand.Of(EditorTypes.OfVimVariable(name.Name) ?? throw new CompileFailure(name, 1001, $"Variable not found: {name.Name}")),
                };
            case 's' when name.Name.Length > 0:
                RequireLegacyScript(name);
                return scope.FindFunction(name.Name) is { } function ? Reference(function, name) : Operand.Any;
            default:
                throw new CompileFailure(name, 1075, $"Namespace not supported: {RestOfLine(name.Start)}");
        }
    }

    private void RequireLegacyScript(NameExpr name)
    {
        if (scope.IsVim9Script)
        {
            throw new CompileFailure(name, 1268, $"Cannot use s: in Vim9 script: {RestOfLine(name.Start)}");
        }
    }

    private static Operand Reference(FunctionSymbol function, Node at) =>
        Operand.Loose(function.IsDef ? Compile(function, at) ?? function.Type : VimType.AnyFunc);

    /// <summary>Compiles a function that this one uses. Its error becomes this one's.</summary>
    private static VimType? Compile(FunctionSymbol function, Node at)
    {
        var compiled = function.Compile?.Invoke();
        return compiled?.Error is { } error ? throw new CompileFailure(error with { Offset = at.Start }) : compiled?.Type;
    }

    private static Operand CheckImported(ImportSymbol import, MemberExpr member)
    {
        if (import.Script is null)
        {
            return Operand.Any;
        }

        var variable = import.Script.FindVariable(member.Name);
        var isExported = variable?.IsExported ?? import.Script.FindFunction(member.Name)?.IsExported;
        return isExported switch
        {
            null => throw new CompileFailure(member, 1048, $"Item not found in script: {member.Name}"),
            false => throw new CompileFailure(member, 1049, $"Item not exported in script: {member.Name}"),
            true => Operand.Of(variable?.Type ?? VimType.Any),
        };
    }
}
