namespace Vim9ify.Syntax;

/// <summary>A part of a script. The subclasses are generated from Syntax.nodes.</summary>
public abstract class Node
{
    public int Start { get; set; }

    public int End { get; set; }

    /// <summary>What the plugin analysis knows of this node. A field here is much cheaper than a table beside the tree.</summary>
    public object? Annotation { get; set; }

    /// <summary>Calls <paramref name="visit"/> for each direct child. A host's body comes before its attributes.</summary>
    public virtual void ForEachChild(Action<Node> visit)
    {
    }

    /// <summary>Replaces each direct child that is an expression with what <paramref name="replace"/> gives for it.</summary>
    public virtual void ReplaceExpressions(Func<Expr, Expr> replace)
    {
    }
}
