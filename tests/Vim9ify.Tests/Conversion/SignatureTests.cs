using Vim9ify.Rewrite;

namespace Vim9ify.Tests.Conversion;

/// <summary>The types that inference gives to signatures, and what the plugin's tests have to say.</summary>
public class SignatureTests
{
    private const string Handlers = """
        function! demo#A(id, lines) abort
          for line in a:lines
            call setbufline(a:id + and(a:id, 0), 1, toupper(line))
          endfor
        endfunction
        function! demo#B(id, lines) abort
          for line in a:lines
            echo and(a:id, 1) tolower(line)
          endfor
        endfunction
        function! demo#C(id, lines) abort
          for line in a:lines
            echo or(a:id, 1) trim(line)
          endfor
        endfunction
        function! demo#D(id, lines) abort
          return bufname(a:id) . join(a:lines)
        endfunction
        let g:demo_handlers = [{'run': 'demo#A'}, {'run': 'demo#B'}, {'run': 'demo#C'}, {'run': 'demo#D'}]
        """;

    [Fact]
    public void A_callback_takes_what_the_others_under_its_key_take() =>
        Assert.Contains("def D(id: number, lines: list<string>)", Convert(Handlers));

    [Theory]
    [InlineData("call demo#D('', ['a'])", "def D(id: any, lines: list<string>)")]
    [InlineData("call demo#D(bufnr(''), 'a')", "def D(id: number, lines: any)")]
    [InlineData("call demo#D(g:id, [1])", "def D(id: any, lines: list<any>)")]
    public void What_a_test_passes_speaks_against_a_type(string test, string signature) => Assert.Contains(signature, Convert(Handlers, test));

    [Theory]
    [InlineData("'cc'", "string")]
    [InlineData("''", "any")]
    public void A_setting_that_an_accessor_reads_is_of_the_kind_of_its_default(string value, string type) => Assert.Contains($"def Compiler(): {type}", Convert($$"""
        function! demo#Set(name, value) abort
          let g:['demo_' . a:name] = a:value
        endfunction
        function! demo#Get(name) abort
          return get(g:, 'demo_' . a:name, g:['demo_' . a:name])
        endfunction
        call demo#Set('compiler', {{value}})
        call demo#Set('jobs', 4)
        function! demo#Compiler() abort
          return demo#Get('compiler')
        endfunction
        """));

    [Fact]
    public void What_one_caller_does_with_a_new_list_does_not_reach_another() => Assert.Contains("def Words(): list<string>", Convert("""
        function! s:Fields() abort
          let fields = []
          call add(fields, getline(1))
          return fields
        endfunction
        function! demo#Widths() abort
          return map(s:Fields(), 'len(v:val)')
        endfunction
        function! demo#Words() abort
          return s:Fields()
        endfunction
        """));

    [Fact]
    public void A_function_that_only_reads_lists_does_not_mix_their_items() => Assert.Contains("def Words(): list<string>", Convert("""
        function! s:Show(items) abort
          echo join(a:items)
        endfunction
        function! demo#Words() abort
          let words = ['a']
          call s:Show(words)
          call s:Show([1])
          return words
        endfunction
        """));

    [Theory]
    [InlineData("return [a:lead]", "lead: string")]
    [InlineData("return type(a:lead) == v:t_list ? a:lead : [a:lead]", "lead: any")]
    public void A_completion_function_gets_what_Vim_passes_unless_it_tests_the_type(string body, string parameter) => Assert.Contains($"def Complete({parameter}, ", Convert($"""
        command! -nargs=1 -complete=customlist,demo#Complete Demo echo <q-args>
        function! demo#Complete(lead, line, position) abort
          {body}
        endfunction
        """));

    [Theory]
    [InlineData("Throws /^Vim(echoerr):no/ demo#Fail()", "  legacy echoerr 'no'")]
    [InlineData("Throws /no/ demo#Fail()", "\n  echoerr 'no'")]
    public void An_echoerr_keeps_its_command_where_a_test_expects_that(string test, string line) =>
        Assert.Contains(line, Convert("function! demo#Fail() abort\n  echoerr 'no'\nendfunction", test));

    private static string Convert(string script, string test = "") =>
        new PluginConverter([new SourceFile("autoload/demo.vim", script + "\n")], new ConvertOptions(), [new SourceFile("test/demo.vader", test)]).Convert("autoload/demo.vim").Text;
}
