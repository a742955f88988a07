using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>The places that an assignment or a loop sets.</summary>
internal sealed class Targets(PlaceNode[] places, bool isUnpack, bool hasRest, Mode mode)
{
    public bool IsUnpack => isUnpack;

    public void Assign(Frame frame, Value value, Assignment how)
    {
        if (!isUnpack)
        {
            places[0].Assign(frame, value, how);
            return;
        }

        int needed = places.Length - (hasRest ? 1 : 0);
        bool isLoop = how.Declaration is Declaration.Loop or Declaration.NextLoop;

        // A number gets past the compile checks only as the 0 that a builtin gives in place of a list.
        value = mode == Mode.Compiled && !isLoop && value.IsNumber ? Value.NullList : value;
        VimList list = value.IsList && !(value.IsNull && mode != Mode.Compiled) ? value.AsList
            : throw (mode == Mode.Compiled && isLoop ? new VimError(1140, ":for argument must be a sequence of lists") : new VimError(714, "List required"));
        if (list.Count < needed || (list.Count > needed && !hasRest))
        {
            throw WrongCount(needed, list.Count, isLoop);
        }

        Value[] items = list.Span.ToArray();
        for (int i = 0; i < places.Length; i++)
        {
            places[i].Assign(frame, i < needed ? items[i] : VimList.Wrap(items[needed..]), how with { Index = i + 1 });
        }
    }

    private VimError WrongCount(int needed, int count, bool isLoop) => (mode == Mode.Compiled, isLoop, count < needed) switch
    {
        (true, false, _) => new(1093, $"Expected {needed} items but got {count}"),
        (true, true, true) => new(711, "List value does not have enough items"),
        (true, true, false) => new(710, "List value has more items than targets"),
        (false, _, true) => new(688, "More targets than List items"),
        (false, _, false) => new(687, "Less targets than List items"),
    };
}

internal sealed class AssignNode(Targets targets, ExpressionNode expression, Assignment how) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        Value value = expression.Evaluate(frame);
        if (value.Kind >= ValueKind.Class && value.Kind != ValueKind.Object)
        {
            Coercion.CheckIsValue(value);
            throw new VimError(1031, "Cannot use void value");
        }

        targets.Assign(frame, value, how);
        if (how.Declaration == Declaration.Const && (Mode == Mode.Compiled || !targets.IsUnpack))
        {
            expression.LockOwn(value);
        }

        return Flow.Next;
    }
}

/// <summary>Vim9's assignment without a command. If there is no such variable, Vim takes its name for a command.</summary>
internal sealed class BareAssignNode(Name name, StatementNode assignment, string line) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        if (name.Find(frame) is not null || name.FindImport(frame) is not null || frame.Vim.Functions.Find(frame, name) is not null)
        {
            return assignment.Run(frame);
        }

        throw ExCommands.Find(name.Key)?.Name switch
        {
            null => new VimError(492, $"Not an editor command: {line}"),
            "append" or "change" or "insert" => new VimError(488, $"Trailing characters: {line}"),
            "k" or "t" or "xit" or "open" => new VimError(1100, $"Command not supported in Vim9 script (missing :var?): {line}"),
            var command => frame.Vim.NotModelled($":{command}, which an assignment to the undeclared {name.Key} runs"),
        };
    }
}

/// <summary>The value of a variable that is declared without one.</summary>
internal sealed class DefaultValueNode(TypeSyntax written, VimType? known) : ExpressionNode
{
    public override Value Evaluate(Frame frame) => Typing.Default(known ?? ScriptScope.Resolve(frame, written));
}

/// <summary><c>:unlet</c>, <c>:lockvar</c> and <c>:unlockvar</c>.</summary>
internal sealed class VariableListNode(PlaceNode[] places, VariableListStatement syntax) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        foreach (PlaceNode place in places)
        {
            if (syntax.Name == "unlet")
            {
                place.Remove(frame, syntax.Bang);
            }
            else
            {
                place.Lock(frame, syntax.Bang ? -1 : syntax.Depth ?? 2, syntax.Name == "lockvar");
            }
        }

        return Flow.Next;
    }
}
