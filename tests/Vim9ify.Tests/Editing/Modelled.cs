using System.Text;
using Vim9ify.Evaluator;

namespace Vim9ify.Tests.Editing;

/// <summary>Runs scripts in the evaluator, and gives their messages in the form of <see cref="RealVim.Run"/>.</summary>
internal sealed class Modelled : World
{
    private readonly StringBuilder shown = new();

    public static string[] Run(string script)
    {
        var world = new Modelled();
        var files = new MemoryFileSource(new Dictionary<string, string> { ["/home/main.vim"] = script });
        var vim = new Interpreter(world, new VirtualFiles(files, "/home"), new Limits { Steps = 1_000_000 });
        vim.Attempt(() => vim.Source("/home/main.vim"));
        return world.shown.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    public override void Show(Interpreter vim, MessageKind kind, string text) => shown.Append(kind == MessageKind.Continued ? "" : "\n").Append(text);

    public override void ShowError(Interpreter vim, VimError error) => shown.Append('\n').Append(error.Message);
}
