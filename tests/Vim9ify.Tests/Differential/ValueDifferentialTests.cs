namespace Vim9ify.Tests.Differential;

/// <summary>Random expressions, patterns and small functions give the same value or error here as in real Vim.</summary>
public sealed class ValueDifferentialTests
{
    private static readonly int Cases = 500 * Setting("VIM9IFY_FUZZ");

    /// <summary>Error numbers and builtins change from patch to patch, so only the modelled version can judge them all.</summary>
    private static readonly bool IsModelledVim = RealVim.Run("echo v:versionlong") is [var version] && int.Parse(version) is >= 9011230 and < 9011250;

    [Theory]
    [InlineData(Subject.Expressions, Dialect.Legacy)]
    [InlineData(Subject.Expressions, Dialect.Vim9Script)]
    [InlineData(Subject.Expressions, Dialect.Vim9Def)]
    [InlineData(Subject.Functions, Dialect.Legacy)]
    [InlineData(Subject.Functions, Dialect.Vim9Script)]
    [InlineData(Subject.Functions, Dialect.Vim9Def)]
    [InlineData(Subject.Patterns, Dialect.Legacy)]
    [InlineData(Subject.Patterns, Dialect.Vim9Def)]
    public void GivesWhatVimGives(Subject subject, Dialect dialect)
    {
        var generator = new CaseGenerator(new Dice((Setting("VIM9IFY_SEED") * 3) + (int)dialect), dialect, IsModelledVim);
        Trial[] trials = [.. Trial.Run(generator, subject, Cases)];

        Trial[] differing = [.. trials.Where(trial => trial.Differs).OrderBy(trial => trial.Script.Length)];
        Assert.True(differing.Length == 0, $"{differing.Length} of {Cases} differ. The shortest:\n{string.Join('\n', differing.Take(8))}");
        Assert.InRange(trials.Count(trial => trial.IsCompared), Cases * 9 / 10, Cases);
    }

    private static int Setting(string name) => int.TryParse(Environment.GetEnvironmentVariable(name), out int given) ? given : 1;
}
