using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>Links a class to what it extends and implements, and checks its members against theirs.</summary>
internal sealed class Inheritance(ClassModel model)
{
    private readonly ClassStatement syntax = model.Syntax;

    public static void RequireFit(string method, VimType expected, VimType actual, Node at)
    {
        if (TypeRules.Fit(expected, actual) == TypeFit.No)
        {
            throw new CompileFailure(at, 1383, $"Method \"{method}\": type mismatch, expected {expected} but got {actual}");
        }
    }

    public void Link()
    {
        if (syntax.Extends is { } baseName)
        {
            Extend(FindBase(baseName));
        }

        foreach (var name in syntax.Implements)
        {
            var type = Find(name) ?? throw new CompileFailure(syntax, 1346, $"Interface name not found: {name}");
            if (type is not { Kind: TypeKind.Class, Class: { IsInterface: true } contract })
            {
                throw new CompileFailure(syntax, 1347, $"Not a valid interface: {name}");
            }

            Implement(contract, name);
        }

        foreach (var method in model.Methods.Where(method => !method.IsStatic))
        {
            foreach (var overridden in model.Lineage().Skip(1).Select(ancestor => ancestor.FindMethod(method.Name)).OfType<ClassMethod>())
            {
                RequireFit(method.Name, overridden.Type, method.Type, method.Syntax);
            }
        }
    }

    private VimType? Find(string name)
    {
        var dot = name.IndexOf('.');
        if (dot < 0 || model.Scope.FindImport(name[..dot]) is not { } import)
        {
            return model.Scope.FindVariable(name)?.Type;
        }

        return import.ScriptForTypes?.FindVariable(name[(dot + 1)..]) switch
        {
            { IsExported: false } => throw new CompileFailure(syntax, 1049, $"Item not exported in script: {name[(dot + 1)..]}"),
            var symbol => symbol?.Type,
        };
    }

    private ClassModel FindBase(string name)
    {
        var type = Find(name) ?? throw new CompileFailure(syntax, 1353, $"Class name not found: {name}");
        return type is { Kind: TypeKind.Class, Class: { IsEnum: false } parent } && parent != model && parent.IsInterface == model.IsInterface
            ? parent
            : throw new CompileFailure(syntax, 1354, $"Cannot extend {name}");
    }

    private void Extend(ClassModel parent)
    {
        var inherited = parent.Lineage().SelectMany(ancestor => ancestor.Methods).Where(method => !method.IsStatic).ToList();
        foreach (var theirs in inherited)
        {
            if (model.Methods.Find(method => !method.IsStatic && method.Name != theirs.Name && ClassBuilder.Clash(method.Name, theirs.Name)) is { } ours)
            {
                throw new CompileFailure(ours.Syntax, 1377, $"Access level of method \"{ours.Name}\" is different in class \"{theirs.Owner.Name}\"");
            }
        }

        foreach (var ours in model.Variables)
        {
            if (parent.Variables.Find(variable => ClassBuilder.Clash(variable.Name, ours.Name)) is { } theirs)
            {
                RequireFit(model.IsInterface ? theirs : throw new CompileFailure(ours.Declaration, 1369, $"Duplicate variable: {ours.Name}"), ours);
            }

            ours.Index += parent.Variables.Count;
        }

        model.Base = parent;
        model.Variables.InsertRange(0, parent.Variables);
        if (parent.IsAbstract && !model.IsAbstract && inherited.Find(method => model.FindMethod(method.Name)!.IsAbstract) is { } missing)
        {
            throw new CompileFailure(syntax, 1373, $"Abstract method \"{missing.Name}\" is not implemented");
        }
    }

    private void Implement(ClassModel contract, string name)
    {
        model.Interfaces.Add(contract);
        foreach (var wanted in contract.Variables)
        {
            var ours = model.FindVariable(wanted.Name)
                ?? throw new CompileFailure(syntax, 1348, $"Variable \"{wanted.Name}\" of interface \"{name}\" is not implemented");
            if (ours.IsPublic)
            {
                throw new CompileFailure(ours.Declaration, 1367, $"Access level of variable \"{wanted.Name}\" of interface \"{name}\" is different");
            }

            ours.Type = ours.Type.Kind == TypeKind.Any ? wanted.Type : ours.Type;
            RequireFit(wanted, ours);
        }

        foreach (var wanted in contract.Lineage().SelectMany(ancestor => ancestor.Methods).Where(method => !method.IsStatic))
        {
            var ours = model.FindMethod(wanted.Name)
                ?? throw new CompileFailure(syntax, 1349, $"Method \"{wanted.Name}\" of interface \"{name}\" is not implemented");
            RequireFit(wanted.Name, wanted.Type, ours.Type, ours.Owner == model ? ours.Syntax : syntax);
        }
    }

    private void RequireFit(ClassVariable wanted, ClassVariable ours)
    {
        if (TypeRules.Fit(wanted.Type, ours.Type) == TypeFit.No)
        {
            throw new CompileFailure(ClassErrors.VariableMismatch(syntax.Start, ours.Name, wanted.Type, ours.Type));
        }
    }
}
