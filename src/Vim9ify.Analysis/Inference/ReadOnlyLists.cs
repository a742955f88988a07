using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>
/// Finds the parameters whose list a function only reads, and does not keep. Items then flow from the callers to the
/// function alone, where a shared shape would give each caller the items of all the others.
/// </summary>
internal sealed class ReadOnlyLists
{
    private readonly HashSet<Expr> _reads = [];
    private readonly HashSet<Expr> _targets = [];

    /// <summary>The mentions that hand the list on to a local or to a parameter.</summary>
    private readonly Dictionary<Expr, Variable> _handed = [];

    private ReadOnlyLists(Routine function) => function.Syntax.Walk(Classify);

    public static bool Holds(Variable variable)
    {
        if (variable.OnlyReadsLists is null)
        {
            // A variable that is handed back to itself counts as kept while it is looked at.
            variable.OnlyReadsLists = false;
            if (variable is { IsCaptured: false, IsNamedInText: false, Owner: { IsVim9: false, Definition: not null, Obstacle: null } owner })
            {
                var uses = owner.ListUses ??= new ReadOnlyLists(owner);
                variable.OnlyReadsLists = variable.References.TrueForAll(use => use.Access is Access.Write or Access.Loop or Access.Unlet or Access.Exists or Access.Condition
                    || uses._reads.Contains(use.Place) || (uses._handed.TryGetValue(use.Place, out var next) && Holds(next)));
            }
        }

        return variable.OnlyReadsLists.Value;
    }

    private static bool OnlyReads(string builtin, int position) => builtin switch
    {
        "extend" => position == 1,
        "get" or "copy" or "extendnew" or "mapnew" => position == 0,
        _ => BuiltinTable.Find(builtin)?.Returns is "string" or "number" or "number_bool" or "list_string" && !builtin.StartsWith("set", StringComparison.Ordinal) && builtin is not ("timer_start" or "popup_create"),
    };

    private void Classify(Node node)
    {
        switch (node)
        {
            case AssignStatement assign:
                _targets.UnionWith(assign.Targets.Items.Select(target => target.Place));
                if (assign.Value is { } value && (assign.Targets.IsUnpack || assign.Operator == AssignOperator.Add))
                {
                    _reads.Add(value);
                }
                else if (assign is { Value: { } whole, Targets.Items: [{ Place: NameExpr name }] } && name.Variable() is { Kind: VariableKind.Local } local)
                {
                    Hand(whole, local);
                }

                break;
            case VariableListStatement list:
                _targets.UnionWith(list.Places);
                break;
            case IndexExpr or SliceExpr when !_targets.Contains(node):
                _reads.Add((node as IndexExpr)?.Target ?? ((SliceExpr)node).Target);
                break;
            case ForStatement loop:
                _reads.Add(loop.Items);
                break;
            case BinaryExpr { Operator: not BinaryOperator.Falsy } binary:
                _reads.UnionWith([binary.Left, binary.Right]);
                break;
            case Expr call when call.BuiltinName() is { } builtin:
                _reads.UnionWith(call.Arguments().Where((_, position) => OnlyReads(builtin, position)));
                break;
            case CallExpr { Callee: NameExpr callee } call when callee.Facts() is { Functions: [var function], Operand: null } && !function.IsReplaceableDefault():
                foreach (var (argument, parameter) in call.Arguments.Zip(function.Parameters))
                {
                    Hand(argument, parameter);
                }

                break;
        }
    }

    private void Hand(Expr value, Variable to)
    {
        _handed[value.Unwrapped()] = to;
        if (value.Unwrapped() is TernaryExpr choice)
        {
            Hand(choice.Then, to);
            Hand(choice.Else, to);

            // In "type(x) == v:t_list ? x : [x]", what is wrapped is no list.
            if (choice is { Condition: BinaryExpr { Operator: BinaryOperator.Equal or BinaryOperator.Is } test, Else: ListExpr { Items: [NameExpr wrapped] } }
                && TypeCodes.Tested(test.Left)?.Variable() == wrapped.Variable() && TypeCodes.KindsOf(test.Right) == Kinds.List)
            {
                _reads.Add(wrapped);
            }
        }
    }
}
