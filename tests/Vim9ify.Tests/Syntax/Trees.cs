using Vim9ify.Syntax;

namespace Vim9ify.Tests.Syntax;

/// <summary>Parses for the tests, and checks each time that the tree prints back.</summary>
internal static class Trees
{
    public static SyntaxTree Parse(string text)
    {
        var tree = Parser.Parse(text);
        Assert.Equal(text, tree.Print());
        return tree;
    }

    public static Statement[] Valid(string text)
    {
        var tree = Parse(text);
        Assert.Empty(tree.Diagnostics);
        return tree.Root.Body;
    }

    /// <summary>An expression with brackets around each operator and its operands.</summary>
    public static string Grouped(Expr expression, string text)
    {
        string Of(Expr part) => Grouped(part, text);
        return expression switch
        {
            BinaryExpr binary => $"({Of(binary.Left)} {binary.Operator} {Of(binary.Right)})",
            UnaryExpr unary => $"({unary.Operator}{Of(unary.Operand)})",
            TernaryExpr choice => $"({Of(choice.Condition)} ? {Of(choice.Then)} : {Of(choice.Else)})",
            MethodCallExpr method => $"({Of(method.Receiver)} -> {Of(method.Callee)})",
            MemberExpr member => $"({Of(member.Target)} member {member.Name})",
            SliceExpr slice => $"({Of(slice.Target)} slice)",
            IndexExpr index => $"({Of(index.Target)} at {Of(index.Index)})",
            _ => text[expression.Start..expression.End],
        };
    }
}
