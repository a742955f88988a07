namespace Vim9ify.Tests.Support;

/// <summary>
/// Runs scripts in the Vim that VIM9IFY_VIM names, or else the one on the PATH. That may be Vim 9.0, so a test
/// must not need classes or anything else that is newer.
/// </summary>
public static class RealVim
{
    public static string Executable { get; } = Environment.GetEnvironmentVariable("VIM9IFY_VIM") ?? "vim";

    /// <summary>
    /// Sources a script of either dialect in a clean Vim in an empty folder, and returns the non-empty lines of the
    /// messages and errors that a user would see. Script and messages hold one byte in each character.
    /// </summary>
    /// <param name="processorSeconds">Ends Vim after it has computed for this long, keeping what it has printed.</param>
    public static string[] Run(string script, int? processorSeconds = null)
    {
        using var home = new TempFolder();
        home.Write("main.vim", script);
        string limit = processorSeconds is null ? "" : $"ulimit -t {processorSeconds}; ";

        // In silent Ex mode, 'verbose' sends messages to standard error and still honours :silent.
        string[] arguments =
        [
            "-c", $"{limit}exec \"$@\" 2>&1", "sh", Executable, "-Nu", "NONE", "-i", "NONE", "-n", "-es", "-V1",
            "--cmd", "set encoding=utf-8 nomore", "-c", "source main.vim", "-c", "noautocmd qa!",
        ];
        var outcome = Subprocess.Run("sh", arguments, home.Root, environment: new() { ["HOME"] = home.Root, ["LC_ALL"] = "C.UTF-8" });
        Assert.False(outcome.ExitCode is 126 or 127, $"Cannot start {Executable}. Install Vim 9, or name one in VIM9IFY_VIM.");
        return [.. outcome.Output.Replace("\r", "").Replace(home.Root, "~").Split('\n').Where(IsMessage)];
    }

    private static bool IsMessage(string line) =>
        line.Length > 0
        && !line.TrimStart().StartsWith("Last set from ", StringComparison.Ordinal)
        && !line.StartsWith("not found in '", StringComparison.Ordinal);
}
