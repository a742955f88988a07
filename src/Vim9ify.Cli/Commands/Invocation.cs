using Vim9ify.Cli.Configuration;
using Vim9ify.Cli.Pipeline;
using Vim9ify.Cli.Reports;
using Vim9ify.Cli.Terminal;

namespace Vim9ify.Cli.Commands;

internal enum Verbosity
{
    Quiet,
    Normal,
    Verbose,
}

/// <summary>What becomes of the converted files.</summary>
internal enum Mode
{
    Write,
    Out,
    Print,
    Diff,
    Check,
}

/// <summary>One use of convert, diff or check, as the command line asked for it.</summary>
internal sealed record Invocation(Host Host, IReadOnlyList<string> Paths, Screen Output, Screen Errors)
{
    public Mode Mode { get; init; }

    public Overrides Overrides { get; init; }

    public IConversionCheck? Check { get; init; }

    public Verbosity Verbosity { get; init; }

    public ReportFormat Format { get; init; }
}
