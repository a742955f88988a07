using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>A command's modifiers, put in force while it runs.</summary>
internal sealed class ModifierSet(Modifier[] modifiers)
{
    private readonly bool isSilent = Array.Exists(modifiers, modifier => modifier.Name == "silent");
    private readonly bool isUnsilent = Array.Exists(modifiers, modifier => modifier.Name == "unsilent");
    private readonly bool isSandbox = Array.Exists(modifiers, modifier => modifier.Name == "sandbox");
    private readonly bool isLegacy = Array.Exists(modifiers, modifier => modifier.Name == "legacy");

    public bool HidesErrors { get; } = Array.Exists(modifiers, modifier => modifier is { Name: "silent", Bang: true });

    public Saved Apply(Frame frame)
    {
        Interpreter vim = isSandbox ? throw frame.Vim.NotModelled(":sandbox") : frame.Vim;
        var saved = new Saved(frame, frame.Modifiers, frame.Version, vim.Messages.Silence, vim.ErrorSilence);
        frame.Modifiers = frame.Modifiers is null ? modifiers : [.. frame.Modifiers, .. modifiers];
        frame.Version = isLegacy ? 1 : frame.Version;
        vim.Messages.Silence = isUnsilent ? 0 : vim.Messages.Silence + (isSilent ? 1 : 0);
        vim.ErrorSilence += HidesErrors ? 1 : 0;
        return saved;
    }

    public readonly record struct Saved(Frame Frame, Modifier[]? Modifiers, int Version, int Silence, int ErrorSilence) : IDisposable
    {
        public void Dispose() => (Frame.Modifiers, Frame.Version, Frame.Vim.Messages.Silence, Frame.Vim.ErrorSilence) = (Modifiers, Version, Silence, ErrorSilence);
    }
}

internal sealed class ModifiedNode(ModifierSet modifiers, StatementNode command) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        using ModifierSet.Saved saved = modifiers.Apply(frame);
        try
        {
            return command.Run(frame);
        }
        catch (VimError error)
        {
            Flow flow = frame.Vim.Raise(error);
            if (AfterError != AfterError.NextCommand && flow == Flow.Next)
            {
                throw;
            }

            return modifiers.HidesErrors && error.ExceptionText is null ? Flow.Next : flow;
        }
    }
}

/// <summary>The modifiers of an <c>:if</c> or a loop apply to its header alone. A hidden error there skips the whole block.</summary>
internal sealed class ModifiedHeaderNode(ModifierSet modifiers, ExpressionNode header) : ExpressionNode
{
    public override Value Evaluate(Frame frame)
    {
        using ModifierSet.Saved saved = modifiers.Apply(frame);
        try
        {
            return header.Evaluate(frame);
        }
        catch (VimError error)
        {
            frame.Vim.Raise(error);
            throw;
        }
    }
}
