using System.Diagnostics.CodeAnalysis;

namespace Vim9ify.Evaluator;

/// <summary>
/// One of Vim's errors, or a thrown exception. An error ends the command in which it occurs; inside a
/// <c>:try</c> it goes on as an exception.
/// </summary>
[SuppressMessage("Naming", "CA1710", Justification = "Vim tells errors from exceptions, and this is both.")]
public sealed class VimError : Exception
{
    /// <param name="text">The wording without the number in front.</param>
    public VimError(int number, string text)
        : base(number > 0 ? $"E{number}: {text}" : text) => Number = number;

    /// <summary>The E-number; 0 for <c>:echoerr</c> and <c>:throw</c>.</summary>
    public int Number { get; }

    /// <summary>What <c>v:exception</c> holds; null until the error has become an exception.</summary>
    public string? ExceptionText { get; internal set; }

    /// <summary>Whether it comes from <c>:throw</c>.</summary>
    public bool IsThrown { get; internal init; }

    /// <summary>Whether a def failed to compile, which does not depend on its arguments.</summary>
    public bool IsFromCompiling { get; internal init; }

    /// <summary>The command in which it occurred, once it has left that command.</summary>
    public Place? Place { get; internal set; }

    /// <summary>For a missing key, the dict and the key.</summary>
    public (VimDict Dict, string Key)? Lookup { get; internal init; }

    /// <summary>For a compile error, the function and its line.</summary>
    internal (string Function, int Line)? Origin { get; init; }

    /// <summary>Ends all compiled code back to the interpreted caller, which gets 0.</summary>
    internal bool EndsQuietly { get; init; }

    internal bool IsInterrupt { get; init; }

    internal string ThrowPoint { get; set; } = string.Empty;

    /// <summary>Whether it was shown already, and only goes on to end the commands around it.</summary>
    internal bool IsReported { get; set; }
}

/// <summary>A line of a script.</summary>
public sealed record Place(string Path, int Line)
{
    public override string ToString() => $"{Path}:{Line}";
}

/// <summary>Ends a run at once. No script can catch it, and no <c>:finally</c> runs.</summary>
public abstract class RunEndedException(string message) : Exception(message)
{
    public Place? Place { get; internal set; }
}

/// <summary>The script needs something that the evaluator does not compute.</summary>
public sealed class NotModelledException(string what) : RunEndedException($"not modelled: {what}")
{
    public string What { get; } = what;
}

/// <summary>The script went past one of the <see cref="Limits"/>.</summary>
public sealed class LimitException(string message) : RunEndedException(message);

/// <summary>The script left Vim, as with <c>:qall</c>.</summary>
public sealed class QuitException(int status) : RunEndedException("quit")
{
    public int Status { get; } = status;
}
