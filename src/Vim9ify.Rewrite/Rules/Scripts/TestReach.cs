using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Warns where a plugin's tests depend on names that conversion changes, or replace its functions.</summary>
internal static partial class TestReach
{
    private const string Id = "tests";

    public static IReadOnlyList<Note> Check(PluginIndex index, IReadOnlyList<SourceFile> tests)
    {
        var notes = new List<Note>();
        foreach (var test in tests)
        {
            var lines = test.Text.Split('\n');
            for (var i = 0; i < lines.Length; i++)
            {
                if (ScriptLocal().Match(lines[i]) is { Success: true } reach)
                {
                    notes.Add(new Note(test.Path, i + 1, reach.Index + 1, NoteKind.Warning, Id, "this test reaches for script-local names, which conversion may change", "run the tests, and use the new names"));
                }
                else if (Definition().Match(lines[i]) is { Success: true } mock && index.Functions(mock.Groups[1].Value).Count > 0)
                {
                    notes.Add(new Note(test.Path, i + 1, mock.Groups[1].Index + 1, NoteKind.Warning, Id, $"this test replaces {mock.Groups[1].Value}(), but a def that has run keeps calling the old one", "source the callers again after replacing it"));
                }
            }
        }

        return notes;
    }

    [GeneratedRegex(@"<SNR>|\bscriptnames\b|getscriptinfo\(|helper\(['""]scope['""]\)")]
    private static partial Regex ScriptLocal();

    [GeneratedRegex(@"^\s*fu(?:n|nc|nction)?!?\s+(?:g:)?([\w#]+)\s*\(")]
    private static partial Regex Definition();
}
