using System.Text;
using System.Text.RegularExpressions;

namespace Vim9ify.Tests.Interpreting;

/// <summary>The scripts in tests/evaluator, each with what Vim 9.1 prints for it. An error is given by its number alone.</summary>
public sealed partial class LanguageTests
{
    private static readonly Dictionary<string, (string Script, string[] Expected)> Cases = Read();

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void PrintsWhatVimPrints(string name)
    {
        using var folder = new TempFolder();
        folder.Write("main.vim", Cases[name].Script);

        // One stream for both, to see messages and errors in their order.
        using var printed = new MemoryStream();
        Tool.Run(folder, host => host with { Output = printed, Errors = printed }, "run", "main.vim");
        string text = Place().Replace(Encoding.Latin1.GetString(printed.ToArray()).Replace(folder.Root, "/work"), "");
        Assert.Equal(Cases[name].Expected, Lines(ErrorText().Replace(text, "")));
    }

    private static string[] Lines(string text) => [.. text.Split('\n').Select(line => line.TrimEnd()).Where(line => line.Length > 0)];

    private static Dictionary<string, (string, string[])> Read() => Directory.GetFiles(Repository.PathOf("tests/evaluator"), "*.cases")
        .SelectMany(path => Section().Matches(File.ReadAllText(path, Encoding.Latin1)))
        .ToDictionary(section => section.Groups[1].Value, section => (section.Groups[2].Value, Lines(section.Groups[3].Value)));

    [GeneratedRegex(@"^=== ([^\n]*)\n(.*?)^---\n(.*?)(?=^=== |\z)", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Section();

    [GeneratedRegex(@"^\S+\.vim:\d+: ", RegexOptions.Multiline)]
    private static partial Regex Place();

    [GeneratedRegex(@"(?<=^E\d+):.*", RegexOptions.Multiline)]
    private static partial Regex ErrorText();
}
