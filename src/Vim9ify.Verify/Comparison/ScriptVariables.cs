using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>Finds the counterpart of each script variable of the original among those that the conversion has declared.</summary>
internal sealed class ScriptVariables(Bench bench)
{
    private const int MostPartsAlwaysCompared = 300;

    private readonly Dictionary<string, string?> twins = [];

    /// <summary>The dict in which the conversion keeps the script's variables, as it must where their names are computed.</summary>
    public VimDict? Store { get; } = FindStore(bench);

    /// <summary>Whether comparing them all after each run would take longer than the runs.</summary>
    public bool AreLarge { get; } = bench.Old.Script is { } script && Values.HasMorePartsThan(script.Variables, MostPartsAlwaysCompared);

    /// <summary>Null if the conversion has no such variable, or if more than one could be meant.</summary>
    public Variable? TwinOf(string name)
    {
        if (bench.New.Script is not { } script)
        {
            return null;
        }

        if (!twins.TryGetValue(name, out string? twin))
        {
            twins[name] = twin = script.Variables.ContainsKey(name) || !script.IsVim9 ? name : Renamed(name, script.Variables);
        }

        return Store?.Find(name) ?? script.Variables.Find(twin ?? name);
    }

    private static VimDict? FindStore(Bench bench) =>
        bench.Old.Script is not { Variables.Count: > 0 } old || bench.New.Script is not { } converted ? null
        : converted.Variables.FirstOrDefault(variable => variable.Value.Reference is VimDict dict && !old.Variables.ContainsKey(variable.Key)
            && dict.Count(member => old.Variables.ContainsKey(member.Key) && !converted.Variables.ContainsKey(member.Key)) * 2 > dict.Count)?.Value.AsDict;

    private string? Renamed(string name, VimDict declared)
    {
        var originals = bench.Pairing.Old.Shapes.Variables;
        string stem = Pairing.Stem(name);
        return declared.Select(variable => variable.Key).Where(key => (Pairing.Stem(key) == stem || key == $"{name}_var") && !originals.ContainsKey($"s:{key}")).ToList() is [var only] ? only : null;
    }
}
