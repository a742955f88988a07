using System.CommandLine;
using System.Text;
using Vim9ify.Cli.Pipeline;
using Vim9ify.Cli.Terminal;

namespace Vim9ify.Cli.Commands;

/// <summary>Parses the command line and runs the command.</summary>
internal static class App
{
    public const string Name = "vim9ify";

    public static string Version { get; } = typeof(App).Assembly.GetName().Version!.ToString(3);

    public static int Run(string[] arguments, Host host)
    {
        try
        {
            return Workers.OnLargeStack(() => Dispatch(arguments, host));
        }
        catch (Exception error) when (error is UserError or IOException or UnauthorizedAccessException)
        {
            return Fail(host, error.Message);
        }
        catch (Exception error)
        {
            return Fail(host, $"a fault in vim9ify itself; please report it: {error.GetType().Name}: {error.Message}");
        }
    }

    private static RootCommand Build(Host host)
    {
        var root = new RootCommand("Converts legacy Vim script to Vim9 script.")
        {
            ConvertCommand.Create(host),
            PreviewCommands.CreateDiff(host),
            PreviewCommands.CreateCheck(host),
            RunCommand.Create(host),
            VerifyCommand.Create(host),
            RuleCommands.CreateRules(host),
            RuleCommands.CreateExplain(host),
        };
        HelpWithExamples.Install(root);
        return root;
    }

    private static int Dispatch(string[] arguments, Host host)
    {
        // Without response files, a name that starts with @ is a file like any other.
        var parsed = Build(host).Parse(arguments.Length == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            throw new UserError(UsageError(parsed).Replace("\n\t", " "));
        }

        using var output = new StreamWriter(host.Output, new UTF8Encoding(false), leaveOpen: true);
        int code = parsed.Invoke(new() { Output = output, EnableDefaultExceptionHandler = false });
        return arguments.Length == 0 ? ExitCode.Trouble : code;
    }

    private static string UsageError(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command is not RootCommand)
        {
            return $"{parsed.Errors[0].Message} See '{Name} {command.Name} --help'.";
        }

        string problem = parsed.UnmatchedTokens is [var word, ..]
            ? Spelling.Unknown("command", word, command.Subcommands.Select(known => known.Name))
            : parsed.Errors[0].Message;
        return $"{problem} See '{Name} --help'.";
    }

    private static int Fail(Host host, string message)
    {
        try
        {
            host.Errors.Write(Encoding.UTF8.GetBytes($"{Name}: error: {SafeText.Line(message)}\n"));
        }
        catch (IOException)
        {
            // With standard error gone too, the exit code is all that is left.
        }

        return ExitCode.Trouble;
    }
}
