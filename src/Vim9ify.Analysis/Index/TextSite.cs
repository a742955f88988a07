using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>A place where a function has Vim run a string as legacy code.</summary>
internal sealed record TextSite(Template Template, Routine Routine, Statement Statement, bool IsExpression, bool IsReplacement = false)
{
    /// <summary>Keeps the function legacy, unless something else already does.</summary>
    public void Block(ObstacleKind kind, string detail = "") => Routine.Host.Obstacle ??= new Obstacle(kind, Statement.Start, detail);
}
