namespace Vim9ify.Evaluator;

/// <summary>What matching needs from the world around it: a budget, some options, and the editor.</summary>
public interface IRegexHost
{
    /// <summary>'iskeyword' of the current buffer.</summary>
    CharTable Keyword { get; }

    /// <summary>'isident'.</summary>
    CharTable Identifier { get; }

    /// <summary>'isfname'.</summary>
    CharTable FileName { get; }

    /// <summary>'tabstop', for <c>\%v</c>.</summary>
    int TabStop { get; }

    /// <summary>Asked for only by atoms that name a place.</summary>
    IRegexEditor Editor { get; }

    /// <summary>Counts work; throws to end a match that has used up the budget.</summary>
    void Spend(int steps);
}
