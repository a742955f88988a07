using System.Text;
using Vim9ify.Evaluator;
using Vim9ify.Tests.Editing;

namespace Vim9ify.Tests.Differential;

/// <summary>A generated case, with what Vim and the evaluator print for it. Null is no answer, which is never a difference.</summary>
internal sealed record Trial(string Script, string? Expected, string? Actual)
{
    /// <summary>Starting Vim costs as much as hundreds of cases.</summary>
    private const int BatchSize = 500;

    /// <summary>A batch takes Vim a fraction of a second, unless it never gets to the end of a pattern.</summary>
    private const int ProcessorSeconds = 20;

    public bool IsCompared => Expected is not null && Actual is not null;

    public bool Differs => IsCompared && Expected != Actual;

    public static IEnumerable<Trial> Run(CaseGenerator generator, Subject subject, int count) => Enumerable.Range(0, count)
        .Select(number => (Label: $"{number}: ", Script: Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(generator.Make(subject, number)))))
        .Chunk(BatchSize)
        .SelectMany(batch => batch.Zip(AskVim(generator.Header, batch), (one, expected) =>
            new Trial(generator.Header + one.Script, expected, AskEvaluator(generator.Header + one.Script, one.Label))));

    public override string ToString() => Encoding.UTF8.GetString(Encoding.Latin1.GetBytes($"{Script}Vim:  {Expected}\nhere: {Actual}\n"));

    private static List<string?> AskVim(string header, (string Label, string Script)[] batch)
    {
        var answers = new List<string?>();
        while (answers.Count < batch.Length)
        {
            var rest = batch[answers.Count..];
            string[] printed = RealVim.Run(header + string.Concat(rest.Select(one => one.Script)), ProcessorSeconds);
            answers.AddRange(rest.Select(one => Answer(printed, one.Label)).TakeWhile(answer => answer is not null));
            if (answers.Count < batch.Length)
            {
                // This case crashed Vim, hung it or ended the script, so those after it need a new Vim.
                answers.Add(null);
            }
        }

        return answers.ConvertAll(answer => answer == CaseGenerator.Undecided ? null : answer);
    }

    private static string? AskEvaluator(string script, string label)
    {
        try
        {
            string[] printed = Modelled.Run(script);
            return Answer(printed, label) ?? string.Join('\n', printed);
        }
        catch (RunEndedException)
        {
            return null;
        }
        catch (SystemException fault)
        {
            return fault.ToString();
        }
    }

    private static string? Answer(string[] printed, string label) =>
        Array.Find(printed, line => line.StartsWith(label, StringComparison.Ordinal))?[label.Length..].Split(CaseGenerator.End)[0];
}
