using System.Text;

namespace Vim9ify.Evaluator;

internal sealed class BlobNode(byte[] bytes) : ExpressionNode
{
    public override Value Evaluate(Frame frame) => new VimBlob(bytes);

    public override void LockOwn(Value value) => Locking.Apply(value, 1, locked: true);
}

internal sealed class ListNode(ExpressionNode[] items) : ExpressionNode
{
    public override Value Evaluate(Frame frame)
    {
        Value[] values = items.Length == 0 ? [] : new Value[items.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = items[i].Evaluate(frame);
            Coercion.CheckIsValue(values[i]);
        }

        return VimList.Wrap(values);
    }

    public override void LockOwn(Value value)
    {
        Locking.Apply(value, 1, locked: true);
        for (int i = 0; i < items.Length; i++)
        {
            value.AsList.SetItemLock(i, Locks.Locked);
            items[i].LockOwn(value.AsList[i]);
        }
    }
}

internal sealed class DictNode((ExpressionNode Key, ExpressionNode Value)[] entries, Mode mode) : ExpressionNode
{
    public override Value Evaluate(Frame frame)
    {
        var dict = new VimDict();
        foreach ((ExpressionNode keyNode, ExpressionNode valueNode) in entries)
        {
            string key = Arithmetic.ConcatText(frame.Vim, keyNode.Evaluate(frame), mode);
            Value value = valueNode.Evaluate(frame);
            Coercion.CheckIsValue(value);
            ulong hash = VimDict.HashOf(key);
            if (dict.Find(key, hash) is not null)
            {
                throw new VimError(721, $"Duplicate key in Dictionary: \"{key}\"");
            }

            dict.Add(new Variable(key, hash, value));
        }

        return dict;
    }

    public override void LockOwn(Value value)
    {
        Locking.Apply(value, 1, locked: true);
        foreach (Variable item in value.AsDict)
        {
            item.Lock = Locks.Locked;
        }

        foreach ((ExpressionNode key, ExpressionNode item) in entries)
        {
            if (key is ConstantNode { Value.IsString: true } constant)
            {
                item.LockOwn(value.AsDict[constant.Value.AsString]);
            }
        }
    }
}

/// <summary>An interpolated string, or the text of a curly-brace name.</summary>
internal sealed class InterpolationNode(ExpressionNode[] parts, Mode mode, bool isName) : ExpressionNode
{
    public override Value Evaluate(Frame frame)
    {
        var text = new StringBuilder();
        foreach (ExpressionNode part in parts)
        {
            Value value = part.Evaluate(frame);
            text.Append(!isName && (value.IsList || value.IsDict) ? ValueText.Literal(frame.Vim, value) : Arithmetic.ConcatText(frame.Vim, value, mode));
            frame.Vim.Budget.CheckSize(text.Length);
        }

        frame.Vim.Budget.Reserve(text.Length);
        return text.ToString();
    }
}
