namespace Vim9ify.Rewrite;

/// <summary>The steps of the ladder that keep code legacy.</summary>
internal enum Step : byte { Statement, Function, File }

/// <summary>Why something stays legacy, and what the author could change.</summary>
internal sealed record Reason(string Rule, string Text, string Advice, Step Step = Step.Statement)
{
    public RefusalException Refuse() => new(this);
}

/// <summary>Leaves the statement that is being written, which then goes down the ladder.</summary>
internal sealed class RefusalException(Reason reason) : Exception(reason.Text)
{
    public Reason Reason => reason;
}
