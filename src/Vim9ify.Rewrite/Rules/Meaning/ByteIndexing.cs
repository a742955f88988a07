using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Legacy indexes a string by bytes, and Vim9 by characters. They also differ on slices that start before a list.</summary>
[Rule(Id)]
internal static class ByteIndexing
{
    public const string Id = "byte-indexing";

    private const Kinds Text = Kinds.String | Kinds.Number;

    public static Code Index(Writer w, IndexExpr item)
    {
        if (item.Variable() is { Kind: not VariableKind.Global } variable)
        {
            return Scopes.Of(w, variable);
        }

        if (item.Facts().Routine is { } owner)
        {
            return ExtraArguments.Numbered(w, owner, item.Index);
        }

        var kinds = KindsOf(item.Target);
        if (!kinds.May(Text | Kinds.Foreign) || (item.Index.Kinds() == Kinds.String && !kinds.IsOnly(Text)) || (IsAscii(item.Target) && item.Index.Kinds().IsOnly(Kinds.Natural)))
        {
            return Item(w, item, w.Value(item.Target));
        }

        w.Applied(Id);
        return kinds.IsOnly(Text) ? Code.Call("strpart", w.AsString(item.Target), w.AsNumber(item.Index), "1") : w.Call(Helper.At, item.Index.Kinds().IsOnly(Kinds.Number) ? Breadth.Narrow : Breadth.Any, w.Value(item.Target), w.Value(item.Index));
    }

    /// <summary>An item of a list or a dict.</summary>
    public static Code Item(Writer w, IndexExpr item, Code container)
    {
        var kinds = KindsOf(item.Target);
        var key = kinds.IsOnly(Kinds.List | Kinds.Blob) ? w.AsNumber(item.Index) : !kinds.May(Kinds.List) && item.Index.Kinds().May(Kinds.Bool | Kinds.Special) ? w.AsString(item.Index) : w.Value(item.Index);
        return container.Then(Precedence.Atom, WhiteSpace.Brackets(w, item.Target.End, "[", [item.Index], [key], "]", item.End).Text);
    }

    public static Code Slice(Writer w, SliceExpr slice)
    {
        var kinds = KindsOf(slice.Target);
        var startsInside = slice.From is null || slice.From.Kinds().IsOnly(Kinds.Natural);
        if ((!kinds.May(Text | Kinds.Foreign) && (startsInside || slice.From.Integer() == -1)) || IsAscii(slice.Target))
        {
            return Range(w, slice, w.Value(slice.Target));
        }

        w.Applied(Id);
        var from = slice.From is null ? "0" : w.AsNumber(slice.From);
        if (!kinds.IsOnly(Text))
        {
            return w.Call(Helper.Slice, w.Value(slice.Target), from, slice.To is null ? "-1" : w.AsNumber(slice.To));
        }

        var text = w.AsString(slice.Target);
        var toEnd = slice.To is null || slice.To.Integer() == -1;
        if (startsInside && toEnd)
        {
            return Code.Call("strpart", text, from);
        }

        if (startsInside && Length(w, slice, from) is { } length)
        {
            return Code.Call("strpart", text, from, length);
        }

        return w.Call(Helper.Bytes, text, from, toEnd ? "-1" : w.AsNumber(slice.To!));
    }

    public static Code Range(Writer w, SliceExpr slice, Code list)
    {
        var from = slice.From is null ? "" : w.AsNumber(slice.From).At(Precedence.Or) + " ";
        var to = slice.To is null ? "" : " " + w.AsNumber(slice.To).At(Precedence.Or);
        return list.Then(Precedence.Atom, $"[{from}:{to}]");
    }

    private static Code? Length(Writer w, SliceExpr slice, Code from)
    {
        if (!slice.To!.Kinds().IsOnly(Kinds.Natural) || slice.From?.IsPure() == false)
        {
            return null;
        }

        var start = slice.From is null ? 0 : slice.From.Integer();
        if (start is not null && slice.To.Integer() is { } last)
        {
            return (last - start + 1).ToString()!;
        }

        var to = w.AsNumber(slice.To!);
        return start == 1 ? to : Code.Binary(start == 0 ? to : Code.Binary(to, "-", from, Precedence.Sum), "+", "1", Precedence.Sum);
    }

    /// <summary>A number beside a container or an outside value is the default of get(), which nobody indexes.</summary>
    private static Kinds KindsOf(Expr target)
    {
        var kinds = target.Kinds().May(Kinds.Outside) && (target.Kinds() & ~Kinds.Outside) == Kinds.Zero ? target.Type() with { Kinds = Kinds.Outside } : target.Type();
        var likely = kinds.Likely & ~Kinds.Special;
        return kinds.Kinds == (Kinds.Zero | Kinds.List) && target is NameExpr ? kinds.Kinds
            : likely.May(Kinds.Container) && !likely.May(Kinds.String) ? likely & ~Kinds.Number : likely.IsOnly(Kinds.Number) && kinds.Kinds.May(Kinds.Outside) ? Kinds.Outside : likely;
    }

    private static bool IsAscii(Expr text) => text.Literal() is { } value && System.Text.Ascii.IsValid(value);
}
