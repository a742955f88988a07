using Vim9ify.Cli.Pipeline;
using Vim9ify.Cli.Terminal;

namespace Vim9ify.Cli.Diffs;

/// <summary>A diff for people: decoded, coloured, with the changed words marked and control characters spelled out.</summary>
internal static class TerminalDiff
{
    public static void Write(Screen screen, FileReport file)
    {
        var diff = LineDiff.Readable(file);
        screen.WriteLine($"--- a/{SafeText.Line(file.Path)}", Style.Bold);
        screen.WriteLine($"+++ b/{SafeText.Line(file.Path)}", Style.Bold);
        foreach (var hunk in diff.Hunks())
        {
            screen.WriteLine(hunk.Header, Style.Cyan);
            LineDiff.Visit(hunk, (old, _) => screen.WriteLine($" {SafeText.Line(diff.Old[old].TrimEnd('\n'))}"), change =>
            {
                var rows = LinePairs.Of(diff, change).Select(pair => (Index: pair, Words: WordDiff.Of(diff, pair.Old, pair.New))).ToList();
                foreach (var row in rows.Where(row => row.Index.Old >= 0))
                {
                    WriteLine(screen, "-", row.Words.Old, Style.Red, Style.Removed);
                }

                foreach (var row in rows.Where(row => row.Index.New >= 0))
                {
                    WriteLine(screen, "+", row.Words.New, Style.Green, Style.Added);
                }
            });
        }
    }

    private static void WriteLine(Screen screen, string mark, List<Piece> pieces, string plain, string changed)
    {
        screen.Write(mark, plain);
        foreach (var piece in pieces)
        {
            screen.Write(SafeText.Line(piece.Text), piece.IsChanged ? changed : plain);
        }

        screen.WriteLine();
    }
}
