using Vim9ify.Analysis;

namespace Vim9ify.Evaluator;

/// <summary>A script variable as a def was compiled against it. Sourcing its script again may make it invalid.</summary>
internal sealed class CheckedVariableNode(ScriptState script, string key, VimType type, ExpressionNode read) : ExpressionNode
{
    private readonly int sourcings = script.Sourcings;
    private readonly int clearings = script.Clearings;

    public override Value Evaluate(Frame frame)
    {
        if (script.Sourcings != sourcings)
        {
            RequireUnchanged(frame);
        }

        return read.Evaluate(frame);
    }

    private void RequireUnchanged(Frame frame)
    {
        if (script.Clearings != clearings)
        {
            throw new VimError(1149, $"Script variable is invalid after reload in function {frame.Function?.Name}");
        }

        if (script.FindVariable(key, VimDict.HashOf(key), frame.Block)?.Type is { } now && !TypeRules.AreEqual(now, type))
        {
            throw new VimError(1150, "Script variable type changed");
        }
    }
}

/// <summary>An item of an autoload script that was not loaded when the def was compiled. Vim finds it by its full name.</summary>
internal sealed class LateExportNode(ScriptState script, string item, bool isCalled) : ExpressionNode
{
    public override Value Evaluate(Frame frame)
    {
        script.Load();
        Variable? variable = script.FindVariable(item, VimDict.HashOf(item), null);
        UserFunction? function = variable is null ? script.FindFunction(item) : null;
        bool isHidden = script.AutoloadPrefix is not null && (variable?.Key == item || function is { IsExported: false });
        if (!isHidden && (variable is not null || function is not null))
        {
            return script.ReadExport(item);
        }

        throw isCalled ? Calling.Unknown((script.AutoloadPrefix ?? script.Prefix) + item)
            : script.AutoloadPrefix is null ? new VimError(121, $"Undefined variable: {item}")
            : new VimError(1048, $"Item not found in script: {script.AutoloadPrefix}{item}");
    }
}
