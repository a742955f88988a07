using System.Runtime.CompilerServices;
using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>
/// Compiles one def or lambda as far as errors and types go. This part has its state and its header; the others are
/// named for the constructs that they check.
/// </summary>
/// <param name="result">Receives types and run-time checks; null if only the errors matter.</param>
internal sealed partial class FunctionChecker(ICompileScope scope, string text, CompileResult? result, FunctionChecker? outer = null)
{
    private readonly Locals locals = new();
    private ICompileScope scope = scope;
    private string text = text;
    private VimType returnType = VimType.Void;
    private bool isLambda;

    /// <summary>The class whose method this is or lies inside.</summary>
    private ClassModel? enclosingClass = outer?.enclosingClass;

    /// <summary>Set only for the method itself, not for a function inside it.</summary>
    private ClassMethod? method;

    /// <summary>Inside a branch that a constant condition rules out, where only syntax and flow are checked.</summary>
    private bool isSkipping;

    /// <summary>
    /// The code is interpreted, not compiled. Its lambdas are compiled later, and the types of items are not held against it.
    /// </summary>
    public bool IsScriptLevel { get; init; }

    /// <summary>The class whose static members have bare names here. A lambda or def inside a method has none.</summary>
    private ClassModel? OwnClass => method?.Owner;

    private bool HasThis => method is { IsStatic: false } or { IsConstructor: true } || (outer?.HasThis ?? false);

    public VimType CheckDef(FunctionStatement function)
    {
        var header = CheckHeader(function);
        returnType = header.Member;
        var type = DeclareParameters(function.Parameters, header);
        CheckBody(function.Body, function);
        return type;
    }

    /// <summary>The function's type with the parameter types that its defaults give, without a look at its body.</summary>
    public VimType InferHeader(FunctionStatement function) => DeclareParameters(function.Parameters, CheckHeader(function));

    public VimType CheckLambda(LambdaExpr lambda)
    {
        isLambda = true;
        var declared = lambda.ReturnType is null ? VimType.Unknown : scope.Resolve(lambda.ReturnType);
        returnType = declared.Kind == TypeKind.Void ? VimType.Unknown : declared;
        var type = DeclareParameters(lambda.Parameters, CheckParameters(lambda.Parameters, declared));
        if (lambda.Result is not null)
        {
            CheckReturnedValue(Check(lambda.Result), lambda.Result);
        }
        else
        {
            CheckBody(lambda.Body ?? [], lambda);
        }

        return type.WithResult(returnType);
    }

    /// <summary>The checks that Vim makes as soon as it reads a def's first line.</summary>
    public VimType CheckHeader(FunctionStatement function)
    {
        foreach (var parameter in function.Parameters)
        {
            if (parameter is { Type: null, Default: null, Name: not "_" } && NameRules.MemberSetBy(parameter) is null)
            {
                throw new CompileFailure(parameter, 1077, $"Missing argument type for {parameter.Name}");
            }
        }

        var header = CheckParameters(function.Parameters, VimType.Void);
        return function.ReturnType is null ? header : header.WithResult(scope.Resolve(function.ReturnType));
    }

    private VimType CheckParameters(Parameter[] parameters, VimType declaredResult)
    {
        for (var i = 0; i < parameters.Length; i++)
        {
            var parameter = parameters[i];
            if (parameter.Name == "_" || NameRules.MemberSetBy(parameter) is not null)
            {
                continue;
            }

            NameRules.RequireUnreserved(parameter.Name, parameter);
            RequireUndefined(parameter.Name, parameter, isParameter: true);
            for (var earlier = 0; earlier < i; earlier++)
            {
                if ((NameRules.MemberSetBy(parameters[earlier]) ?? parameters[earlier].Name) == parameter.Name)
                {
                    throw new CompileFailure(parameter, 853, $"Duplicate argument name: {parameter.Name}");
                }
            }
        }

        var resolver = new TypeResolver(scope);
        var header = resolver.ResolveHeader(parameters, declaredResult);
        CompileFailure.ThrowIf(resolver.Error);
        for (var i = 0; i < parameters.Length; i++)
        {
            if (header.Parameters![i].Kind == TypeKind.Func)
            {
                NameRules.RequireFuncrefName(parameters[i].Name, parameters[i]);
            }
        }

        return header;
    }

    private VimType DeclareParameters(Parameter[] parameters, VimType header)
    {
        var types = (VimType[])header.Parameters!.Clone();
        for (var i = 0; i < parameters.Length; i++)
        {
            var parameter = parameters[i];
            if (parameter.Default is { } fallback and not NameExpr { Scope: 'v', Name: "none" })
            {
                var value = Check(fallback);
                if (types[i].Kind == TypeKind.Unknown)
                {
                    types[i] = value.Type;
                }
                else
                {
                    Need(value, types[i], fallback, i + 1);
                }
            }

            locals.Add(new Local(NameRules.MemberSetBy(parameter) ?? parameter.Name, types[i], Mutability.Final, IsParameter: true));
            Record(parameter, types[i]);
        }

        return VimType.Func(header.Member, types, header.MinParameters, header.IsVariadic);
    }

    private void CheckBody(Statement[] body, Node function)
    {
        CheckStatements(body);
        var end = function is FunctionStatement { Closer: { } closer } ? closer : function;
        if (!hadReturn && !hadThrow)
        {
            if (returnType.Kind == TypeKind.Unknown)
            {
                returnType = VimType.Void;
            }
            else if (returnType.Kind != TypeKind.Void)
            {
                throw new CompileFailure(end, 1027, "Missing return statement");
            }
        }

        if (isRedirecting)
        {
            throw new CompileFailure(end, 1185, "Missing :redir END");
        }
    }

    /// <summary>Requires a value to fit a type, now or by a check at run time, and gives what is then known of it.</summary>
    private Operand Need(Operand value, VimType expected, Node at, int index = 0, bool isVariable = false, bool isLiteral = false) =>
        TryNeed(value, expected, at, new RunTimeCheck(expected, index, isVariable), isLiteral)
        ?? throw new CompileFailure(TypeRules.Mismatch(at.Start, expected, value.Type, index, isVariable));

    private Operand? TryNeed(Operand value, VimType expected, Node at, RunTimeCheck check, bool isLiteral = false, TypeUse use = TypeUse.Value)
    {
        if (expected.Kind is not (TypeKind.Class or TypeKind.TypeAlias))
        {
            RequireValue(value.Type, at);
        }

        if (expected.Kind == TypeKind.Bool && (value.Type.Traits & TypeTraits.FitsBool) != 0)
        {
            result?.Checks[at] = check with { OnlyConverts = true };
            return Operand.Loose(VimType.Bool);
        }

        if (IsScriptLevel && DependsOnValue(expected, value.Type))
        {
            return Operand.Loose(expected);
        }

        var fit = TypeRules.Fit(expected, value.Type, use);
        if (fit == TypeFit.Yes || (fit == TypeFit.Maybe && isLiteral && value.Type == VimType.UnknownFunc))
        {
            return value;
        }

        if (fit == TypeFit.No || isLiteral || !CanCheckAtRunTime(value.Type, expected))
        {
            return null;
        }

        result?.Checks[at] = check;
        return Operand.Loose(expected);
    }

    /// <summary>Interpreted code checks the value itself, which may fit where its static type does not.</summary>
    public static bool DependsOnValue(VimType expected, VimType actual) =>
        (expected.Kind, actual.Kind) is (TypeKind.Float or TypeKind.Bool, TypeKind.Number) or (TypeKind.Func, TypeKind.Func);

    private static bool CanCheckAtRunTime(VimType actual, VimType expected) => actual.IsAnyOrUnknown || (actual.Kind == expected.Kind && actual.Kind switch
    {
        TypeKind.Func => actual.Member.Kind == TypeKind.Unknown
            || ((actual.Member.Kind == TypeKind.Any || actual.ParameterCount < 0)
                && (actual.Member.Kind == TypeKind.Void) == (expected.Member.Kind == TypeKind.Void)),
        TypeKind.List or TypeKind.Dict => CanCheckAtRunTime(actual.Member, expected.Member),
        _ => actual.Kind == TypeKind.Object,
    });

    private static void RequireValue(VimType type, Node at)
    {
        if (type.Kind == TypeKind.TypeAlias)
        {
            throw new CompileFailure(at, 1407, "Cannot use a Typealias as a variable or value");
        }

        if (type.Kind == TypeKind.Class)
        {
            throw new CompileFailure(ClassErrors.UsedAsValue(at.Start, type.Class));
        }
    }

    private static void RequireStack(Node at)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new CompileFailure(at, 1169, "Expression too recursive");
        }
    }

    /// <summary>Vim gives no error here, but no script should rely on what it does.</summary>
    private void ReportMiscompiled(Node at, string what)
    {
        var fault = new Diagnostic(at.Start, 1028, what);
        CompileFailure.ThrowIf(scope is StaticScope ? fault : null);
        result?.Miscompiled ??= fault;
    }

    private void Record(Node node, VimType type) => result?.Types[node] = type;

    private string TextOf(Node node) => node.Start <= node.End && node.End <= text.Length ? text[node.Start..node.End] : "";

    /// <summary>Vim's messages often quote from a place to the end of its line.</summary>
    private string RestOfLine(int offset)
    {
        var rest = text.AsSpan(Math.Min(offset, text.Length));
        var end = rest.IndexOf('\n');
        return (end < 0 ? rest : rest[..end]).ToString();
    }

    private sealed record Local(string Name, VimType Type, Mutability Mutability, bool IsParameter = false);

    /// <summary>The locals in scope, in the order of their declaration.</summary>
    private sealed class Locals
    {
        private readonly Stack<(string Name, Local? Hidden)> declared = [];
        private readonly Dictionary<string, Local?> byName = [];

        public int Count => declared.Count;

        public Local? Find(string name) => byName.GetValueOrDefault(name);

        public void Add(Local local)
        {
            declared.Push((local.Name, Find(local.Name)));
            byName[local.Name] = local;
        }

        public void Truncate(int count)
        {
            while (declared.Count > count)
            {
                var (name, hidden) = declared.Pop();
                byName[name] = hidden;
            }
        }
    }
}
