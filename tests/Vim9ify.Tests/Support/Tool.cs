using System.Text;
using Vim9ify.Cli;
using Vim9ify.Cli.Commands;

namespace Vim9ify.Tests.Support;

/// <summary>Runs the vim9ify command line inside the test process.</summary>
internal static class Tool
{
    /// <summary>The command that starts it as a process of its own, for a shell.</summary>
    public static string ShellCommand { get; } = $"dotnet '{typeof(App).Assembly.Location}'";

    public static Outcome Run(TempFolder folder, params string[] arguments) => Run(folder, host => host, arguments);

    public static Outcome Filter(TempFolder folder, string input, params string[] arguments) =>
        Run(folder, host => host with { OpenInput = () => new MemoryStream(Encoding.Latin1.GetBytes(input)) }, arguments);

    public static Outcome OnTerminal(TempFolder folder, params string[] arguments) =>
        Run(folder, host => host with { OutputIsTerminal = true, ErrorsIsTerminal = true }, arguments);

    public static Outcome Run(TempFolder folder, Func<Host, Host> adjust, params string[] arguments)
    {
        using var output = new MemoryStream();
        using var errors = new MemoryStream();
        var host = new Host(() => Stream.Null, output, errors, folder.Root) { Check = Host.OfProcess().Check };
        int code = App.Run(arguments, adjust(host));
        return new Outcome(code, Encoding.Latin1.GetString(output.ToArray()), Encoding.Latin1.GetString(errors.ToArray()));
    }

    public static Outcome Shell(TempFolder folder, string script, string input = "") => Subprocess.Run("bash", ["-c", script], folder.Root, input);
}
