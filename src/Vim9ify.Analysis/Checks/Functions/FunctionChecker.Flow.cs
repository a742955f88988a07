using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

// Blocks, loops and returns. Like Vim, this knows only whether the code just passed has certainly returned or thrown.
internal sealed partial class FunctionChecker
{
    private const int MaxLoopDepth = 10;

    private bool hadReturn;
    private bool hadThrow;
    private int loopDepth;

    /// <summary>Checks a statement that steers the flow, and says whether it was one.</summary>
    private bool CheckFlow(Statement statement)
    {
        switch (statement)
        {
            case IfStatement branching:
                CheckIf(branching);
                return true;
            case WhileStatement loop:
                RequireCondition(Check(loop.Condition), loop.Condition);
                CheckLoopBody(loop, loop.Body, loop.Closer, locals.Count);
                return true;
            case ForStatement loop:
                var localCount = locals.Count;
                DeclareLoopVariables(loop);
                CheckLoopBody(loop, loop.Body, loop.Closer, localCount);
                return true;
            case TryStatement attempt:
                CheckTry(attempt);
                return true;
            case ExpressionStatement { Name: "return" } returned:
                CheckReturn(returned);
                return true;
            case ExpressionStatement { Name: "throw" } thrown:
                var value = thrown.Value ?? throw new CompileFailure(thrown, 1143, "Empty expression: \"\"");
                RequireText(Check(value).Type, value);
                hadThrow = true;
                return true;
            case KeywordStatement { Name: "break" or "continue" } when loopDepth == 0:
                throw new CompileFailure(statement, statement.Name == "break" ? 587 : 586, $":{statement.Name} without :while or :for");
            default:
                return false;
        }
    }

    private void CheckBlock(Statement[] body)
    {
        var localCount = locals.Count;
        CheckStatements(body);
        locals.Truncate(localCount);
    }

    private void CheckIf(IfStatement branching)
    {
        var wasSkipping = isSkipping;
        var isDecided = wasSkipping;
        var allLeave = true;
        CheckBranch(branching.Condition, branching.Body);
        foreach (var alternative in branching.Alternatives)
        {
            CompileFailure.ThrowIf(IsUnseen(alternative) ? new Diagnostic(alternative.Start, 171, "Missing :endif") : null);
            if (wasSkipping && alternative.Condition is { } condition)
            {
                CheckSkippedElseIf(condition);
            }

            CheckBranch(alternative.Condition, alternative.Body);
        }

        isSkipping = wasSkipping;
        RequireCloser(branching, branching.Closer, 171, "endif");
        hadReturn = allLeave && branching.Alternatives is [.., { Condition: null }];

        void CheckBranch(Expr? condition, Statement[] body)
        {
            isSkipping = isDecided;
            if (condition is not null && !isDecided)
            {
                var value = Check(condition);
                if (value.Constant is null)
                {
                    RequireCondition(value, condition);
                }
                else
                {
                    isDecided = Decide(value, condition);
                    isSkipping = !isDecided;
                }
            }

            CheckBlock(body);
            allLeave &= hadReturn || hadThrow;
            hadReturn = hadThrow = false;
        }
    }

    /// <summary>Vim compiles and runs the condition of an :elseif although the whole :if lies in a skipped branch.</summary>
    private void CheckSkippedElseIf(Expr condition)
    {
        isSkipping = false;
        if (Check(condition).Constant is null && (scope is StaticScope || condition.Any(node => node is CallExpr or MethodCallExpr)))
        {
            ReportMiscompiled(condition, $"a def in which Vim runs this :elseif although its branch is ruled out: {TextOf(condition)}");
        }

        isSkipping = true;
    }

    private void RequireCloser(Statement block, KeywordStatement? closer, int number, string keyword)
    {
        if (closer is null || IsUnseen(closer))
        {
            throw new CompileFailure(block, number, $"Missing :{keyword}");
        }

        RequireNoModifier(closer);
    }

    private static void RequireNoModifier(Statement statement)
    {
        if (Array.Exists(statement.Modifiers, modifier => modifier.Name != "vim9cmd"))
        {
            throw new CompileFailure(statement, 1176, "Misplaced command modifier");
        }
    }

    private void CheckLoopBody(Statement loop, Statement[] body, KeywordStatement? closer, int localCount)
    {
        if (++loopDepth > MaxLoopDepth)
        {
            throw new CompileFailure(loop, 1306, "Loop nesting too deep");
        }

        CheckStatements(body);
        RequireCloser(loop, closer, 170, "end" + loop.Name);
        locals.Truncate(localCount);
        loopDepth--;
        hadReturn = hadThrow = false;
    }

    private void DeclareLoopVariables(ForStatement loop)
    {
        if (isSkipping)
        {
            return;
        }

        var items = Check(loop.Items).Type;
        var item = items.Kind switch
        {
            TypeKind.Any or TypeKind.Unknown => VimType.Any,
            TypeKind.String => VimType.String,
            TypeKind.Blob => VimType.Number,
            TypeKind.List when !loop.Targets.IsUnpack => items.Member,
            TypeKind.List => items.Member.Kind == TypeKind.List ? items.Member.Member : VimType.Any,
            _ => throw new CompileFailure(loop.Items, 1177, $"For loop on {items.KindName} not supported"),
        };
        var targets = loop.Targets.Items;
        for (var i = 0; i < targets.Length; i++)
        {
            var target = targets[i];
            var declared = target.Type is null ? VimType.Any : scope.Resolve(target.Type);
            if (target.Place is NameExpr { Scope: '\0', Name: "_" } || FindOuterDestination(target.Place, "") is not null)
            {
                continue;
            }

            var name = RequireLoopVariable(target.Place);
            if (declared.Kind != TypeKind.Any && item.Kind != TypeKind.Unknown)
            {
                Need(Operand.Of(item), declared, target, loop.Targets.IsUnpack ? i + 1 : 0, isVariable: true);
            }

            var type = loop.Targets.HasRest && i == targets.Length - 1 ? items : declared.Kind == TypeKind.Any ? item : declared;
            Declare(name, type, Mutability.Final, target);
            Record(target, type);
        }
    }

    private string RequireLoopVariable(Expr place) => place switch
    {
        NameExpr { Scope: 's' } => throw new CompileFailure(place, 1254, "Cannot use script variable in for loop"),
        not NameExpr { Scope: '\0' } => throw new CompileFailure(place, 461, $"Illegal variable name: {TextOf(place)}"),
        NameExpr name when FindLocal(name.Name) is { IsParameter: false } =>
            throw new CompileFailure(place, 1017, $"Variable already declared: {RestOfLine(place.Start)}"),
        NameExpr name => name.Name,
    };

    private void CheckTry(TryStatement attempt)
    {
        RequireNoModifier(attempt);
        CheckBlock(attempt.Body);
        var catchesAll = false;
        var allReturn = true;
        foreach (var clause in attempt.Catches)
        {
            CompileFailure.ThrowIf(IsUnseen(clause) ? new Diagnostic(clause.Start, 1026, "Missing :endtry") : null);
            RequireNoModifier(clause);
            if (catchesAll)
            {
                throw new CompileFailure(clause, 1033, "Catch unreachable after catch-all");
            }

            catchesAll = clause.Pattern is null;
            allReturn &= hadReturn;
            hadReturn = hadThrow = false;
            CheckBlock(clause.Body);
        }

        if (attempt.Finally is { } last)
        {
            RequireNoModifier(last);
            hadReturn = hadThrow = false;
            CheckBlock(last.Body);
        }

        RequireCloser(attempt, attempt.Closer, 1026, "endtry");
        if (attempt is { Catches: [], Finally: null } && !isSkipping)
        {
            throw new CompileFailure(attempt.Closer!, 1032, "Missing :catch or :finally");
        }

        hadReturn &= (attempt.Finally is not null && !isSkipping) || (allReturn && catchesAll);
        hadThrow = false;
    }

    private void CheckReturn(ExpressionStatement returned)
    {
        if (returned.Value is not { } value)
        {
            if (returnType.Kind is not (TypeKind.Void or TypeKind.Unknown))
            {
                throw new CompileFailure(returned, 1003, "Missing return value");
            }
        }
        else if (returnType.Kind == TypeKind.Void && !isLambda)
        {
            throw new CompileFailure(returned, 1096, "Returning a value in a function without a return type");
        }
        else if (!isSkipping)
        {
            CheckReturnedValue(returned.Dialect == Dialect.Legacy ? Operand.Any : Check(value), value);
        }

        hadReturn = true;
    }

    private void CheckReturnedValue(Operand value, Expr at)
    {
        RequireValue(value.Type, at);
        if (returnType.Kind == TypeKind.Unknown)
        {
            returnType = value.Type;
        }
        else
        {
            Need(value, returnType, at);
        }
    }
}
