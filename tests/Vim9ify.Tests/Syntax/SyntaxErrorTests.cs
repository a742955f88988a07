namespace Vim9ify.Tests.Syntax;

/// <summary>Real Vim says which number each error has.</summary>
public class SyntaxErrorTests
{
    private static readonly string[] Legacy =
    [
        "echo 'a", "echo \"a", "echo (1", "echo [1 2]", "echo {'a' 1}", "echo 1 ? 2", "echo 0z1", "let x = 1 2", "nope", "1echo", "endif", "else",
        "catch", "endwhile", "if 1", "while 0", "try", "for x [1]\nendfor", "let x =<< end\nend", "let x =<< END", "function F(a, a)\nendfunction",
        "function F()", "function s:()\nendfunction", "command lower x", "scriptversion 2\nlet x .= 1",
    ];

    private static readonly string[] Vim9 =
    [
        "echo 1+2", "echo [1,2]", "echo [1 , 2]", "echo {a:1}", "echo 'ab'[0:1]", "let x = 1", "var x:number = 1", "var x : number = 1", "var x: list",
        "var x: list<number", "1,2d", "#{ x", "echo (a)=>a", "en", "s-a-b-", "s /a/b/", ":1t.", "silent", "echo <number 1", "echo $'{1'",
        "echo $'}'", "nope", "echo (1", "echo 1 +", "echo [1", "var x = 1 2", "++ g:x", "def G(a)\nenddef", "}",
    ];

    [Fact]
    public void LegacyErrors() => Compare(Legacy);

    [Fact]
    public void Vim9ErrorsAtScriptLevel() => Compare([.. Vim9.Select(text => $"vim9script\n{text}")]);

    [Fact]
    public void Vim9ErrorsInADef() => Compare([.. Vim9.Select(text => $"vim9script\ndef F()\n{text}\nenddef\nF()")]);

    private static void Compare(string[] scripts)
    {
        var runs = scripts.Select((script, index) => $$"""
            call writefile(split("{{script.Replace("\"", "\\\"").Replace("\n", "\\n")}}", "\n"), 'X{{index}}')
            try | source X{{index}} | echo 'none' | catch | echo matchstr(v:exception, 'E\d\+') | endtry

            """);
        string[] numbers = [.. RealVim.Run(string.Concat(runs)).Where(line => line is "none" or ['E', ..])];
        Assert.Equal(scripts.Length, numbers.Length);
        var wrong = scripts.Zip(numbers, (script, number) => (script, number, found: $"E{Trees.Parse(script).Diagnostics.ElementAtOrDefault(0)?.Number}"))
            .Where(each => each.number != each.found).ToList();
        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }
}
