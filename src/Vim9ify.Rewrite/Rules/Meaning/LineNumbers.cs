using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>For a line that the buffer lacks, indent() gives -1 in legacy and an error in Vim9.</summary>
[Rule(Id)]
internal static class LineNumbers
{
    public const string Id = "missing-lines";

    /// <summary>Null where the line is known to exist.</summary>
    public static Code? Indent(Writer w, Expr line) =>
        line.Literal() is "." or "$" || IsCurrent(line) || (line.Kinds().IsOnly(Kinds.Positive) && IsAtMostLast(line, [])) ? (Code?)null
        : w.Applied(Id, w.Call(Helper.IndentOf, line.Kinds().IsOnly(Kinds.Number) ? Breadth.Narrow : Breadth.Any, BuiltinArguments.Line(w, line)));

    private static bool IsCurrent(Expr line) => line is NameExpr { Scope: 'v', Name: "lnum" or "foldstart" or "foldend" }
        || (line.Variable() is { Sources: [NameExpr { Scope: 'v' } only], IsOpen: false } variable && !variable.Cell.Kinds.May(Kinds.Foreign) && IsCurrent(only));

    private static bool IsAtMostLast(Expr line, HashSet<Variable> seen) => line.Unwrapped() switch
    {
        NumberExpr { Value: <= 1 } or NameExpr { Scope: 'v', Name: "lnum" } => true,
        BinaryExpr { Operator: BinaryOperator.Subtract, Right: NumberExpr } earlier => IsAtMostLast(earlier.Left, seen),
        NameExpr when line.Variable() is { } variable => !seen.Add(variable) || (!variable.Cell.Kinds.May(Kinds.Foreign) && !variable.IsOpen && variable.References.TrueForAll(OnlyLowers) && variable.Sources.TrueForAll(source => IsAtMostLast(source, seen))),
        var call when call.BuiltinName() is { } builtin => builtin is "prevnonblank" or "nextnonblank" or "search" or "searchpair" || (builtin == "line" && call.Arguments() is [StringExpr { Value: "." or "$" }]),
        var call => call.Callee()?.Facts().Functions is [{ IsPublic: false } function] && !function.Reaches(function) && function.Results.TrueForAll(result => IsAtMostLast(result, seen)),
    };

    private static bool OnlyLowers(Reference use) => use.Access != Access.Loop && (use.Access != Access.Update || use.Statement is AssignStatement { Operator: AssignOperator.Subtract });
}
