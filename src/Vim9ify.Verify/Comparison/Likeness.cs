using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>What may differ between two values without anyone being able to tell.</summary>
internal enum Leniency
{
    None,

    /// <summary>Inside a script, a bool may stand for 0 or 1.</summary>
    Flags,

    /// <summary>A builtin also reads a number and its text alike.</summary>
    Scalars,
}

/// <summary>Compares a value of the original with one of the conversion.</summary>
internal sealed class Likeness(Bench bench)
{
    private const int DepthWithoutCycleTest = 6;
    private const int MaxDepth = 200;

    private HashSet<(object, object)>? seen;

    /// <summary>The pairs of lambdas that were met. Only calling them can tell them apart.</summary>
    public List<(FuncRef Old, FuncRef New)> Callbacks { get; } = [];

    public bool AreAlike(Value old, Value converted, Leniency leniency = Leniency.None)
    {
        seen = null;
        return AreAlike(old, converted, leniency, 0);
    }

    public bool AreAlike(ReadOnlySpan<Value> old, ReadOnlySpan<Value> converted, Leniency leniency)
    {
        seen = null;
        return AreAlike(old, converted, leniency, 0);
    }

    private static bool IsNameless(FuncRef function) => function.Name.StartsWith("<lambda>", StringComparison.Ordinal) || function.Name is [>= '0' and <= '9', ..];

    /// <summary>A def is given no dict, so a dict function that calls it by its name stands for it.</summary>
    private static FuncRef Unwrapped(FuncRef function) =>
        function is { Target: null or UserFunction { NeedsSelf: true }, Arguments: [{ Reference: string name }, .. var rest] } && name.StartsWith("<SNR>", StringComparison.Ordinal)
            ? function with { Name = name, Arguments = rest }
            : function;

    private static Value AsNumber(Value value) => value.IsBool ? Value.FromFlag(value.AsBool) : value;

    private bool AreAlike(ReadOnlySpan<Value> old, ReadOnlySpan<Value> converted, Leniency leniency, int depth)
    {
        for (int index = 0; old.Length == converted.Length && index < old.Length; index++)
        {
            if (!AreAlike(old[index], converted[index], leniency, depth))
            {
                return false;
            }
        }

        return old.Length == converted.Length;
    }

    private bool AreAlike(Value old, Value converted, Leniency leniency, int depth)
    {
        if (leniency != Leniency.None)
        {
            (old, converted) = (AsNumber(old), AsNumber(converted));
        }

        if (old.Kind != converted.Kind)
        {
            return leniency == Leniency.Scalars && (old.IsNumber || old.IsString) && (converted.IsNumber || converted.IsString) && old.ToPlainText() == converted.ToPlainText();
        }

        if ((depth > DepthWithoutCycleTest || seen is not null) && old.Reference is VimList or VimDict or FuncRef && (depth > MaxDepth || !(seen ??= []).Add((old.Reference, converted.Reference!))))
        {
            return true;
        }

        return old.Kind switch
        {
            ValueKind.String => bench.Names.AreAlike(old.AsString, converted.AsString),
            ValueKind.List => AreAlike(old.AsList.Span, converted.AsList.Span, leniency, depth + 1),
            ValueKind.Dict => AreAlike(old.AsDict, converted.AsDict, leniency, depth + 1),
            ValueKind.Func => AreAlike(old.AsFunc, converted.AsFunc, leniency, depth + 1),
            ValueKind.Blob => old.AsBlob.Span.SequenceEqual(converted.AsBlob.Span),
            ValueKind.Float => old.AsFloat.Equals(converted.AsFloat),
            ValueKind.Number or ValueKind.Bool or ValueKind.Special => old.AsNumber == converted.AsNumber,
            _ => true,
        };
    }

    private bool AreAlike(VimDict old, VimDict converted, Leniency leniency, int depth)
    {
        if (old.Count != converted.Count)
        {
            return false;
        }

        foreach (var member in old)
        {
            if (converted.Find(member.Key, member.Hash) is not { } twin || !AreAlike(member.Value, twin.Value, leniency, depth))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The text alone does not tell how another script has renamed its functions.</summary>
    private bool HaveOneName(FuncRef old, FuncRef converted) => bench.Names.AreAlike(old.Name, converted.Name)
        || (bench.Old.Vim.Functions.Resolve(old) is UserFunction first && bench.New.Vim.Functions.Resolve(converted) is UserFunction second
            && bench.OriginalOf(first, bench.Old) is { } original && original == bench.OriginalOf(second, bench.New));

    private bool AreAlike(FuncRef old, FuncRef converted, Leniency leniency, int depth)
    {
        converted = IsNameless(old) || HaveOneName(old, converted) ? converted : Unwrapped(converted);
        if (old.Target is UserFunction { Syntax: Syntax.LambdaExpr })
        {
            Callbacks.Add((old, converted));
        }

        return IsNameless(old) || IsNameless(converted)
            || (HaveOneName(old, converted) && AreAlike(old.Arguments, converted.Arguments, leniency == Leniency.None ? Leniency.Flags : leniency, depth));
    }
}
