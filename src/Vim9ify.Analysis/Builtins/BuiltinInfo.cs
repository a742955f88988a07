namespace Vim9ify.Analysis;

/// <summary>The signature of a builtin function.</summary>
public sealed class BuiltinInfo
{
    private readonly ValueKinds[] accepted;

    internal BuiltinInfo(string[] row)
    {
        Name = row[0];
        MinArguments = int.Parse(row[1]);
        MaxArguments = int.Parse(row[2]);
        MethodPosition = row[3] == "-" ? -1 : int.Parse(row[3]) - 1;
        Returns = row[4];
        IsAvailable = row[5] != "absent";
        InVim90 = row[5] == "9.0";
        Parameters = new string[MaxArguments];
        accepted = new ValueKinds[MaxArguments];
        for (var i = 0; i < MaxArguments; i++)
        {
            var word = row[Math.Min(6 + i, row.Length - 1)];
            if (word[0] == '~')
            {
                RunTimeOnly |= 1 << i;
                word = word[1..];
            }

            Parameters[i] = word;
            accepted[i] = ArgumentKinds.Of(word);
        }
    }

    public string Name { get; }

    public int MinArguments { get; }

    public int MaxArguments { get; }

    /// <summary>The index of the argument that a method call's receiver fills, or -1 if the function is no method.</summary>
    public int MethodPosition { get; }

    public bool InVim90 { get; }

    /// <summary>False for a function that needs an optional feature, such as another language's interface.</summary>
    public bool IsAvailable { get; }

    /// <summary>The name of the check on each argument; there are <see cref="MaxArguments"/> of them.</summary>
    public string[] Parameters { get; }

    /// <summary>The name of the rule that gives the result's type, such as number, list_string or first_arg.</summary>
    public string Returns { get; }

    private int RunTimeOnly { get; }

    /// <summary>The kinds that Vim9 accepts for an argument; all of them if it is unchecked or depends on another.</summary>
    public ValueKinds Accepts(int index) => index < accepted.Length ? accepted[index] : ValueKinds.All;

    public bool IsCheckedWhenCompiling(int index) => (RunTimeOnly & (1 << index)) == 0;
}
