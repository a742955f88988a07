namespace Vim9ify.Syntax;

public partial class ErrorStatement
{
    /// <summary>A whole expression that Vim evaluates, or compiles, before it meets the text that is wrong. It is no child.</summary>
    public Expr? EvaluatedFirst { get; set; }

    /// <summary>The place of an assignment whose value is wrong, which a def looks up first. It is no child.</summary>
    public Expr? Assigned { get; set; }
}
