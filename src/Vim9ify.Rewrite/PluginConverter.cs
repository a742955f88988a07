using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Analyses a plugin once, then converts any of its files.</summary>
public sealed class PluginConverter
{
    private const string SyntaxRule = "syntax";

    private readonly Dictionary<string, SourceFile> _files;
    private readonly Dictionary<string, Note> _unusable = [];
    private readonly Dictionary<string, ScriptInfo> _scripts = [];
    private readonly PluginIndex? _index;

    /// <summary>Deeply nested scripts need the stack of <see cref="Workers"/>.</summary>
    /// <param name="tests">The plugin's tests, whose calls the converted functions must accept.</param>
    /// <param name="chore">Other work, to be done while inference leaves cores idle.</param>
    public PluginConverter(IReadOnlyList<SourceFile> files, ConvertOptions options, IReadOnlyList<SourceFile>? tests = null, Action? chore = null)
    {
        Options = options;
        _files = files.ToDictionary(file => file.Path);
        var index = new PluginIndex(options.Strict);
        var ordered = files.OrderBy(file => file.Path, StringComparer.Ordinal).ToArray();
        Workers.Pipe(ordered, file => Parser.Parse(file.Text), (file, tree) =>
        {
            if (WhyUnusable(file.Path, tree) is { } note)
            {
                _unusable[file.Path] = note;
            }
            else
            {
                index.Add(file.Path, tree);
            }
        });

        _index = index.Scripts.Count > 0 ? Workers.Beside(chore, () => index.Complete([.. (tests ?? []).Select(test => test.Text)])) : null;
        _scripts = _index?.Scripts.ToDictionary(script => script.Path) ?? [];
    }

    public ConvertOptions Options { get; }

    /// <summary>Safe to call from several threads at once.</summary>
    public FileResult Convert(string path, IReadOnlyList<Demotion>? demotions = null)
    {
        var text = _files[path].Text;
        if (_unusable.TryGetValue(path, out var note))
        {
            return new FileResult(path, text, [note], [], []);
        }

        var script = _scripts[path];
        if ((script.Tree.Dialect == Dialect.Vim9 && !MixedFiles.HasWork(script)) || string.IsNullOrWhiteSpace(text))
        {
            return new FileResult(path, text, [], [], []);
        }

        try
        {
            script.Prefetch();
            var result = new FileConverter(_index!, script, Options).Convert(demotions ?? []);
            return result with { Notes = [.. Directives.FindMisspelt(script), .. result.Notes] };
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            var detail = Environment.GetEnvironmentVariable("VIM9IFY_DEBUG") is null ? fault.Message : fault.ToString();
            return new FileResult(path, text, [new Note(path, 1, 1, NoteKind.Fault, "fault", detail, "report this file as a bug")], [], []);
        }
    }

    /// <summary>Warns where the plugin's own tests reach for script-local names or replace its functions.</summary>
    public IReadOnlyList<Note> CheckTests(IReadOnlyList<SourceFile> tests) => _index is null ? [] : TestReach.Check(_index, tests);

    private static Note? WhyUnusable(string path, SyntaxTree tree)
    {
        if (tree.IsTooDeep)
        {
            var (deepLine, deepColumn) = tree.Position(tree.Diagnostics.Count > 0 ? tree.Diagnostics[^1].Offset : 0);
            return new Note(path, deepLine, deepColumn, NoteKind.Limit, "limit", "blocks or expressions nest more than 1,000 deep");
        }

        // Vim reports an error at the top level on every load. One inside a block or a function may never be reached.
        var error = tree.StructureErrors.FirstOrDefault(error => !IsInFunction(tree, error.Offset)) ?? tree.Root.Body.OfType<ErrorStatement>().FirstOrDefault(line => line.Modifiers.Length == 0)?.Error;
        if (error is null || tree.Dialect == Dialect.Vim9)
        {
            return null;
        }

        var (line, column) = tree.Position(error.Offset);
        return new Note(path, line, column, NoteKind.Skipped, SyntaxRule, error.ToString(), "correct the error and run again");
    }

    private static bool IsInFunction(SyntaxTree tree, int offset) =>
        tree.Root.Any(node => node is FunctionStatement { Closer: not null } function && function.HeaderEnd < offset && offset <= function.End);
}
