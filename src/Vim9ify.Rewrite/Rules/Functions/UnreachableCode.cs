using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Vim9 forbids code after a return. It stays as a comment, for the author to delete.</summary>
[Rule(Id)]
internal static class UnreachableCode
{
    public const string Id = "unreachable-code";

    public static string AsComment(Writer w, Statement statement)
    {
        w.Applied(Id);
        var indent = Gaps.IndentAt(w.Text, statement.Start);
        var lines = w.TextOf(statement).Split('\n').Select((line, i) => i == 0 ? "# " + line : $"{indent}# {(line.StartsWith(indent, StringComparison.Ordinal) ? line[indent.Length..] : line)}".TrimEnd());
        return string.Join('\n', lines);
    }
}
