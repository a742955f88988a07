using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

// Methods, and the members of classes and objects.
internal sealed partial class FunctionChecker
{
    public VimType CheckMethod(ClassMethod checkedMethod)
    {
        method = checkedMethod;
        enclosingClass = method.Owner;
        var function = method.Syntax;
        foreach (var parameter in function.Parameters.Where(parameter => parameter.Name != "_" && !parameter.IsVariadic))
        {
            RequireUndefined(NameRules.MemberSetBy(parameter) ?? parameter.Name, parameter, isParameter: true);
        }

        if (method.IsConstructor)
        {
            CheckInitializers(method.Owner);
        }

        var type = DeclareParameters(function.Parameters, method.Type);
        for (var i = 0; i < function.Parameters.Length; i++)
        {
            if (NameRules.MemberSetBy(function.Parameters[i]) is { } name)
            {
                var parameter = function.Parameters[i];
                var variable = method.Owner.FindVariable(name) ?? throw new CompileFailure(ClassErrors.NoVariable(parameter.Start, method.Owner, name, false));
                RequireMutableEnumVariable(method.Owner, variable, parameter);
                Need(Operand.Of(type.Parameters![i]), variable.Type, parameter);
            }
        }

        if (!method.IsAbstract)
        {
            returnType = method.IsConstructor ? VimType.Void : type.Member;
            CheckBody(function.Body, function);
        }

        return type;
    }

    /// <summary>A constructor starts by giving each variable its initial value, which also settles a type that was left out.</summary>
    private void CheckInitializers(ClassModel model)
    {
        var (ownScope, ownText) = (scope, text);
        foreach (var variable in model.Variables)
        {
            if (variable.Initializer is not { } initializer)
            {
                continue;
            }

            (scope, text) = (variable.Owner.Scope, variable.Owner.Text);
            var value = Check(initializer);
            if (variable is { HasType: false, Type.Kind: TypeKind.Any } && value.Kind != TypeKind.Special)
            {
                variable.Type = value.Type;
            }
            else if (TryNeed(value, variable.Type, initializer, new RunTimeCheck(variable.Type)) is null)
            {
                throw new CompileFailure(ClassErrors.VariableMismatch(initializer.Start, variable.Name, variable.Type, value.Type));
            }
        }

        (scope, text) = (ownScope, ownText);
    }

    /// <summary>Checks what stands before a dot, where super is allowed too.</summary>
    private Operand CheckReceiver(Expr target)
    {
        if (!IsSuper(target))
        {
            return Check(target);
        }

        if (enclosingClass is null)
        {
            throw new CompileFailure(target, 1357, "Using \"super\" not in a class method");
        }

        if (!HasThis)
        {
            return Operand.Of(enclosingClass.ClassType);
        }

        return enclosingClass.Base is null
            ? throw new CompileFailure(target, 1358, "Using \"super\" not in a child class")
            : Operand.Of(enclosingClass.ObjectType);
    }

    private static bool IsSuper(Expr target) => target is NameExpr { Scope: '\0', Name: "super" };

    private static ClassModel ModelOf(VimType type, Node at) => type.Class ?? throw new CompileFailure(at, 1363, "Incomplete type");

    private void Bind(Node node, object member) => result?.Members[node] = member;

    private bool IsInside(ClassModel model) => enclosingClass?.IsA(model) ?? false;

    private Operand? LoadStaticMember(NameExpr name)
    {
        if (OwnClass!.FindInheritedStatic(name.Name) is { } variable)
        {
            RequireOwnStatic(variable.Owner, name.Name, name);
            Bind(name, variable);
            return Operand.Loose(variable.Type);
        }

        if (OwnClass.FindInheritedStaticMethod(name.Name) is { } found)
        {
            RequireOwnStatic(found.Owner, name.Name, name);
            Bind(name, found);
            return Operand.Of(found.Type);
        }

        return null;
    }

    private void RequireOwnStatic(ClassModel owner, string name, Node at)
    {
        if (owner != OwnClass)
        {
            throw new CompileFailure(at, 1374, $"Class variable \"{name}\" accessible only inside class \"{owner.Name}\"");
        }
    }

    private Operand CheckClassMember(VimType type, MemberExpr member)
    {
        var model = ModelOf(type, member);
        var isStatic = type.Kind == TypeKind.Class;
        if (model.FindVariable(member.Name, isStatic) is { } variable)
        {
            Bind(member, variable);
            return variable.IsProtected && !(isStatic ? OwnClass == model : IsInside(model))
                ? throw new CompileFailure(ClassErrors.NotAccessible(member.Start, variable))
                : Operand.Loose(variable.Type);
        }

        var found = model.FindMethod(member.Name, isStatic) ?? throw new CompileFailure(ClassErrors.NoVariable(member.Start, model, member.Name, isStatic));
        Bind(member, found);
        return found.IsProtected && !IsInside(model)
            ? throw new CompileFailure(ClassErrors.ProtectedMethod(member.Start, found.Name))
            : Operand.Of(found.Type);
    }

    private Operand CheckClassCall(VimType type, MemberExpr member, Expr[] arguments)
    {
        var model = ModelOf(type, member);
        var isStatic = type.Kind == TypeKind.Class;
        var isSuper = IsSuper(member.Target);
        var found = !isSuper ? model.FindMethod(member.Name, isStatic) : isStatic ? null : model.Base!.FindMethod(member.Name);
        if (found is null)
        {
            // Without running the script, the type of a static variable that has none written is not known.
            if (model.FindVariable(member.Name, isStatic) is not { } variable
                || !(variable.Type.Kind == TypeKind.Func || (scope is StaticScope && variable is { HasType: false, Type.Kind: TypeKind.Any })))
            {
                throw new CompileFailure(ClassErrors.NoMethod(member.Start, model, member.Name, isStatic));
            }

            Bind(member, variable);
            return CheckFuncrefCall(variable.Type, CheckArguments(arguments), member);
        }

        if (isSuper && found.IsAbstract)
        {
            throw new CompileFailure(member, 1431, $"Abstract method \"{found.Name}\" in class \"{found.Owner.Name}\" cannot be accessed directly");
        }

        if (found.IsProtected && !(isStatic ? OwnClass == model : IsInside(model)))
        {
            throw new CompileFailure(ClassErrors.ProtectedMethod(member.Start, RestOfLine(member.End - member.Name.Length)));
        }

        Bind(member, found);
        return CheckFunctionCall(found.Symbol, CheckArguments(arguments), member);
    }

    /// <param name="isDirect">Whether the object is named by a plain variable. Behind more subscripts Vim checks less.</param>
    private ClassVariable FindWritableVariable(VimType type, Expr place, bool isDirect)
    {
        var model = type.Class!;
        var isStatic = type.Kind == TypeKind.Class;
        var name = place is MemberExpr member ? member.Name : TextOf(place)[(ContainerOf(place)!.End - place.Start + 1)..];
        var variable = model.FindVariable(name, isStatic) ?? throw new CompileFailure(ClassErrors.NoVariable(place.Start, model, name, isStatic));
        if (model.IsEnum && !(isDirect && IsInside(model)))
        {
            throw new CompileFailure(ClassErrors.EnumValueModified(place.Start, model, name));
        }

        RequireMutableEnumVariable(model, variable, place);
        if (!variable.IsPublic && !(isStatic ? OwnClass == model : IsInside(model)))
        {
            throw new CompileFailure(ClassErrors.NotAccessible(place.Start, variable));
        }

        if (isDirect && variable.Mutability != Mutability.Variable && method is not { IsConstructor: true })
        {
            throw new CompileFailure(ClassErrors.ReadOnly(place.Start, name, model));
        }

        Bind(place, variable);
        return variable;
    }

    private static void RequireMutableEnumVariable(ClassModel model, ClassVariable variable, Node at)
    {
        if (model.IsEnum && variable is { IsStatic: false, Index: < 2 })
        {
            throw variable.Index == 0
                ? new CompileFailure(at, 1427, $"Enum \"{model.Name}\" name cannot be modified")
                : new CompileFailure(at, 1426, $"Enum \"{model.Name}\" ordinal value cannot be modified");
        }
    }
}
