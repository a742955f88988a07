using System.Text;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Where in the script the writer is, which decides the forms that it may use.</summary>
/// <param name="Text">The text that node offsets count in: the file's, or that of an expression in a string.</param>
/// <param name="IsCompiled">In a def or a lambda, where every name must exist when Vim compiles it.</param>
/// <param name="IsOneLine">In the body of a command or the like, where only a backslash continues a line.</param>
/// <param name="IsDeferred">In a command, autocommand, mapping or option, which runs later.</param>
internal sealed record Place(string Text, Routine Routine, bool IsCompiled = false, bool IsOneLine = false, bool IsDeferred = false)
{
    /// <summary>The expressions that the holes of <see cref="Text"/> stand for, already written.</summary>
    public IReadOnlyList<Code> Holes { get; init; } = [];

    public bool IsMapping { get; init; }

    /// <summary>In a function that is defined under :legacy, whose lines Vim joins by the old rules.</summary>
    public bool IsReadAsLegacy { get; init; }
}

/// <summary>The state of one attempt at writing a file as Vim9 script. The rules work through it.</summary>
internal sealed class Writer(FilePlan plan)
{
    private readonly List<(int Offset, string Rule)> _applied = [];
    private readonly Dictionary<(Routine, string), int> _temporaries = [];

    public FilePlan Plan => plan;

    public ScriptInfo Script => plan.Script;

    public Names Names => plan.Names;

    public StringBuilder Output { get; } = new(plan.Script.Tree.Text.Length + 256);

    /// <summary>For text that is put together from parts which are already written.</summary>
    public StringBuilder Scratch { get; } = new(256);

    public Place Place { get; set; } = new(plan.Script.Tree.Text, plan.Script.TopLevel);

    public string Text => Place.Text;

    /// <summary>The innermost statement of the file that can go down the ladder alone.</summary>
    public Statement Statement { get; set; } = new CommentStatement();

    /// <summary>Each statement with the place in the output where it starts, to trace compile errors back.</summary>
    public List<(int Offset, Statement Statement, Routine Routine)> Origins { get; } = [];

    /// <summary>Statements that must run before the one that is being written.</summary>
    public List<string> Prelude { get; } = [];

    /// <summary>Changes to the values of string literals that hold code, and text to put before computed parts.</summary>
    public Dictionary<Expr, List<Edit>> StringEdits { get; } = [];

    /// <summary>Code that is written in place of an expression.</summary>
    public Dictionary<Expr, Code> Replacements { get; } = [];

    /// <summary>What a rule has found out about a large node, and would ask again for each of its parts.</summary>
    public Dictionary<(Node Node, string Question), bool> Answers => field ??= [];

    public SortedDictionary<Helper, Breadth> Helpers { get; } = [];

    /// <summary>Places where a string or a builtin still runs as legacy code.</summary>
    public Dictionary<Statement, Reason> LegacyText { get; } = [];

    /// <summary>In the order of writing, with repeats.</summary>
    public IEnumerable<(int Offset, string Rule)> AppliedRules => _applied;

    /// <summary>A script variable reads the value that it had before the script was sourced again.</summary>
    public bool KeepsState { get; set; }

    public bool IsInFileText => ReferenceEquals(Text, plan.Script.Tree.Text);

    public bool IsStrict => plan.Options.Strict;

    public MatchOptions ChangedOptions => Place.Routine.Host.ChangedOptions;

    public bool IsEnabled(string styleRule) => !plan.Options.DisabledRules.Contains(styleRule);

    public void Applied(string rule)
    {
        if (_applied.Count == 0 || _applied[^1].Offset != Statement.Start || !ReferenceEquals(_applied[^1].Rule, rule))
        {
            _applied.Add((Statement.Start, rule));
        }
    }

    public Code Applied(string rule, Code code)
    {
        Applied(rule);
        return code;
    }

    public void KeepsLegacyText(Reason reason)
    {
        Applied(reason.Rule);
        LegacyText.TryAdd(Statement, reason);
    }

    /// <summary>A call of a helper, which is then added to the file.</summary>
    public Code Call(Helper helper, params ReadOnlySpan<Code> arguments) => Call(helper, Breadth.Any, arguments);

    public Code Call(Helper helper, Breadth breadth, params ReadOnlySpan<Code> arguments)
    {
        Need(helper, breadth);
        return Code.Call(Names.Of(helper), arguments);
    }

    /// <summary>A new name for a variable of our own.</summary>
    public string Temporary(string wish)
    {
        var count = _temporaries[(Place.Routine, wish)] = _temporaries.GetValueOrDefault((Place.Routine, wish)) + 1;
        return Names.Extra(Place.Routine, count == 1 ? wish : wish + count);
    }

    /// <summary>Takes back what was written since the output had this length and these helpers.</summary>
    public void Rewind(int length, Helper[] helpers)
    {
        Output.Length = length;
        Origins.RemoveAll(origin => origin.Offset >= length);
        Array.ForEach([.. Helpers.Keys.Except(helpers)], helper => Helpers.Remove(helper));
        Prelude.Clear();
        StringEdits.Clear();
    }

    public T At<T>(Place place, Func<T> write)
    {
        var outer = Place;
        Place = place;
        try
        {
            return write();
        }
        finally
        {
            Place = outer;
        }
    }

    public string TextOf(Node node) => Text[node.Start..node.End];

    public void Need(Helper helper, Breadth breadth)
    {
        if (!Helpers.TryGetValue(helper, out var before) || before < breadth)
        {
            Helpers[helper] = breadth;
            Array.ForEach(HelperFunctions.Needs(helper, breadth), other => Need(other, HelperSources.Asked(helper, breadth)));
        }
    }
}
