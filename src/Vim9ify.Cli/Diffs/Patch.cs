using System.Text;
using Vim9ify.Cli.Pipeline;

namespace Vim9ify.Cli.Diffs;

/// <summary>
/// A unified diff for git apply. It has no "diff --git" line: with one, git takes the paths from the top of the
/// repository and not from the working folder.
/// </summary>
internal static class Patch
{
    /// <summary>Of the exact bytes. For a link it names the file behind it, as git patches no file through a link.</summary>
    public static byte[] Of(FileReport file, Host host)
    {
        var diff = new LineDiff(Encoding.Latin1.GetString(file.Script.Bytes), Encoding.Latin1.GetString(file.NewBytes));
        string path = Path.GetRelativePath(Files.Paths.Real(host.WorkingFolder), file.Script.RealPath).Replace(Path.DirectorySeparatorChar, '/');
        return Encoding.Latin1.GetBytes(Text(path, diff));
    }

    public static string Text(string path, LineDiff diff)
    {
        var patch = new StringBuilder($"--- {Quote($"a/{path}")}\n+++ {Quote($"b/{path}")}\n");
        void Add(char mark, ReadOnlySpan<string> lines)
        {
            foreach (string line in lines)
            {
                patch.Append(mark).Append(line).Append(line.EndsWith('\n') ? "" : "\n\\ No newline at end of file\n");
            }
        }

        foreach (var hunk in diff.Hunks())
        {
            patch.Append(hunk.Header).Append('\n');
            LineDiff.Visit(hunk, (old, _) => Add(' ', [diff.Old[old]]), change =>
            {
                Add('-', diff.Old.AsSpan(change.OldStart..change.OldEnd));
                Add('+', diff.New.AsSpan(change.NewStart..change.NewEnd));
            });
        }

        return patch.ToString();
    }

    /// <summary>As git writes a name: with a tab after one that holds a space, and in C's notation if need be.</summary>
    private static string Quote(string name)
    {
        string escaped = string.Concat(Encoding.UTF8.GetBytes(name).Select(b => (char)b switch
        {
            '"' or '\\' => $"\\{(char)b}",
            < ' ' or > '~' => $"\\{Convert.ToString(b, 8).PadLeft(3, '0')}",
            var plain => plain.ToString(),
        }));
        return escaped != name ? $"\"{escaped}\"" : name.Contains(' ') ? $"{name}\t" : name;
    }
}
