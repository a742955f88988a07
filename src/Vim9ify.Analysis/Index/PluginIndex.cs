using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>The files of a plugin with their names resolved and their types inferred.</summary>
public sealed class PluginIndex(bool strict)
{
    private readonly Dictionary<string, List<Routine>> _functions = [];
    private readonly Dictionary<string, Variable> _globals = [];
    private readonly List<ScriptInfo> _scripts = [];

    /// <summary>Makes no assumption about values and options from outside.</summary>
    public bool IsStrict => strict;

    public IReadOnlyList<ScriptInfo> Scripts => _scripts;

    public Dictionary<string, List<UserCommandStatement>> Commands { get; } = [];

    /// <summary>An autocommand defines functions when they are first called, which a compiled call does not wait for.</summary>
    public bool LoadsFunctionsOnDemand { get; internal set; }

    /// <summary>Code outside the plugin may tell the exception of an :echoerr by its command.</summary>
    public bool OthersMatchEchoerr { get => field || strict; private set; }

    /// <summary>The functions that are defined as members of a dict, by their key.</summary>
    internal Dictionary<string, List<Routine>> Methods { get; } = [];

    /// <summary>The members of other dicts that are stored under each key. Reading a method binds it to its dict.</summary>
    public Dictionary<string, List<MemberExpr>> CopiedMembers { get; } = [];

    /// <summary>Every word that the plugin uses, or may use, as the key of a dict.</summary>
    internal HashSet<string> Keys { get; } = [];

    internal Dictionary<string, int> LooseNames { get; } = [];

    /// <summary>Binds the names of one more file. The order of the files decides the order of what is found in them.</summary>
    public void Add(string path, SyntaxTree tree)
    {
        _scripts.Add(new ScriptInfo(path, tree));
        new Binder(this, _scripts[^1]).BindScript();
    }

    /// <summary>Links the files and infers their types. The result takes the place of this index.</summary>
    /// <param name="tests">The text of the plugin's tests, whose calls show what its functions must accept.</param>
    /// <param name="corrections">How often the trees may still be corrected. One correction can bring another to light.</param>
    public PluginIndex Complete(IReadOnlyList<string> tests, int corrections = 3)
    {
        Analyse(this, tests);
        if (corrections == 0 || !DotDecider.RewriteConcatenations(this))
        {
            return this;
        }

        // Types tell a member from a concatenation, and the corrected trees then give the final types.
        var corrected = new PluginIndex(IsStrict);
        foreach (var script in Scripts)
        {
            script.Tree.Root.Walk(DotDecider.ForgetTypes);
            corrected.Add(script.Path, script.Tree);
        }

        return corrected.Complete(tests, corrections - 1);
    }

    /// <summary>The definitions of a global or autoload function, by its name without g:.</summary>
    public IReadOnlyList<Routine> Functions(string name) => _functions.GetValueOrDefault(name) ?? (IReadOnlyList<Routine>)[];

    public bool HasFunctionLike(string prefix, string suffix) =>
        _functions.Keys.Any(name => name.StartsWith(prefix, StringComparison.Ordinal) && name.EndsWith(suffix, StringComparison.Ordinal));

    internal Variable Global(char scope, string name)
    {
        var key = $"{scope}:{name}";
        if (!_globals.TryGetValue(key, out var variable))
        {
            _globals[key] = variable = new Variable(VariableKind.Global, key, null);
            variable.Cell.Kinds = IsStrict ? Kinds.Unknown : Kinds.Outside;
        }

        return variable;
    }

    /// <summary>The globals that a curly-brace name with this fixed start and end may mean.</summary>
    internal Variable[] MatchingGlobals(string prefix, string suffix) =>
        [.. _globals.Values.Where(global => global.Name.StartsWith(prefix, StringComparison.Ordinal) && global.Name.EndsWith(suffix, StringComparison.Ordinal))];

    public Variable? FindGlobal(string name) => _globals.GetValueOrDefault("g:" + name);

    internal void AddFunction(Routine routine) => _functions.Append(routine.Name, routine);

    private static bool IsRcFile(string path) => path.Contains('/') && path.EndsWith("rc", StringComparison.Ordinal) && !path.EndsWith("vimrc", StringComparison.Ordinal);

    private static void Analyse(PluginIndex index, IReadOnlyList<string> tests)
    {
        foreach (var script in index.Scripts)
        {
            script.Links.ForEach(link => link());
            TextMentions.Find(index, script);
            LocalsInText.CountLooseNames(index, script);
        }

        // These read other scripts, but change only their own.
        Workers.ForEach(index.Scripts, script =>
        {
            script.TextSites.ForEach(site => LocalsInText.Find(index, site));
            script.MatchComputedVariables();
            LoadOrder.MarkFirstUses(script);
            DotDecider.FindOperands(index, script);
        });

        // An rc file that the plugin sources is not analysed, and may give a setting a default of any kind.
        if (index.Scripts.Any(script => script.TextSites.Exists(site => site.Template.Text is ['s', 'o', ..] or ['r', 'u', ..] && site.Template.Literals is [.., var (last, _)] && IsRcFile(last.Value))
            || script.Texts.Exists(text => text.Statement.Name is "source" or "runtime" && IsRcFile(text.Text))))
        {
            foreach (var setting in index._globals.Values.Where(global => global.Sources.Count == 0))
            {
                setting.Cell.Kinds |= Kinds.Unknown;
            }
        }

        foreach (var test in tests)
        {
            TestCalls.Find(index, test);
            index.OthersMatchEchoerr |= test.Contains("Vim(echoerr)", StringComparison.Ordinal) || test.Contains(@"Vim\(echoerr\)", StringComparison.Ordinal);
        }

        LoadOrder.SpreadLoops(index);
        LoadOrder.SpreadChangedOptions(index);
        new Inferencer(index).Run();
        DotDecider.MarkUndecided(index);
    }
}
