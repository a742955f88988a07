using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Tests.Checks;

public class TypeTests
{
    [Theory]
    [InlineData("dict<list<number>>", "dict<list<number>>")]
    [InlineData("func", "func(...): unknown")]
    [InlineData("func: any", "func(...): any")]
    [InlineData("func(string, ?bool, ...list<any>)", "func(string, ?bool, ...list<any>)")]
    public void Types_print_as_in_Vims_messages(string written, string printed) => Assert.Equal(printed, Read(written).ToString());

    [Theory]
    [InlineData("any", "number", TypeFit.Yes)]
    [InlineData("number", "any", TypeFit.Maybe)]
    [InlineData("bool", "number", TypeFit.No)]
    [InlineData("list<any>", "list<string>", TypeFit.Yes)]
    [InlineData("list<string>", "list<any>", TypeFit.Maybe)]
    [InlineData("func", "func(number): string", TypeFit.Yes)]
    [InlineData("func(number): string", "func", TypeFit.Maybe)]
    [InlineData("func(number): string", "func(string): string", TypeFit.No)]
    [InlineData("func(number)", "func(number, number)", TypeFit.No)]
    public void One_type_fits_another(string expected, string actual, TypeFit fit) => Assert.Equal(fit, TypeRules.Fit(Read(expected), Read(actual)));

    [Theory]
    [InlineData("number", "float", "any")]
    [InlineData("list<number>", "list<string>", "list<any>")]
    [InlineData("func(number): bool", "func(string): bool", "func(any): bool")]
    public void Two_types_have_a_common_one(string a, string b, string common) => Assert.Equal(common, TypeRules.Common(Read(a), Read(b)).ToString());

    [Fact]
    public void A_builtin_has_its_signature()
    {
        var append = BuiltinTable.Find("append")!;

        Assert.Equal((2, 2, 1), (append.MinArguments, append.MaxArguments, append.MethodPosition));
        Assert.Equal(ValueKinds.String | ValueKinds.Number, append.Accepts(0));
        Assert.Equal("list<string>", BuiltinResults.TypeOf(BuiltinTable.Find("getline")!, VimType.Number, VimType.Number).ToString());
        Assert.False(BuiltinTable.Find("foreach")!.InVim90);
        Assert.False(BuiltinTable.Find("py3eval")!.IsAvailable);
        Assert.Null(BuiltinTable.Find("nvim_call"));
    }

    [Fact]
    public void Every_builtin_that_the_oldest_Vim_should_have_exists()
    {
        var names = BuiltinTable.All.Where(builtin => builtin.InVim90).Select(builtin => $"'{builtin.Name}'");

        Assert.Equal(["[]"], RealVim.Run($"echo filter([{string.Join(", ", names)}], {{_, name -> !exists('?' . name)}})"));
    }

    private static VimType Read(string written)
    {
        var declaration = Parser.Parse($"vim9script\nvar X: {written}\n").Root.Body.OfType<AssignStatement>().Single();
        return new TypeResolver(_ => null).Resolve(declaration.Targets.Items[0].Type!);
    }
}
