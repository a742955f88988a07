using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>Builtins that run a callback on each item. The container is locked meanwhile, so that its length stays.</summary>
internal static class MappingBuiltins
{
    private enum Action
    {
        Map,
        MapNew,
        Filter,
        ForEach,
    }

    [Builtin("map")]
    public static Value Map(Interpreter vim, ReadOnlySpan<Value> args) => Apply(vim, args, Action.Map, "map() argument");

    [Builtin("mapnew")]
    public static Value MapNew(Interpreter vim, ReadOnlySpan<Value> args) => Apply(vim, args, Action.MapNew, "mapnew() argument");

    [Builtin("filter")]
    public static Value Filter(Interpreter vim, ReadOnlySpan<Value> args) => Apply(vim, args, Action.Filter, "filter() argument");

    [Builtin("foreach")]
    public static Value ForEach(Interpreter vim, ReadOnlySpan<Value> args) => Apply(vim, args, Action.ForEach, "foreach() argument");

    [Builtin("reduce")]
    public static Value Reduce(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var kind = args[0].Kind;
        if (kind is not (ValueKind.List or ValueKind.String or ValueKind.Blob))
        {
            throw new VimError(1098, "String, List or Blob required");
        }

        if (args[1].IsFunc ? args[1].IsNull : vim.ToText(args[1]).Length == 0)
        {
            throw new VimError(1132, "Missing function argument");
        }

        var items = Sequences.ItemsOf(vim, args[0]);
        var total = args.Length == 2 ? (items.Count > 0 ? items[0] : throw new VimError(998, $"Reduce of an empty {kind} with no initial value"))
            : kind == ValueKind.String ? args.StrictString(2)
            : kind == ValueKind.Blob ? args.StrictNumber(2)
            : args[2];
        if (items.IsNull)
        {
            return total;
        }

        var callee = args[1].IsFunc ? args[1] : vim.ToText(args[1]);
        var locks = items.Lock;
        items.Lock = Locks.Fixed;
        try
        {
            for (var i = args.Length == 2 ? 1 : 0; i < items.Count; i++)
            {
                total = vim.Call(callee, [total, items[i]]);
            }

            return total;
        }
        finally
        {
            items.Lock = locks;
        }
    }

    private static Value Apply(Interpreter vim, ReadOnlySpan<Value> args, Action action, string argument)
    {
        var container = args[0];
        if (container.Kind is not (ValueKind.List or ValueKind.Dict or ValueKind.Blob or ValueKind.String))
        {
            throw new VimError(1250, $"Argument of {argument.Split(' ')[0]} must be a List, String, Dictionary or Blob");
        }

        if (container.IsNull && !container.IsString)
        {
            return container;
        }

        var locks = Locking.Of(container);
        if (action == Action.Filter)
        {
            locks.Check(argument);
        }

        if (args[1].IsFunc && args[1].IsNull)
        {
            // Vim stops at the first item, without a message.
            return container.IsString ? ""
                : action != Action.MapNew ? container
                : container.IsBlob ? Copying.Shallow(container)
                : Typing.Realize(container.IsList ? VimList.Null : VimDict.Null);
        }

        using var callback = new ItemCallback(vim, args[1], isCommand: action == Action.ForEach && args[1].IsString);
        SetLock(container, locks == Locks.None ? Locks.Locked : locks);
        try
        {
            return container.Reference switch
            {
                VimList list => OnList(vim, list, callback, action, argument),
                VimDict dict => OnDict(vim, dict, callback, action, argument),
                VimBlob blob => OnBlob(blob, callback, action),
                _ => OnString(vim, container, callback, action),
            };
        }
        finally
        {
            SetLock(container, locks);
        }
    }

    private static void SetLock(Value container, Locks locks)
    {
        switch (container.Reference)
        {
            case VimList list:
                list.Lock = locks;
                break;
            case VimDict dict:
                dict.Lock = locks;
                break;
            case VimBlob blob:
                blob.Lock = locks;
                break;
        }
    }

    private static VimList OnList(Interpreter vim, VimList list, ItemCallback callback, Action action, string argument)
    {
        var result = action == Action.MapNew ? new VimList(list.Count) : list;
        for (int position = 0, index = 0; position < list.Count; position++, index++)
        {
            if (action == Action.Map)
            {
                list.ItemLock(position).Check(argument);
            }

            var value = callback.Invoke(index, list[position]);

            // The callback may have unlocked the list and shortened it.
            var stillThere = position < list.Count;
            if (action == Action.MapNew)
            {
                result.Add(value);
            }
            else if (action == Action.Map && stillThere)
            {
                CheckMapped(vim, list, value);
                list[position] = value;
            }
            else if (action == Action.Filter && !vim.ToBool(value) && stillThere)
            {
                vim.Budget.Step((list.Count - position) / 1024);
                list.RemoveAt(position--);
            }
        }

        return result;
    }

    private static VimDict OnDict(Interpreter vim, VimDict dict, ItemCallback callback, Action action, string argument)
    {
        var result = action == Action.MapNew ? new VimDict() : dict;
        dict.HoldResize();
        try
        {
            foreach (var item in dict)
            {
                if (action == Action.Map)
                {
                    item.CheckWritable(argument);
                }

                var value = callback.Invoke(item.Key, item.Value);
                if (action == Action.MapNew)
                {
                    result.Set(item.Key, item.Hash, value);
                }
                else if (action == Action.Map)
                {
                    CheckMapped(vim, dict, value);
                    item.Value = value;
                }
                else if (action == Action.Filter && !vim.ToBool(value))
                {
                    item.CheckRemovable(argument);
                    dict.Remove(item.Key);
                }
            }

            return result;
        }
        finally
        {
            dict.AllowResize();
        }
    }

    private static VimBlob OnBlob(VimBlob blob, ItemCallback callback, Action action)
    {
        var result = action == Action.MapNew ? new VimBlob(blob.Span) : blob;
        for (int position = 0, index = 0; position < blob.Count; position++, index++)
        {
            var value = callback.Invoke(index, blob.Span[position]);
            if (action == Action.ForEach || position >= result.Count)
            {
                continue;
            }

            var number = value.IsNumber || value.IsBool ? Coercion.ToNumber(value, vim9: false) : throw new VimError(978, "Invalid operation for Blob");
            if (action != Action.Filter)
            {
                result.Span[position] = (byte)number;
            }
            else if (number == 0)
            {
                blob.Bytes.RemoveAt(position--);
            }
        }

        return result;
    }

    private static string OnString(Interpreter vim, Value text, ItemCallback callback, Action action)
    {
        var characters = Sequences.ItemsOf(vim, text);
        var result = new StringBuilder();
        for (var index = 0; index < characters.Count; index++)
        {
            var value = callback.Invoke(index, characters[index]);
            if (action is Action.Map or Action.MapNew)
            {
                vim.Budget.CheckSize(result.Append(value.IsString ? value.AsString : throw new VimError(928, "String required")).Length);
            }
            else if (action == Action.ForEach || vim.ToBool(value))
            {
                result.Append(characters[index].AsString);
            }
        }

        return result.ToString();
    }

    /// <summary>Only Vim9 holds map() to the declared item type.</summary>
    private static void CheckMapped(Interpreter vim, Value container, Value item)
    {
        if (vim.IsVim9)
        {
            vim.CheckItemType(container, item, "map()");
        }
    }

    /// <summary>A function, an expression, or the command that foreach() takes.</summary>
    private sealed class ItemCallback(Interpreter vim, Value callee, bool isCommand) : IDisposable
    {
        // Prepared at the first item, because Vim does not look at it for an empty container.
        private Callback? _callback;

        public Value Invoke(Value key, Value item)
        {
            if (callee.IsNumber && vim.IsVim9)
            {
                throw new VimError(1024, "Using a Number as a String");
            }

            _callback ??= vim.PrepareCallback(isCommand ? new FuncRef(new CommandFunction(callee.AsString)) : callee);
            return _callback.InvokeForItem(key, item);
        }

        public void Dispose() => _callback?.Dispose();
    }

    private sealed class CommandFunction(string command) : Function
    {
        public override string Name => "foreach";

        public override Value Invoke(Interpreter vim, ReadOnlySpan<Value> arguments, Value self)
        {
            vim.Execute(command);
            return 0;
        }
    }
}
