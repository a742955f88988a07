using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

// Commands, but for assignments and control flow.
internal sealed partial class FunctionChecker
{
    private bool isRedirecting;

    /// <summary>The last :redir that ended a redirection into a variable.</summary>
    private Statement? endedRedirection;

    private void CheckStatements(Statement[] statements)
    {
        foreach (var statement in statements)
        {
            if (!CheckUnseen(statement))
            {
                CheckStatement(statement);
                CheckBarAfter(statement);
            }
        }
    }

    public void CheckStatement(Statement statement)
    {
        RequireStack(statement);
        switch (statement)
        {
            case CommentStatement or UnparsedStatement:
                return;
            case ScopeStatement block:
                CheckBlock(block.Body);
                CompileFailure.ThrowIf(block.IsClosed ? null : new Diagnostic(block.Start, 1026, "Missing }"));
                return;
            case AssignStatement { Name: "", Dialect: Dialect.Vim9, Operator: < AssignOperator.Increment } bare:
                // Vim handles these before it looks for unreachable code.
                (isSkipping ? (Action<AssignStatement>)CheckSkippedCommand : CheckAssignment)(bare);
                return;
            case ErrorStatement { Dialect: Dialect.Vim9 } broken when !isSkipping || IsReportedWhenSkipping(broken.Error):
                CheckBeforeSyntaxError(broken);
                throw new CompileFailure(broken.Error);
        }

        if (hadReturn || hadThrow)
        {
            throw new CompileFailure(statement, 1095, $"Unreachable code after :{(hadReturn ? "return" : "throw")}");
        }

        if (statement.Dialect == Dialect.Legacy)
        {
            CheckLegacy(statement);
        }
        else if (CheckFlow(statement))
        {
            return;
        }
        else if (isSkipping)
        {
            CheckSkippedCommand(statement);
        }
        else
        {
            CheckCommand(statement);
        }
    }

    /// <summary>Vim cannot pass over some commands. A script must also suit Vim 9.0, which fails on more of them.</summary>
    private void CheckSkippedCommand(Statement statement)
    {
        var failsInOlder = statement is AssignStatement { Targets.IsUnpack: true } or { Name: "defer" };
        if (statement.Name is "cexpr" or "cgetexpr" or "caddexpr" or "lexpr" or "lgetexpr" or "laddexpr" or "echowindow" || (failsInOlder && scope is StaticScope))
        {
            throw new CompileFailure(statement, 1028, $"Compiling :def function failed: Vim cannot skip this command: {RestOfLine(statement.Start)}");
        }

        foreach (var target in (statement as AssignStatement)?.Targets.Items ?? [])
        {
            _ = target.Place is RegisterExpr register ? CheckRegister(register).Type : target.Type is null ? null : scope.Resolve(target.Type);
        }
    }

    /// <summary>Vim reads and compiles in one pass, so an error in what precedes the bad text comes first.</summary>
    private void CheckBeforeSyntaxError(ErrorStatement broken)
    {
        if (broken.Assigned is { } place && !isSkipping)
        {
            FindDestination(place, broken.Name);
        }

        if (broken.EvaluatedFirst is { } first)
        {
            Check(first);
        }
    }

    /// <summary>A skipped branch may use commands that do not exist, but its expressions must still parse.</summary>
    private static bool IsReportedWhenSkipping(Diagnostic error) => error.Number is not (464 or 476 or 492 or 1146 or 1038 or 319);

    private void CheckLegacy(Statement statement)
    {
        if (statement.Name is "if" or "elseif" or "else" or "endif" or "for" or "endfor" or "continue" or "break" or "while" or "endwhile"
            or "try" or "catch" or "finally" or "endtry")
        {
            throw new CompileFailure(statement, 1189, $"Cannot use :legacy with this command: {RestOfLine(statement.NameStart)}");
        }

        if (statement is ExpressionStatement { Name: "return" } returned)
        {
            CheckReturn(returned);
        }
    }

    private void CheckCommand(Statement statement)
    {
        switch (statement)
        {
            case AssignStatement assignment:
                CheckAssignment(assignment);
                break;
            case ExpressionStatement { Name: "defer" } defer:
                CheckDefer(defer.Value, defer);
                break;
            case ExpressionStatement { Value: { } value }:
                CheckEvaluated(statement, value);
                break;
            case ExpressionListStatement list:
                foreach (var value in list.Values)
                {
                    if (Check(value).Kind == TypeKind.Void)
                    {
                        throw new CompileFailure(value, 1186, $"Expression does not result in a value: {RestOfLine(value.Start)}");
                    }
                }

                break;
            case VariableListStatement { Name: "unlet" } unlet:
                Array.ForEach(unlet.Places, CheckUnlet);
                break;
            case VariableListStatement { Name: "lockvar" or "unlockvar" } locking:
                Array.ForEach(locking.Places, CheckLock);
                break;
            case FunctionStatement function:
                CheckNestedFunction(function);
                break;
            case SubstituteStatement { Replacement: { } replacement } substitute:
                Check(replacement);
                RequireOnlyFlags(substitute);
                break;
            case GlobalStatement { Body: [RawStatement inner, ..] }:
                CheckBackticks(inner);
                break;
            default:
                CheckOtherCommand(statement);
                break;
        }
    }

    /// <summary>A compiled :substitute with an expression takes no count.</summary>
    private void RequireOnlyFlags(SubstituteStatement substitute)
    {
        var flags = text.AsSpan(Math.Min(substitute.FlagsStart, substitute.End)..substitute.End);
        if (flags.IndexOfAnyInRange('0', '9') is >= 0 and var count)
        {
            throw new CompileFailure(substitute, 488, $"Trailing characters: {flags[count..]}");
        }
    }

    private void CheckEvaluated(Statement statement, Expr value)
    {
        if (statement.Name is "" or "call" && value is NameExpr { Scope: '\0' } name && !IsVariable(name.Name) && Predefined(name.Name) is null)
        {
            RequireUserCommand(name.Name, statement);
            return;
        }

        Check(value);
        if (statement.Name is "" or "eval" or "call" && value is NameExpr or StringExpr or OptionExpr or EnvironmentExpr or RegisterExpr)
        {
            throw new CompileFailure(value, 1207, $"Expression without an effect: {RestOfLine(value.Start)}");
        }
    }

    private void CheckOtherCommand(Statement statement)
    {
        if (statement.Name == "redir")
        {
            CheckRedir(statement);
            return;
        }

        var (number, message) = statement.Name switch
        {
            "import" => (1094, "Import can only be used in a script"),
            "class" => (1429, "Class can only be used in a script"),
            "type" => (1399, "Type can only be used in a script"),
            "vim9script" => (1038, "\"vim9script\" can only be used in a script"),
            "let" => (1126, "Cannot use :let in Vim9 script"),
            _ => (0, ""),
        };
        if (number != 0)
        {
            throw new CompileFailure(statement, number, message);
        }

        if (statement is not RawStatement raw)
        {
            return;
        }

        // A variable hides a command of the same name, unless a colon precedes it.
        var word = raw.NameStart < raw.NameEnd && raw.NameEnd <= text.Length ? text[raw.NameStart..raw.NameEnd] : "";
        if (raw.Range is null && raw.NameEnd == raw.End && (raw.NameStart == 0 || text[raw.NameStart - 1] != ':') && IsVariable(word))
        {
            throw new CompileFailure(raw, 1207, $"Expression without an effect: {word}");
        }

        if (NameRules.IsCapitalized(raw.Name) && ExCommands.Find(raw.Name) is null)
        {
            RequireUserCommand(raw.Name, raw);
        }

        CheckBackticks(raw);
    }

    private void RequireUserCommand(string name, Statement statement)
    {
        if (!scope.HasUserCommand(name))
        {
            throw new CompileFailure(statement, 476, $"Invalid command: {RestOfLine(statement.NameStart)}");
        }
    }

    private void CheckBackticks(RawStatement raw)
    {
        foreach (var expr in raw.Backticks)
        {
            if (Check(expr) is { Type.IsContainer: false } value)
            {
                RequireText(value.Type, expr);
            }
        }
    }

    private void CheckRedir(Statement statement)
    {
        if (isRedirecting)
        {
            isRedirecting = RestOfLine(statement.ArgumentStart).StartsWith("END", StringComparison.Ordinal)
                ? false
                : throw new CompileFailure(statement, 1092, "Cannot nest :redir");
            endedRedirection = statement;
        }
        else if (statement is RedirStatement redir)
        {
            var destination = FindDestination(redir.Place, "");
            RequireAssignable(destination);
            Need(Operand.Of(VimType.String), destination.ValueType, redir);
            CheckSubscript(destination, VimType.String, redir);
            isRedirecting = true;
        }
    }

    private void CheckNestedFunction(FunctionStatement function)
    {
        if (function.Bang)
        {
            throw new CompileFailure(function, 1117, "Cannot use ! with nested :def");
        }

        if (function.FunctionName is not NameExpr name)
        {
            throw new CompileFailure(function, 1182, $"Cannot define a dict function in Vim9 script: {RestOfLine(function.NameStart)}");
        }

        if (name.Scope is not ('\0' or 'g'))
        {
            throw new CompileFailure(name, 1075, $"Namespace not supported: {RestOfLine(name.Start)}");
        }

        if (name.Scope == '\0' && scope.FindImport(name.Name) is not null)
        {
            throw new CompileFailure(name, 1236, $"Cannot use {name.Name} itself, it is imported");
        }

        if (name.Scope == '\0')
        {
            RequireUndefined(name.Name, name);
        }
        else if (scope.FindGlobalFunction(name.Name) is not null)
        {
            throw new CompileFailure(name, 1073, $"Name already defined: g:{name.Name}");
        }

        if (!NameRules.IsCapitalized(name.Name))
        {
            throw new CompileFailure(name, 1267, $"Function name must start with a capital: {RestOfLine(name.Start)}");
        }

        var nested = new FunctionChecker(scope, text, result, this);
        var type = function.IsDef ? nested.CheckHeader(function) : VimType.AnyFunc;
        if (name.Scope == '\0')
        {
            Declare(name.Name, type, Mutability.Const, name);
        }

        Record(function, function.IsDef ? nested.CheckDef(function) : type);
    }
}
