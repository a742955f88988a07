using Vim9ify.Evaluator;
using Vim9ify.Syntax;

namespace Vim9ify.Verify;

/// <summary>The two interpreters in which one script and its conversion run, and what is known of the code in them. For one thread.</summary>
internal sealed class Bench : IPublicFunctions
{
    private const long LoadingSteps = 1_000_000;

    private readonly Dictionary<string, Pairing?> pairings = [];
    private readonly Dictionary<(Shape, Shape?), Domain> domains = [];
    private readonly Dictionary<string, FunctionOutline?> publicFunctions = [];
    private readonly Dictionary<FunctionStatement, FunctionOutline?> originals = [];
    private readonly HashSet<string> preloaded = [];
    private readonly HashSet<string> broken = [];

    public Bench(PluginCheck plugin, Pairing pairing, Build build)
    {
        Plugin = plugin;
        Build = build;
        Pairing = pairing;
        FullPath = $"{PluginCheck.Root}/{pairing.Old.Path}";
        pairings[FullPath] = pairing;
        Names = new NameText(pairing);
        Old = new Side(this, isOld: true);
        New = new Side(this, isOld: false);
        Start = Save();
    }

    public PluginCheck Plugin { get; }

    public Pairing Pairing { get; }

    public Build Build { get; }

    public string FullPath { get; }

    public NameText Names { get; }

    public Side Old { get; }

    public Side New { get; }

    /// <summary>The state in which each run begins.</summary>
    public Baseline Start { get; set; }

    /// <summary>The run under way; null while the bench itself runs code.</summary>
    public Trial? Trial { get; set; }

    public TrialNotes Notes { get; } = new();

    public Dictionary<string, PatternExamples?> Examples { get; } = [];

    public Limits LoadingLimits => LimitsOf(LoadingSteps + (Pairing.Old.Tree.Text.Length * 4L));

    public static Limits LimitsOf(long steps) => new() { Steps = steps, Depth = 250, Memory = 16 << 20 };

    public bool IsUnderTest(ScriptState script) => script.Path == FullPath;

    /// <summary>Starts the runs from a state that may lack the scripts which were loaded for earlier ones.</summary>
    public void Begin(Baseline start)
    {
        Start = start;
        preloaded.RemoveWhere(path => !broken.Contains(path) && !Old.Vim.Scripts.All.Any(script => script.Path == path));
    }

    public Baseline Save() => new(this);

    public Pairing? PairingOf(string fullPath) => pairings.TryGetValue(fullPath, out var known) ? known : pairings[fullPath] = Plugin.PairingOf(fullPath);

    /// <summary>The original of a function of either side, if it has a counterpart.</summary>
    public FunctionOutline? OriginalOf(UserFunction function, Side side)
    {
        if (function.Syntax is not FunctionStatement syntax)
        {
            return null;
        }

        if (!originals.TryGetValue(syntax, out var original))
        {
            var pairing = PairingOf(function.Script.Path);
            var own = (side.IsOld ? pairing?.Old : pairing?.New)?.Find(syntax);
            var twin = own is null ? null : pairing!.TwinOf(own);
            originals[syntax] = original = side.IsOld && twin is not null ? own : twin;
        }

        return original;
    }

    public FunctionOutline? TwinOf(FunctionOutline function) => PairingOf(function.Script.FullPath)?.TwinOf(function);

    /// <summary>The original of a global or autoload function, wherever in the plugin it is.</summary>
    public FunctionOutline? FindPublic(string name) => publicFunctions.TryGetValue(name, out var known) ? known
        : publicFunctions[name] = Pairing.Old.Find(name) ?? (Plugin.HomeOf(name) is { } home ? PairingOf(home)?.Old.Find(name) : null);

    /// <param name="use">Adds what the code does with the value, but not where it comes from.</param>
    public Domain DomainOf(Shape shape, Shape? use = null) => domains.TryGetValue((shape, use), out var known) ? known
        : domains[(shape, use)] = new Domain([shape], use is null ? [] : [use], this);

    BodyShapes? IPublicFunctions.ShapesOf(string name) => FindPublic(name) is { } function ? function.Script.Shapes.Functions[function] : null;

    Analysis.ValueKinds IPublicFunctions.DeclaredKind(FunctionOutline original, int position) =>
        original.NeedsSelf ? 0 : KindSets.OfName(TwinOf(original)?.TypeOfArgument(position)?.Name);

    /// <summary>Whether a script could still be made part of the start, so that no run has to load it again.</summary>
    public bool CanPreload(string fullPath) => fullPath != FullPath && !preloaded.Contains(fullPath);

    /// <summary>Whether a script has failed to load on either side. Its own check tells why; here its functions get stand-ins.</summary>
    public bool IsBroken(string fullPath) => broken.Contains(fullPath);

    public void Preload(string fullPath)
    {
        preloaded.Add(fullPath);
        Start.Restore();
        if (Old.Source(fullPath) && New.Source(fullPath))
        {
            Start = Save();
        }
        else
        {
            broken.Add(fullPath);
        }
    }
}
