using CsCheck;
using Vim9ify.Cli.Pipeline;
using Vim9ify.Rewrite;

namespace Vim9ify.Tests.Conversion;

/// <summary>Damages the cases at random. Most results are no valid script, and some are odd but valid ones.</summary>
public class FuzzTests
{
    private static readonly SourceFile[] Seeds = [.. Case.Default.SelectMany(found => found.Sources())];

    private static readonly string[] Fragments =
    [
        "", "\n", "|", "\"", "'", "\\", "\n\\", "(", ")", "[", "]", "{", "}", ".", ",", ":", "#", "!", "=", "->", " ", "\r", "\u00E9", "0", "s:", "a:", "l:",
        "<SID>", "...", "\nendif\n", "\nelse\n", "\nendfunction\n", "\nreturn\n", "\nfinish\n", "\nunlet ", "\nexecute ", "\nsilent! ", "\nvim9script\n",
    ];

    private static readonly Gen<SourceFile> Mutants = Gen.Select(
        Gen.OneOf(Seeds),
        Gen.Select(Gen.Int[0, 9999], Gen.Int[0, 9999], Gen.Int[0, 3]).Array[1, 3],
        (seed, edits) => seed with { Text = edits.Aggregate(seed.Text, (text, edit) => Mutate(text, edit.Item1, edit.Item2, edit.Item3)) });

    [Fact]
    public void NoInputIsAFaultAndConvertingTwiceChangesNothing() => Workers.OnLargeStack(() =>
    {
        Seeded.ForAll(Mutants, 1500, mutant =>
        {
            var once = Convert(mutant);
            var twice = Convert(mutant with { Text = once.Text });
            Assert.True(once.Text == twice.Text, $"Converting again changes {mutant.Path}:\n{mutant.Text}\nOnce:\n{once.Text}\nTwice:\n{twice.Text}");
        });
        return 0;
    });

    private static FileResult Convert(SourceFile file)
    {
        var conversion = new CheckedConversion([file], new ConvertOptions(), check: null, []);
        conversion.Run([file], () => { });
        var result = conversion.ResultOf(file.Path)!;
        var fault = result.Notes.FirstOrDefault(note => note.Kind == NoteKind.Fault);
        Assert.True(fault is null, $"{fault?.Reason} in {file.Path}:\n{file.Text}");
        return result;
    }

    private static string Mutate(string text, int place, int choice, int kind)
    {
        int at = place % (text.Length + 1);
        var lines = text.Split('\n').ToList();
        string[] donor = Seeds[choice % Seeds.Length].Text.Split('\n');
        switch (kind)
        {
            case 0:
                return text.Insert(at, Fragments[choice % Fragments.Length]);
            case 1:
                return text.Remove(at, Math.Min(1 + (choice % 8), text.Length - at));
            case 2:
                lines.RemoveAt(place % lines.Count);
                break;
            default:
                lines.Insert(place % lines.Count, donor[place % donor.Length]);
                break;
        }

        return string.Join('\n', lines);
    }
}
