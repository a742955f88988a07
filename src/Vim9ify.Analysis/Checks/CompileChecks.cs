using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>The checks that Vim9 makes when it compiles a def.</summary>
public static class CompileChecks
{
    /// <summary>Compiles a def that stands outside any other def. <paramref name="text"/> is the text that its offsets refer to.</summary>
    public static CompileResult CheckFunction(FunctionStatement function, string text, ICompileScope scope)
    {
        var resolver = new TypeResolver(scope);
        return new CompileResult { Type = resolver.ResolveHeader(function), Error = resolver.Error };
    }

    /// <summary>Compiles a Vim9 lambda that stands outside any def.</summary>
    public static CompileResult CheckLambda(LambdaExpr lambda, string text, ICompileScope scope)
    {
        var resolver = new TypeResolver(scope);
        var result = lambda.ReturnType is null ? VimType.Any : resolver.Resolve(lambda.ReturnType);
        return new CompileResult { Type = resolver.ResolveHeader(lambda.Parameters, result), Error = resolver.Error };
    }
}
