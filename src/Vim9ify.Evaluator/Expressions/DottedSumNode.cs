using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>
/// Legacy arithmetic in which a dot is a member or a concatenation, depending on the value before it. A concatenation
/// binds less tightly than the operators around it, so the operands stand in a row and are grouped while they run.
/// </summary>
internal sealed class DottedSumNode(DottedSumNode.Operand[] operands) : ExpressionNode
{
    /// <param name="Operator">The operator before it; ignored for the first.</param>
    /// <param name="Signs">Its unary operators, innermost first.</param>
    public readonly record struct Operand(BinaryOperator Operator, string Signs, ExpressionNode Node);

    public override Value Evaluate(Frame frame)
    {
        var sum = new Sum(frame.Vim);
        foreach (ref readonly Operand operand in operands.AsSpan())
        {
            int next = 0;
            var chain = operand.Node as ChainNode;
            Value value = chain is null ? operand.Node.Evaluate(frame) : chain.EvaluatePart(frame, ref next);
            foreach (char sign in operand.Signs)
            {
                value = UnaryNode.Apply(sign, value, vim9: false);
            }

            sum.Add(operand.Operator, value);
            while (next > 0)
            {
                sum.Add(BinaryOperator.Concat, chain!.EvaluatePart(frame, ref next));
            }
        }

        return sum.Total();
    }

    private struct Sum(Interpreter vim)
    {
        private int terms;
        private Value total;
        private BinaryOperator pending;
        private Value product;

        public void Add(BinaryOperator op, Value value)
        {
            if (op >= BinaryOperator.Multiply)
            {
                product = Arithmetic.Apply(vim, op, product, value, Mode.Legacy);
                return;
            }

            total = Total();
            pending = op;
            product = value;
            terms++;
        }

        public readonly Value Total() => terms < 2 ? product : Arithmetic.Apply(vim, pending, total, product, Mode.Legacy);
    }
}
