using Vim9ify.Analysis;

namespace Vim9ify.Evaluator;

[Flags]
public enum VariableFlags : byte
{
    None = 0,
    ReadOnly = 1,

    /// <summary>Cannot be removed.</summary>
    Fixed = 2,

    /// <summary>The name is locked, by <c>:lockvar</c> or <c>:const</c>.</summary>
    Locked = 4,

    /// <summary>Taken out of its dict, so that whoever remembers the variable must look it up again.</summary>
    Removed = 8,
    Exported = 16,

    /// <summary>Declared with Vim9's <c>:final</c> or <c>:const</c>.</summary>
    Final = 32,

    /// <summary>Left from an earlier sourcing of its script, so it may be declared again.</summary>
    Reloaded = 64,
    Const = 128,
}

/// <summary>A variable, or an item of a dict: in Vim they are the same thing.</summary>
public sealed class Variable(string key, ulong hash, Value value)
{
    public Variable(string key, Value value)
        : this(key, VimDict.HashOf(key), value)
    {
    }

    public string Key { get; } = key;

    public ulong Hash { get; } = hash;

    public Value Value { get; set; } = value;

    /// <summary>The declared type of a Vim9 script variable or a v: variable.</summary>
    public VimType? Type { get; set; }

    public Locks Lock { get; set; }

    public VariableFlags Flags { get; set; }

    /// <summary>Fails if the value may not be replaced. The name is what the message shows.</summary>
    public void CheckWritable(string name)
    {
        if ((Flags & VariableFlags.ReadOnly) != 0)
        {
            throw new VimError(46, $"Cannot change read-only variable \"{name}\"");
        }

        Lock.Check(name);
        if ((Flags & VariableFlags.Locked) != 0)
        {
            throw new VimError(1122, $"Variable is locked: {name}");
        }
    }

    /// <summary>Fails if the variable itself may not be removed. The lock of its dict is for the caller to check.</summary>
    public void CheckRemovable(string name)
    {
        if ((Flags & VariableFlags.Fixed) != 0)
        {
            throw new VimError(795, $"Cannot delete variable {name}");
        }

        if ((Flags & VariableFlags.ReadOnly) != 0)
        {
            throw new VimError(46, $"Cannot change read-only variable \"{name}\"");
        }
    }
}
