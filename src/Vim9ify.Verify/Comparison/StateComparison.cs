using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>Something that holds another value on each side. Void stands for a thing that does not exist.</summary>
internal readonly record struct StateDifference(string Name, Value Old, Value New);

/// <summary>Compares what two runs have left behind.</summary>
/// <param name="ignored">The names of things that are known to be unlike.</param>
internal readonly struct StateComparison(Bench bench, Likeness likeness, ScriptVariables variables, HashSet<string> ignored)
{
    private readonly List<StateDifference> found = [];

    /// <param name="parts">The parts of the editor that either side has changed.</param>
    /// <param name="unit">The unit that has run, if any. While it loads, the conversion is free to keep its own state in another form.</param>
    public List<StateDifference> Differences(EditorParts parts, Unit? unit = null)
    {
        var (old, converted) = (bench.Old.Vim, bench.New.Vim);
        Compare("g:", old.Globals, converted.Globals);
        Compare("b:", old.Editor.BufferVariables, converted.Editor.BufferVariables);
        Compare("w:", old.Editor.WindowVariables, converted.Editor.WindowVariables);
        Compare("t:", old.Editor.TabVariables, converted.Editor.TabVariables);
        Compare("$", old.Environment, converted.Environment);
        if (parts != EditorParts.None)
        {
            Compare("", WithPlainNames(EditorFacts.Of(old.Editor, parts)), WithPlainNames(EditorFacts.Of(converted.Editor, parts)));
        }

        if (unit?.Kind != UnitKind.Loading && bench.Old.Script is { } script)
        {
            foreach (var variable in unit is not null && variables.AreLarge ? NamedBy(unit, script.Variables) : script.Variables)
            {
                if (variables.TwinOf(variable.Key) is { } twin)
                {
                    Compare("s:", variable.Key, variable.Value, twin.Value, Leniency.Flags);
                }
            }
        }

        return found;
    }

    /// <summary>What its callees change is left to their own checks.</summary>
    private static IEnumerable<Variable> NamedBy(Unit unit, VimDict all) =>
        unit.Body.Reads.Concat(unit.FurtherReads).Where(name => name[0] == 's').Select(name => all.Find(name[2..])).OfType<Variable>();

    /// <summary>The keys of a mapping can hold the name of a script-local function.</summary>
    private VimDict WithPlainNames(VimDict facts)
    {
        foreach (var fact in facts.Where(fact => fact.Key.Contains("<SID>", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            facts.Remove(fact.Key);
            facts[bench.Names.Plain(fact.Key)] = fact.Value;
        }

        return facts;
    }

    private void Compare(string scope, VimDict old, VimDict converted)
    {
        int shared = 0;
        foreach (var variable in old)
        {
            var twin = converted.Find(variable.Key, variable.Hash);
            shared += twin is null ? 0 : 1;
            Compare(scope, variable.Key, variable.Value, twin?.Value ?? Value.Void, Leniency.None);
        }

        if (shared < converted.Count)
        {
            foreach (var added in converted.Where(variable => !old.ContainsKey(variable.Key)))
            {
                Compare(scope, added.Key, Value.Void, added.Value, Leniency.None);
            }
        }
    }

    private void Compare(string scope, string name, Value old, Value converted, Leniency leniency)
    {
        if (!likeness.AreAlike(old, converted, leniency) && !ignored.Contains(scope + name) && (scope, name) != ("b:", "changedtick"))
        {
            found.Add(new(scope + name, old, converted));
        }
    }
}
