namespace Vim9ify.Tests.Cli;

/// <summary>A test of the command line, in a working folder of its own.</summary>
public abstract class CliTest : IDisposable
{
    protected const string Legacy = "let g:answer = 42\n";
    protected const string Converted = "vim9script\ng:answer = 42\n";
    protected const string DictFunction = "function! Size() dict\n  return len(self)\nendfunction\n";

    protected TempFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected Outcome Run(params string[] arguments) => Tool.Run(Folder, arguments);

    protected void WriteLegacy(params string[] paths) => Array.ForEach(paths, path => Folder.Write(path, Legacy));

    /// <summary>The files that check lists.</summary>
    protected string[] Listed(params string[] arguments) =>
        [.. Run(["check", "--no-verify", .. arguments]).Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(':')[0])];
}
