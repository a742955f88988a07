using System.Text;
using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>What a trial writes down as it goes. The next trial on the bench uses the same lists again.</summary>
internal sealed class TrialNotes
{
    public Record Old { get; } = new();

    public Record New { get; } = new();

    public List<int> PendingLines { get; } = [];

    public List<int> ComparedLines { get; } = [];

    public List<(object? Site, int Way)> Ways { get; } = [];

    public List<Wish> Wishes { get; } = [];
}

/// <summary>What one side did in one step.</summary>
internal sealed class Record
{
    public Value Result { get; set; }

    /// <summary>The error or exception that nothing caught.</summary>
    public VimError? Error { get; set; }

    public RunEndedException? End { get; set; }

    /// <summary>All errors, also those that were caught or silenced.</summary>
    public List<VimError> Errors { get; } = [];

    /// <summary>A def has run <c>:echoerr</c>, after which a caller that is no def does not go on.</summary>
    public bool HasComplainedInDef { get; set; }

    public StringBuilder Output { get; } = new();

    /// <summary>The command that began each line of the output.</summary>
    public List<Spot> OutputPlaces { get; } = [];

    /// <summary>The last line of the script under test that ran.</summary>
    public Spot Last { get; set; }

    public Spot PlaceOfLine(int index) => OutputPlaces.ElementAtOrDefault(index - 1).Or(Last);

    public void Clear()
    {
        (Result, Error, End, Last, HasComplainedInDef) = (default, null, null, default, false);
        Errors.Clear();
        Output.Clear();
        OutputPlaces.Clear();
    }
}
