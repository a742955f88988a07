using System.Text;
using Vim9ify.Cli.Terminal;
using Vim9ify.Evaluator;

namespace Vim9ify.Cli.Running;

/// <summary>Sends a script's messages to standard output and its errors to standard error. It models nothing more.</summary>
internal sealed class ConsoleWorld(Host host) : World
{
    private static readonly string[] RuntimeLibraries = """
        ada bitbake cargo context decada dist freebasic getscript gnat gzip hare netrw paste python racket rust rustfmt spellfile tar tohtml tutor
        typeset typst vimball vimgoto xml xmlformat zip
        """.Split([' ', '\n']);

    private readonly Screen output = Screen.ForOutput(host, "never");
    private readonly Screen errors = Screen.ForErrors(host, "never");
    private bool isLineOpen;

    public bool HasErrors { get; private set; }

    /// <summary>Vim's own runtime files are not at hand, so a call into them is no error of the script's.</summary>
    public override bool TryCallFunction(Interpreter vim, string name, ReadOnlySpan<Value> arguments, out Value result)
    {
        string library = name[..Math.Max(0, name.IndexOf('#'))];
        return library.EndsWith("complete", StringComparison.Ordinal) || RuntimeLibraries.Contains(library)
            ? throw vim.NotModelled($"{name}(), of Vim's own runtime files")
            : base.TryCallFunction(vim, name, arguments, out result);
    }

    public override void ApplyOption(Interpreter vim, string name, Value value) => throw vim.NotModelled($"setting '{name}' to {value}");

    public override void Show(Interpreter vim, MessageKind kind, string text)
    {
        if (kind != MessageKind.Continued && IsMessageLineInUse)
        {
            EndLine();
        }

        // The editor's own messages quote names and lines as they are.
        output.Stream.Write(output.IsTerminal
            ? Encoding.UTF8.GetBytes(string.Join('\n', FolderSource.FromScript(text).Split('\n').Select(SafeText.Line)))
            : Encoding.Latin1.GetBytes(text));
        isLineOpen = IsMessageLineInUse = true;
    }

    public override void ShowError(Interpreter vim, VimError error) => Complain(error.Place, error.Message);

    public void Complain(Place? place, string message)
    {
        HasErrors = true;
        Flush();
        string where = place is null ? "" : $"{host.Display(FolderSource.FromScript(place.Path))}:{place.Line}: ";
        errors.WriteLine(SafeText.Line(where + FolderSource.FromScript(message)));
        errors.Flush();
    }

    public void Flush()
    {
        EndLine();
        output.Flush();
    }

    private void EndLine()
    {
        if (isLineOpen)
        {
            output.WriteLine();
        }

        isLineOpen = false;
    }
}
