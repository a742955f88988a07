using System.Text;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

[Rule(Id)]
internal static class Concatenation
{
    public const string Id = "concatenation";

    public static Code Write(Writer w, BinaryExpr concat)
    {
        w.Applied(Id);
        var chain = new Stack<BinaryExpr>([concat]);
        while (chain.Peek().Left is BinaryExpr { Operator: BinaryOperator.Concat } earlier)
        {
            chain.Push(earlier);
        }

        var text = new StringBuilder(Operand(w, chain.Peek().Left).At(Precedence.Sum));
        foreach (var link in chain)
        {
            text.Append(WhiteSpace.Operator(w, link.Left.End, "..", link.Right.Start)).Append(Operand(w, link.Right).At(Precedence.Product));
        }

        return new(text.ToString(), Precedence.Sum);
    }

    /// <summary>Vim9 joins numbers as legacy does, but writes true for v:true.</summary>
    public static Code Operand(Writer w, Expr expr) =>
        expr.Kinds().May(Kinds.Bool | Kinds.Special | Kinds.Handle | TextOperands.LostKinds(w)) ? w.Applied(TextOperands.Id, w.Call(Helper.ToText, Breadth.Narrow, w.Value(expr.Unwrapped()))) : w.Value(expr);

    public static Code Member(Writer w, MemberExpr member)
    {
        var target = w.Value(member.Target);
        var read = target.Then(Precedence.Atom, "." + member.Name);
        if (!member.Facts().IsUndecidedDot)
        {
            return read;
        }

        if (!member.Target.IsPure() || member.Facts().IsCallee)
        {
            throw new Reason(Id, $"only the value before it tells whether .{member.Name} is a member or a concatenation", "put spaces around a dot that joins strings").Refuse();
        }

        var operand = Scopes.Of(w, member.Facts().Operand!);
        return w.Applied(Id, Code.Choice(TypeTests.Is(target, "dict"), read, Code.Join([target, w.Value(operand)])));
    }
}
