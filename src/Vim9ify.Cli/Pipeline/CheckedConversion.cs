using Vim9ify.Rewrite;

namespace Vim9ify.Cli.Pipeline;

/// <summary>Converts files of one plugin, checks them, and converts again whatever the check sends down the ladder.</summary>
internal sealed class CheckedConversion(IReadOnlyList<SourceFile> sources, ConvertOptions options, IConversionCheck? check, IReadOnlyList<SourceFile> tests, Action? chore = null)
{
    /// <summary>From this round on, a file that is blamed stays untouched. So each further round leaves fewer.</summary>
    private const int MaxRounds = 8;

    /// <summary>The check of so many files collects garbage, and moving the analysis each time costs more than doing it again for a rare rollback.</summary>
    private const int FilesWorthDroppingTheAnalysis = 100;

    private readonly Dictionary<string, Attempt> attempts = [];
    private Lazy<PluginConverter> converter = new(() => new PluginConverter(sources, options, tests, chore));
    private IReadOnlyList<Note>? testNotes;

    public FileResult? ResultOf(string path) => attempts.GetValueOrDefault(path)?.Result;

    public IReadOnlyList<FunctionVerdict> VerdictsOf(string path) => attempts.GetValueOrDefault(path)?.Verdicts ?? [];

    public void Run(IReadOnlyList<SourceFile> wanted, Action fileDone)
    {
        List<Attempt> all = [.. wanted.Select(source => attempts[source.Path] = new Attempt(source))];
        if (all.Count > 0)
        {
            // The analysis comes first and alone, so that it finds the other cores idle.
            Guard(all, () => _ = converter.Value);
        }

        Workers.ForEach(all, attempt =>
        {
            Convert(attempt);
            if (check is null || !attempt.IsChanged)
            {
                fileDone();
            }
        });

        var pending = all.FindAll(attempt => attempt.IsChanged);
        if (check is not null && pending.Count >= FilesWorthDroppingTheAnalysis)
        {
            testNotes = tests.Count == 0 ? [] : CheckTests();
            converter = new(() => new PluginConverter(sources, options, tests));
        }

        for (int round = 1; check is not null && pending.Count > 0; round++)
        {
            IReadOnlyList<FileCheck> checks = [];
            List<FileResult> converted = [.. all.Where(attempt => attempt.IsChanged).Select(attempt => attempt.Result)];
            var request = new CheckRequest(sources, converted, pending.ConvertAll(attempt => attempt.Source.Path), options, round == 1 ? fileDone : () => { });
            Guard(pending, () => checks = check.Check(request));
            foreach (var found in checks.Where(found => found.Fault is not null))
            {
                Fail(attempts[found.Path], found.Fault!);
            }

            var demoted = checks.Where(found => found.Fault is null && attempts[found.Path].Record(found, isLastRound: round >= MaxRounds)).Select(found => attempts[found.Path]).ToList();
            if (demoted.Count > 0 && !converter.IsValueCreated)
            {
                // Or the analysis would come on top of what the check has left.
                GC.Collect();
                Guard(demoted, () => _ = converter.Value);
            }

            Workers.ForEach(demoted, Convert);
            pending = [.. demoted.Union(checks.Where(found => found.Differs).Select(found => attempts[found.Path])).Where(attempt => attempt.IsChanged)];
        }
    }

    public IReadOnlyList<Note> CheckTests()
    {
        try
        {
            return testNotes ?? converter.Value.CheckTests(tests);
        }
        catch (Exception error)
        {
            return [new Note(tests[0].Path, 1, 1, NoteKind.Warning, "fault", $"the tests could not be searched for script-local names: {error.Message}")];
        }
    }

    /// <summary>A fault leaves the files untouched and stops no others.</summary>
    private static void Guard(IReadOnlyList<Attempt> affected, Action work)
    {
        try
        {
            work();
        }
        catch (Exception error)
        {
            foreach (var attempt in affected)
            {
                Fail(attempt, error);
            }
        }
    }

    private static void Fail(Attempt attempt, Exception error)
    {
        var fault = new Note(attempt.Source.Path, 1, 1, NoteKind.Fault, "fault", $"{error.GetType().Name}: {error.Message}");
        attempt.Result = new FileResult(attempt.Source.Path, attempt.Source.Text, [fault], [], []);
    }

    private void Convert(Attempt attempt) => Guard([attempt], () => attempt.Result = converter.Value.Convert(attempt.Source.Path, attempt.Demotions));

    private sealed class Attempt(SourceFile source)
    {
        public SourceFile Source => source;

        public FileResult Result { get; set; } = new(source.Path, source.Text, [], [], []);

        public List<Demotion> Demotions { get; } = [];

        public IReadOnlyList<FunctionVerdict> Verdicts { get; private set; } = [];

        public bool IsChanged => Result.Text != source.Text;

        /// <returns>Whether the file must be converted again.</returns>
        public bool Record(FileCheck found, bool isLastRound)
        {
            Verdicts = found.Verdicts;
            foreach (var demotion in found.Demotions.DistinctBy(demotion => demotion.Line))
            {
                // A function that differs even as a legacy function leaves only the last step of the ladder.
                bool isStuck = isLastRound || Demotions.Exists(earlier => earlier.Line == demotion.Line);
                Demotions.Add(isStuck ? demotion with { Line = 0 } : demotion);
            }

            return found.Demotions.Count > 0;
        }
    }
}
