using System.Text.RegularExpressions;

namespace Vim9ify.Tests.Differential;

/// <summary>Fills <see cref="ExpressionForms"/> at random.</summary>
/// <param name="dice">The source of choices.</param>
/// <param name="vim9">Whether to write Vim9 syntax.</param>
/// <param name="forVim91">Whether to use what Vim 9.0 lacks, and values of the wrong kind, whose errors have changed since.</param>
internal sealed partial class ExpressionGenerator(Dice dice, bool vim9, bool forVim91)
{
    private const int WrongKindPercent = 2;

    /// <summary>The kinds that have a variable, which is named v and the kind's letter.</summary>
    public string Variables { get; set; } = "";

    public string Make(char kind, int depth)
    {
        if (forVim91 && dice.Chance(WrongKindPercent))
        {
            // An index may be a count too, and Vim does not come back from a huge one.
            (kind, depth) = kind == 'i' ? (dice.Pick("tlwdb".ToCharArray()), 0) : ('a', depth);
        }

        if (kind == 'a' && depth <= 0)
        {
            kind = dice.Pick("nsfltwdb".ToCharArray());
        }

        if (kind != 'a' && (depth <= 0 || kind is 'i' or 'p' || dice.Chance(25)))
        {
            return Variables.Contains(kind) && dice.Chance(60) ? $"v{kind}" : dice.Pick(ExpressionForms.Literals[kind]);
        }

        var form = dice.Pick(ExpressionForms.Forms[kind]);
        return form[0] == '!' && !forVim91 ? Make(kind, depth) : Fill(form.TrimStart('!'), depth - 1);
    }

    public string Fill(string form, int depth) => Hole().Replace(form, hole => hole.Value[1] switch
    {
        '<' => vim9 ? $"({hole.Groups[1]}) => " : $"{{{hole.Groups[1]} -> ",
        '>' => vim9 ? "" : "}",
        '_' => "$",
        'J' => $"'{Json(depth: 2)}'",
        'F' => $"%{dice.Pick(["", "", "-", "0", "+", "#", " "])}{dice.Pick(["", "3", "9"])}{dice.Pick(["", "", ".0", ".2"])}",
        var kind => Make(kind, depth),
    });

    /// <summary>JSON or JavaScript text with blanks anywhere, and now and then a fault.</summary>
    private string Json(int depth) => Blank() + dice.Between(depth > 0 ? 0 : 6, 9) switch
    {
        < 3 => $"[{dice.Join(0, 3, ",", () => Json(depth - 1))}]",
        < 6 => $"{{{dice.Join(0, 3, ",", () => $"{Blank()}{dice.Pick(ExpressionForms.JsonKeys)}{Blank()}:{Json(depth - 1)}")}}}",
        _ => dice.Pick(ExpressionForms.JsonAtoms),
    } + Blank();

    private string Blank() => dice.Pick(["", "", " ", "  "]);

    [GeneratedRegex(@"\$(?:<([^|]*)\||.)")]
    private static partial Regex Hole();
}
