using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>A member, an index or a range after a variable's name.</summary>
internal sealed record Subscript(string? Key, ExpressionNode? From, ExpressionNode? To, bool IsRange);

/// <summary>An item of a container, as interpreted code finds it: by walking from a variable, with each step checked.</summary>
/// <param name="local">The slot of a def's local in which the walk starts, or -1 to start at the name.</param>
internal sealed class ItemPlace(string text, VariablePlace root, int local, Subscript[] subscripts, Mode mode) : PlaceNode(text)
{
    private enum Purpose : byte { Read, Assign, Update, Remove, Lock }

    public override void Assign(Frame frame, Value value, Assignment how)
    {
        if (how.Declaration != Declaration.None && mode != Mode.Legacy && !(how.Declaration >= Declaration.Loop && root.NameIn(frame).Scope != '\0'))
        {
            Name name = root.NameIn(frame);
            throw name.Key.Length == 0 || name.Find(frame) is not null ? new VimError(1017, $"Variable already declared: {Text}") : name.Undefined(frame);
        }

        Item item = Find(frame, how.IsPlain ? Purpose.Assign : Purpose.Update, value);
        if (how.IsConstant && !item.Container.IsBlob)
        {
            throw new VimError(996, item.IsRange ? "Cannot lock a range" : "Cannot lock a list or dict");
        }

        if (item.Type is { } type)
        {
            // Unlike a variable, an item keeps a 0 or 1 that passes for a bool.
            Typing.Check(frame.Vim, type, value);
        }

        switch (item.Container.Reference)
        {
            case VimDict dict:
                AssignEntry(frame, dict, item, value, how.Operator);
                break;
            case VimList list when item.IsRange:
                list.ItemLock(item.First).Check(Text);
                ItemRanges.Assign(frame.Vim, list, item.First, item.Last, value.IsList ? value.AsList : throw NeedsSequence(), how.Operator, Text);
                break;
            case VimList list:
                list.ItemLock(item.First).Check(Text);
                list[item.First] = how.IsPlain ? value : CompoundAssignment.Apply(frame.Vim, how.Operator, list[item.First], value, mode);
                break;
            case VimBlob blob:
                blob.Lock.Check(how.IsPlain ? root.Text : throw CompoundAssignment.WrongType(how.Operator));
                ItemRanges.Assign(frame.Vim, blob, item.First, item.IsRange ? item.Last ?? (blob.Count - 1) : null, value);
                break;
            case null when item.Entry is { } exported:
                Name name = new('\0', item.Key!, mode);
                name.Replace(frame, exported, how.IsPlain ? value : CompoundAssignment.Apply(frame.Vim, how.Operator, exported.Value, value, mode), how);
                break;
            default:
                value = how.IsPlain ? value : CompoundAssignment.Apply(frame.Vim, how.Operator, Enter(item), value, mode);
                MemberAccess.Store(item.Container, item.Member!, value);
                break;
        }
    }

    public override void Remove(Frame frame, bool quiet)
    {
        Item item = Find(frame, Purpose.Remove);
        Locking.Of(item.Container).Check(Text);
        switch (item.Container.Reference)
        {
            case VimDict dict:
                item.Entry!.CheckRemovable(Text);
                dict.Remove(item.Key!);
                break;
            case VimList list:
                list.RemoveRange(item.First, !item.IsRange ? 1 : (int)Math.Min(item.Last ?? list.Count, list.Count - 1) - item.First + 1);
                break;
            case VimBlob:
                throw new VimError(108, $"No such variable: \"{Text}\"");
            case null:
                throw new VimError(1260, $"Cannot unlet an imported item: {Text}");
            default:
                throw frame.Vim.NotModelled(":unlet of an object's variable");
        }
    }

    public override void Lock(Frame frame, int depth, bool locked)
    {
        Item item = Find(frame, Purpose.Lock);
        if (item.Member is { } member)
        {
            throw MemberAccess.CannotLock(Text, member, MemberAccess.ModelOf(item.Container)!);
        }

        if (item.Container.Reference is VimList list)
        {
            long last = item.IsRange ? Math.Min(item.Last ?? list.Count, list.Count - 1) : item.First;
            for (int i = item.First; depth != 0 && i <= last; i++)
            {
                list.SetItemLock(i, list.ItemLock(i).With(locked));
                Locking.Apply(list[i], depth, locked);
            }
        }
        else if (depth != 0 && !item.Container.IsBlob)
        {
            Variable entry = item.Entry ?? throw Indexing.MissingKey(item.Key!);
            entry.Lock = entry.Lock.With(locked);
            Locking.Apply(entry.Value, depth, locked);
        }
    }

    public override int IsLocked(Frame frame)
    {
        Item item = Find(frame, Purpose.Read);
        Locks locks = item.Container.Reference switch
        {
            _ when item.IsRange => throw new VimError(786, "Range not allowed"),
            VimList list => list.ItemLock(item.First) | Locking.Of(list[item.First]),
            VimBlob blob => blob.Lock,
            VimDict or null => item.Entry is { } entry ? entry.Lock | Locking.Of(entry.Value) : throw Indexing.MissingKey(item.Key!),
            _ => MemberAccess.IsLocked(item.Container, item.Member!) ? Locks.Locked : Locks.None,
        };
        return (locks & Locks.Locked) != 0 ? 1 : 0;
    }

    /// <summary>The dict and key that <c>:function</c> and <c>:delfunction</c> name.</summary>
    public (VimDict Dict, string Key) FindEntry(Frame frame)
    {
        Item item = Find(frame, Purpose.Read);
        return item.Container.IsDict ? (item.Container.AsDict, item.Key!) : throw new VimError(718, "Funcref required");
    }

    private static VimError NeedsSequence() => new(709, "[:] requires a List or Blob value");

    private void AssignEntry(Frame frame, VimDict dict, Item item, Value value, AssignOperator op)
    {
        if (dict.Scope != '\0')
        {
            if (value.IsFunc && dict.Scope is 'g' or 'l' or 's' && (dict.Scope != 's' || mode != Mode.Legacy))
            {
                new Name('\0', item.Key!, mode).CheckMayHoldFunction(frame, item.Entry is null);
            }

            Name.CheckSpelling(item.Key!);
        }

        if (item.Entry is { } entry)
        {
            entry.Lock.Check(Text);
            value = op == AssignOperator.Assign ? value : CompoundAssignment.Apply(frame.Vim, op, entry.Value, value, mode);
            entry.Value = dict.Scope == 'v' ? PredefinedVariables.Convert(frame.Vim, entry, value) : value;
            return;
        }

        dict.Lock.Check(Text);
        dict.Add(new Variable(item.Key!, op == AssignOperator.Assign ? value : throw Indexing.MissingKey(item.Key!, dict)));
    }

    private Item Find(Frame frame, Purpose purpose, Value assigned = default)
    {
        Item item = FindRoot(frame, purpose, out int next);
        for (; next < subscripts.Length; next++)
        {
            Subscript subscript = subscripts[next];
            Value container = item.IsRange ? throw new VimError(708, "[:] must come last") : Enter(item);
            bool isOwner = container.Kind is ValueKind.Object or ValueKind.Class;
            if (subscript.Key is not null && !container.IsDict && !isOwner)
            {
                throw new VimError(1203, $"Dot not allowed after a {Typing.KindName(container)}: {Text}");
            }

            if (subscript.Key is null && !container.IsDict && !container.IsList && !container.IsBlob)
            {
                throw new VimError(689, $"Index not allowed after a {Typing.KindName(container)}: {Text}");
            }

            bool isLast = next == subscripts.Length - 1;
            VimType? type = ItemType(item.Type, container, subscript.IsRange);
            item = isOwner ? MemberOf(frame, container, subscript.Key!, purpose, isLast) : Step(frame, container, subscript, purpose, isLast, assigned) with { Type = type };
        }

        return item;
    }

    /// <summary>Vim9 holds an item to the declaration at the root, or failing that to the type that sticks to its container.</summary>
    private VimType? ItemType(VimType? declared, Value container, bool isRange)
    {
        if (declared is { Kind: TypeKind.Blob })
        {
            return isRange ? declared : VimType.Number;
        }

        VimType? own = mode == Mode.Legacy ? null : (container.Reference as VimList)?.Type ?? (container.Reference as VimDict)?.Type;
        VimType? type = declared is { IsContainer: true, Member.IsAnyOrUnknown: false } ? declared : own;
        return isRange ? type : type?.Member;
    }

    /// <summary>A method has its class's rights in <c>:lockvar</c> and islocked(), but in no other interpreted place.</summary>
    private Item MemberOf(Frame frame, Value owner, string key, Purpose purpose, bool isLast)
    {
        ClassModel? running = mode == Mode.Compiled || purpose == Purpose.Read ? MemberAccess.RunningClass(frame) : null;
        ClassVariable member = MemberAccess.FindForPlace(owner, key, isLast && purpose != Purpose.Read, running);
        return new Item(owner) { Member = member, Type = member.Type };
    }

    private Item FindRoot(Frame frame, Purpose purpose, out int next)
    {
        next = 0;
        if (local >= 0)
        {
            return new Item(default) { Entry = frame.Slots[local] };
        }

        Name name = root.NameIn(frame);
        if (((purpose == Purpose.Read ? MemberAccess.FindOwn(frame, name.Text) : null) ?? name.Find(frame)) is { } variable)
        {
            return new Item(default) { Entry = variable, Type = mode == Mode.Legacy || name.Scope != '\0' ? null : variable.Type };
        }

        if (subscripts[0].Key is { } key && name.FindImport(frame) is { } script)
        {
            next = 1;
            Variable exported = mode == Mode.Compiled && purpose == Purpose.Assign ? script.FindExportToStore(key) : script.FindExportedVariable(key);
            if (purpose != Purpose.Read && (exported.Flags & VariableFlags.Final) != 0)
            {
                throw new VimError(46, $"Cannot change read-only variable \"{key}\"");
            }

            return new Item(default) { Entry = exported, Key = key, Type = subscripts.Length > 1 ? exported.Type : null };
        }

        return new Item(default) { Entry = new Variable(name.Key, mode == Mode.Compiled && name.Text == "this" ? frame.This : name.Read(frame)) };
    }

    /// <summary>The value at an item, with a null container made real so that it can take new items.</summary>
    private static Value Enter(Item item) => item.Container.Reference switch
    {
        VimList list => list[item.First] = Typing.Realize(list[item.First]),
        VimBlob => throw new VimError(18, "Unexpected characters in :let"),
        null or VimDict => item.Entry!.Value.IsNull ? item.Entry.Value = Typing.Realize(item.Entry.Value) : item.Entry.Value,
        _ => MemberAccess.Realized(item.Container, item.Member!),
    };

    private Item Step(Frame frame, Value container, Subscript subscript, Purpose purpose, bool isLast, Value assigned)
    {
        bool vim9 = mode != Mode.Legacy;
        Value from = subscript.Key is { } member ? member : subscript.From?.Evaluate(frame) ?? 0;
        if (container.Reference is VimDict dict)
        {
            string key = subscript.IsRange ? throw new VimError(719, "Cannot slice a Dictionary") : Coercion.ToText(from, vim9);
            Variable? entry = dict.Find(key);
            if (entry is null && dict.Scope is 'v' or 'a')
            {
                throw new VimError(461, $"Illegal variable name: {Text}");
            }

            if (entry is null && (!isLast || purpose == Purpose.Remove))
            {
                throw Indexing.MissingKey(key, dict);
            }

            if (purpose != Purpose.Read && entry is not null && (entry.Flags & (VariableFlags.ReadOnly | VariableFlags.Locked)) != 0)
            {
                throw (entry.Flags & VariableFlags.ReadOnly) != 0
                    ? new VimError(46, $"Cannot change read-only variable \"{Text}\"")
                    : new VimError(1122, $"Variable is locked: {Text}");
            }

            return new Item(container) { Key = key, Entry = entry };
        }

        if (subscript.IsRange && purpose is Purpose.Assign or Purpose.Update && (!(assigned.IsList || assigned.IsBlob) || assigned.IsNull))
        {
            throw NeedsSequence();
        }

        Value? to = subscript.To?.Evaluate(frame);
        long first = IndexStep.ToIndex(default, from, mode);
        long? last = to is { } end ? IndexStep.ToIndex(default, end, mode) : null;
        if (container.Reference is VimBlob blob)
        {
            ItemRanges.CheckBounds(blob, first, last);
            return new Item(container) { First = (int)first, Last = last, IsRange = subscript.IsRange };
        }

        int position = ItemRanges.First(container.AsList, first, mayAppend: vim9 && purpose is Purpose.Assign or Purpose.Remove);
        return new Item(container) { First = position, Last = ItemRanges.Last(container.AsList, position, last), IsRange = subscript.IsRange };
    }

    /// <param name="Container">What holds the item; the number 0 for a variable.</param>
    private readonly record struct Item(Value Container)
    {
        public string? Key { get; init; }

        public Variable? Entry { get; init; }

        public ClassVariable? Member { get; init; }

        public int First { get; init; }

        public long? Last { get; init; }

        public bool IsRange { get; init; }

        /// <summary>The item's type, by the declaration of the variable at the root.</summary>
        public VimType? Type { get; init; }
    }
}
