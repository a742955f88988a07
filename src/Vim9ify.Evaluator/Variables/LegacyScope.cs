namespace Vim9ify.Evaluator;

/// <summary>
/// The l: and a: of one call of a legacy function. The variables live in slots. The dicts are made only when a
/// script asks for them or names a variable that has no slot, and then hold the same variables.
/// </summary>
internal sealed class LegacyScope(LegacyCode code, Variable?[] slots, LegacyScope? outer)
{
    private VimDict? locals;
    private VimDict? arguments;
    private bool isCaptured;

    /// <summary>The call in which a closure was made.</summary>
    public LegacyScope? Outer { get; } = outer;

    public Variable?[] Slots { get; } = slots;

    /// <summary>The arguments after the named ones.</summary>
    public Value[] Rest { get; set; } = [];

    public (int First, int Last) Range { get; set; }

    /// <summary>Whether anything may still reach the variables after the call.</summary>
    public bool IsShared => isCaptured || locals is not null || arguments is not null;

    public VimDict? LocalsIfMade => locals;

    public VimDict Locals => locals ??= MakeLocals();

    public VimDict Arguments => arguments ??= MakeArguments();

    /// <summary>Gives the scope to something that outlives the call.</summary>
    public LegacyScope Capture()
    {
        isCaptured = true;
        return this;
    }

    /// <summary>Finds a local of this call alone.</summary>
    public Variable? Find(string key, ulong hash)
    {
        if (locals is not null)
        {
            return locals.Find(key, hash);
        }

        return code.LocalSlots.TryGetValue(key, out int slot) ? Slots[slot] : null;
    }

    /// <param name="slot">The variable's slot if the caller knows it, or -1.</param>
    public void Add(Variable variable, int slot)
    {
        if (slot >= 0 || code.LocalSlots.TryGetValue(variable.Key, out slot))
        {
            Slots[slot] = variable;
            locals?.Add(variable);
        }
        else
        {
            Locals.Add(variable);
        }
    }

    public void Save(Snapshot snapshot)
    {
        Variable?[] saved = [.. Slots];
        snapshot.Keep(Locals);
        Array.ForEach(saved, snapshot.Keep);
        Array.ForEach(Rest, snapshot.Keep);
        snapshot.OnRestore(() => saved.CopyTo(Slots, 0));
    }

    private static void AddFixed(VimDict dict, string key, Value value) =>
        dict.Add(new Variable(key, value) { Flags = VariableFlags.ReadOnly | VariableFlags.Fixed, Lock = Locks.Fixed });

    private VimDict MakeLocals()
    {
        var dict = new VimDict { Scope = 'l' };
        foreach (int slot in code.LocalSlots.Values)
        {
            if (Slots[slot] is { } variable)
            {
                dict.Add(variable);
            }
        }

        return dict;
    }

    private VimDict MakeArguments()
    {
        var dict = new VimDict { Scope = 'a', Lock = Locks.Fixed };
        var rest = new VimList(Rest) { Lock = Locks.Fixed };
        AddFixed(dict, "0", Rest.Length);
        AddFixed(dict, "000", rest);
        AddFixed(dict, "firstline", Range.First);
        AddFixed(dict, "lastline", Range.Last);
        for (int i = 0; !code.IsLambda && i < code.Parameters.Length; i++)
        {
            if (Slots[i] is { } argument)
            {
                dict.Add(argument);
            }
        }

        for (int i = 0; i < Rest.Length; i++)
        {
            rest.SetItemLock(i, Locks.Fixed);
            AddFixed(dict, $"{i + 1}", Rest[i]);
        }

        return dict;
    }

    /// <summary>Drops the a: dict after a default value was computed, since it lacks the later arguments.</summary>
    public void ForgetArguments() => (isCaptured, arguments) = (IsShared, null);
}
