namespace Vim9ify.Evaluator;

/// <summary>One <c>%</c> item of a printf() format, with the plain text before it.</summary>
internal sealed class FormatSpecifier
{
    /// <summary>The value of an argument position that says "the next one".</summary>
    public const int NextArgument = 0;

    public required string TextBefore { get; init; }

    /// <summary>The argument's position from 1, as in <c>%2$d</c>.</summary>
    public int Argument { get; set; } = NextArgument;

    public bool PadWithZeros { get; set; }

    public bool AlignLeft { get; set; }

    public bool Alternate { get; set; }

    /// <summary>What stands before a number that is not negative: nothing, a plus or a space.</summary>
    public string PositiveSign { get; set; } = "";

    public int Width { get; set; }

    /// <summary>The position of the argument that gives the width, if it is written as <c>*</c>.</summary>
    public int? WidthArgument { get; set; }

    /// <summary>-1 if there is none.</summary>
    public int Precision { get; set; } = -1;

    public int? PrecisionArgument { get; set; }

    /// <summary>Empty, "h", "l" or "ll".</summary>
    public string Size { get; set; } = "";

    /// <summary>The conversion letter; NUL where the format ends.</summary>
    public char Conversion { get; set; }

    public bool TakesArgument => "diuoDUOxXbBcsSpfFeEgG".Contains(Conversion);

    /// <summary>The C type that Vim names when one argument is used in two ways.</summary>
    public string TypeName => Conversion switch
    {
        'd' or 'i' => SizedInt,
        'u' or 'o' or 'x' or 'X' => "unsigned " + SizedInt,
        'D' => "long int",
        'U' or 'O' => "unsigned long int",
        'b' or 'B' => "unsigned long long int",
        'c' => "char",
        's' or 'S' => "string",
        'p' => "pointer",
        _ => "float",
    };

    private string SizedInt => Size switch
    {
        "l" => "long int",
        "ll" => "long long int",
        _ => "int",
    };
}
