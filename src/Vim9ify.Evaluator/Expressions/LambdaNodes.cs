using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>A legacy lambda, or a legacy function inside a def.</summary>
internal sealed class LegacyLambdaNode(LazyCode code, FunctionFlags flags) : ExpressionNode
{
    public override Value Evaluate(Frame frame) => frame.Vim.Functions.AddLambda(
        new LegacyFunction(frame.Vim.Functions.NextLambdaName(), frame, code) { Outer = frame.Locals?.Capture(), Flags = flags });
}

/// <summary>A Vim9 lambda outside any def. It is compiled when it is first made.</summary>
internal sealed class ScriptLambdaNode(LambdaExpr syntax, Source source) : ExpressionNode
{
    public override Value Evaluate(Frame frame)
    {
        var lambda = new DefFunction(frame.Vim.Functions.NextLambdaName(), frame, source, syntax);
        lambda.Code = frame.Script.Lambdas.GetValueOrDefault(syntax);
        frame.Script.Lambdas[syntax] = lambda.Compile(frame.Vim);
        return frame.Vim.Functions.AddLambda(lambda);
    }
}

/// <summary>A lambda or a nested def inside compiled code.</summary>
internal sealed class ClosureNode(Node syntax, Source source, DefCode code) : ExpressionNode
{
    public override Value Evaluate(Frame frame) => frame.Vim.Functions.AddLambda(Make(frame, frame.Vim.Functions.NextLambdaName()));

    public DefFunction Make(Frame frame, string name)
    {
        Variable?[] captured = code.Captures.Length == 0 ? [] : new Variable?[code.Captures.Length];
        for (int i = 0; i < captured.Length; i++)
        {
            captured[i] = frame.Slots[code.Captures[i].Outer];
        }

        return new DefFunction(name, frame, source, syntax) { Code = code, Captured = captured, This = frame.This, Class = frame.Function?.Class };
    }
}
