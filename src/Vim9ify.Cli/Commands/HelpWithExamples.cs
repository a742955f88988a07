using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Vim9ify.Cli.Commands;

/// <summary>Adds examples and the exit codes below the generated help.</summary>
internal sealed class HelpWithExamples(HelpAction generated) : SynchronousCommandLineAction
{
    private const string ExitCodes = """

        Exit codes:
          0  done, also where code stays legacy for a stated reason
          1  a change, a difference or an error in the script was found
          2  wrong usage, a file that cannot be read or written, a limit, or a fault in vim9ify
          3  run reached something that is not modelled
        """;

    private static readonly (string Line, string Meaning)[] Examples =
    [
        ("convert . --write", "convert the plugin in this folder in place"),
        ("convert my-plugin --out converted", "write a converted copy"),
        ("convert plugin/words.vim", "print one file, converted"),
        ("convert - -q --stdin-filename FILE", "filter; in Vim, put :%! in front and % for FILE"),
        ("diff .", "preview the changes"),
        ("diff . --format html > review.html", "write a page for reviewing them"),
        ("check .", "list the files that would change"),
        ("check . --format github", "annotate a pull request"),
        ("run script.vim", "run a script without Vim"),
        ("verify my-plugin converted", "compare what two trees do"),
        ("verify old.vim new.vim --effort 10", "compare two files, with ten times the runs"),
        ("rules", "list the rules"),
        ("explain comments", "show one rule with its examples"),
    ];

    public override bool ClearsParseErrors => true;

    public static void Install(RootCommand root)
    {
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
    }

    public override int Invoke(ParseResult parseResult)
    {
        int code = generated.Invoke(parseResult);
        var command = parseResult.CommandResult.Command;
        var output = parseResult.InvocationConfiguration.Output;
        var examples = Array.FindAll(Examples, example => command is RootCommand || example.Line.Split(' ')[0] == command.Name);
        if (examples.Length > 0)
        {
            output.WriteLine("Examples:");
        }

        foreach (var (line, meaning) in examples)
        {
            output.WriteLine($"  {App.Name} {line,-36}{meaning}");
        }

        if (command is RootCommand)
        {
            output.WriteLine(ExitCodes);
        }

        return code;
    }
}
