using System.Text.RegularExpressions;

namespace Vim9ify.Tests.Conversion;

/// <param name="Path">The word after ```vim, which gives the example its place in a plugin.</param>
/// <param name="Start">Where the code stands in the page.</param>
internal sealed record Example(string Path, string Code, int Start);

/// <summary>The examples of rules/ID.md, by the heading above them.</summary>
internal sealed partial class RulePage
{
    public RulePage(string id)
    {
        Path = Repository.PathOf($"rules/{id}.md");
        Text = File.ReadAllText(Path);
        var blocks = Block().Matches(Text).ToLookup(
            match => Text[(Text.LastIndexOf("\n## ", match.Index, StringComparison.Ordinal) + 4)..].Split('\n')[0],
            match => new Example(match.Groups[1].Success ? match.Groups[1].Value : "plugin/example.vim", match.Groups[2].Value, match.Groups[2].Index));
        Before = [.. blocks["Before"]];
        After = [.. blocks["After"]];
        Unchanged = [.. blocks["Must not change"]];
    }

    public string Path { get; }

    public string Text { get; }

    public List<Example> Before { get; }

    public List<Example> After { get; }

    public List<Example> Unchanged { get; }

    public void Replace(Example example, string code) => File.WriteAllText(Path, Text.Remove(example.Start, example.Code.Length).Insert(example.Start, code));

    [GeneratedRegex(@"^```vim(?: (\S+))?\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();
}
