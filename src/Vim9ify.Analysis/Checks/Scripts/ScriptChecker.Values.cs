using System.Runtime.CompilerServices;
using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

// Script-level expressions and assignments. Vim interprets these, so only what must fail when it runs is reported.
internal sealed partial class ScriptChecker
{
    private int blockDepth;

    /// <summary>Inside a :try that catches, where an error may be what the author meant.</summary>
    private bool isCaught;

    /// <summary>After an :execute, names may exist that the text does not show.</summary>
    private bool hasExecuted;

    private Operand Evaluate(Expr expr, Statement statement, StaticScope scope)
    {
        if (statement.Dialect == Dialect.Legacy && statement is not (IfStatement or ElseClause))
        {
            return Operand.Any;
        }

        if (text.AsSpan(expr.Start, expr.End - expr.Start).Contains("=>", StringComparison.Ordinal))
        {
            FindLambdas(expr, scope);
        }

        try
        {
            return new FunctionChecker(scope, text, null) { IsScriptLevel = true }.Check(expr);
        }
        catch (CompileFailure failure)
        {
            var error = failure.Diagnostic;
            var isUnguarded = blockDepth == 0 && !hasExecuted && !text.AsSpan(expr.Start, expr.End - expr.Start).ContainsAny("?&|");
            if (statement.Dialect == Dialect.Vim9 && statement.Modifiers.Length == 0 && !isCaught && IsCertain(error, isUnguarded))
            {
                diagnostics.Add(error.Number == 1001 ? new(error.Offset, 121, error.Message.Replace("Variable not found", "Undefined variable")) : error);
            }

            return Operand.Any;
        }
    }

    private static bool IsCertain(Diagnostic error, bool isUnguarded) => error.Number switch
    {
        1012 or 1013 or 1023 or 1030 or 1035 or 1036 or 1037 or 1051 or 1072 or 1105 or 1135 or 1138 or 1268 or 721 => true,
        117 or 118 or 119 or 1001 => isUnguarded,
        _ => false,
    };

    private bool? EvaluateCondition(Expr condition, Statement statement, StaticScope scope)
    {
        var value = Evaluate(condition, statement, scope);
        if (statement.Dialect == Dialect.Vim9 && value.Kind != TypeKind.Special)
        {
            Attempt(() => new FunctionChecker(scope, text, null).RequireCondition(value, condition));
        }

        return value.Constant is bool or long ? value.IsTruthy : null;
    }

    private void FindLambdas(Node node, StaticScope scope)
    {
        if (node is not LambdaExpr { IsVim9: true } lambda)
        {
            if (RuntimeHelpers.TryEnsureSufficientExecutionStack())
            {
                node.ForEachChild(child => FindLambdas(child, scope));
            }

            return;
        }

        // A lambda is compiled when it is first called, which may be now or after the script has loaded.
        void Compile() => new FunctionChecker(scope, text, null).CheckLambda(lambda);
        if (CompileFailure.Catch(Compile) is not null)
        {
            compilations.Add(Compile);
        }
    }

    private void LoadAssignment(AssignStatement assignment, StaticScope scope)
    {
        var value = assignment.Value is null ? Operand.Any : Evaluate(assignment.Value, assignment, scope);
        var type = assignment.Targets.IsUnpack ? VimType.Any : value.Type;
        foreach (var target in assignment.Targets.Items)
        {
            if (assignment.Dialect == Dialect.Legacy)
            {
                if (!script.IsVim9 && target.Place is NameExpr { Scope: 's' } variable)
                {
                    scope.Variables[variable.Name] = new VariableSymbol(VimType.Any);
                }
            }
            else if (isCaught && assignment.Name.Length == 0)
            {
                continue;
            }
            else if (target.Place is NameExpr { Scope: '\0', Name: not "_" } name && !name.Name.Contains('#'))
            {
                SetVariable(assignment, target, name.Name, type, scope);
            }
            else
            {
                SetOther(assignment, target.Place, type);
            }
        }
    }

    private void SetVariable(AssignStatement assignment, Target target, string name, VimType value, StaticScope scope)
    {
        if (assignment.Name.Length > 0 && assignment.Operator < AssignOperator.Add)
        {
            var type = target.Type is null ? TypeFromValue(value) : scope.Resolve(target.Type);
            var mutability = assignment.Name == "const" ? Mutability.Const : assignment.Name == "final" ? Mutability.Final : Mutability.Variable;
            Declare(name, new VariableSymbol(type, mutability), target, scope);
            if (type.Kind == TypeKind.Func)
            {
                NameRules.RequireFuncrefName(name, target);
            }

            RequireFit(type, value, target);
        }
        else if (scope.FindVariable(name) is not { } variable)
        {
            if (!hasExecuted)
            {
                throw new CompileFailure(target, 1089, $"Unknown variable: {name}");
            }
        }
        else if (variable.Mutability == Mutability.Const
            || (variable.Mutability == Mutability.Final && assignment.Operator != AssignOperator.Add))
        {
            throw new CompileFailure(target, 46, $"Cannot change read-only variable \"{name}\"");
        }
        else if (assignment.Operator == AssignOperator.Assign)
        {
            RequireFit(variable.Type, value, target);
        }
    }

    private static void SetOther(AssignStatement assignment, Expr place, VimType value)
    {
        if (place is NameExpr { Scope: 's' } scoped)
        {
            throw new CompileFailure(place, 1268, $"Cannot use s: in Vim9 script: s:{scoped.Name}");
        }

        if (assignment.Name == "var" && place is NameExpr { Scope: not '\0' } name)
        {
            throw FunctionChecker.CannotDeclare(place, NameRules.Spelling(name));
        }

        if (place is OptionExpr option && !EditorTypes.TakesFunction(option.Name) && EditorTypes.OfOption(option.Name) is { } type
            && assignment.Operator == AssignOperator.Assign && !(type.Kind == TypeKind.Number && value.Kind == TypeKind.Bool))
        {
            RequireFit(type, value, place);
        }
    }

    /// <summary>A script variable takes the type of its first value, of which the expression's type tells only a part.</summary>
    private static VimType TypeFromValue(VimType value) => value.Kind switch
    {
        TypeKind.Func => VimType.UnknownFunc,
        TypeKind.Void or TypeKind.Unknown => VimType.Any,
        _ => value,
    };

    private static void RequireFit(VimType expected, VimType value, Node at)
    {
        if (TypeRules.Fit(expected, TypeFromValue(value)) == TypeFit.No && !FunctionChecker.DependsOnValue(expected, value))
        {
            throw new CompileFailure(TypeRules.Mismatch(at.Start, expected, value));
        }
    }
}
