namespace Vim9ify.Syntax;

/// <summary>Abandons the current command, which becomes an ErrorStatement.</summary>
internal sealed class SyntaxException(Diagnostic error) : Exception(error.Message)
{
    public Diagnostic Error => error;

    /// <summary>See <see cref="ErrorStatement.EvaluatedFirst"/>.</summary>
    public Expr? EvaluatedFirst { get; set; }

    /// <summary>See <see cref="ErrorStatement.Assigned"/>.</summary>
    public Expr? Assigned { get; set; }
}

/// <summary>Abandons the whole text.</summary>
internal sealed class TooDeepException(int offset) : Exception
{
    public Diagnostic Error => new(offset, 1169, $"Nesting is deeper than {Parser.MaxDepth} levels");
}
