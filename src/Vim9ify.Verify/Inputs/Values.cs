using Vim9ify.Analysis;
using Vim9ify.Evaluator;
using Vim9ify.Syntax;

namespace Vim9ify.Verify;

internal static class Values
{
    private const int MostCopied = 2000;
    private const int LongestShown = 200;

    /// <summary>A copy that later changes do not reach. Past a bound, which a cycle meets too, containers are shared.</summary>
    /// <param name="declared">Where it has a bool, 0 and 1 become false and true.</param>
    public static Value Copy(Value value, TypeSyntax? declared = null)
    {
        int room = MostCopied;
        return Copy(value, declared, ref room, 0);
    }

    public static Value[] Copy(ReadOnlySpan<Value> values)
    {
        var copies = values.IsEmpty ? [] : new Value[values.Length];
        for (int index = 0; index < copies.Length; index++)
        {
            copies[index] = Copy(values[index]);
        }

        return copies;
    }

    public static string ToPlainText(this Value value) => value.IsString ? value.AsString : value.IsNumber ? value.AsNumber.ToString() : Show(value);

    /// <summary>The value as a report shows it.</summary>
    public static string Show(Value value)
    {
        try
        {
            string text = value.Kind == ValueKind.Void ? "nothing" : ValueText.Literal(null, Copy(value));
            return text.Length <= LongestShown ? text : text[..Utf8.CharStart(text, LongestShown)] + "...";
        }
        catch (VimError)
        {
            return "a value that is nested too deep to show";
        }
    }

    public static string Show(IEnumerable<Value> values) => string.Join(", ", values.Select(Show));

    /// <summary>Whether a def takes the value for an argument of this type, its items aside.</summary>
    public static bool HasKind(Value value, TypeSyntax type) => KindSets.OfName(type.Name) switch
    {
        _ when value.Kind == ValueKind.Special => true,
        ValueKinds.None => true,
        ValueKinds.Bool => value.IsBool || value is { IsNumber: true, AsNumber: 0 or 1 },
        ValueKinds.Float => value.IsFloat || value.IsNumber,
        var kind => kind == KindSets.Of(value),
    };

    public static TypeSyntax? SyntaxOf(VimType? type) =>
        type is null || type.IsAnyOrUnknown ? null : new() { Name = type.KindName, Arguments = type.IsContainer && SyntaxOf(type.Member) is { } item ? [item] : null };

    private static Value Copy(Value value, TypeSyntax? declared, ref int room, int depth)
    {
        var item = declared?.Arguments is [var type] ? type : null;
        switch (depth > 20 ? null : value.Reference)
        {
            case VimList list when (room -= list.Count + 1) > 0:
                var items = new VimList(list.Count);
                foreach (var each in list.Span)
                {
                    items.Add(Copy(each, item, ref room, depth + 1));
                }

                return items;
            case VimDict dict when (room -= dict.Count + 1) > 0:
                var members = new VimDict { Origin = dict.Origin ?? dict };
                foreach (var member in dict)
                {
                    members.Add(new Evaluator.Variable(member.Key, member.Hash, Copy(member.Value, item, ref room, depth + 1)));
                }

                return members;
            case FuncRef { Arguments.Length: > 0 } bound when (room -= bound.Arguments.Length) > 0:
                return bound with { Arguments = [.. Copy(new VimList(bound.Arguments), null, ref room, depth + 1).AsList] };
            case VimBlob blob:
                return new VimBlob(blob.Span);
            default:
                return declared?.Name == "bool" && value is { IsNumber: true, AsNumber: 0 or 1 } ? Value.FromBool(value.AsNumber == 1) : value;
        }
    }
}
