namespace Vim9ify.Syntax;

/// <summary>Turns the members of a legacy expression that are really concatenations into such.</summary>
public static class ConcatDots
{
    /// <summary>
    /// Rewrites the expression in place and returns its new root. <paramref name="isConcat"/> is asked from left to right,
    /// each time with the member's target as the earlier answers have made it.
    /// </summary>
    public static Expr Resolve(Expr root, Func<MemberExpr, bool> isConcat) => new Resolver(isConcat).Visit(root);

    /// <summary>
    /// The parser never puts a concatenation directly under a tighter operator. So one that is found there has just come
    /// from a member, and is rotated up until it stands where its precedence puts it.
    /// </summary>
    private sealed class Resolver
    {
        private readonly Func<MemberExpr, bool> isConcat;
        private readonly Func<Expr, Expr> visit;
        private readonly Action<Node> visitEntry;

        public Resolver(Func<MemberExpr, bool> isConcat)
        {
            this.isConcat = isConcat;
            visit = Visit;
            visitEntry = entry => entry.ReplaceExpressions(visit);
        }

        public Expr Visit(Expr expression)
        {
            expression.ReplaceExpressions(visit);
            switch (expression)
            {
                case DictExpr:
                    expression.ForEachChild(visitEntry);
                    return expression;
                case MemberExpr member:
                    return AttachMember(member);
                case IndexExpr index:
                    return AttachSuffix(index, index.Target, target => index.Target = target);
                case SliceExpr slice:
                    return AttachSuffix(slice, slice.Target, target => slice.Target = target);
                case CallExpr call:
                    return AttachSuffix(call, call.Callee, target => call.Callee = target);
                case MethodCallExpr method:
                    return AttachSuffix(method, method.Receiver, target => method.Receiver = target);
                case UnaryExpr { Operand: BinaryExpr chain } unary:
                    return AttachToFirst(chain, unary, first => unary.Operand = first);
                case BinaryExpr { Operator: >= BinaryOperator.Add } binary:
                    return Reassociate(binary);
                default:
                    return expression;
            }
        }

        private Expr AttachMember(MemberExpr member)
        {
            var chain = member.Target as BinaryExpr;
            var whole = member.Target;
            member.Target = chain?.Right ?? whole;
            member.Start = member.Target.Start;
            if (member.MayBeConcat && (!ExpressionParser.CanBeDict(member.Target) || isConcat(member)) && OperandOf(member) is { } right)
            {
                return Span(new BinaryExpr { Left = whole, Operator = BinaryOperator.Concat, OperatorStart = right.Start - 1, Right = right });
            }

            return chain is null ? member : WithRight(chain, member);
        }

        private static Expr? OperandOf(MemberExpr member)
        {
            int start = member.End - member.Name.Length;
            if (!char.IsAsciiDigit(member.Name[0]))
            {
                return member.Name is [var hole] && Holes.IsHole(hole)
                    ? new HoleExpr { Kind = Holes.KindOf(hole), Start = start, End = member.End }
                    : new NameExpr { Name = member.Name, Start = start, End = member.End };
            }

            return NumberLiterals.ReadInteger(member.Name, isModern: false, out long value) == member.Name.Length
                ? new NumberExpr { Value = value, Start = start, End = member.End }
                : null;
        }

        private static Expr AttachSuffix(Expr suffix, Expr target, Action<Expr> setTarget)
        {
            if (target is not BinaryExpr chain)
            {
                return suffix;
            }

            setTarget(chain.Right);
            suffix.Start = chain.Right.Start;
            return WithRight(chain, suffix);
        }

        /// <summary>Makes the first operand of a chain the last child of <paramref name="prefix"/>, which takes its place.</summary>
        private static BinaryExpr AttachToFirst(BinaryExpr chain, Expr prefix, Action<Expr> setLast)
        {
            var link = chain;
            link.Start = prefix.Start;
            while (link.Left is BinaryExpr { Operator: BinaryOperator.Concat } earlier)
            {
                link = earlier;
                link.Start = prefix.Start;
            }

            setLast(link.Left);
            prefix.End = link.Left.End;
            link.Left = prefix;
            return chain;
        }

        private static BinaryExpr Reassociate(BinaryExpr binary)
        {
            if (binary.Operator >= BinaryOperator.Multiply && binary.Left is BinaryExpr { Operator: BinaryOperator.Concat } left)
            {
                binary.Left = left.Right;
                return Reassociate(WithRight(left, Reassociate(Span(binary))));
            }

            return binary.Right is BinaryExpr { Operator: BinaryOperator.Concat } right
                ? AttachToFirst(right, binary, first => binary.Right = first)
                : binary;
        }

        private static BinaryExpr WithRight(BinaryExpr binary, Expr right)
        {
            binary.Right = right;
            return Span(binary);
        }

        private static BinaryExpr Span(BinaryExpr binary)
        {
            (binary.Start, binary.End) = (binary.Left.Start, binary.Right.End);
            return binary;
        }
    }
}
