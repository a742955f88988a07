using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>The text that some code was parsed from.</summary>
/// <param name="isFile">False for a string, whose lines are not those of any script.</param>
internal sealed class Source(SyntaxTree tree, bool isFile)
{
    public static readonly Source None = Of(string.Empty);

    private bool? hasImports;

    public SyntaxTree Tree { get; } = tree;

    public string Text => Tree.Text;

    public bool IsFile { get; } = isFile;

    public bool HasImports => hasImports ??= Tree.Dialect == Dialect.Vim9 || Tree.Root.Any(node => node is ImportStatement);

    public static Source Of(string text) => new(new SyntaxTree { Text = text, Root = new Script() }, isFile: false);

    public int LineOf(int offset) => Tree.Position(offset).Line;

    public string TextOf(Node node) => Tree.Joined(node.Start, node.End);

    /// <summary>Vim's messages quote a command with the white space and colons before it.</summary>
    public string Quoted(Statement command) => Tree.Joined(Text.AsSpan(0, command.Start).TrimEnd(" \t:").Length, command.End);

    /// <summary>Vim's messages often quote from a place to the end of its line.</summary>
    public string RestOfLine(int offset) => Text.IndexOf('\n', offset) is >= 0 and int end ? Text[offset..end] : Text[offset..];
}
