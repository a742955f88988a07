namespace Vim9ify.Tests.Conversion;

public class StrictCaseTests
{
    public static TheoryData<string> Names => [.. Case.Strict.Concat(Case.Default).Select(found => found.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void KeepsItsBehaviour(string name)
    {
        using var folder = new Case(name).CopyToOld();

        Behaviour.AssertKept(folder, new Case(name).Entry, "--strict", "--no-verify");
    }
}
