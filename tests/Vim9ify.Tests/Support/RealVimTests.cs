namespace Vim9ify.Tests.Support;

public class RealVimTests
{
    [Fact]
    public void RunsVim9ScriptAndShowsItsErrors()
    {
        string[] messages = RealVim.Run("vim9script\necho 1 + 2\nsilent echo 'hidden'\necho missing\n");

        Assert.Equal("3", messages[0]);
        Assert.DoesNotContain("hidden", messages);
        Assert.StartsWith("E121:", messages[^1]);
    }
}
