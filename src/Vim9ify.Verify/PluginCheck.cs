using System.Buffers;
using System.Collections.Concurrent;
using Vim9ify.Evaluator;
using Vim9ify.Syntax;

namespace Vim9ify.Verify;

/// <summary>Checks the files of one plugin. Threads may share it, and no file's verdicts depend on what else was checked.</summary>
public sealed class PluginCheck
{
    /// <summary>Where the scripts believe that they are.</summary>
    internal const string Root = "/plugins/checked";

    private const int BytesOfASmallPlugin = 512 << 10;
    private const int MostCallersOfALoadedScript = 30;

    private static readonly SearchValues<char> NameCharacters = SearchValues.Create("#_0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

    private readonly Lazy<Dictionary<string, int>> callerCounts;
    private readonly Dictionary<string, ScriptPair> scripts = [];
    private readonly ConcurrentDictionary<string, Lazy<Pairing?>> shared = new();
    private readonly ConcurrentDictionary<string, string?> homes = new();
    private readonly ConcurrentDictionary<string, string?> commandHomes = new();
    private readonly ConcurrentDictionary<string, string?> groupHomes = new();

    public PluginCheck(IReadOnlyList<ScriptPair> files, VerifyOptions options)
    {
        Options = options;
        Patience = options.Effort * (files.Sum(file => (long)(file.OldText?.Length ?? 0)) <= BytesOfASmallPlugin ? 4 : 1);
        callerCounts = new(() => CountCallers(files));
        foreach (var file in files)
        {
            scripts[$"{Root}/{file.Path}"] = file;
        }

        OldFiles = new PluginFiles(scripts.Where(script => script.Value.OldText is not null).ToDictionary(script => script.Key, script => script.Value.OldText!));
        NewFiles = new PluginFiles(scripts.Where(script => script.Value.NewText is not null).ToDictionary(script => script.Key, script => script.Value.NewText!));
    }

    internal VerifyOptions Options { get; }

    /// <summary>Multiplies the runs without progress that end a search. A small plugin can afford more.</summary>
    internal int Patience { get; }

    internal HelperCheck Helpers { get; } = new();

    internal IFileSource OldFiles { get; }

    internal IFileSource NewFiles { get; }

    /// <summary>The verdict on each unit of a file: its loading first, then the rest by line.</summary>
    public IReadOnlyList<UnitResult> Check(string path)
    {
        if (PairingOf($"{Root}/{path}") is { } pairing)
        {
            return ScriptCheck.Run(this, pairing);
        }

        var missing = new Difference("any input", new(path, 1, "is a script"), new(path, 1, "is missing, or is no script"));
        return [new UnitResult(UnitKind.Loading, "", 1, Verdict.Differs) { Difference = missing }];
    }

    /// <summary>Null unless both versions have the script. Only those that others call into are kept.</summary>
    internal Pairing? PairingOf(string fullPath) =>
        fullPath.Contains("/autoload/", StringComparison.Ordinal) || RunsAtStartup(fullPath) ? shared.GetOrAdd(fullPath, path => new(() => Pair(path))).Value : Pair(fullPath);

    /// <summary>The full path of the script that may define a global or autoload function.</summary>
    internal string? HomeOf(string function) => homes.GetOrAdd(function, name =>
        name.LastIndexOf('#') is > 0 and int end
            ? $"{Root}/autoload/{name[..end].Replace('#', '/')}.vim" is var path && scripts.ContainsKey(path) ? path : null
            : StartupScriptWith(name, "fu"));

    /// <summary>The script that defines a user command when Vim starts.</summary>
    internal string? HomeOfCommand(string command) => commandHomes.GetOrAdd(command, name => StartupScriptWith(name, "com"));

    /// <summary>The script that defines an autocommand group when Vim starts.</summary>
    internal string? HomeOfGroup(string group) => groupHomes.GetOrAdd(group, name => StartupScriptWith(name, "aug"));

    /// <summary>
    /// Whether so many scripts call into an autoload script that loading it beside each of them would take most of the
    /// time. At the lowest effort its functions then only get stand-ins.
    /// </summary>
    internal bool IsHub(ScriptOutline script) => Options.Effort == 1 && script.AutoloadPrefix is { } prefix && callerCounts.Value.GetValueOrDefault(prefix) > MostCallersOfALoadedScript;

    /// <summary>For each autoload prefix, the number of scripts that name something with it.</summary>
    private static Dictionary<string, int> CountCallers(IEnumerable<ScriptPair> files)
    {
        var counts = new Dictionary<string, int>();
        foreach (var file in files)
        {
            var prefixes = new HashSet<string>();
            for (var rest = file.OldText.AsSpan(); rest.IndexOf('#') is >= 0 and int at;)
            {
                int start = rest[..at].LastIndexOfAnyExcept(NameCharacters) + 1;
                int end = rest[at..].IndexOfAnyExcept(NameCharacters) is >= 0 and int length ? at + length : rest.Length;
                prefixes.Add(rest[start..(rest[..end].LastIndexOf('#') + 1)].ToString());
                rest = rest[end..];
            }

            foreach (string prefix in prefixes)
            {
                counts[prefix] = counts.GetValueOrDefault(prefix) + 1;
            }
        }

        return counts;
    }

    /// <summary>Whether a line has the name as a word, somewhere after the start of a command's name.</summary>
    private static bool Defines(ReadOnlySpan<char> text, string name, string command)
    {
        for (int from = 0; text[from..].IndexOf(name) is >= 0 and int found; from += found + name.Length)
        {
            var (before, after) = (from + found, from + found + name.Length);
            var line = text[(text[..before].LastIndexOf('\n') + 1)..before].TrimStart(" \t:");
            if (line.StartsWith(command) && line[^1] is ' ' or '\t' or ':' && after < text.Length && !char.IsAsciiLetterOrDigit(text[after]))
            {
                return true;
            }
        }

        return false;
    }

    private static bool RunsAtStartup(string fullPath) => fullPath.StartsWith($"{Root}/plugin/", StringComparison.Ordinal);

    private string? StartupScriptWith(string name, string command) => scripts.FirstOrDefault(script => RunsAtStartup(script.Key) && Defines(script.Value.OldText, name, command)).Key;

    private Pairing? Pair(string fullPath)
    {
        if (scripts.GetValueOrDefault(fullPath) is not { OldText: { } oldText, NewText: { } newText } script)
        {
            return null;
        }

        var old = Parser.Parse(oldText);
        return new Pairing(new ScriptOutline(script.Path, old), new ScriptOutline(script.Path, oldText == newText ? old : Parser.Parse(newText)));
    }
}
