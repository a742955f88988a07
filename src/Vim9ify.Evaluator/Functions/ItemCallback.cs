namespace Vim9ify.Evaluator;

/// <summary>A funcref or an expression in a string, as map() and its kin run it.</summary>
internal sealed class ItemCallback(Interpreter vim, Value callee) : Callback
{
    private readonly ExpressionNode? expression = callee.IsFunc ? null : vim.PrepareExpression(vim.ToText(callee));
    private readonly Function? function = callee.IsFunc ? vim.Functions.Resolve(callee.AsFunc) : null;
    private (Variable Variable, Value? Before)? key;
    private (Variable Variable, Value? Before)? item;

    public override Value InvokeForItem(Value key, Value item)
    {
        (this.key ??= Claim("key")).Variable.Value = key;
        (this.item ??= Claim("val")).Variable.Value = item;
        return Invoke([key, item]);
    }

    public override Value Invoke(ReadOnlySpan<Value> arguments)
    {
        vim.Budget.Step();
        bool hadFailed = vim.HasFailed;
        vim.Functions.CalledBack = function;
        Value result = expression?.Evaluate(vim.Frame) ?? Calling.Call(vim, callee.AsFunc, arguments, null);
        vim.Functions.CalledBack = null;
        return vim.HasFailed && !hadFailed ? throw new VimError(0, "a callback failed") { IsReported = true } : result;
    }

    public override void Dispose()
    {
        vim.Functions.CalledBack = null;
        Release(key);
        Release(item);
    }

    private (Variable, Value?) Claim(string name) => vim.VimVariables.Find(name) is { } outer
        ? (outer, outer.Value)
        : (vim.VimVariables.Add(new Variable(name, default) { Flags = VariableFlags.ReadOnly | VariableFlags.Fixed }), default(Value?));

    private void Release((Variable Variable, Value? Before)? claim)
    {
        if (claim is ({ } shared, { } before))
        {
            shared.Value = before;
        }
        else if (claim is ({ } own, null))
        {
            vim.VimVariables.Remove(own.Key);
        }
    }
}
