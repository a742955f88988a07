using System.Text;

namespace Vim9ify.Rewrite;

/// <summary>A long text with more around it. It is joined only when it is read, so that a chain is not copied for each link.</summary>
/// <param name="inner">A string or a rope.</param>
internal sealed class Rope(string before, object inner, string after)
{
    private readonly string _before = before;
    private readonly object _inner = inner;
    private readonly string _after = after;
    private string? _joined;

    public override string ToString() => _joined ??= Join();

    private string Join()
    {
        var (text, ends) = (new StringBuilder(), new Stack<string>());
        object next = this;
        for (; next is Rope { _joined: null } rope; next = rope._inner)
        {
            text.Append(rope._before);
            ends.Push(rope._after);
        }

        return text.Append(next).AppendJoin("", ends).ToString();
    }
}
