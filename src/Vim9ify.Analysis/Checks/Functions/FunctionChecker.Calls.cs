using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

// Calls of functions and of funcrefs.
internal sealed partial class FunctionChecker
{
    private const int MaxFunctionNameLength = 200;

    private Operand CheckCall(CallExpr call)
    {
        if (call.Callee is NameExpr name)
        {
            return FoldCall(name, call) ?? CheckNamedCall(name, CheckArguments(call.Arguments), isMethod: false);
        }

        if (call.Callee is MemberExpr member && FindImport(member.Target) is null)
        {
            var target = CheckReceiver(member.Target);
            return target.Kind is TypeKind.Class or TypeKind.Object
                ? CheckClassCall(target.Type, member, call.Arguments)
                : CheckFuncrefCall(CheckMemberOf(target, member).Type, CheckArguments(call.Arguments), member);
        }

        return CheckFuncrefCall(Check(call.Callee).Type, CheckArguments(call.Arguments), call.Callee);
    }

    private Operand CheckMethodCall(MethodCallExpr call)
    {
        var receiver = new Argument(call.Receiver, Check(call.Receiver));
        return call.Callee is NameExpr name
            ? CheckNamedCall(name, [receiver, .. CheckArguments(call.Arguments)], isMethod: true)
            : CheckFuncrefCall(Check(call.Callee).Type, [receiver, .. CheckArguments(call.Arguments)], call.Callee);
    }

    private Argument[] CheckArguments(Expr[] expressions)
    {
        var arguments = new Argument[expressions.Length];
        for (var i = 0; i < arguments.Length; i++)
        {
            arguments[i] = new Argument(expressions[i], Check(expressions[i]));
        }

        return arguments;
    }

    private Operand? FoldCall(NameExpr name, CallExpr call)
    {
        if (name is not { Scope: '\0', Name: "has" or "len" or "exists_compiled" })
        {
            return null;
        }

        if (call.Arguments is not [StringExpr { Value: var literal }])
        {
            return name.Name == "exists_compiled"
                ? throw new CompileFailure(call, 1232, "Argument of exists_compiled() must be a literal string")
                : null;
        }

        if (name.Name == "len")
        {
            return Operand.Folded(literal.Length);
        }

        var answer = name.Name == "has" ? Features.ChangesWhileRunning(literal) ? null : scope.HasFeature(literal) : scope.Exists(literal);
        return answer is null ? null : Operand.Folded(answer.Value ? 1 : 0);
    }

    private Operand CheckNamedCall(NameExpr name, Argument[] arguments, bool isMethod)
    {
        var spelling = NameRules.Spelling(name);
        if (spelling.Length >= MaxFunctionNameLength)
        {
            throw new CompileFailure(name, 1011, $"Name too long: {spelling}");
        }

        if (name.Scope is '\0' or 's' && scope.FindImport(name.Name) is not null)
        {
            throw new CompileFailure(name, 1236, $"Cannot use {spelling} itself, it is imported");
        }

        if (name.Scope == 'g' || name.Name.Contains('#') || name.Name.StartsWith('<'))
        {
            return scope.FindGlobalFunction(name.Name) is { } global ? CheckFunctionCall(global, arguments, name)
                : name.Name.StartsWith('<') ? throw UnknownFunction(name)
                : Operand.Any;
        }

        if (name.Scope == '\0' && name.Name is [>= 'a' and <= 'z', ..])
        {
            return CheckBuiltinCall(name, arguments, isMethod);
        }

        if (name.Scope == 's' || (name.Scope == '\0' && FindLocal(name.Name) is null))
        {
            if (scope.FindFunction(name.Name) is { } function)
            {
                return CheckFunctionCall(function, arguments, name);
            }

            if (name.Scope == '\0' && OwnClass?.FindInheritedStaticMethod(name.Name) is { } found)
            {
                Bind(name, found);
                return found.Owner == OwnClass
                    ? CheckFunctionCall(found.Symbol, arguments, name)
                    : throw new CompileFailure(name, 1384, $"Class method \"{name.Name}\" accessible only inside class \"{found.Owner.Name}\"");
            }
        }

        var variable = name.Scope == '\0' ? LoadVariable(name) : CheckScopedName(name);
        return CheckFuncrefCall(variable?.Type ?? throw UnknownFunction(name), arguments, name);
    }

    private static CompileFailure UnknownFunction(NameExpr name) => new(name, 117, $"Unknown function: {NameRules.Spelling(name)}");

    private static void RequireCount(int count, int fewest, int most, string name, Node at)
    {
        if (count > most)
        {
            throw new CompileFailure(at, 118, $"Too many arguments for function: {name}");
        }

        if (count < fewest)
        {
            throw new CompileFailure(at, 119, $"Not enough arguments for function: {name}");
        }
    }

    private Operand CheckFunctionCall(FunctionSymbol function, Argument[] arguments, Node at)
    {
        var type = function.Type;
        if (type.ParameterCount >= 0)
        {
            RequireCount(arguments.Length, type.MinParameters, type.IsVariadic ? int.MaxValue : type.ParameterCount, function.Name, at);
        }

        if (!function.IsDef)
        {
            return Operand.Any;
        }

        CheckArgumentTypes(type, arguments, restTakesSpecial: true);
        _ = function.HasFailed ? throw new CompileFailure(at, 1191, $"Call to function that failed to compile: {function.Name}") : Compile(function, at);
        return Operand.Of(type.Member);
    }

    private Operand CheckFuncrefCall(VimType type, Argument[] arguments, Expr callee)
    {
        if (type.IsAnyOrUnknown)
        {
            return Operand.Any;
        }

        if (type.Kind != TypeKind.Func)
        {
            throw new CompileFailure(callee, 1085, $"Not a callable type: {TextOf(callee)}");
        }

        if (type.ParameterCount >= 0)
        {
            var (fewest, most) = type.IsVariadic ? (type.MinParameters - 1, int.MaxValue) : (type.MinParameters, type.ParameterCount);
            RequireCount(arguments.Length, fewest, most, TextOf(callee), callee);
            CheckArgumentTypes(type, arguments, restTakesSpecial: false);
        }

        return Operand.Of(ItemOf(type));
    }

    private void CheckArgumentTypes(VimType function, Argument[] arguments, bool restTakesSpecial)
    {
        if (function.Parameters is not { } parameters)
        {
            return;
        }

        for (var i = 0; i < arguments.Length; i++)
        {
            var (node, value) = arguments[i];
            var isRest = function.IsVariadic && i >= parameters.Length - 1;

            // An optional parameter takes v:none to mean its default.
            if (value.Kind != TypeKind.Special || i < function.MinParameters || (isRest && !restTakesSpecial))
            {
                Need(value, isRest ? parameters[^1].Member : parameters[i], node, i + 1);
            }
        }
    }

    private void CheckDefer(Expr? value, Statement statement)
    {
        if (value is not CallExpr call)
        {
            throw new CompileFailure(statement, 107, $"Missing parentheses: {RestOfLine(statement.ArgumentStart)}");
        }

        if (call.Callee is NameExpr { Scope: '\0' } name && BuiltinTable.Find(name.Name) is { IsAvailable: true } builtin)
        {
            CheckBuiltinArguments(builtin, CheckArguments(call.Arguments), name);
            return;
        }

        var type = Check(call.Callee).Type;
        if (type.Kind != TypeKind.Func && !(type.IsAnyOrUnknown && scope is StaticScope))
        {
            throw new CompileFailure(call, 129, "Function name required");
        }

        CheckFuncrefCall(type, CheckArguments(call.Arguments), call.Callee);
    }

    private readonly record struct Argument(Expr Node, Operand Value);
}
