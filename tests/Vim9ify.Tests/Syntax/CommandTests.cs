using Vim9ify.Syntax;

namespace Vim9ify.Tests.Syntax;

public class CommandTests
{
    [Theory]
    [InlineData("echo 1 | echo \"a|b\" | ec 'c'", "echo echo echo")]
    [InlineData("let x = 1 \" a | b", "let #")]
    [InlineData("normal! a | b \" c", "normal")]
    [InlineData("nnoremap a b\\|c \" d | echo", "nnoremap echo")]
    [InlineData("s/a|b/\"/g | 1,2d_ | 'a,/x|y/>", "substitute delete >")]
    [InlineData("g/a|b/d | echo", "global")]
    [InlineData("syn match A /a|\"/ contained | hi A gui=NONE \" c", "syntax highlight #")]
    [InlineData("set cms=\\\"\\ %s sw=2 \" c", "set #")]
    [InlineData("au BufRead * echo 1 | echo 2", "autocmd")]
    [InlineData("au! Group | echo", "autocmd echo")]
    [InlineData("edit `='a|b'` | echo", "edit echo")]
    [InlineData("!ls | wc", "!")]
    [InlineData("2ka | sil! keepj norm x", "k normal")]
    [InlineData("append\nendif\n.\necho", "append echo")]
    [InlineData("py3 << EOF\nif x:\nEOF\necho", "py3 echo")]
    [InlineData("let x =<< trim END\n  endif\nEND\necho", "let echo")]
    [InlineData("echo 1\n  \"\\ note\n  \\ + 2\necho", "echo echo")]
    [InlineData("echo 1\r\nfinish\r\nany text {\r\n", "echo finish ")]
    [InlineData("vim9script\necho 'a#b' # c", "vim9script echo #")]
    [InlineData("vim9script\nvar d = 1\nd = 2\n:d", "vim9script var  delete")]
    [InlineData("vim9script\nvar x = [1]\n  # c\n  ->len()\n  + 1\necho", "vim9script var echo")]
    public void CommandsEndWhereVimEndsThem(string text, string names) =>
        Assert.Equal(names, string.Join(' ', Trees.Valid(text).Select(statement => statement is CommentStatement ? "#" : statement.Name)));

    [Fact]
    public void AHeadHasModifiersRangeNameAndBang()
    {
        var tree = Trees.Parse(":sil! keepj 1,$norm! x");
        var statement = Assert.Single(tree.Root.Body);
        Assert.Equal([("silent", true), ("keepjumps", false)], statement.Modifiers.Select(modifier => (modifier.Name, modifier.Bang)));
        Assert.Equal(("1,$", "normal", true, "x"), (tree.TextOf(statement.Range!), statement.Name, statement.Bang, tree.Text[statement.ArgumentStart..]));
    }

    [Fact]
    public void EachFunctionHasItsOwnDialect()
    {
        var body = Trees.Valid("def A()\n  echo 1 # c\n  legacy echo 1.2.3\nenddef\nfu B() abort\n  echo 1\nendf");
        Assert.Equal(
            [Dialect.Vim9, Dialect.Vim9, Dialect.Legacy, Dialect.Legacy],
            body.Cast<FunctionStatement>().SelectMany(function => function.Body).Select(statement => statement.Dialect));
    }

    [Fact]
    public void ABadLineStaysInsideItsFunction()
    {
        var tree = Trees.Parse("function F()\n  if (\nendfunction\necho 1");
        Assert.NotNull(Assert.IsType<FunctionStatement>(tree.Root.Body[0]).Closer);
        Assert.Equal("echo", tree.Root.Body[1].Name);
        Assert.Equal(2, tree.Position(tree.Diagnostics[0].Offset).Line);
    }

    [Fact]
    public void AUserCommandsPlaceholdersAreHoles()
    {
        var holes = new List<HoleKind>();
        Trees.Valid("com -bang A call F(<line1>, <bang>0, <q-args>, <f-args>)")[0].Walk(node => holes.AddRange(node is HoleExpr hole ? [hole.Kind] : []));
        Assert.Equal([HoleKind.Number, HoleKind.BangDigit, HoleKind.Quoted, HoleKind.QuotedList], holes);
    }

    [Fact]
    public void OptionDefaultsAreVims()
    {
        string[] names = ["shiftwidth", "iskeyword", "magic", "ignorecase", "indentexpr", "matchpairs", "paragraphs", "errorfile", "define"];
        Assert.Equal(
            RealVim.Run(string.Concat(names.Select(name => $"echo '=' . &{name}\n"))),
            names.Select(name => "=" + Options.Find(name)!.Default));
    }
}
