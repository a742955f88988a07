namespace Vim9ify.Evaluator;

/// <summary>copy() and deepcopy(). A copy has neither locks nor a declared item type.</summary>
public static class Copying
{
    private const int MaxDepth = 100;

    public static Value Shallow(Value value) => value.IsNull ? value : value.Reference switch
    {
        VimList list => new VimList(list.Span),
        VimBlob blob => new VimBlob(blob.Span),
        VimDict dict => CopyDict(dict),
        _ => value,
    };

    /// <param name="keepSharing">Whether a container that occurs twice is copied once; deepcopy()'s "noref" turns this off.</param>
    public static Value Deep(Interpreter vim, Value value, bool keepSharing = true) =>
        Deep(vim, value, keepSharing ? new Dictionary<object, Value>(ReferenceEqualityComparer.Instance) : null, 0);

    private static VimDict CopyDict(VimDict dict)
    {
        var copy = new VimDict { Origin = dict.Origin };
        foreach (Variable item in dict)
        {
            copy.Add(new Variable(item.Key, item.Hash, item.Value));
        }

        return copy;
    }

    private static Value Deep(Interpreter vim, Value value, Dictionary<object, Value>? copies, int depth)
    {
        if (depth >= MaxDepth)
        {
            throw new VimError(698, "Variable nested too deep for making a copy");
        }

        if (value.IsNull || !(value.IsList || value.IsDict))
        {
            return Shallow(value);
        }

        if (copies is not null && copies.TryGetValue(value.Reference!, out Value known))
        {
            return known;
        }

        Value copy = Shallow(value);
        copies?.Add(value.Reference!, copy);
        if (copy.IsList)
        {
            vim.Budget.ReserveItems(copy.AsList.Count + 4);
            foreach (ref Value item in copy.AsList.Span)
            {
                item = Deep(vim, item, copies, depth + 1);
            }
        }
        else
        {
            vim.Budget.ReserveItems((copy.AsDict.Count * 4L) + 8);
            foreach (Variable item in copy.AsDict)
            {
                item.Value = Deep(vim, item.Value, copies, depth + 1);
            }
        }

        return copy;
    }
}
