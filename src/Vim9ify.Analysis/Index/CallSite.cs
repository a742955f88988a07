using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

public enum ResultUse : byte { Value, Condition, Discarded }

/// <param name="IsInText">The call stands in a string or a mapping, and stays legacy code.</param>
public sealed record CallSite(Routine Caller, Expr[] Arguments, ResultUse Use, bool IsInText)
{
    /// <summary>The user of a command gives some of the arguments.</summary>
    public bool HasUnknownArity => Array.Exists(Arguments, argument => argument is HoleExpr { Kind: HoleKind.Text or HoleKind.QuotedList });
}
