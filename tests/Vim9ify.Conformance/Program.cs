using Vim9ify.Conformance;

if (args.Length == 0)
{
    Console.Error.WriteLine("usage: Vim9ify.Conformance FOLDER [PART_OF_PATH...]");
    Console.Error.WriteLine("Runs each FOLDER/GROUP/NAME.EXPECTED.vim, where EXPECTED is ok or an error number such as E121.");
    return 2;
}

string[] paths = [.. Directory.GetFiles(args[0], "*.vim", SearchOption.AllDirectories).Where(path => args.Length == 1 || args[1..].Any(path.Contains)).Order()];
Outcome[] outcomes = [];
var worker = new Thread(() => outcomes = Array.ConvertAll(paths, Outcome.Of), 256 << 20);
worker.Start();
worker.Join();

foreach (Outcome outcome in outcomes.Where(outcome => outcome.Verdict != Verdict.Pass))
{
    Console.WriteLine($"{outcome.Verdict} {Path.GetRelativePath(args[0], outcome.Path)} {outcome.Detail}");
}

foreach (var group in outcomes.GroupBy(outcome => Path.GetFileName(Path.GetDirectoryName(outcome.Path))))
{
    Summarize(group.Key!, [.. group]);
}

Summarize("all", outcomes);
return Array.Exists(outcomes, outcome => outcome.Verdict == Verdict.Wrong) ? 1 : 0;

static void Summarize(string name, Outcome[] outcomes)
{
    int Count(Verdict verdict) => outcomes.Count(outcome => outcome.Verdict == verdict);
    Console.Error.WriteLine($"{name,-16}{Count(Verdict.Pass),6}/{outcomes.Length,-6}{Count(Verdict.Unmodelled),5} not modelled{Count(Verdict.Wrong),5} wrong");
}
