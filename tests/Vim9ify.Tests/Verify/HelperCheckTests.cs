using Vim9ify.Verify;

namespace Vim9ify.Tests.Verify;

public class HelperCheckTests
{
    [Theory]
    [InlineData("At(value: any, index: number): any ; return type(value) > v:t_string ? value[index] : strpart('' .. value, index, 1)", "strpart", "strcharpart")]
    [InlineData("Is(value: any, text: string): bool ; return type(value) == v:t_string && value == text", "type(value) == v:t_string && value", "'' .. value")]
    [InlineData("IndentOf(line: number): number ; return line < 1 || line > line('$') ? -1 : indent(line)", "line < 1", "line <= 1")]
    [InlineData("Remainder(left: number, right: number): number ; return right != 0 ? left % right : 0", ": 0", ": left")]
    public void AHelperIsComparedWithWhatItStandsFor(string helper, string right, string wrong)
    {
        Assert.Equal(Verdict.Same, Check(helper).Single(unit => unit.Kind == UnitKind.Helper).Verdict);
        Assert.Equal(Verdict.Differs, Check(helper.Replace(right, wrong, StringComparison.Ordinal)).Single(unit => unit.Kind == UnitKind.Helper).Verdict);
    }

    [Fact]
    public void ADefThatOnlySharesTheNameIsLeftAlone() =>
        Assert.DoesNotContain(Check("At(row: number, column: number): string ; return getline(row)[column]"), unit => unit.Kind == UnitKind.Helper);

    private static IReadOnlyList<UnitResult> Check(string helper) => Pair.Check("let g:x = 1", $"def {helper} ; enddef ; g:x = 1");
}
