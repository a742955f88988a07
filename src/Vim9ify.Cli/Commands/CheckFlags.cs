using System.CommandLine;
using Vim9ify.Verify;

namespace Vim9ify.Cli.Commands;

/// <summary>The flags that tune the equivalence check.</summary>
internal sealed class CheckFlags
{
    public Option<string> Seed { get; } = new("--seed") { Description = "Draws other inputs for the check. The default is 0.", HelpName = "N" };

    public Option<string> Effort { get; } = new("--effort") { Description = "Multiplies the check's runs and steps. The default is 1.", HelpName = "N" };

    public VerifyOptions Read(ParseResult parsed) => new()
    {
        Seed = ulong.TryParse(parsed.GetValue(Seed) ?? "0", out ulong seed) ? seed : throw new UserError("--seed takes a whole number that is not negative."),
        Effort = int.TryParse(parsed.GetValue(Effort) ?? "1", out int effort) && effort is >= 1 and <= VerifyOptions.MaxEffort
            ? effort
            : throw new UserError($"--effort takes a whole number from 1 to {VerifyOptions.MaxEffort}."),
    };
}
