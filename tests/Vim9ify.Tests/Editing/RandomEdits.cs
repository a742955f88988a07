using CsCheck;

namespace Vim9ify.Tests.Editing;

/// <summary>Random texts and editing commands. A word in braces in a form is filled from the list of that name.</summary>
internal static class RandomEdits
{
    private static readonly Dictionary<string, string[]> Parts = new()
    {
        ["line"] = ["", "", "a", "ab ab", "  b.a(x) ", "\\tif (a (b)) c", "x10 A.", "caf\\u00e9 a-b", "  ", "b  a\\tb", ") 2 end", "aaa"],
        ["at"] = ["1", "2", "3", "$", ".", ".+1", "-", "0", "'a", "/a/", "?b?", "$-1", "9"],
        ["range"] = ["", "", "%", "{at}", "{at},{at}", "1,{at}", "{at},$", "{at};+1"],
        ["pattern"] = ["a", "b", "A", "^", "$", @"\s*", @"\w\+", @"a\|b", @"\n", @"b\n\s*", @"\<", @"a\zsb", @"\(.\)\(.\)", @"^$", ".*", "", @"\_s\+", @"x*", @"\%2l.", @"\n\zs"],
        ["word"] = ["a", @"\w\+", "b"],
        ["with"] = ["", "X", "&&", @"\r", @"<\r>", @"\u&", @"\2\1", "~y", @"\=col('.')", @"\=submatch(0).'z'", @"\=[1,2]"],
        ["flags"] = ["", "g", "g", "e", "gn", "i", "&", "g 2"],
        ["register"] = ["", "", "", "a", "A", "_", "1"],
        ["quoted"] = ["", "", "", "", "\"a", "\"A"],
        ["count"] = ["", "", "", "2", "3"],
        ["step"] = ["h", "l", "j", "k", "w", "b", "e", "W", "B", "E", "$", "^", "G", "gg", "fa", "tb", "Fa", "Tb", ";", ",", "+", "-", "_", "|"],
        ["motion"] = ["{step}", "{step}", "{step}", "{step}", "{step}", "{step}", "`a", "'a", "n", "N", "/b\r", "?a\r"],
        ["operator"] = ["d", "d", "y", ">", "<", "gU", "g~"],
        ["typed"] = ["z\e", "z y", "p\rq\e", "\e", "\tz\e", "zy\bx\e", "\u0012=1+1\r\e", "\u0012a\e"],
        ["keys"] =
        [
            "{count}{motion}", "{count}{motion}", "{count}{motion}{motion}", "0", "{quoted}{operator}{count}{motion}", "{quoted}{operator}{count}{motion}", "c{step}{typed}",
            "{count}dd", "{quoted}{count}yy", "{count}>>", "cc{typed}", "{count}x", "{count}X", "D", "C{typed}", "s{typed}", "{count}J", "gJ", "{count}rz", "{operator}iw", "ma",
            "{quoted}{count}p", "{quoted}P", "{count}i{typed}", "a{typed}", "A{typed}", "I{typed}", "{count}o{typed}", "O{typed}", "v{step}{operator}", "V{step}{operator}",
            "v{step}\e", "gv{operator}", ":d\r",
        ],
        ["value"] = ["0", "1", "2", "-1", "9", "1001", "9999999999", "''", "'$'", "'.'", "'a'", "\"'a\"", "'&sw'", "'%'", "'#'", "[]", "[1, 9]", "[0, 9, 9, 0]", "{}", "v:null"],
        ["builtin"] =
        [
            "getline", "setline", "append", "setbufline", "appendbufline", "deletebufline", "getbufline", "cursor", "setpos", "setcharpos", "getpos", "col", "virtcol", "line",
            "setreg", "getreg", "bufnr", "bufadd", "bufload", "setbufvar", "getwinvar", "win_gotoid", "win_getid", "winbufnr", "search", "expand", "maparg", "winrestview",
        ],
        ["odd"] =
        [
            "{command}", "{command}", "{command}", "call {builtin}({value})", "call {builtin}({value}, {value})", "call {builtin}({value}, {value}, {value})",
            "new", "vsplit", "close!", "quit!", "only!", "hide", "enew!", "edit! a", "file b", "write!", "bwipeout! {count}", "bdelete! {count}", "bunload! {count}",
            "buffer! {count}", "bnext!", "set hidden", "setlocal bufhidden=wipe", "{count}wincmd w", "wincmd p", "windo {odd}", "bufdo! {odd}", "g/{pattern}/{odd}",
            "call win_execute(1000, \"{plain}\")", "normal! v{step}", "normal! :{plain}\r{keys}", "{range}normal! {keys}", "%s/a/\\=execute(\"{plain}\")/",
        ],
        ["plain"] = ["%d", "new", "close!", "bwipeout!", "enew!", "only!", "edit! a"],
        ["search"] = ["", "b", "c", "bc", "e", "be", "W", "bW", "n", "ce", "p", "z", "s"],
        ["option"] = ["ic", "ic scs", "nows", "sw=2", "et", "ts=4", "sr", "nojs", "gd", "nomagic", "report=0"],
        ["simple"] = ["d", "s/{pattern}/{with}/{flags}", "m0", "t.", "m$", "j", ">", "normal! {keys}", "+1d", "-1d", "y A"],
        ["command"] =
        [
            "normal! {keys}", "normal! {keys}", "normal! {keys}", "silent! normal! {count}{motion}{keys}", "vim9cmd :{at}", "{range}d {register}", "{range}y {register} {count}", "{at}put {register}",
            "put! =[1,' 2']", "{range}m {at}", "{range}t {at}", "{range}j", "{range}j!", "{range}>", "{range}<<", "{at}mark a", "{range}sort", "{range}sort! u", "sort in",
            "{range}s/{pattern}/{with}/{flags}", "{range}s/{pattern}/{with}/{flags}", "%s/{pattern}/{with}/{flags}", "%&&", "{range}g/{pattern}/{simple}", "v/{pattern}/{simple}",
            "echo search('{pattern}', '{search}')", "echo searchpos('{word}', '{search}W', 0, 0, 'col(\".\") == 1')", "echo searchpairpos('(', '\\.', ')', '{search}')",
            "echo setline(2, ['s', 't'])", "echo append({count}+0, ['u'])", "echo deletebufline('', 1, {count}+0)", "echo cursor({count}+0, {count}+1)",
            "echo setpos('.', [0, {count}+0, 7, 0])", "echo getline('.') =~ '\\S$' ? [expand('<cword>'), expand('<cWORD>')] : '' virtcol('.') indent('.') prevnonblank('.') col('$')",
            "call setreg('a', 'r', 'a')", "let @a = \"l\\n\"", "set {option}",
        ],
    };

    public static Gen<(string[] Lines, string[] Commands)> Sessions { get; } = Gen.Int.Select(seed =>
    {
        var random = new Random(seed);
        string[] lines = [.. Enumerable.Range(0, random.Next(0, 7)).Select(_ => Fill("{line}", random))];
        string[] start = [$"call cursor({random.Next(1, 5)}, {random.Next(1, 6)})", "mark a", $"call cursor({random.Next(1, 5)}, {random.Next(1, 6)})"];
        return (lines, (string[])[.. start, .. Enumerable.Range(0, 3).Select(_ => Fill("{command}", random))]);
    });

    /// <summary>Commands that also get odd arguments, and take the buffer or window away from under each other.</summary>
    public static Gen<string[]> OddSessions { get; } = Gen.Int.Select(seed =>
    {
        var random = new Random(seed);
        return (string[])[Fill("call setline(1, [\"{line}\", \"{line}\", \"{line}\"])", random), .. Enumerable.Range(0, 12).Select(_ => Fill("{odd}", random))];
    });

    private static string Fill(string form, Random random) =>
        System.Text.RegularExpressions.Regex.Replace(form, @"\{(\w+)\}", found => Fill(random.GetItems(Parts[found.Groups[1].Value], 1)[0], random));
}
