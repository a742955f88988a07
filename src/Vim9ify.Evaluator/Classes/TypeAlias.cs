using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>What <c>:type</c> defines. An alias of a class is that class under another name instead.</summary>
public sealed class TypeAlias(string name, VimType target)
{
    public string Name { get; } = name;

    public VimType Type { get; } = VimType.AliasOf(target);
}

internal sealed class DefineAliasNode(TypeAliasStatement syntax) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        if (!(frame.IsSourcing && frame.Script.IsVim9 && Mode == Mode.Vim9))
        {
            throw new VimError(1393, "Type can only be defined in Vim9 script");
        }

        VimType target = ScriptScope.Resolve(frame, syntax.Type);
        var name = new Name('\0', syntax.Alias, Mode.Vim9);
        if (name.TryRead(frame, out Value existing))
        {
            throw existing.Kind == ValueKind.TypeAlias
                ? new VimError(1396, $"Type alias \"{syntax.Alias}\" already exists")
                : new VimError(1041, $"Redefining script item: \"{syntax.Alias}\"");
        }

        Value value = target.Class is { } model ? VimClass.Of(model) : new TypeAlias(syntax.Alias, target);
        name.Assign(frame, value, new Assignment(Declaration.Const, IsExported: syntax.Access.HasFlag(MemberModifiers.Export)));
        return Flow.Next;
    }
}
