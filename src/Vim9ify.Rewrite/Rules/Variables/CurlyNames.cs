using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

[Rule(Id)]
internal static partial class CurlyNames
{
    public const string Id = "curly-names";
    public const string MoreBraces = "the computed name may hold braces itself";

    public static Code Read(Writer w, CurlyNameExpr curly)
    {
        w.Applied(Id);
        if (curly.Facts().Routine is { } owner)
        {
            return ExtraArguments.Numbered(w, owner, ((BraceExpr)curly.Parts[0]).Inner);
        }

        if (HoldsMoreBraces(curly))
        {
            return LegacyBuiltins.Call(w, MoreBraces, "eval", FullName(w, curly));
        }

        // Only a read by name loads the script of an autoload variable.
        return IsAutoloaded(curly) ? Code.Call("eval", Name(w, curly, "g:"))
            : curly.Scope == 's' ? ComputedVariables.Item(w, curly)
            : InScopeDict(w, curly) ?? LegacyBuiltins.Call(w, "the scope of the variable is computed", "eval", Name(w, curly));
    }

    /// <summary>Of all scopes, only g: can start an assignment to an item.</summary>
    public static Code Place(Writer w, CurlyNameExpr curly) =>
        curly.Scope == 's' ? ComputedVariables.Item(w, curly) : !HoldsMoreBraces(curly) && InScopeDict(w, curly) is { Text: ['g', ..] } item ? item : throw Unassignable.Refuse();

    public static Reason Unassignable => new(Id, "it changes a variable whose name is computed", "keep the values in a dict");

    /// <summary>The name starts with a computed part, which may be its scope.</summary>
    public static bool HasComputedScope(Expr place) => place is CurlyNameExpr { Scope: '\0', Parts: [BraceExpr, ..] } curly && !IsAutoloaded(curly);

    /// <summary>An assignment to a computed name in b:, w:, t: or a computed scope, or null for any other.</summary>
    public static string? Assignment(Writer w, Expr place, Expr value)
    {
        if (place is CurlyNameExpr computed && (HasComputedScope(place) || HoldsMoreBraces(computed)) && !w.Place.IsDeferred)
        {
            w.KeepsLegacyText(new Reason(Id, $"it sets a variable through legacy code, because {(HasComputedScope(place) ? "the scope is computed" : MoreBraces)}", "keep the values in a dict"));
            return w.Call(Helper.SetByName, FullName(w, computed), w.Value(value)).Text;
        }

        var (scope, key) = place switch
        {
            CurlyNameExpr { Scope: 'b' or 'w' or 't' } curly => (curly.Scope, Name(w, curly)),
            IndexExpr { Target: NameExpr { Scope: 'b' or 'w' or 't', Name: "" } dict } item => (dict.Scope, w.Value(item.Index)),
            _ => default,
        };
        return scope == '\0' ? null : w.Applied(Id, $"extend({scope}:, {{[{key}]: {w.Value(value)}}})").Text;
    }

    /// <summary>The name as a string, without its fixed scope.</summary>
    public static Code Name(Writer w, CurlyNameExpr curly, string prefix = "")
    {
        var parts = curly.Parts.Select((part, i) => part is BraceExpr brace ? Concatenation.Operand(w, brace.Inner) : Code.Quote((i == 0 ? prefix : "") + ((StringExpr)part).Value)).ToList();
        var needsStart = curly.Parts[0] is BraceExpr { Inner: var first } && (prefix.Length > 0 || (parts.Count == 1 && first.Kinds() != Kinds.String));
        return Code.Join(needsStart ? parts.Prepend(Code.Quote(prefix)) : parts);
    }

    public static bool IsAutoloaded(CurlyNameExpr curly) => curly.Scope is '\0' or 'g' && Fixed(curly).Contains('#') && !Fixed(curly).Contains(':');

    /// <summary>Legacy expands the braces in a computed name too, as in g:{key} where key is "width_{&amp;filetype}".</summary>
    public static bool MayHoldBraces(Expr text) => TextSources.Of(text).Exists(NameWithBrace().IsMatch);

    public static bool HoldsMoreBraces(CurlyNameExpr curly) => curly.Scope is 'g' or 'b' or 'w' or 't' && curly.Parts.OfType<BraceExpr>().Any(MayHoldBraces);

    public static Code FullName(Writer w, CurlyNameExpr curly) => Name(w, curly, curly.Scope == '\0' ? "" : curly.Scope + ":");

    [GeneratedRegex(@"^\w+\{(?:$|['""&]|\w[\w:]*[}(])")]
    private static partial Regex NameWithBrace();

    private static string Fixed(CurlyNameExpr curly) => string.Concat(curly.Parts.OfType<StringExpr>().Select(part => part.Value));

    private static Code? InScopeDict(Writer w, CurlyNameExpr curly)
    {
        var isGlobal = curly.Scope == '\0' && (IsAutoloaded(curly) || (w.Place.Routine.Host.IsTopLevel && curly.Parts[0] is StringExpr && !Fixed(curly).Contains(':')));
        return isGlobal || curly.Scope is 'g' or 'b' or 'w' or 't' or 'v' ? w.Applied(Id, $"{(isGlobal ? 'g' : curly.Scope)}:[{Name(w, curly)}]") : (Code?)null;
    }
}
