using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>What belongs to a script as a whole, whichever block declares it.</summary>
/// <param name="definition">Which one counts, from 0, when several branches define a function.</param>
internal sealed class ScriptItems(bool isVim9, bool isOtherBuild, int definition)
{
    public bool IsVim9 => isVim9;

    public Dictionary<string, ScriptFunction> Functions { get; } = [];

    public Dictionary<string, ScriptFunction> GlobalFunctions { get; } = [];

    public HashSet<string> Imports { get; } = [];

    public List<string> Commands { get; } = [];

    /// <summary>Whether the script asked for a feature that the reference Vim lacks and another build may have.</summary>
    public bool DependsOnBuild { get; private set; }

    /// <summary>The greatest number of branches that define one function.</summary>
    public int MostDefinitions { get; private set; } = 1;

    public void Define(Dictionary<string, ScriptFunction> functions, string name, ScriptFunction function)
    {
        var earlier = functions.GetValueOrDefault(name);
        var count = (earlier?.Definitions ?? 0) + 1;
        var kept = functions[name] = count - 1 <= definition ? function : earlier!;
        kept.Definitions = count;
        MostDefinitions = Math.Max(MostDefinitions, count);
    }

    public bool HasFeature(string feature)
    {
        if (Features.Has(feature))
        {
            return true;
        }

        var isPossible = Features.IsKnown(feature);
        DependsOnBuild |= isPossible;
        return isPossible && isOtherBuild;
    }
}

/// <summary>A function that a script defines. Its type is worked out when first needed.</summary>
internal sealed class ScriptFunction(FunctionStatement syntax, string name, StaticScope scope, string text)
{
    private FunctionSymbol? symbol;

    public StaticScope Scope => scope;

    /// <summary>How many branches define the name.</summary>
    public int Definitions { get; set; }

    public FunctionSymbol Symbol => symbol ?? Describe();

    private FunctionSymbol Describe()
    {
        // This stands in while the header is checked, since a default value may name the function itself.
        symbol = new FunctionSymbol(name, VimType.UnknownFunc, IsDef: false);
        CompileFailure.Catch(() => symbol = new FunctionSymbol(
            name,
            syntax.IsDef ? new FunctionChecker(scope, text, null).InferHeader(syntax) : TypeResolver.LegacyHeader(syntax.Parameters),
            syntax.IsDef));
        return symbol;
    }
}
