using Vim9ify.Analysis;
using Vim9ify.Evaluator;
using Vim9ify.Syntax;

namespace Vim9ify.Verify;

internal static class Values
{
    private const int MostCopied = 2000;
    private const int DeepestTree = 12;
    private const int DeepestCopied = 150;
    private const int LongestShown = 200;

    /// <summary>A copy that later changes do not reach. Only one that is too large or deep for a tree is searched for cycles.</summary>
    /// <param name="declared">Where it has a bool, 0 and 1 become false and true.</param>
    public static Value Copy(Value value, TypeSyntax? declared = null)
    {
        int room = MostCopied;
        var copy = Copy(value, declared, ref room, 0, null);
        return room > 0 ? copy : Copy(value, declared, ref room, 0, new(ReferenceEqualityComparer.Instance));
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

    public static bool HasMorePartsThan(Value value, int count)
    {
        var pending = new Stack<Value>([value]);
        while (count-- >= 0 && pending.TryPop(out var next))
        {
            foreach (var part in next.Reference as VimList ?? (next.Reference as VimDict)?.Select(member => member.Value) ?? [])
            {
                pending.Push(part);
            }
        }

        return count < -1;
    }

    public static string ToPlainText(this Value value) => value.IsString ? value.AsString : value.IsNumber ? value.AsNumber.ToString() : Show(value);

    /// <summary>The value as a report shows it.</summary>
    public static string Show(Value value)
    {
        try
        {
            int room = LongestShown;
            string text = value.Kind == ValueKind.Void ? "nothing" : ValueText.Literal(null, Start(value, ref room));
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

    /// <summary>As much of a value as a report can show. Written out, one that shares its parts could be of any length.</summary>
    private static Value Start(Value value, ref int room)
    {
        switch (room-- > 0 ? value.Reference : null)
        {
            case VimList list:
                var items = new VimList();
                for (int index = 0; index < list.Count && room > 0; index++)
                {
                    items.Add(Start(list[index], ref room));
                }

                return items;
            case VimDict dict:
                var members = new VimDict();
                foreach (var member in dict)
                {
                    members[member.Key] = Start(member.Value, ref room);
                }

                return members;
            case FuncRef function:
                return function with { Arguments = [.. Start(new VimList(function.Arguments), ref room).Reference as VimList ?? []], Self = function.Self is { } self ? Start(self, ref room).Reference as VimDict : null };
            default:
                return room < 0 ? "..." : value;
        }
    }

    /// <param name="copies">Null to copy a tree, and to give up when there is no room.</param>
    private static Value Copy(Value value, TypeSyntax? declared, ref int room, int depth, Dictionary<object, Value>? copies)
    {
        if (value.Reference is null or string)
        {
            return declared?.Name == "bool" && value is { IsNumber: true, AsNumber: 0 or 1 } ? Value.FromBool(value.AsNumber == 1) : value;
        }

        room = depth > DeepestTree ? 0 : room - 1;
        if (copies is null ? room <= 0 : depth > DeepestCopied)
        {
            return value;
        }

        if (copies is not null && copies.TryGetValue(value.Reference, out var known))
        {
            return known;
        }

        var item = declared?.Arguments is [var type] ? type : null;
        switch (value.Reference)
        {
            case VimList list:
                var items = new VimList(list.Count);
                copies?.Add(list, items);
                foreach (var each in list.Span)
                {
                    items.Add(Copy(each, item, ref room, depth + 1, copies));
                }

                return items;
            case VimDict dict:
                var members = new VimDict { Origin = dict.Origin ?? dict };
                copies?.Add(dict, members);
                foreach (var member in dict)
                {
                    members.Add(new Evaluator.Variable(member.Key, member.Hash, Copy(member.Value, item, ref room, depth + 1, copies)));
                }

                return members;
            case FuncRef { Arguments.Length: > 0 } bound:
                var partial = bound with { Arguments = new Value[bound.Arguments.Length] };
                copies?.Add(bound, partial);
                for (int index = 0; index < partial.Arguments.Length; index++)
                {
                    partial.Arguments[index] = Copy(bound.Arguments[index], null, ref room, depth + 1, copies);
                }

                return partial;
            case VimBlob blob:
                return new VimBlob(blob.Span);
            default:
                return value;
        }
    }
}
