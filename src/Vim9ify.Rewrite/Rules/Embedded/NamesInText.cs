using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Follows a renamed script-local name into strings, mappings and other text.</summary>
[Rule(Id)]
internal static partial class NamesInText
{
    public const string Id = "names-in-text";

    public static Code WriteLiteral(Writer w, StringExpr literal)
    {
        if (literal.Quote == '\0')
        {
            return Code.Quote(literal.Value);
        }

        var edits = new List<Edit>();
        EditLiteral(w, literal, edits);
        return Continuation.Comments(w, Edit.Apply(w.Text, literal.Start, literal.End, edits));
    }

    public static void EditLiteral(Writer w, StringExpr literal, List<Edit> edits, bool isVim9 = false)
    {
        if (w.StringEdits.Count > 0 && w.StringEdits.TryGetValue(literal, out var inValue))
        {
            var offsets = SourceOffsets(w.Text, literal);
            edits.AddRange(inValue.Select(edit => new Edit(offsets[edit.Start], offsets[edit.End], literal.Quote == '"' ? edit.Text.Replace("\\", "\\\\").Replace("\"", "\\\"") : edit.Text.Replace("'", "''"))));
        }

        Rename(w, w.Text, literal.Start, literal.End, edits, isVim9);
    }

    /// <param name="isVim9">The text runs as Vim9, which has no s: prefix.</param>
    public static void Rename(Writer w, string text, int start, int end, List<Edit> edits, bool isVim9 = false)
    {
        if (end <= start || !(isVim9 || w.Names.RenamesAnything) || !text.AsSpan(start, end - start).ContainsAny(':', '>'))
        {
            return;
        }

        foreach (Match match in Mention().Matches(text[start..end]))
        {
            var name = match.Groups["name"];
            if (ComputedVariables.InBraces(w, text, start, start + match.Index, end) is { } item)
            {
                edits.Add(item);
                continue;
            }

            var function = w.Script.LocalFunctions.GetValueOrDefault(name.Value)?[0];
            var variable = match.Value[0] == '<' ? null : w.Script.Variables.GetValueOrDefault(name.Value);
            var isCall = start + match.Index + match.Length < end && text[start + match.Index + match.Length] is var next
                && (next == '(' || (next is '\'' or '"' && (variable?.IsSetInText != true || TextBefore.Function().IsMatch(text.AsSpan(0, start + match.Index)))));
            var renamed = function is not null && (variable is null || isCall) ? w.Names.Of(function) : variable is not null ? w.Names.Of(variable)
                : match.Value[0] == 's' && ComputedVariables.StartsName(w, text, start + match.Index, name.Value, start + match.Index + match.Length) ? $"{w.Names.Dict}.{name.Value}" : name.Value;
            if (isVim9 && match.Value[0] == 's' && (function is not null || variable is not null) && text.AsSpan(start, match.Index) is ['\'' or '"'] or [_, '*'])
            {
                edits.Add(new Edit(start + match.Index, start + match.Index + match.Length, renamed));
            }
            else if (renamed != name.Value)
            {
                w.Applied(Id);
                edits.Add(new Edit(start + name.Index, start + name.Index + name.Length, renamed));
            }
        }
    }

    /// <summary>The locals that the argument of :normal or of a user command names.</summary>
    public static void RenameLocals(Writer w, Statement statement, List<Edit> edits) => edits.AddRange(
        from local in statement is RawStatement ? statement.Facts().Template?.Locals ?? [] : []
        where w.Plan.Promoted.Contains(local.Variable)
        select new Edit(statement.NameStart + local.Start, statement.NameStart + local.End, "s:" + w.Names.Of(local.Variable)));

    /// <summary>Where each byte of the value, and its end, stands in the source.</summary>
    private static List<int> SourceOffsets(string text, StringExpr literal)
    {
        var offsets = new List<int>();
        foreach (Match piece in (literal.Quote == '"' ? DoubleQuotedPiece() : SingleQuotedPiece()).Matches(text[(literal.Start + 1)..(literal.End - 1)]))
        {
            var length = piece.Groups["join"].Success ? 0 : piece.Value is ['\\', _, ..] && literal.Quote == '"' ? Parser.ParseExpression($"\"{piece.Value}\"", new ParseOptions(), out _).Literal()?.Length ?? 1 : 1;
            offsets.AddRange(Enumerable.Repeat(literal.Start + 1 + piece.Index, length));
        }

        offsets.AddRange(Enumerable.Repeat(literal.End - 1, Math.Max(1, literal.Value.Length + 1 - offsets.Count)));
        return offsets;
    }

    [GeneratedRegex(@"(?:(?<![\w:#%])s:|(?<=\\[nrt]|[\s|>'""]:)s:|<[Ss][Ii][Dd]>)(?<name>\w*)")]
    private static partial Regex Mention();

    [GeneratedRegex(@"(?<join>(\n[ \t]*""\\ .*)*\n[ \t]*\\)|''|[\s\S]")]
    private static partial Regex SingleQuotedPiece();

    [GeneratedRegex(@"(?<join>(\n[ \t]*""\\ .*)*\n[ \t]*\\)|\\(<[\w*-]+.?>|[xX][0-9a-fA-F]{1,2}|u[0-9a-fA-F]{1,4}|U[0-9a-fA-F]{1,8}|[0-7]{1,3}|.)|[\s\S]")]
    private static partial Regex DoubleQuotedPiece();
}
