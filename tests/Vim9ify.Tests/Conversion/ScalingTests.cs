using Vim9ify.Cli.Pipeline;
using Vim9ify.Rewrite;

namespace Vim9ify.Tests.Conversion;

/// <summary>Allocated bytes stand in for time and memory, since they do not depend on how busy the machine is.</summary>
public class ScalingTests
{
    [Theory]
    [InlineData("", "let s:word# = #\n", "")]
    [InlineData("let s:words = [", "'word#', ", "]\n")]
    [InlineData("", "let g:total = # | ", "echo g:total\n")]
    [InlineData("function! Sum(a) abort\n  let total = 0\n", "  let total += a:a * #\n", "  return total\nendfunction\n")]
    [InlineData("function! Pick(a) abort\n  if a:a < 0\n    let found = 0\n", "  elseif a:a == #\n    let found = #\n", "  endif\n  return found\nendfunction\n")]
    [InlineData("function! Pick(a) abort\n  if a:a < 0\n", "  elseif a:a == #\n    let found# = #\n    return found#\n", "  endif\nendfunction\n")]
    [InlineData("function! Count() abort\n", "  for i in range(#)\n    echo i\n  endfor\n", "endfunction\n")]
    public void TenTimesTheInputAllocatesAboutTenTimesAsMuch(string start, string repeated, string end)
    {
        long Allocated(int count) => Workers.OnLargeStack(() =>
        {
            var file = new SourceFile("a.vim", start + string.Concat(Enumerable.Range(0, count).Select(i => repeated.Replace("#", $"{i}"))) + end);
            long before = GC.GetAllocatedBytesForCurrentThread();
            var result = new PluginConverter([file], new ConvertOptions()).Convert(file.Path);
            Assert.Empty(result.Notes);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        });

        // The first conversion also pays for Vim's tables.
        Allocated(10);

        Assert.InRange((double)Allocated(5000) / Allocated(500), 5, 15);
    }
}
