using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>A local of a def. Declaring it makes a new variable, so that closures made in a loop each have their own.</summary>
internal sealed class LocalPlace(string name, int slot) : PlaceNode(name)
{
    public override void Assign(Frame frame, Value value, Assignment how)
    {
        if (how.Declaration is Declaration.None or Declaration.NextLoop && frame.Slots[slot] is { } variable)
        {
            variable.Value = value;
        }
        else
        {
            frame.Slots[slot] = new Variable(Text, 0, value);
        }
    }

    public override void Lock(Frame frame, int depth, bool locked) => Locking.Apply(frame.Slots[slot]?.Value ?? default, depth, locked);
}

/// <summary>Gives a value the static type of the place that compiled code stores it in.</summary>
/// <param name="check">The check on a value from a loop or from unpacking.</param>
internal sealed class TypedPlace(PlaceNode place, VimType? type, RunTimeCheck? check) : PlaceNode(place.Text)
{
    public override void Assign(Frame frame, Value value, Assignment how)
    {
        value = Typing.Widen(type, value);
        if (check is { } wanted)
        {
            value = Typing.Check(frame.Vim, wanted.Expected, value, wanted.Index, wanted.IsVariable);
        }

        if (type is { IsContainer: true, Member.IsAnyOrUnknown: false })
        {
            Typing.Stamp(value, type);
        }

        place.Assign(frame, value, how);
    }
}

/// <summary>A place that compiled code updates with an item of an unpacked list.</summary>
internal sealed class UpdatedPlace(PlaceNode place, BinaryOperator op, ExpressionNode current) : PlaceNode(place.Text)
{
    public override void Assign(Frame frame, Value value, Assignment how) =>
        place.Assign(frame, UpdateNode.Apply(frame.Vim, op, current.Evaluate(frame), value), how);
}

/// <summary>An item of a container, as compiled code finds it: by evaluating the index and then the container.</summary>
/// <param name="walk">The same place for locking, which Vim leaves to the interpreter, and for an imported variable.</param>
/// <param name="import">The name before the last dot, if that may be an import's.</param>
internal sealed class CompiledItemPlace(ExpressionNode container, Subscript subscript, ItemPlace walk, Name? import) : PlaceNode(walk.Text)
{
    public override void Assign(Frame frame, Value value, Assignment how)
    {
        if (import?.FindImport(frame) is not null)
        {
            walk.Assign(frame, value, how);
            return;
        }

        (Value index, Value? to, Value target) = Locate(frame);
        switch (target.Reference)
        {
            case VimList list when subscript.IsRange:
                int first = ItemRanges.First(list, frame.Vim.ToNumber(index), mayAppend: true);
                long? last = ItemRanges.Last(list, first, to is { } end ? frame.Vim.ToNumber(end) : list.Count - 1);
                ItemRanges.Assign(frame.Vim, list, first, to is null ? null : last, value.IsList ? value.AsList : throw new VimError(714, "List required"), AssignOperator.Assign, "[unknown]");
                break;
            case VimBlob blob when subscript.IsRange:
                long lastByte = to is { } endByte ? frame.Vim.ToNumber(endByte) : blob.Count - 1;
                ItemRanges.CheckBounds(blob, frame.Vim.ToNumber(index), lastByte);
                ItemRanges.Assign(frame.Vim, blob, (int)index.AsNumber, lastByte, value);
                break;
            case { } when subscript.IsRange:
                throw new VimError(897, "List or Blob required");
            case VimList list:
                AssignItem(frame.Vim, list, index.IsNumber ? index.AsNumber : throw new VimError(39, "Number expected"), value);
                break;
            case VimDict dict:
                AssignEntry(dict, Arithmetic.ConcatText(frame.Vim, index, Mode.Compiled), value);
                break;
            case VimBlob blob:
                long position = blob.IsNull ? throw new VimError(1184, "Blob not set") : index.AsNumber;
                position += position < 0 && position >= -blob.Count ? blob.Count : 0;
                ItemRanges.CheckBounds(blob, position, null);
                blob.Lock.Check("blob");
                ItemRanges.Assign(frame.Vim, blob, (int)position, null, value);
                break;
            default:
                MemberAccess.Write(frame, IsOwner(target) && index.IsString ? target : throw CannotIndex(target), index.AsString, value);
                break;
        }
    }

    public override void Remove(Frame frame, bool quiet)
    {
        (Value index, Value? to, Value target) = Locate(frame);
        if (target.Reference is VimDict dict && !subscript.IsRange)
        {
            string key = index.IsBlob || index.IsDict ? throw Expected("string", index) : Arithmetic.ConcatText(frame.Vim, index, Mode.Compiled);
            Locking.Of(target).Check(null);
            (dict.Find(key) ?? throw Indexing.MissingKey(key)).CheckRemovable(key);
            dict.Remove(key);
        }
        else if (target.Reference is VimList list)
        {
            long from = index.IsNumber ? index.AsNumber : throw Expected("number", index);
            long? last = to is not { } end ? null : end.IsNumber ? end.AsNumber : throw Expected("number", end);
            Locking.Of(target).Check(null);
            int first = subscript.IsRange || list.Resolve(from) >= 0 ? ItemRanges.First(list, from, mayAppend: false) : throw Indexing.OutOfRange(from);
            list.RemoveRange(first, !subscript.IsRange ? 1 : (int)Math.Min(ItemRanges.Last(list, first, last) ?? list.Count, list.Count - 1) - first + 1);
        }
        else
        {
            throw CannotIndex(target);
        }
    }

    public override void Lock(Frame frame, int depth, bool locked) => walk.Lock(frame, depth, locked);

    private static bool IsOwner(Value target) => target.Kind is ValueKind.Object or ValueKind.Class;

    private static VimError CannotIndex(Value target) => new(1148, $"Cannot index a {Typing.KindName(target)}");

    private static VimError Expected(string kind, Value actual) => new(1029, $"Expected {kind} but got {Typing.KindName(actual)}");

    private static void AssignEntry(VimDict dict, string key, Value value)
    {
        if (dict.IsNull)
        {
            throw new VimError(1103, "Dictionary not set");
        }

        if (dict.Find(key) is { } entry)
        {
            entry.Value = entry.Lock == Locks.None ? value : throw new VimError(1121, "Cannot change dict item");
        }
        else
        {
            dict.Add(dict.Lock == Locks.None ? new Variable(key, value) : throw new VimError(1120, "Cannot change dict"));
        }
    }

    private static void AssignItem(Interpreter vim, VimList list, long index, Value value)
    {
        long position = list.IsNull ? throw new VimError(1147, "List not set") : index < 0 && index >= -list.Count ? index + list.Count : index;
        if (position < 0 || position > list.Count)
        {
            throw Indexing.OutOfRange(position);
        }

        vim.CheckItemType(list, value);
        if (position < list.Count)
        {
            list[(int)position] = list.ItemLock((int)position) == Locks.None ? value : throw new VimError(1119, "Cannot change locked list item");
        }
        else
        {
            list.Add(list.Lock == Locks.None ? value : throw new VimError(1118, "Cannot change locked list"));
        }
    }

    private (Value Index, Value? To, Value Target) Locate(Frame frame) =>
        (subscript.Key is { } key ? key : subscript.From?.Evaluate(frame) ?? 0, subscript.To?.Evaluate(frame), container.Evaluate(frame));
}
