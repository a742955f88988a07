using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>An imported script, under the name that the importing one gave it.</summary>
/// <param name="Sourcing">Which sourcing of the importing script made it.</param>
internal sealed record Import(ScriptState Script, bool IsAutoload, int Sourcing);

/// <summary>A script file that has been sourced, or that an <c>import autoload</c> has named.</summary>
public sealed class ScriptState(Interpreter vim, int id, string path)
{
    public int Id { get; } = id;

    public string Path { get; } = path;

    /// <summary>What the names of its functions start with, such as <c>&lt;SNR&gt;3_</c>.</summary>
    public string Prefix { get; } = $"<SNR>{id}_";

    public VimDict Variables { get; } = new() { Scope = 's' };

    public bool IsVim9 { get; internal set; }

    /// <summary>How often sourcing it has begun.</summary>
    public int Sourcings { get; internal set; }

    /// <summary>For a Vim9 script in an autoload folder, what the global names of its exports start with.</summary>
    public string? AutoloadPrefix { get; internal set; }

    /// <summary>Where its relative imports start.</summary>
    internal string Folder { get => field ?? Paths.Parent(Path); set; }

    /// <summary>How often <c>:vim9script</c> has removed its variables.</summary>
    internal int Clearings { get; set; }

    /// <summary>Its own functions, by their names without <see cref="Prefix"/>.</summary>
    internal Dictionary<string, UserFunction> Functions { get; } = [];

    internal Dictionary<string, Import> Imports { get; } = [];

    /// <summary>The lambdas at its script level that have been compiled.</summary>
    internal Dictionary<LambdaExpr, DefCode> Lambdas { get; } = [];

    /// <summary>The value of 'cpoptions' that <c>:vim9script</c> has put aside.</summary>
    internal string? SavedCompatibility { get; set; }

    internal Variable? FindVariable(string key, ulong hash, BlockScope? block)
    {
        for (; block is not null; block = block.Parent)
        {
            if (block.Variables.Find(key, hash) is { } local)
            {
                return local;
            }
        }

        return Variables.Find(key, hash) ?? (AutoloadPrefix is null ? null : vim.Globals.Find(AutoloadPrefix + key));
    }

    internal UserFunction? FindFunction(string key) =>
        Functions.GetValueOrDefault(key) ?? (AutoloadPrefix is not null && vim.Functions.FindGlobal(AutoloadPrefix + key) is { IsExported: true } exported ? exported : null);

    internal Value ReadExport(string item)
    {
        Load();
        return FindVariable(item, VimDict.HashOf(item), null) is null && FindFunction(item) is { } function
            ? function.IsExported ? function.Reference() : throw NotExported(item)
            : FindExportedVariable(item).Value;
    }

    internal Variable FindExportedVariable(string item)
    {
        Load();
        Variable variable = FindVariable(item, VimDict.HashOf(item), null) ?? throw new VimError(1048, $"Item not found in script: {item}");
        return (variable.Flags & VariableFlags.Exported) != 0 || variable.Key != item ? variable : throw NotExported(item);
    }

    /// <summary>Compiled code gets here with a wrong name only if the script was not loaded when it was compiled.</summary>
    internal Variable FindExportToStore(string item)
    {
        Load();
        Variable variable = FindVariable(item, VimDict.HashOf(item), null) is null ? throw new VimError(121, $"Undefined variable: {item}") : FindExportedVariable(item);
        variable.CheckWritable(item);
        return variable;
    }

    internal void Save(Snapshot snapshot)
    {
        snapshot.Keep(Variables);
        snapshot.KeepEntries(Imports);
        (bool isVim9, int sourcings, int clearings, string? prefix) = (IsVim9, Sourcings, Clearings, AutoloadPrefix);
        snapshot.OnRestore(() => (IsVim9, Sourcings, Clearings, AutoloadPrefix) = (isVim9, sourcings, clearings, prefix));
    }

    internal void Load()
    {
        if (Sourcings == 0)
        {
            vim.Scripts.Source(Path);
        }
    }

    private static VimError NotExported(string item) => new(1049, $"Item not exported in script: {item}");
}
