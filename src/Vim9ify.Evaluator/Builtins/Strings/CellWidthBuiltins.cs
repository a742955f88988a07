namespace Vim9ify.Evaluator;

/// <summary>setcellwidths(). Its errors are modelled; other widths than the usual ones are left to the world.</summary>
internal static class CellWidthBuiltins
{
    [Builtin("setcellwidths")]
    public static Value Set(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var list = args.StrictList(0) is { IsNull: false } items ? items : throw Arguments.Required(1298, "Non-NULL List", 0);
        var ranges = list.Select(ReadRange).Order().ToList();
        for (var i = 1; i < ranges.Count; i++)
        {
            if (ranges[i].First <= ranges[i - 1].Last)
            {
                throw new VimError(1113, $"Overlapping ranges for 0x{ranges[i].First:x}");
            }
        }

        return vim.CallWorld("setcellwidths", args);
    }

    private static (long First, long Last) ReadRange(Value item, int index)
    {
        var parts = item.IsList && !item.IsNull ? item.AsList : throw new VimError(1109, $"List item {index} is not a List");
        return parts.TakeWhile(part => part.IsNumber).Select(part => part.AsNumber).ToArray() switch
        {
            [< 0x80, ..] => throw new VimError(1114, "Only values of 0x80 and higher supported"),
            [var first, var last, ..] when last < first => throw new VimError(1111, $"List item {index} range invalid"),
            [_, _, < 1 or > 2, ..] => throw new VimError(1112, $"List item {index} cell width invalid"),
            [var first, var last, _] => (first, last),
            _ => throw new VimError(1110, $"List item {index} does not contain 3 numbers"),
        };
    }
}
