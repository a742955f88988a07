namespace Vim9ify.Verify;

/// <summary>The shapes of one script. They do not change once the inference is done.</summary>
internal sealed class ScriptShapes
{
    /// <summary>The code outside any function.</summary>
    public BodyShapes TopLevel { get; } = new();

    public Dictionary<FunctionOutline, BodyShapes> Functions { get; } = [];

    /// <summary>Script and outer variables by name with the scope, and options with their &amp;.</summary>
    public Dictionary<string, Shape> Variables { get; } = [];

    /// <summary>The result of the first call of a function on a line.</summary>
    public Dictionary<(string Callee, int Line), Shape> Results { get; } = [];

    /// <summary>The parameters of each lambda, by its line.</summary>
    public Dictionary<int, Shape[]> Lambdas { get; } = [];

    /// <summary>The variables whose existence the script tests, or which it removes.</summary>
    public HashSet<string> MayBeUnset { get; } = [];

    /// <summary>The variables that the script sets itself, outside any test for their existence.</summary>
    public HashSet<string> Assigned { get; } = [];

    /// <summary>The variables that a function assigns or changes.</summary>
    public HashSet<string> Changed { get; } = [];

    /// <summary>Nothing is known of a variable that only code in a string names.</summary>
    public Shape Of(string variable) => Variables.GetValueOrDefault(variable) ?? OutsideBuiltins.ShapeOf("any");
}

/// <summary>What one function, or the top level, takes in.</summary>
internal sealed class BodyShapes
{
    /// <summary>The named parameters, then those that the body reads by number.</summary>
    public List<Shape> Arguments { get; } = [];

    /// <summary>The list of the arguments after the named ones.</summary>
    public Shape Rest { get; } = new();

    public Shape Self { get; } = Shape.Open();

    public Shape Result { get; } = new();

    /// <summary>The script and outer variables, and the options, that it names.</summary>
    public SortedSet<string> Reads { get; } = new(StringComparer.Ordinal);

    /// <summary>Those that it assigns, or whose items it changes.</summary>
    public HashSet<string> Writes { get; } = [];

    /// <summary>It may define a mapping, a command or an autocommand, or put code into an option.</summary>
    public bool StoresCode { get; set; }

    /// <summary>It asks for a feature in which the builds differ.</summary>
    public bool DependsOnBuild { get; set; }

    public List<string> Texts { get; } = [];

    public List<string> Patterns { get; } = [];

    public List<long> Numbers { get; } = [];

    public Shape Argument(int position)
    {
        while (Arguments.Count <= position)
        {
            Arguments.Add(new Shape());
        }

        return Arguments[position];
    }
}
