using Vim9ify.Syntax;

namespace Vim9ify.Verify;

/// <summary>Which function of the new script stands for which of the old one.</summary>
internal sealed class Pairing
{
    private readonly Dictionary<FunctionOutline, FunctionOutline> twins = [];

    public Pairing(ScriptOutline old, ScriptOutline converted)
    {
        Old = old;
        New = converted;
        PairBy(function => function.Name ?? function.WrittenName.Replace("s:", "", StringComparison.Ordinal).Replace("g:", "", StringComparison.Ordinal));
        PairMethods();
        PairBy(function => function.IsLocal ? Capitalised(function.Name![2..]) : null);
        PairBy(function => function.IsLocal ? Stem(function.Name![2..]) : null);
        PairByUse();
    }

    public ScriptOutline Old { get; }

    public ScriptOutline New { get; }

    /// <summary>What is left of a name after the usual ways of renaming it: another case, underscores, a number at the end.</summary>
    public static string Stem(string name) => name.Replace("_", "", StringComparison.Ordinal).TrimEnd("0123456789".ToCharArray()).ToLowerInvariant();

    /// <summary>The counterpart of a function of either script.</summary>
    public FunctionOutline? TwinOf(FunctionOutline function) => twins.GetValueOrDefault(function);

    private static string Capitalised(string name) => name.Length == 0 ? name : char.ToUpperInvariant(name[0]) + name[1..];

    private static bool TakesTheSameArguments(FunctionOutline old, FunctionOutline converted)
    {
        int leading = old.PassesSelfTo(converted) ? 1 : 0;
        return old.RequiredParameters + leading == converted.RequiredParameters && (old.IsVariadic || old.FixedParameters + leading == converted.FixedParameters);
    }

    private static HashSet<string> Words(FunctionOutline function)
    {
        var words = new HashSet<string>();
        function.Syntax.Walk(node =>
        {
            if (node != function.Syntax.FunctionName && node switch { NameExpr name => Stem(name.Name), StringExpr text => text.Value, Parameter parameter => Stem(parameter.Name), _ => null } is { } word)
            {
                words.Add(word);
            }
        });
        return words;
    }

    private static string? MemberName(Expr place) => (place as MemberExpr)?.Name ?? ((place as IndexExpr)?.Index as StringExpr)?.Value;

    /// <summary>A method is still defined as a member, or has become a def that the next line stores in one.</summary>
    private void PairMethods()
    {
        if (!Unpaired(Old).Any(function => MemberName(function.Syntax.FunctionName) is not null))
        {
            return;
        }

        var members = new Dictionary<FunctionOutline, Expr>();
        var byLastLine = Unpaired(New).Where(function => function.Syntax.IsDef).ToLookup(function => function.LastLine);
        New.Tree.Root.Walk(node =>
        {
            if (node is AssignStatement { Targets.Items: [var target], Value: { } value } && MemberName(target.Place) is not null
                && byLastLine[New.LineOf(node.Start) - 1].FirstOrDefault(function => value.Any(part => part is NameExpr name && name.Name == function.WrittenName)) is { } stored)
            {
                members[stored] = target.Place;
            }
        });
        PairBy(function => PlaceOf(function) is MemberExpr { Target: var owner } place ? $"{Stem(MemberName(owner) ?? (owner as NameExpr)?.Name ?? "")}.{place.Name}" : null);
        PairBy(function => MemberName(PlaceOf(function)));

        Expr PlaceOf(FunctionOutline function) => members.GetValueOrDefault(function, function.Syntax.FunctionName);
    }

    private IEnumerable<FunctionOutline> Unpaired(ScriptOutline script) => script.Functions.Where(function => !twins.ContainsKey(function));

    private void Pair(FunctionOutline old, FunctionOutline converted) => (twins[old], twins[converted]) = (converted, old);

    /// <summary>Functions with one key, such as those in the branches of an <c>if</c>, pair in order.</summary>
    private void PairBy(Func<FunctionOutline, string?> key)
    {
        var candidates = Unpaired(New).ToLookup(key);
        foreach (var group in Unpaired(Old).GroupBy(key).Where(group => group.Key is not null).ToList())
        {
            // A converter's own helper can have the name that another function would have got.
            foreach (var (old, converted) in group.Zip(candidates[group.Key]).Where(pair => !pair.First.IsLocal || TakesTheSameArguments(pair.First, pair.Second)))
            {
                Pair(old, converted);
            }
        }
    }

    /// <summary>A freely renamed function stands between the same neighbours, and is called from the same functions or says the same.</summary>
    private void PairByUse()
    {
        foreach (var old in Unpaired(Old).Where(function => function.IsLocal).ToList())
        {
            int after = Old.Functions.Where(other => other.Line < old.Line).Select(TwinOf).LastOrDefault(twin => twin is not null)?.Line ?? 0;
            int before = Old.Functions.Where(other => other.Line > old.Line).Select(TwinOf).FirstOrDefault(twin => twin is not null)?.Line ?? int.MaxValue;
            var words = Words(old);
            var best = Unpaired(New)
                .Where(candidate => candidate.IsLocal && candidate.Line > after && candidate.Line < before && TakesTheSameArguments(old, candidate))
                .Select(candidate => (Function: candidate, Score: Likeness(words, Words(candidate)) + (HaveTheSameCallers(old, candidate) ? 40 : 0)))
                .Where(candidate => candidate.Score >= 60)
                .OrderByDescending(candidate => candidate.Score)
                .FirstOrDefault();
            if (best.Function is not null)
            {
                Pair(old, best.Function);
            }
        }

        static int Likeness(HashSet<string> first, HashSet<string> second) => first.Count + second.Count == 0 ? 100 : 200 * first.Count(second.Contains) / (first.Count + second.Count);
    }

    private bool HaveTheSameCallers(FunctionOutline old, FunctionOutline converted)
    {
        var callers = Old.Functions.FindAll(caller => caller.Calls.ContainsKey(old.Name!));
        return callers.Count > 0 && callers.TrueForAll(caller => TwinOf(caller)?.Calls.GetValueOrDefault(converted.Name!) == caller.Calls[old.Name!]);
    }
}
