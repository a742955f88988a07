using System.CommandLine;
using Vim9ify.Cli.Configuration;
using Vim9ify.Cli.Pipeline;
using Vim9ify.Cli.Reports;
using Vim9ify.Cli.Terminal;

namespace Vim9ify.Cli.Commands;

/// <summary>The paths and flags that convert, diff and check share.</summary>
internal sealed class SharedFlags
{
    private readonly Argument<string[]> paths = new("path") { Description = "Files and folders.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<bool> strict = Switch("--strict", "Assume nothing about code outside the plugin: write exact forms, or keep legacy.");
    private readonly Option<bool> noStrict = Switch("--no-strict", "Override strict = true in vim9ify.toml.");
    private readonly Option<bool> guard = Switch("--guard", "Add a header that makes Neovim and Vim 8 skip the file quietly.");
    private readonly Option<bool> noGuard = Switch("--no-guard", "Override guard = true in vim9ify.toml.");
    private readonly Option<bool> noVerify = Switch("--no-verify", "Do not check that old and new behave alike.");
    private readonly Option<bool> quiet = Switch("--quiet", "Print only results and errors.", "-q");
    private readonly Option<bool> verbose = Switch("--verbose", "Also say what became of each file and function.", "-v");
    private readonly CheckFlags check = new();
    private readonly Option<string> format = new("--format") { Description = "The form of the report.", DefaultValueFactory = _ => "text" };
    private readonly Option<string> color = ColorOption();

    public SharedFlags(Command command, bool offersHtml = false)
    {
        format.AcceptOnlyFromAmong(["text", "json", "sarif", "github", .. offersHtml ? ["html"] : Array.Empty<string>()]);
        command.Add(paths);
        foreach (var option in new Option[] { strict, noStrict, guard, noGuard, noVerify, check.Seed, check.Effort, format, color, quiet, verbose })
        {
            command.Add(option);
        }
    }

    /// <summary>A flag that takes no value, so that a file named "true" after it stays a file.</summary>
    public static Option<bool> Switch(string name, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string> ColorOption() =>
        new Option<string>("--color") { Description = "When to use colour; auto honours NO_COLOR.", DefaultValueFactory = _ => "auto" }.AcceptOnlyFromAmong("auto", "always", "never");

    public Invocation Read(ParseResult parsed, Host host)
    {
        string[] given = parsed.GetRequiredValue(paths);
        foreach (string path in given)
        {
            if (path.Length == 0)
            {
                throw new UserError("a path is empty.");
            }

            // The parser takes an unknown option for a path.
            if (path is ['-', _, ..] && !Path.Exists(host.FullPath(path)))
            {
                throw new UserError(Spelling.Unknown("option", path, parsed.CommandResult.Command.Options.Select(option => option.Name)));
            }
        }

        var verbosity = Either(parsed, verbose, quiet) switch
        {
            true => Verbosity.Verbose,
            false => Verbosity.Quiet,
            null => Verbosity.Normal,
        };
        string when = parsed.GetRequiredValue(color);
        return new Invocation(host, given, Screen.ForOutput(host, when), Screen.ForErrors(host, when))
        {
            Overrides = new Overrides(Either(parsed, strict, noStrict), Either(parsed, guard, noGuard)),
            Check = parsed.GetValue(noVerify) ? null : host.Check ?? new EquivalenceCheck(check.Read(parsed)),
            Verbosity = verbosity,
            Format = parsed.GetValue(format) switch
            {
                "json" => ReportFormat.Json,
                "sarif" => ReportFormat.Sarif,
                "github" => ReportFormat.GitHub,
                "html" => ReportFormat.Html,
                _ => ReportFormat.Text,
            },
        };
    }

    private static bool? Either(ParseResult parsed, Option<bool> yes, Option<bool> no) => (parsed.GetValue(yes), parsed.GetValue(no)) switch
    {
        (true, true) => throw new UserError($"{yes.Name} and {no.Name} cannot be used together."),
        (true, false) => true,
        (false, true) => false,
        _ => null,
    };
}
