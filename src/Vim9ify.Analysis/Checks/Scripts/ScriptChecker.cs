using System.Runtime.CompilerServices;
using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>
/// Goes through a script as loading it would, but runs nothing, and then compiles its functions against what it has declared.
/// </summary>
internal sealed partial class ScriptChecker(string text, ScriptItems script)
{
    private readonly List<Diagnostic> diagnostics = [];
    private readonly List<Action> compilations = [];

    public List<Diagnostic> Check(Statement[] body)
    {
        Load(body, new StaticScope(script));
        compilations.ForEach(Attempt);
        return diagnostics;
    }

    private void Attempt(Action check)
    {
        if (CompileFailure.Catch(check) is { } error)
        {
            diagnostics.Add(error);
        }
    }

    private void Load(Statement[] body, StaticScope scope)
    {
        foreach (var statement in body)
        {
            try
            {
                LoadStatement(statement, scope);
            }
            catch (CompileFailure failure)
            {
                diagnostics.Add(failure.Diagnostic);
            }
        }
    }

    private void LoadBlock(Statement[] body, StaticScope block)
    {
        blockDepth++;
        Load(body, block);
        blockDepth--;
    }

    private void LoadStatement(Statement statement, StaticScope scope)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new CompileFailure(statement, 579, "Block nesting too deep");
        }

        switch (statement)
        {
            case ErrorStatement broken:
                throw new CompileFailure(broken.Error);
            case FunctionStatement function:
                DefineFunction(function, scope);
                break;
            case IfStatement branching:
                LoadIf(branching, scope);
                break;
            case WhileStatement loop:
                EvaluateCondition(loop.Condition, loop, scope);
                LoadBlock(loop.Body, scope.OpenBlock());
                break;
            case ForStatement loop:
                LoadFor(loop, scope);
                break;
            case TryStatement attempt:
                LoadTry(attempt, scope);
                break;
            case ScopeStatement block:
                Load(block.Body, scope.OpenBlock());
                break;
            case ClassStatement declaration:
                DefineClass(declaration, scope);
                break;
            case TypeAliasStatement alias:
                var type = scope.Resolve(alias.Type);
                Declare(alias.Alias, new VariableSymbol(type.Class?.ClassType ?? VimType.AliasOf(type), Mutability.Final), alias, scope);
                break;
            case ImportStatement import:
                script.Imports.Add(import.Alias ?? ImportedName(import.Path));
                break;
            case UserCommandStatement command:
                script.Commands.Add(command.CommandName);
                break;
            case AssignStatement assignment:
                LoadAssignment(assignment, scope);
                break;
            case ExpressionStatement { Value: { } value }:
                Evaluate(value, statement, scope);
                break;
            case ExpressionListStatement list:
                Array.ForEach(list.Values, value => Evaluate(value, statement, scope));
                NoteExecute(list);
                break;
        }
    }

    private static string ImportedName(Expr path) => path switch
    {
        StringExpr literal => Path.GetFileNameWithoutExtension(literal.Value),
        BinaryExpr { Operator: BinaryOperator.Concat, Right: StringExpr tail } => ImportedName(tail),
        InterpolatedStringExpr { Parts: [.., StringExpr tail] } => ImportedName(tail),
        _ => "",
    };

    /// <summary>A command that :execute defines from literal text counts as defined.</summary>
    private void NoteExecute(ExpressionListStatement statement)
    {
        if (statement.Name != "execute")
        {
            return;
        }

        hasExecuted = true;
        var words = text[statement.ArgumentStart..statement.End].Split([' ', '\t', '\'', '"', '$'], StringSplitOptions.RemoveEmptyEntries);
        if (words is [var first, ..] && ExCommands.Find(first.TrimEnd('!'))?.Name == "command" && Array.Find(words, NameRules.IsCapitalized) is { } name)
        {
            script.Commands.Add(name);
        }
    }

    private void LoadIf(IfStatement branching, StaticScope scope)
    {
        var isDecided = LoadBranch(branching, branching.Condition, branching.Body, scope);
        for (var i = 0; i < branching.Alternatives.Length && !isDecided; i++)
        {
            var alternative = branching.Alternatives[i];
            isDecided = LoadBranch(alternative, alternative.Condition, alternative.Body, scope);
        }
    }

    /// <summary>Says whether the branch is certain to be taken.</summary>
    private bool LoadBranch(Statement header, Expr? condition, Statement[] body, StaticScope scope)
    {
        var outcome = condition is null ? true : EvaluateCondition(condition, header, scope);
        if (outcome != false)
        {
            LoadBlock(body, scope.OpenBlock());
        }

        return outcome == true;
    }

    private void LoadFor(ForStatement loop, StaticScope scope)
    {
        var items = Evaluate(loop.Items, loop, scope).Type;
        var item = !loop.Targets.IsUnpack && items is { Kind: TypeKind.List, Member.Kind: TypeKind.String } ? VimType.String : VimType.Any;
        var block = scope.OpenBlock();
        foreach (var target in loop.Targets.Items)
        {
            if (loop.Dialect == Dialect.Vim9 && target.Place is NameExpr { Scope: '\0', Name: not "_" } name)
            {
                Attempt(() => Declare(name.Name, new VariableSymbol(target.Type is null ? item : scope.Resolve(target.Type), Mutability.Final), target, block));
            }
        }

        LoadBlock(loop.Body, block);
    }

    private void LoadTry(TryStatement attempt, StaticScope scope)
    {
        var wasCaught = isCaught;
        isCaught |= attempt.Catches.Length > 0;
        LoadBlock(attempt.Body, scope.OpenBlock());
        isCaught = wasCaught;
        foreach (var clause in attempt.Catches)
        {
            LoadBlock(clause.Body, scope.OpenBlock());
        }

        LoadBlock(attempt.Finally?.Body ?? [], scope.OpenBlock());
    }

    private void DefineFunction(FunctionStatement function, StaticScope scope)
    {
        if (function.IsDef)
        {
            compilations.Add(() => new FunctionChecker(scope, text, null).CheckDef(function));
        }

        if (function.FunctionName is not NameExpr name)
        {
            return;
        }

        var isVim9 = function.Dialect == Dialect.Vim9;
        var isLocal = name.Scope == 's' || (name.Scope == '\0' && isVim9 && !name.Name.Contains('#'));
        var functions = isLocal ? script.Functions : script.GlobalFunctions;
        var earlier = functions.GetValueOrDefault(name.Name);
        script.Define(functions, name.Name, new ScriptFunction(function, name.Name, scope, text));
        if (!isVim9 || !isLocal)
        {
            return;
        }

        if (!NameRules.IsCapitalized(name.Name))
        {
            throw new CompileFailure(name, 1267, $"Function name must start with a capital: {name.Name}");
        }

        if (earlier?.Scope == scope)
        {
            throw new CompileFailure(name, 1073, $"Name already defined: {name.Name}");
        }

        if (scope.FindVariable(name.Name) is not null)
        {
            throw Redefinition(name.Name, name);
        }
    }

    private void DefineClass(ClassStatement declaration, StaticScope scope)
    {
        // Nothing can be said about a class whose parent lies in another file.
        if (declaration.Implements.Append(declaration.Extends).Any(name => name is not null && TypeResolver.FindNamed(scope, name) == VimType.Any))
        {
            Declare(declaration.TypeName, new VariableSymbol(VimType.Unknown), declaration, scope);
            return;
        }

        var model = new ClassModel(declaration, text, scope);
        Declare(declaration.TypeName, new VariableSymbol(model.ClassType), declaration, scope);
        CompileFailure.ThrowIf(model.Build());
        foreach (var method in model.Methods.OrderBy(method => !method.IsConstructor))
        {
            compilations.Add(() => CompileFailure.ThrowIf(method.Compile()?.Error));
        }
    }

    private void Declare(string name, VariableSymbol symbol, Node at, StaticScope scope)
    {
        NameRules.RequireUnreserved(name, at);
        if (script.Imports.Contains(name))
        {
            throw new CompileFailure(at, 1213, $"Redefining imported item \"{name}\"");
        }

        if (scope.FindVariable(name) is not null || script.Functions.GetValueOrDefault(name)?.Scope == scope)
        {
            throw Redefinition(name, at);
        }

        scope.Variables[name] = symbol;
    }

    private static CompileFailure Redefinition(string name, Node at) => new(at, 1041, $"Redefining script item: \"{name}\"");
}
