using System.Text;
using System.Text.RegularExpressions;
using Vim9ify.Evaluator;

namespace Vim9ify.Conformance;

internal enum Verdict
{
    Pass,
    Unmodelled,
    Wrong,
}

/// <summary>How the evaluator does on one case, judged by its first error as <c>run</c> would show it.</summary>
internal sealed partial record Outcome(string Path, Verdict Verdict, string Detail)
{
    private const string Folder = "/home/work";
    private const string Script = Folder + "/case.vim";

    public static Outcome Of(string path)
    {
        var world = new ErrorCollector();
        var files = new MemoryFileSource(new Dictionary<string, string> { [Script] = File.ReadAllText(path, Encoding.Latin1) });
        var vim = new Interpreter(world, new VirtualFiles(files, Folder), new Limits { Steps = 50_000_000 });
        vim.Editor.SetOption("runtimepath", '\0', Folder);
        try
        {
            vim.Attempt(() => vim.Source(Script));
        }
        catch (NotModelledException missing)
        {
            return new Outcome(path, Verdict.Unmodelled, $"line {missing.Place?.Line}: {missing.What}");
        }
        catch (Exception fault) when (fault is not QuitException)
        {
            return new Outcome(path, Verdict.Wrong, $"FAULT {Shorten(fault.ToString())}");
        }
        catch (QuitException)
        {
            // What was shown up to here decides.
        }

        List<string> errors = [.. world.Errors, .. vim.VimVariables["errors"].AsList.Select(failure => ValueText.Echo(null, failure))];
        string got = errors.Count == 0 ? "ok" : ErrorNumber().Match(string.Join('\n', errors)).Value.TrimEnd(':');
        return got == path.Split('.')[^2]
            ? new Outcome(path, Verdict.Pass, string.Empty)
            : new Outcome(path, Verdict.Wrong, Shorten(errors.FirstOrDefault("no error").Replace($"command line..script {Script}", "")));
    }

    private static string Shorten(string text) => text[..Math.Min(text.Length, 300)].ReplaceLineEndings(" ");

    [GeneratedRegex(@"\bE\d+:")]
    private static partial Regex ErrorNumber();

    private sealed class ErrorCollector : World
    {
        public List<string> Errors { get; } = [];

        public override void ShowError(Interpreter vim, VimError error) => Errors.Add($"line {error.Place?.Line}: {error.Message}");
    }
}
