namespace Vim9ify.Syntax;

/// <summary>An error as Vim words it, at an offset in the text. The message has no E-number in front.</summary>
public sealed record Diagnostic(int Offset, int Number, string Message)
{
    public override string ToString() => Number > 0 ? $"E{Number}: {Message}" : Message;
}
