using System.Collections.Concurrent;
using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>
/// Compares each helper that the converter has added with the legacy expression that it stands for. A helper is there for
/// the values that the code does not suggest, so the inputs of its callers reach little of it.
/// </summary>
internal sealed class HelperCheck
{
    private const string Numbers = "0, 1, 2, -1, -3, -7, 10";
    private const string Texts = "'', 'a', 'A', '1', '10', '010', '0x1f', '0b11', '-3', '2x', \"\\u00e9ab\"";
    private const string Scalars = $"0, 1, -3, 10, {Texts}, v:true, v:false, v:null";
    private const string Operands = "0, 1, 10, '', 'a', 'A', '1', '10', 'v:true', v:true, v:false, v:null";
    private const string Containers = "[], [1, 'true', v:true], {'a': v:null, '1': 2}";
    private const string Sequences = "'', \"\\u00e9ab\", 123, [], [1, 2, 3]";
    private const string Bounds = "0, 1, 2, -1, -3, -4, -5, 7";

    /// <summary>By name: what it stands for, and the values to try for <c>a</c>, <c>b</c> and <c>c</c>.</summary>
    private static readonly Dictionary<string, (string Legacy, string[] Values)> Meanings = new()
    {
        ["ToNumber"] = ("a + 0", [Scalars]),
        ["ToText"] = ("a . ''", [Scalars]),
        ["ToLiteral"] = ("string(a)", [$"{Scalars}, {Containers}"]),
        ["ToShown"] = ("type(a) <= v:t_string ? a : string(a)", [$"{Scalars}, {Containers}"]),
        ["ToLine"] = ("a is# '.' || a is# '$' ? a : a + 0", [$"{Scalars}, '.', '$'"]),
        ["IndentOf"] = ("indent(a)", ["-1, 0, 1, 2, '.'"]),
        ["At"] = ("a[b]", [$"{Sequences}, {Containers}", "0, 1, -1, 5, '1', 'a'"]),
        ["Bytes"] = ("a[b : c]", ["'', \"\\u00e9ab\"", Bounds, Bounds]),
        ["Slice"] = ("a[b : c]", [Sequences, Bounds, "0, 1, -1, -2, 7"]),
        ["Is"] = ("a is# b", [$"{Operands}, {Containers}", $"{Operands}, {Containers}"]),
        ["IsIgnoringCase"] = ("a is? b", [Operands, Operands]),
        ["Equal"] = ("a ==# b", [Operands, Operands]),
        ["EqualIgnoringCase"] = ("a ==? b", ["0, 1, '', 'a', 'A', '1'", "0, 1, '', 'a', 'A', '1'"]),
        ["Order"] = ("a <# b ? -1 : a ># b", ["0, 2, 10, '', 'a', '2', '10'", "0, 2, 10, '', 'a', '2', '10'"]),
        ["Divide"] = ("a / b", [$"{Numbers}, 1.5", $"{Numbers}, 0.5"]),
        ["Remainder"] = ("a % b", [Numbers, Numbers]),
        ["Append"] = ("a + b", ["1, '2', [1]", "1, '2', [2]"]),
    };

    /// <summary>The texts that have agreed, each with those of the helpers that it calls. Most files of a plugin have the same ones.</summary>
    private readonly ConcurrentDictionary<string, bool> agreed = new();

    /// <param name="defined">The functions that loading the new version has defined.</param>
    public IEnumerable<UnitResult> Check(Bench bench, IReadOnlyDictionary<Syntax.Node, UserFunction> defined)
    {
        var added = bench.Pairing.New.Functions.FindAll(function => function is { IsLocal: true, Syntax.IsDef: true } && bench.Pairing.TwinOf(function) is null);
        foreach (var helper in added)
        {
            if (MeaningOf(helper) is { } meaning && defined.TryGetValue(helper.Syntax, out var function))
            {
                string text = TextWithCallees(helper, added);
                var difference = agreed.ContainsKey(text) ? null : Compare(bench, helper, function.Reference(), meaning.Legacy, meaning.Values);
                _ = difference is null && agreed.TryAdd(text, true);
                yield return new UnitResult(UnitKind.Helper, helper.WrittenName, 1, difference is null ? Verdict.Same : Verdict.Differs) { Difference = difference };
            }
        }
    }

    /// <summary>A def that someone wrote by hand may have a helper's name, but hardly its parameters too.</summary>
    private static (string Legacy, string[] Values)? MeaningOf(FunctionOutline helper) =>
        (Meanings.TryGetValue(helper.WrittenName, out var meaning) || Meanings.TryGetValue(helper.WrittenName.Replace("Value", "", StringComparison.Ordinal), out meaning))
        && helper.Syntax is { ReturnType: not null, Parameters: [var first, ..] parameters } && parameters.Length == meaning.Values.Length
        && first.Name.Split('_')[0] is "value" or "text" or "left" or "line" ? meaning : null;

    /// <summary>A file gets the narrowest form of a helper that serves its calls, and the types say which values that form is for.</summary>
    private static bool Fits(Value value, Syntax.TypeSyntax? type) => type?.Name is null or "any" || KindSets.OfName(type.Name) == KindSets.Of(value);

    private static string TextWithCallees(FunctionOutline helper, List<FunctionOutline> added)
    {
        List<FunctionOutline> all = [helper];
        for (int index = 0; index < all.Count; index++)
        {
            all.AddRange(added.FindAll(other => all[index].Calls.ContainsKey(other.Name!) && !all.Contains(other)));
        }

        return string.Concat(all.Select(function => function.Script.Tree.TextOf(function.Syntax)));
    }

    private static Difference? Compare(Bench bench, FunctionOutline helper, FuncRef function, string legacy, string[] values)
    {
        bench.Start.Restore();
        var vim = bench.Old.Vim;
        vim.Budget.Reset(bench.LoadingLimits);
        var original = vim.Evaluate($"{{{string.Join(", ", "abc"[..values.Length].ToCharArray())} -> {legacy}}}");
        IEnumerable<Value[]> inputs = [[]];
        foreach (var choices in values.Zip(helper.Syntax.Parameters, (list, parameter) => vim.Evaluate($"[{list}]").AsList.Where(value => Fits(value, parameter.Type)).ToList()).ToList())
        {
            inputs = inputs.SelectMany(_ => choices, (earlier, value) => (Value[])[.. earlier, value]);
        }

        var likeness = new Likeness(bench);
        foreach (var arguments in inputs)
        {
            if (Run(bench.Old, original, arguments) is (var expected, null) && Run(bench.New, function, arguments) is var (actual, failure)
                && (failure is not null || !likeness.AreAlike(expected, actual, helper.Syntax.ReturnType!.Name == "bool" ? Leniency.Flags : Leniency.None)))
            {
                string path = bench.Pairing.Old.Path;
                return new($"{helper.WrittenName}({Values.Show(arguments)})", new(path, 1, $"gets {Values.Show(expected)} from {legacy}"), new(path, helper.Line, failure ?? $"returns {Values.Show(actual)}"));
            }
        }

        return null;
    }

    private static (Value Result, string? Failure) Run(Side side, Value function, Value[] arguments)
    {
        Value result = default;
        side.Vim.Budget.Reset(Bench.LimitsOf(10_000));
        try
        {
            return side.Vim.Attempt(() => result = side.Vim.Call(function, Values.Copy(arguments)), asInTry: true) is { } error ? (result, $"fails with {error.Message}") : (result, null);
        }
        catch (RunEndedException)
        {
            return (result, "does not end");
        }
    }
}
