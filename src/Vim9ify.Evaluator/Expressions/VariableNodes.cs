using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>A name that is looked up each time.</summary>
internal sealed class NameNode(Name name, Source source, int start) : ExpressionNode
{
    public override Value Evaluate(Frame frame) => name.TryRead(frame, out Value value) ? value : throw name.Undefined(frame, source.RestOfLine(start));
}

/// <summary>A local or named argument of a legacy function. One that has no variable in its slot may be a closure's.</summary>
internal sealed class LegacyLocalNode(Name name, int slot) : ExpressionNode
{
    public override Value Evaluate(Frame frame)
    {
        Variable? variable = frame.Slots[slot];
        if (variable is null || (variable.Flags & VariableFlags.Removed) != 0)
        {
            return name.Read(frame);
        }

        object? reference = variable.Value.Reference;
        return reference == VimList.Null || reference == VimDict.Null || reference == VimBlob.Null
            ? variable.Value = Typing.Realize(variable.Value)
            : variable.Value;
    }
}

/// <summary>a:0, a:1 and so on.</summary>
internal sealed class ExtraArgumentNode(Name name, int number) : ExpressionNode
{
    public override Value Evaluate(Frame frame)
    {
        Value[] rest = frame.Locals!.Rest;
        return number == 0 ? rest.Length : number <= rest.Length ? rest[number - 1] : name.Read(frame);
    }
}

/// <summary>A local or argument of a def, or one that a closure has captured.</summary>
internal sealed class LocalNode(int slot) : ExpressionNode
{
    public override Value Evaluate(Frame frame) => frame.Slots[slot]?.Value ?? default;
}

internal sealed class ThisNode : ExpressionNode
{
    public override Value Evaluate(Frame frame) => frame.This;
}

internal sealed class CurlyNameNode(ExpressionNode text, Mode mode) : ExpressionNode
{
    public Name NameIn(Frame frame)
    {
        string name = text.Evaluate(frame).AsString;
        if (!name.Contains('{') || Existence.ParsePlace(frame, name, out string rest) is not VariablePlace nested || rest.Length > 0)
        {
            return Name.Parse(name, mode);
        }

        // Braces in the result are expanded in turn, which may never end.
        StackGuardNode.Check();
        frame.Vim.Budget.Step(name.Length * 100L);
        return nested.NameIn(frame);
    }

    public override Value Evaluate(Frame frame) => NameIn(frame).Read(frame);
}

/// <summary>A v: variable that tells of the real machine.</summary>
internal sealed class OutsideVariableNode(Name name) : ExpressionNode
{
    public override Value Evaluate(Frame frame) =>
        frame.Vim.World.TryReadVariable(frame.Vim, name.Text, out Value value) ? value : throw frame.Vim.NotModelled(name.Text);
}

internal sealed class OptionNode(char scope, string name, Mode mode) : ExpressionNode
{
    public override Value Evaluate(Frame frame)
    {
        OptionType type = Options.Find(name)?.Type ?? throw new VimError(113, $"Unknown option: {name}");
        Value value = frame.Vim.Editor.GetOption(name, scope);
        return type == OptionType.Bool && mode != Mode.Legacy ? Value.FromBool(value.AsNumber != 0) : value;
    }
}

internal sealed class EnvironmentNode(string name) : ExpressionNode
{
    public override Value Evaluate(Frame frame) => frame.Vim.Environment.Find(name)?.Value ?? Value.NullString;
}

internal sealed class RegisterNode(char register) : ExpressionNode
{
    public override Value Evaluate(Frame frame) => frame.Vim.Editor.GetRegister(register) is { } text ? text : Value.NullString;
}
