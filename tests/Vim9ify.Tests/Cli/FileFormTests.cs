using System.Text;
using CsCheck;
using Vim9ify.Cli.Files;

namespace Vim9ify.Tests.Cli;

public class FileFormTests : CliTest
{
    [Theory]
    [InlineData("\u00EF\u00BB\u00BFlet g:a = 1\n", "\u00EF\u00BB\u00BFvim9script\ng:a = 1\n")]
    [InlineData("let g:a = 1\r\nlet g:b = 2\r\n", "vim9script\r\ng:a = 1\r\ng:b = 2\r\n")]
    [InlineData("let g:a = 1\r\nlet g:b = 2", "vim9script\r\ng:a = 1\r\ng:b = 2")]
    [InlineData("let g:a = 1", "vim9script\ng:a = 1")]
    [InlineData("let g:a = 'caf\u00E9'\n", "vim9script\ng:a = 'caf\u00E9'\n")]
    [InlineData("map a \u0001\u0016\e\r\nlet g:a = 1\n", "vim9script\nmap a \u0001\u0016\e\r\ng:a = 1\n")]
    [InlineData("", "")]
    public void AFileKeepsItsForm(string before, string after)
    {
        Folder.Write("a.vim", before);

        Assert.Equal(0, Run("convert", "a.vim", "--write").ExitCode);
        Assert.Equal(after, Folder.Read("a.vim"));
    }

    [Theory]
    [InlineData("cp932", "\u0095\\\u0083|\u00B1")]
    [InlineData("big5", "\u00B3\\\u00B7|")]
    [InlineData("cp936", "\u00D5\\")]
    public void ASecondByteIsNeitherBackslashNorBar(string encoding, string word)
    {
        string before = $"scriptencoding {encoding}\nlet g:a = \"{word[..2]}\" . \"{word}\"\necho g:a\n";
        Folder.Write("a.vim", before);

        string after = Run("convert", "a.vim").Output;

        Assert.Contains($"\ng:a = \"{word[..2]}\" .. \"{word}\"\n", after);
        Assert.Equal(RealVim.Run(before), RealVim.Run(after));
    }

    [Fact]
    public void StrippingAndRestoringGivesTheSameBytes()
    {
        var piece = Gen.OneOf(Gen.OneOf("\r\n", "\n", "\\", "\u00EF\u00BB\u00BF", "\nscriptencoding sjis\n", "\nscripte gbk\r\n"), Gen.Byte.Select(b => $"{(char)b}"));
        Seeded.ForAll(piece.Array[0, 12].Select(pieces => Encoding.Latin1.GetBytes(string.Concat(pieces))), 5000, bytes =>
        {
            var (form, text) = FileForm.Strip(bytes);
            Assert.Equal(bytes, form.Restore(text));
        });
    }

    [Theory]
    [InlineData("\u00FF\u00FEl\0e\0t\0", "a.vim:1:1: warning: file skipped: the file is UTF-16")]
    [InlineData("\0l\0e\0t\0 \0a\0=\01\0\n", "UTF-16")]
    [InlineData("\u007FELF\u0002\u0001\u0001\0\0\0\0\0\u0003\0>\0", "binary data")]
    [InlineData("let a = 1\n<<<<<<< HEAD\nlet b = 1\n=======\nlet b = 2\n>>>>>>> topic\n", "a.vim:2:1: warning: file skipped: the file holds merge conflict markers")]
    [InlineData("let a = 1\nif a\n", "warning: file skipped: ")]
    public void WhatVimCouldNotRunIsNamedAndLeft(string text, string message)
    {
        Folder.Write("a.vim", text);

        var outcome = Run("convert", "a.vim", "--write");

        Assert.Contains(message, outcome.Errors);
        Assert.Equal((0, text), (outcome.ExitCode, Folder.Read("a.vim")));
    }

    [Fact]
    public void AFilePastTheSizeLimitStopsNoOther()
    {
        Folder.Write("plugin/big.vim", new string('"', ScriptFile.MaxBytes + 1));
        WriteLegacy("plugin/small.vim");

        var outcome = Run("convert", ".", "--write");

        Assert.Contains("plugin/big.vim:1:1: error: the file is larger than the limit of 16 MiB", outcome.Errors);
        Assert.Equal((2, Converted), (outcome.ExitCode, Folder.Read("plugin/small.vim")));
    }

    [Theory]
    [InlineData("let g:a = ", "(", "1", ")", 990, 0)]
    [InlineData("let g:a = ", "[", "1", "]", 100_000, 2)]
    [InlineData("", "if g:a\n", "let g:b = 1\n", "endif\n", 990, 0)]
    [InlineData("", "if g:a\n", "let g:b = 1\n", "endif\n", 1100, 2)]
    public void NestingPastTheLimitIsAnError(string start, string open, string middle, string close, int depth, int code)
    {
        Folder.Write("a.vim", $"{start}{string.Concat(Enumerable.Repeat(open, depth))}{middle}{string.Concat(Enumerable.Repeat(close, depth))}\n");

        var outcome = Run("convert", "a.vim", "--format", "json");

        Assert.Equal((code, code == 2), (outcome.ExitCode, outcome.Errors.Contains("\"kind\": \"limit\"")));
    }
}
