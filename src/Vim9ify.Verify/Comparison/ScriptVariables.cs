using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>Finds the counterpart of each script variable of the original among those that the conversion has declared.</summary>
internal sealed class ScriptVariables(Bench bench)
{
    private readonly Dictionary<string, string?> twins = [];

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

        return script.Variables.Find(twin ?? name);
    }

    private string? Renamed(string name, VimDict declared)
    {
        var originals = bench.Pairing.Old.Shapes.Variables;
        string stem = Pairing.Stem(name);
        return declared.Select(variable => variable.Key).Where(key => Pairing.Stem(key) == stem && !originals.ContainsKey($"s:{key}")).ToList() is [var only] ? only : null;
    }
}
