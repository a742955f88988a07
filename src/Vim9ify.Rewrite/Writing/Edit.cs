using System.Text;

namespace Vim9ify.Rewrite;

internal readonly record struct Edit(int Start, int End, string Text)
{
    public static Edit Insert(int at, string text) => new(at, at, text);

    /// <summary>The span of the text with the edits made. An edit inside an earlier one is dropped.</summary>
    public static string Apply(string text, int start, int end, List<Edit> edits)
    {
        if (edits.Count == 0)
        {
            return text[start..end];
        }

        var result = new StringBuilder();
        foreach (var edit in edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End > edit.Start))
        {
            if (edit.Start >= start)
            {
                result.Append(text, start, edit.Start - start).Append(edit.Text);
                start = edit.End;
            }
        }

        return result.Append(text, start, Math.Max(0, end - start)).ToString();
    }
}
