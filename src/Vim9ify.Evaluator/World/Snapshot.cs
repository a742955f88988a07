namespace Vim9ify.Evaluator;

/// <summary>State that a builtin keeps with <see cref="Interpreter.State{T}"/> and that must outlast a restore.</summary>
public interface ISavedState
{
    void Save(Snapshot snapshot);
}

/// <summary>An interpreter's state at one moment. It is put back in place, so references into it stay good.</summary>
public sealed class Snapshot
{
    private readonly HashSet<object> seen = new(ReferenceEqualityComparer.Instance);
    private readonly Stack<Value> pending = [];
    private readonly List<SavedVariable> variables = [];
    private readonly List<Action> restorers = [];
    private bool isWalking;

    public void Restore()
    {
        foreach (Action restore in restorers)
        {
            restore();
        }

        foreach (ref readonly SavedVariable saved in System.Runtime.InteropServices.CollectionsMarshal.AsSpan(variables))
        {
            Variable variable = saved.Variable;
            if (!variable.Value.IsIdenticalTo(saved.Value) || variable.Type != saved.Type || variable.Lock != saved.Lock || variable.Flags != saved.Flags)
            {
                (variable.Value, variable.Type, variable.Lock, variable.Flags) = (saved.Value, saved.Type, saved.Lock, saved.Flags);
            }
        }
    }

    /// <summary>Adds a step to each restore.</summary>
    public void OnRestore(Action restore) => restorers.Add(restore);

    /// <summary>Whether this is the first time that the snapshot meets the object.</summary>
    public bool IsNew(object item) => seen.Add(item);

    /// <summary>Keeps the contents of a value and of all that it reaches.</summary>
    public void Keep(Value value)
    {
        if (value.Reference is null or string || value.IsFloat || value.IsNull || !IsNew(value.Reference))
        {
            return;
        }

        pending.Push(value);
        if (isWalking)
        {
            return;
        }

        isWalking = true;
        while (pending.TryPop(out Value next))
        {
            KeepContents(next);
        }

        isWalking = false;
    }

    public void Keep(Variable? variable)
    {
        if (variable is not null && IsNew(variable))
        {
            variables.Add(new SavedVariable(variable, variable.Value, variable.Type, variable.Lock, variable.Flags));
            Keep(variable.Value);
        }
    }

    /// <summary>Keeps which entries a table has, but not what is in them.</summary>
    public void KeepEntries<TKey, TValue>(Dictionary<TKey, TValue> table)
        where TKey : notnull
    {
        KeyValuePair<TKey, TValue>[] entries = [.. table];
        OnRestore(() =>
        {
            table.Clear();
            foreach ((TKey key, TValue value) in entries)
            {
                table.Add(key, value);
            }
        });
    }

    /// <summary>Keeps which items a list has, but not what is in them.</summary>
    public void KeepItems<T>(List<T> list)
    {
        T[] items = [.. list];
        OnRestore(() =>
        {
            list.Clear();
            list.AddRange(items);
        });
    }

    /// <summary>Keeps the values in an array, and all that they reach.</summary>
    internal void KeepValues(Value[] values)
    {
        Value[] saved = [.. values];
        OnRestore(() => saved.CopyTo(values, 0));
        KeepAll(values);
    }

    private void KeepContents(Value value)
    {
        switch (value.Reference)
        {
            case VimList list:
                OnRestore(list.Save());
                KeepAll(list.Span);
                break;
            case VimDict dict:
                OnRestore(dict.Save());
                foreach (Variable item in dict)
                {
                    Keep(item);
                }

                break;
            case VimBlob blob:
                Locks locks = blob.Lock;
                KeepItems(blob.Bytes);
                OnRestore(() => blob.Lock = locks);
                break;
            case FuncRef function:
                KeepAll(function.Arguments);
                Keep(function.Self ?? VimDict.Null);
                Keep(function.Receiver is { } receiver ? receiver : default(Value));
                (function.Target as UserFunction)?.Save(this);
                break;
            case VimObject instance:
                instance.Save(this);
                break;
            case VimClass type:
                type.Save(this);
                break;
        }
    }

    private void KeepAll(ReadOnlySpan<Value> values)
    {
        foreach (Value value in values)
        {
            Keep(value);
        }
    }

    private readonly record struct SavedVariable(Variable Variable, Value Value, Analysis.VimType? Type, Locks Lock, VariableFlags Flags);
}
