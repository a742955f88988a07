namespace Vim9ify.Evaluator;

/// <summary>The letters that <c>[[=a=]]</c> takes for the same letter.</summary>
internal static class EquivalenceClasses
{
    private static readonly string[] Groups =
    [
        "AÀÁÂÃÄÅĀĂĄǍǞǠǺȀȂȦȺḀẠẢẤẦẨẪẬẮẰẲẴẶ", "BƁɃḂḄḆ", "CÇĆĈĊČƇȻḈꞒ", "DĎĐƊḊḌḎḐḒ", "EÈÉÊËĒĔĖĘĚȄȆȨɆḔḖḘḚḜẸẺẼẾỀỂỄỆ",
        "FƑḞꞘ", "GĜĞĠĢƓǤǦǴḠꞠ", "HĤĦȞḢḤḦḨḪⱧ", "IÌÍÎÏĨĪĬĮİƗǏȈȊḬḮỈỊ", "JĴɈ", "KĶƘǨḰḲḴⱩꝀ", "LĹĻĽĿŁȽḶḸḺḼⱠ", "MḾṀṂ",
        "NÑŃŅŇǸṄṆṈṊꞤ", "OÒÓÔÕÖØŌŎŐƟƠǑǪǬǾȌȎȪȬȮȰṌṎṐṒỌỎỐỒỔỖỘỚỜỞỠỢ", "PƤṔṖⱣ", "QɊ", "RŔŖŘȐȒɌṘṚṜṞⱤꞦ",
        "SŚŜŞŠȘṠṢṤṦṨⱾꞨ", "TŢŤŦƬƮȚȾṪṬṮṰ", "UÙÚÛÜŨŪŬŮŰŲƯǓǕǗǙǛȔȖɄṲṴṶṸṺỤỦỨỪỬỮỰ", "VƲṼṾ", "WŴẀẂẄẆẈ", "XẊẌ",
        "YÝŶŸƳȲɎẎỲỴỶỸ", "ZŹŻŽƵẐẒẔⱫ", "aàáâãäåāăąǎǟǡǻȁȃȧᶏḁẚạảấầẩẫậắằẳẵặⱥ", "bƀɓᵬᶀḃḅḇ", "cçćĉċčƈȼḉꞓꞔ",
        "dďđɗᵭᶁᶑḋḍḏḑḓ", "eèéêëēĕėęěȅȇȩɇᶒḕḗḙḛḝẹẻẽếềểễệ", "fƒᵮᶂḟꞙ", "gĝğġģǥǧǵɠᶃḡꞡ", "hĥħȟḣḥḧḩḫẖⱨꞕ",
        "iìíîïĩīĭįǐȉȋɨᶖḭḯỉị", "jĵǰɉ", "kķƙǩᶄḱḳḵⱪꝁ", "lĺļľŀłƚḷḹḻḽⱡ", "mᵯḿṁṃ", "nñńņňŉǹᵰᶇṅṇṉṋꞥ",
        "oòóôõöøōŏőơǒǫǭǿȍȏȫȭȯȱɵṍṏṑṓọỏốồổỗộớờởỡợ", "pƥᵱᵽᶈṕṗ", "qɋʠ", "rŕŗřȑȓɍɽᵲᵳᶉṙṛṝṟꞧ", "sśŝşšșȿᵴᶊṡṣṥṧṩꞩ",
        "tţťŧƫƭțʈᵵṫṭṯṱẗⱦ", "uùúûüũūŭůűųưǔǖǘǚǜȕȗʉᵾᶙṳṵṷṹṻụủứừửữự", "vʋᶌṽṿ", "wŵẁẃẅẇẉẘ", "xẋẍ", "yýÿŷƴȳɏẏẙỳỵỷỹ",
        "zźżžƶᵶᶎẑẓẕⱬ",
    ];

    /// <summary>The code points equivalent to <paramref name="code"/>, itself included.</summary>
    public static IEnumerable<int> Of(int code)
    {
        var group = Array.Find(Groups, letters => code <= char.MaxValue && letters.Contains((char)code));
        return group is null ? [code] : group.Select(letter => (int)letter);
    }
}
