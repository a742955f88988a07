using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>Which values an option takes, and which of them change the editor in ways that the model lacks.</summary>
internal static class OptionRules
{
    private const string CompatibilityFlags = "aAbBcCdDeEfFgHiIjJkKlLmMnoOpPqrRsStuvwWxXyZz$!%*-+<>#{|&/\\.;";
    private const string HarmlessCompatibilityFlags = "aAbBcCdefFiIJlMmnpqrRsStuvWXyZz!%*+>#{|&.$";

    /// <summary>The value as it is stored.</summary>
    public static Value Checked(Interpreter vim, OptionInfo option, Value value, string? written)
    {
        VimError Refusal(int number, string text) => new(number, written is null ? text : $"{text}: {written}");

        if (option.Type != OptionType.String)
        {
            return option.Type == OptionType.Bool ? Value.FromFlag(value.AsNumber != 0)
                : value.AsNumber < LeastOf(option.Name) ? throw Refusal(487, "Argument must be positive")
                : option.Name is "tabstop" && value.AsNumber > 9999 ? throw Refusal(474, "Invalid argument")
                : value;
        }

        string text = value.AsString;
        if (FlagsOf(option.Name) is { } flags && text.AsSpan().IndexOfAnyExcept(flags) is >= 0 and var illegal)
        {
            throw Refusal(539, $"Illegal character <{text[illegal]}>");
        }

        bool isValid = option.Name switch
        {
            "iskeyword" or "isident" or "isfname" or "isprint" => CharTable.Parse(text) is not null,
            "filetype" or "syntax" => text.All(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '-' or '_'),
            "commentstring" when text.Length > 0 && !text.Contains("%s", StringComparison.Ordinal) => throw Refusal(537, "'commentstring' must be empty or contain %s"),
            _ => WordsOf(option.Name)?.Split(' ') is not { } words || (option.IsCommaList ? text.Split(',', StringSplitOptions.RemoveEmptyEntries) : [text]).All(words.Contains),
        };
        return isValid ? OptionCallbacks.Bind(vim, option, text) : throw Refusal(474, "Invalid argument");
    }

    public static bool HasUnmodelledEffect(OptionInfo option, Value value) => option.Name switch
    {
        "compatible" or "edcompatible" or "paste" or "binary" or "revins" or "insertmode" or "autochdir" or "diff" or "tildeop" or "delcombine"
            or "autowrite" or "autowriteall" or "verbose" or "bomb" => value.AsNumber != 0,
        "virtualedit" or "langmap" or "keymap" or "vartabstop" or "selectmode" or "verbosefile" or "eventignorewin" => value.AsString.Length > 0,
        "encoding" => value.AsString is not ("utf-8" or "utf8"),
        "ambiwidth" or "casemap" or "isprint" or "foldmethod" or "selection" or "remap" => value.ToString() != OptionStore.DefaultOf(option).ToString(),
        "cpoptions" => value.AsString.AsSpan().ContainsAnyExcept(HarmlessCompatibilityFlags),
        _ => false,
    };

    private static long LeastOf(string name) => name switch
    {
        "tabstop" or "cmdheight" or "winheight" or "winwidth" or "numberwidth" => 1,
        "shiftwidth" or "textwidth" or "report" or "history" or "timeoutlen" or "updatetime" or "updatecount" or "foldcolumn" or "conceallevel" or "sidescroll" => 0,
        _ => long.MinValue,
    };

    private static string? FlagsOf(string name) => name switch
    {
        "cpoptions" => CompatibilityFlags,
        "formatoptions" => "tcro/q2vlb1mMBn,aw]jp",
        "shortmess" => "rmfixlnwaWtToOsAIcCqFS",
        "whichwrap" => "bshl<>[]~,",
        "mouse" => "anvichr",
        "concealcursor" => "nvic",
        _ => null,
    };

    private static string? WordsOf(string name) => name switch
    {
        "background" => "light dark",
        "ambiwidth" => "single double",
        "fileformat" or "fileformats" => "unix dos mac",
        "selection" => "inclusive exclusive old",
        "foldmethod" => "manual expr marker indent syntax diff",
        "bufhidden" => " hide unload delete wipe",
        "buftype" => " nofile nowrite quickfix help terminal acwrite prompt popup",
        "nrformats" => "bin octal hex alpha unsigned blank",
        "backspace" => "indent eol start nostop 0 1 2 3",
        "virtualedit" => "block insert all onemore none NONE",
        "signcolumn" => "yes no auto number",
        "display" => "lastline truncate uhex",
        "completeopt" => "menu menuone longest preview popup popuphidden noinsert noselect fuzzy nosort preinsert",
        _ => null,
    };
}
