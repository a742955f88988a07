using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>Turns syntax into nodes that run, with names resolved to slots. This part has the functions.</summary>
/// <param name="checks">For compiled code, the types and the checks that are left to run time.</param>
/// <param name="scope">For compiled code, what it was compiled against.</param>
internal sealed partial class Preparer(Source source, Mode mode, CompileResult? checks = null, ICompileScope? scope = null)
{
    private Mode mode = mode;

    /// <summary>The legacy function that is being prepared.</summary>
    private LegacyCode? legacy;

    /// <summary>The locals of the def that is being prepared.</summary>
    private DefLocals? locals;

    private VimType? resultType;
    private string[] funcrefNames = [];
    private int loopDepth;
    private int nesting;

    private bool IsCompiled => mode == Mode.Compiled;

    private bool IsVim9 => mode != Mode.Legacy;

    public static LegacyCode PrepareLegacy(Source source, Node syntax, string[] funcrefNames)
    {
        var code = new LegacyCode(syntax);
        var preparer = new Preparer(source, Mode.Legacy) { legacy = code, funcrefNames = funcrefNames };
        code.Header = preparer.Locate(new MarkerNode(), syntax, null);
        if (syntax is FunctionStatement function)
        {
            code.SelfSlot = code.SlotOf("self");
            code.Defaults = Array.ConvertAll(function.Parameters, parameter => preparer.Optional(parameter.Default));
            code.Body = preparer.Body(function.Body);
        }
        else
        {
            preparer.funcrefNames = [.. funcrefNames, .. code.Parameters.Select(parameter => parameter.Name)];
            code.Body = preparer.ResultBody(((LambdaExpr)syntax).Result!);
        }

        return code;
    }

    public static DefCode PrepareDef(Source source, Node syntax, CompileResult checks, ICompileScope scope) =>
        new Preparer(source, Mode.Compiled, checks, scope).Def(syntax, checks.Type, null);

    private DefCode Def(Node syntax, VimType type, DefLocals? outer)
    {
        locals = new DefLocals(outer);
        resultType = type.Member;
        Parameter[] parameters = (syntax as FunctionStatement)?.Parameters ?? ((LambdaExpr)syntax).Parameters;
        Array.ForEach(parameters, parameter => locals.Declare(NameRules.MemberSetBy(parameter) ?? parameter.Name));
        ExpressionNode?[] defaults = Array.ConvertAll(parameters, parameter => Optional(parameter.Default));
        Block body = syntax is LambdaExpr { Result: { } result } ? ResultBody(result) : Body((syntax as FunctionStatement)?.Body ?? ((LambdaExpr)syntax).Body!);
        return new DefCode(type, Locate(new MarkerNode(), syntax, null), defaults, body, locals.SlotCount, locals.Captures);
    }

    private ClosureNode Closure(Node syntax) =>
        new(syntax, source, new Preparer(source, Mode.Compiled, checks, scope).Def(syntax, checks!.TypeOf(syntax)!, locals));

    private Block ResultBody(Expr result) => new([Locate(new ReturnNode(Expression(result), isInString: false), result, null)]);

    private ExpressionNode Lambda(LambdaExpr lambda) =>
        !lambda.IsVim9 ? new LegacyLambdaNode(new LazyCode(source, lambda, funcrefNames), FunctionFlags.Abort)
        : IsCompiled && checks!.TypeOf(lambda) is not null ? Closure(lambda)
        : new ScriptLambdaNode(lambda, source);

    private StatementNode Function(FunctionStatement function)
    {
        var code = new LazyCode(source, function, []);
        if (IsCompiled && function.FunctionName is NameExpr { Scope: '\0' } name)
        {
            int slot = locals!.Declare(name.Name);
            return new NestedFunctionNode(slot, function.IsDef ? Closure(function) : new LegacyLambdaNode(code, function.Flags));
        }

        return new DefineFunctionNode(function, code, FunctionPlace(function.FunctionName), IsCompiled && function.IsDef ? Closure(function) : null);
    }

    /// <summary>The name of a function is no local, so it gets no slot.</summary>
    private PlaceNode FunctionPlace(Expr name) =>
        name is NameExpr plain ? new VariablePlace(source.TextOf(name), new Name(plain.Scope, plain.Name, mode), null) : InterpretedPlace(name, null);

    private StatementNode Locate(StatementNode node, Node syntax, string? commandInErrors) => node.At(source, source.LineOf(syntax.Start), mode, commandInErrors);
}
