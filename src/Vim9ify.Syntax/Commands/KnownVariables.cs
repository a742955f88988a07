namespace Vim9ify.Syntax;

/// <summary>The Vim9 variables declared so far. A line that starts with one is not an Ex command, whatever its name.</summary>
internal sealed class KnownVariables
{
    private readonly HashSet<string> names = [];
    private readonly List<string> order = [];
    private readonly Dictionary<string, bool> searched = [];

    public int Mark => order.Count;

    public bool Contains(ReadOnlySpan<char> name) => names.GetAlternateLookup<ReadOnlySpan<char>>().Contains(name);

    /// <summary>Whether a script may declare the name further on, or in legacy syntax. This errs on the side of yes.</summary>
    public bool IsNamedInDeclaration(ReadOnlySpan<char> name, string source)
    {
        string key = name.ToString();
        if (!searched.TryGetValue(key, out bool found))
        {
            found = searched[key] = source.Contains("var " + key) || source.Contains("s:" + key) || source.Contains("var [");
        }

        return found;
    }

    public void Declare(string name)
    {
        if (names.Add(name))
        {
            order.Add(name);
        }
    }

    public void Declare(Parameter[] parameters) => Array.ForEach(parameters, parameter => Declare(parameter.Name));

    public void Declare(TargetList targets)
    {
        foreach (var target in targets.Items)
        {
            if (target.Place is NameExpr { Scope: '\0' or 's' } name)
            {
                Declare(name.Name);
            }
        }
    }

    public void ForgetSince(int mark)
    {
        for (; order.Count > mark; order.RemoveAt(order.Count - 1))
        {
            names.Remove(order[^1]);
        }
    }
}
