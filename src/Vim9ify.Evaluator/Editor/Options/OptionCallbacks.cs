using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>Options that hold code: an expression such as 'indentexpr', or a function such as 'operatorfunc'.</summary>
internal static class OptionCallbacks
{
    /// <summary>Notes where the code was set, since it runs in that script, and gives a script-local name its number.</summary>
    public static string Bind(Interpreter vim, OptionInfo option, string code)
    {
        bool isFunction = (option.Flags & OptionFlags.Function) != 0;
        if (code.Length == 0 || !(isFunction || option.Name.EndsWith("expr", StringComparison.Ordinal) || option.Name == "foldtext"))
        {
            return code;
        }

        var memory = vim.Editor.KeyMemory;
        if (!isFunction)
        {
            int prefix = code.StartsWith("s:", StringComparison.Ordinal) ? 2 : code.StartsWith("<SID>", StringComparison.Ordinal) ? 5 : 0;
            code = prefix == 0 ? code : $"<SNR>{vim.Context.Script.Id}_{code[prefix..]}";
        }

        bool isExpression = code.StartsWith('{') || code.StartsWith('(') || code.StartsWith("function(", StringComparison.Ordinal) || code.StartsWith("funcref(", StringComparison.Ordinal);
        FuncRef? function = null;
        if (isFunction && isExpression)
        {
            function = vim.Evaluate(code) is { IsFunc: true } value ? value.AsFunc : throw new VimError(475, $"Invalid argument: {option.ShortName}={code}");
        }

        vim.Editor.KeyMemory = memory with { OptionCode = memory.OptionCode.SetItem((option.Name, code), (vim.Context, function)) };
        return code;
    }

    public static Value Evaluate(Interpreter vim, string option)
    {
        string code = vim.Editor.Options.Text(option);
        return vim.Evaluate(code, vim.Editor.KeyMemory.OptionCode.GetValueOrDefault((option, code)).Context ?? vim.Context);
    }

    public static Value Call(Interpreter vim, string option, ReadOnlySpan<Value> arguments)
    {
        string code = vim.Editor.Options.Text(option);
        var (context, function) = vim.Editor.KeyMemory.OptionCode.GetValueOrDefault((option, code));
        if (function is null && context is { IsVim9: true } && !code.Contains(':') && !code.Contains('#') && vim.FindFunction($"g:{code}") is not null)
        {
            // A bare name reaches a global function here, which it does nowhere else in Vim9 script.
            code = vim.FindFunction($"<SNR>{context.Script.Id}_{code}") is null ? $"g:{code}" : code;
        }

        return vim.Call(function is null ? code : function, arguments, context ?? vim.Context);
    }
}
