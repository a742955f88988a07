using System.Collections.Immutable;

namespace Vim9ify.Evaluator;

/// <summary>A window, or a row or column of parts. It decides the windows' numbers, and which one follows a closed one.</summary>
internal sealed record Layout(Window? Leaf, bool IsRow, ImmutableList<Layout> Parts)
{
    public IEnumerable<Window> Windows => Leaf is null ? Parts.SelectMany(part => part.Windows) : [Leaf];

    public static Layout Of(Window window) => new(window, false, []);

    /// <summary>Adds a window next to another, or without one at the edge of the whole.</summary>
    public Layout Split(Window? beside, Window added, bool inRow, bool after)
    {
        if (beside is null || Leaf == beside)
        {
            var parts = Leaf is null && IsRow == inRow ? Parts : [this];
            return new(null, inRow, parts.Insert(after ? parts.Count : 0, Of(added)));
        }

        int index = IndexOf(beside);
        return Parts[index].Leaf == beside && IsRow == inRow
            ? this with { Parts = Parts.Insert(after ? index + 1 : index, Of(added)) }
            : this with { Parts = Parts.SetItem(index, Parts[index].Split(beside, added, inRow, after)) };
    }

    /// <param name="prefersEarlier">Whether, in a row or in a column, the part before the window gets its space.</param>
    public Layout Without(Window window, Func<bool, bool> prefersEarlier, out Window heir)
    {
        int index = IndexOf(window);
        var others = Parts.RemoveAt(index);
        if (Parts[index].Leaf != window)
        {
            var rest = Parts[index].Without(window, prefersEarlier, out heir);
            return this with { Parts = others.InsertRange(index, rest.Leaf is null && rest.IsRow == IsRow ? rest.Parts : [rest]) };
        }

        heir = others[index == others.Count || (index > 0 && prefersEarlier(IsRow)) ? index - 1 : index].Windows.First();
        return others.Count == 1 ? others[0] : this with { Parts = others };
    }

    private int IndexOf(Window window) => Parts.FindIndex(part => part.Windows.Contains(window));
}
