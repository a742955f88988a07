using Vim9ify.Rewrite;
using Vim9ify.Verify;

namespace Vim9ify.Cli.Pipeline;

/// <summary>Compares converted files with their originals before anything is written.</summary>
internal interface IConversionCheck
{
    /// <summary>
    /// Called for one plugin at a time on each thread, and again with the files that were converted anew after its
    /// demotions, until it asks for no more. It can use <see cref="Workers"/>.
    /// </summary>
    IReadOnlyList<FileCheck> Check(CheckRequest request);
}

/// <param name="Originals">Every script of the plugin, as it was read.</param>
/// <param name="Converted">The latest conversion of each wanted file that changes.</param>
/// <param name="ToCheck">The paths among those that have not been checked in their present form.</param>
/// <param name="FileDone">To be called after each of them, from any thread. It moves the progress bar.</param>
internal sealed record CheckRequest(
    IReadOnlyList<SourceFile> Originals, IReadOnlyList<FileResult> Converted, IReadOnlyList<string> ToCheck, ConvertOptions Options, Action FileDone);

/// <param name="Demotions">What must go down the ladder, on top of the demotions of earlier rounds.</param>
internal sealed record FileCheck(string Path, IReadOnlyList<FunctionVerdict> Verdicts, IReadOnlyList<Demotion> Demotions)
{
    /// <summary>The file must be checked again, even if only another one goes down the ladder.</summary>
    public bool Differs { get; init; }

    /// <summary>What went wrong in the check itself. The file then stays untouched.</summary>
    public Exception? Fault { get; init; }
}

/// <param name="Line">The function's first line in the original, as in <see cref="FunctionOutcome"/>.</param>
/// <param name="Detail">The input that shows a difference, or the reason for "unknown".</param>
internal sealed record FunctionVerdict(int Line, Verdict Verdict, int LinesReached, int Lines, string Detail = "")
{
    public string Word => Verdict switch
    {
        Verdict.Same => "same",
        Verdict.Differs => "differs",
        _ => "unknown",
    };

    public override string ToString() => Verdict == Verdict.Same ? $"same, {LinesReached} of {Lines} lines reached" : $"{Word}: {Detail}";
}
