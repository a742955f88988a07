using System.Text;

namespace Vim9ify.Syntax;

/// <summary>A parsed text. Every offset in the nodes is into <see cref="Text"/>.</summary>
public sealed class SyntaxTree
{
    public required string Text { get; init; }

    public required Script Root { get; init; }

    /// <summary>Vim9 for a file that has vim9script.</summary>
    public Dialect Dialect { get; init; }

    /// <summary>The error of each ErrorStatement outside host bodies, and the structure errors, in source order.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    /// <summary>Blocks that are not closed, and closing keywords without a block.</summary>
    public IReadOnlyList<Diagnostic> StructureErrors { get; init; } = [];

    /// <summary>The text nests past <see cref="Parser.MaxDepth"/>. The tree then holds one ErrorStatement.</summary>
    public bool IsTooDeep { get; init; }

    public LineMap Lines => field ??= new LineMap(Text);

    internal bool HasContinuationLines { get; init; }

    /// <summary>The line and the byte column of an offset, both from 1.</summary>
    public (int Line, int Column) Position(int offset) => Lines.Position(offset);

    public string TextOf(Node node) => Text[node.Start..node.End];

    /// <summary>A slice as Vim reads it: continuation lines are joined, and the comments between them are dropped.</summary>
    public string Joined(int start, int end)
    {
        var rest = Text.AsSpan(start, Math.Max(end - start, 0));
        int lineEnd = HasContinuationLines ? rest.IndexOf('\n') : -1;
        if (lineEnd < 0)
        {
            return rest.ToString();
        }

        var joined = new StringBuilder(rest.Length);
        bool inComment = false;
        for (; lineEnd >= 0; lineEnd = rest.IndexOf('\n'))
        {
            if (!inComment)
            {
                joined.Append(rest[..(lineEnd > 0 && rest[lineEnd - 1] == '\r' ? lineEnd - 1 : lineEnd)]);
            }

            rest = rest[(lineEnd + 1)..];
            var next = rest.TrimStart(" \t");
            inComment = next is ['"' or '#', '\\', ' ', ..];
            if (next is ['\\', ..])
            {
                rest = next[1..];
            }
            else if (!inComment)
            {
                joined.Append('\n');
            }
        }

        return joined.Append(inComment ? [] : rest).ToString();
    }

    /// <summary>Rebuilds the text from the nodes and the gaps between them.</summary>
    /// <exception cref="InvalidOperationException">Nodes overlap, or one leaves its parent.</exception>
    public string Print()
    {
        var printed = new StringBuilder(Text.Length);
        var pending = new Stack<(Node Node, bool IsLeaving)>([(Root, false)]);
        var children = new List<Node>();
        while (pending.TryPop(out var step))
        {
            int upTo = step.IsLeaving ? step.Node.End : step.Node.Start;
            if (upTo < printed.Length || upTo > Text.Length)
            {
                throw new InvalidOperationException($"{step.Node.GetType().Name} at {Position(step.Node.Start)} overlaps another node");
            }

            printed.Append(Text, printed.Length, upTo - printed.Length);
            if (!step.IsLeaving)
            {
                pending.Push((step.Node, true));
                children.Clear();
                step.Node.ForEachChild(children.Add);
                children.Sort((a, b) => (b.Start, b.End).CompareTo((a.Start, a.End)));
                children.ForEach(child => pending.Push((child, false)));
            }
        }

        return printed.ToString();
    }
}
