namespace Vim9ify.Evaluator;

/// <summary>The keys that wait to be read, with mappings applied as they are reached.</summary>
/// <param name="isTyped">The keys that come from no mapping count as the user's own.</param>
internal sealed class Typeahead(Interpreter vim, bool isTyped)
{
    // The next key is the last.
    private readonly List<Key> keys = [];

    private enum Remap { No, Yes, OnlyScript }

    public bool IsEmpty => keys.Count == 0;

    /// <summary>The mapping from which the last key came, if any.</summary>
    public Mapping? LastMapping { get; private set; }

    /// <summary>Whether the last key can end an abbreviation.</summary>
    public bool Abbreviates { get; private set; }

    public bool WasTyped => isTyped && LastMapping is null;

    public void DropUntyped() => keys.RemoveAll(key => !isTyped || key.From is not null);

    public void Push(string text, bool remaps) => Push(text, remaps ? Remap.Yes : Remap.No, null);

    public void Push(string text, Mapping mapping) =>
        Push(text, mapping.Attributes.Contains("script") ? Remap.OnlyScript : mapping.Remaps ? Remap.Yes : Remap.No, mapping);

    /// <summary>The next key. When none is left it is Esc, which ends whatever waits for more.</summary>
    public string Read(MapModes mode)
    {
        vim.Budget.Step();
        for (long depth = 0; mode != MapModes.None && !IsEmpty && Longest(mode) is { } mapping; depth++)
        {
            if (depth >= vim.Editor.Options.Number("maxmapdepth"))
            {
                keys.Clear();
                throw new VimError(223, "Recursive mapping");
            }

            int length = KeyText.Split(mapping.Keys).Count;
            keys.RemoveRange(keys.Count - length, length);
            string action = ActionOf(mapping);
            Push(action, mapping);
            if (action.StartsWith(mapping.Keys, StringComparison.Ordinal))
            {
                keys[^1] = keys[^1] with { Remap = Remap.No };
            }
        }

        var key = IsEmpty ? new Key(KeyText.Escape, Remap.No, null) : keys[^1];
        keys.RemoveRange(Math.Max(keys.Count - 1, 0), Math.Min(keys.Count, 1));
        (LastMapping, Abbreviates) = (key.From, key.Remap == Remap.Yes && key.From is not { IsAbbreviation: true });
        return key.Text;
    }

    public string ActionOf(Mapping mapping)
    {
        if (!mapping.Attributes.Contains("expr"))
        {
            return mapping.Action;
        }

        var (editor, cursor) = (vim.Editor, vim.Editor.Cursor);
        var result = editor.WithTextLocked(() => vim.Evaluate(mapping.Action.Replace(KeyText.ScriptNumber, "<SNR>"), mapping.Origin.Context));
        editor.Window.Cursor = cursor;
        return Coercion.ToText(result, vim9: false);
    }

    private void Push(string text, Remap remap, Mapping? from)
    {
        var split = KeyText.Split(text);
        vim.Budget.ReserveItems(split.Count);
        vim.Budget.CheckSize((keys.Count + split.Count) * 24L);
        split.Reverse();
        keys.AddRange(split.Select(key => new Key(key, remap, from)));
    }

    private Mapping? Longest(MapModes mode) =>
        keys[^1].Remap == Remap.No ? null : vim.Editor.Mappings.In(mode, abbreviations: false).Where(IsNext).MaxBy(mapping => mapping.Keys.Length);

    private bool IsNext(Mapping mapping)
    {
        var rest = mapping.Keys.AsSpan();
        if (keys[^1].Remap == Remap.OnlyScript && !rest.StartsWith(KeyText.ScriptNumber))
        {
            return false;
        }

        for (int index = keys.Count - 1; !rest.IsEmpty; rest = rest[keys[index--].Text.Length..])
        {
            if (index < 0 || keys[index].Remap == Remap.No || !rest.StartsWith(keys[index].Text))
            {
                return false;
            }
        }

        return mapping.Keys.Length > 0;
    }

    private readonly record struct Key(string Text, Remap Remap, Mapping? From);
}
