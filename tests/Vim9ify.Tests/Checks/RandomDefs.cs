using System.Text;
using System.Text.RegularExpressions;

namespace Vim9ify.Tests.Checks;

/// <summary>Writes small defs from a grammar, with no regard for types, so that many of them do not compile.</summary>
internal sealed partial class RandomDefs(int seed)
{
    private const string Preamble = """
        vim9script
        var sn: number
        var ss: string
        var sb: bool
        var sf: float
        var sl: list<number>
        var sd: dict<string>
        var sa: any
        const sc: list<string> = ['c']
        final sz: dict<any> = {}
        def Nothing()
        enddef
        def Twice(count: number, label: string = 'x'): number
          return count * 2
        enddef
        def Rest(...words: list<string>): list<string>
          return words
        enddef
        function Legacy(one, ...)
        endfunction
        command Known echo 1

        """;

    private const string Locals = """
          var n = 5
          var s = 'a'
          var b = true
          var f = 1.5
          var l = [1, 2]
          var ls = ['a']
          var la = []
          var d = {k: 1}
          var dl = {k: [1]}
          var z = 0z01
          var v: any
          const cl = [1]
          var F = (i: number) => 'r'

        """;

    private static readonly Dictionary<char, string[]> Grammar = new()
    {
        ['N'] = "n s b f l ls la d dl z v v cl F sn ss sb sf sl sd sa sc sz pn pa pl g:x b:y".Split(' '),
        ['V'] = "«N «N «N «N «N «N «N «N «N «N «N «N v g:x pa &ts &et &ft $E @a v:count v:errmsg".Split(' '),
        ['C'] = "0;1;2;'a';'';1.5;true;false;null;[];{};0z02;null_list;null_string;null_function;v:none;has('unix');has('nvim');Twice;g:".Split(';'),
        ['A'] = "«V;«V;«C".Split(';'),
        ['O'] = "+ - * / % .. .. == == != > =~ is && || ?? <<".Split(' '),
        ['T'] = "any;number;string;bool;float;blob;list<any>;list<number>;list<string>;dict<any>;dict<number>;func;func(number): string;func(any): any".Split(';'),
        ['U'] = ("len empty string type keys values items copy deepcopy reverse sort uniq toupper strlen abs max getline expand str2nr join split "
            + "range float2nr function bufnr col flattennew escape").Split(' '),
        ['B'] = ("add insert extend extendnew get has_key index count remove repeat slice match split join stridx printf call append setline "
            + "getline cursor and writefile strpart map filter").Split(' '),
        ['E'] =
        [
            "«A", "«A", "«A", "«A", "«A", "«A", "«A «O «A", "(«E) «O («E)", "!«A", "-«V", "(«A ? «E : «E)", "[«E]", "[«A, «A]", "{k: «E}", "{[«A]: 1}",
            "«V[«A]", "«V[«A : «A]", "«V.k", "«U(«E)", "«B(«E, «A)", "«V->«B(«A)", "Twice(«E)", "Twice(1, «A)", "Rest(«A, «A)", "Nothing()",
            "Legacy(«A)", "F(«E)", "<«T>«V", "$'a{«V}'", "((x) => («E))", "map(«V, (_, x) => («E))", "filter(«V, (_, x) => («E))",
            "sort(«V, (x, y) => («E))", "mapnew(«V, (_, x) => («A))", "map(copy(«V), (_, x: «T): «T => («A))", "filter(«V, Twice)", "g:Other(«E)",
        ],
        ['P'] = "«V;«V;«V;«N[«A];«N.k;dl.k[«A];«N[0 : 1]".Split(';'),
        ['J'] = "return;return «A;throw «A;echo 1;echo 1;break;n = 1".Split(';'),
        ['S'] =
        [
            "echo «E", "echo «E", "var r = «E", "var r: «T = «E", "var R: «T = «E", "var r = «E\nr = «E", "var r = «E\nvar t: «T = r", "«P = «E",
            "«P = «E", "«P += «E", "«P ..= «E", "«P -= «A", "«P %= «A", "++«P", "var [r, t] = «E", "[«P, «P] = «E", "var [r; t] = «E\nt = «A",
            "const r = «E\nadd(r, «A)", "var «V = 1", "if «E\n«S\nendif", "if «A\n«J\nelse\n«J\nendif\n«J", "while «E\n«J\nendwhile",
            "for r in «E\nvar t: «T = r\nendfor", "for r: «T in «E\nendfor", "for [r, t] in «E\necho r «O t\nendfor", "return «E",
            "try\n«J\ncatch\n«J\nendtry\n«J", "try\n«J\nfinally\n«J\nendtry", "unlet «P", "lockvar «V", "Known", "Unknown",
            "def Inner(x: «T = «A): «T\nreturn «E\nenddef\necho Inner(«A)", "redir => «N\nredir END",
        ],
    };

    private readonly Random random = new(seed);

    /// <summary>A script that defines the functions Case0, Case1 and so on.</summary>
    public string Script(int count)
    {
        var script = new StringBuilder(Preamble);
        for (var i = 0; i < count; i++)
        {
            var result = random.Next(6) == 0 ? Expand(": «T", 0) : "";
            script.Append($"def Case{i}(pn: number, pa: any, pl: list<dict<any>>){result}\n{Locals}{Expand("«S", 0)}\nenddef\n");
        }

        return script.ToString();
    }

    /// <summary>Commands that print, for each function, its number and its first error.</summary>
    public static string Report(int count) => $$"""
        for nr in range({{count}})
          try
            execute 'defcompile Case' .. nr
            echomsg nr 'ok'
          catch
            echomsg nr matchstr(v:exception, 'E\d\+:.*')
          endtry
        endfor

        """;

    [GeneratedRegex("«(.)")]
    private static partial Regex Symbol();

    private string Expand(string form, int depth) => Symbol().Replace(form, match =>
    {
        var symbol = match.Groups[1].Value[0];
        var choices = Grammar[symbol == 'E' && depth > 2 ? 'A' : symbol];
        return Expand(choices[random.Next(choices.Length)], depth + 1);
    });
}
