using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

internal sealed partial class Binder
{
    private const int LongestKey = 24;

    private Action<Node>? _bindChild;

    private void Bind(Expr expr, ResultUse use = ResultUse.Value)
    {
        // Made here, the facts lie next to each other, and inference, which has only one core, need not make them.
        expr.Facts();
        _routine.Host.Nodes.Add(expr);
        switch (expr)
        {
            case NameExpr name:
                BindName(name, use == ResultUse.Condition ? Access.Condition : Access.Read);
                break;
            case StringExpr text when !_isInText:
                script.Texts.Add((text.Value, _statement));
                if (text.Value.Length < LongestKey)
                {
                    index.Keys.Add(text.Value);
                }

                break;
            case FloatExpr:
                script.MentionsFloats = true;
                break;
            case CurlyNameExpr curly:
                BindCurlyName(curly, Access.Read);
                break;
            case OptionExpr option:
                // Code that asks for 'gdefault' or 'magic' expects its patterns to follow them.
                _routine.Host.ChangedOptions |= (LoadOrder.ChangedBy(option.Name, true) | LoadOrder.ChangedBy(option.Name, false)) & (_routine.Host.IsTopLevel ? 0 : ~MatchOptions.IgnoreCase);
                break;
            case ParenExpr paren:
                Bind(paren.Inner, use);
                break;
            case UnaryExpr { Operator: '!' } not:
                Bind(not.Operand, ResultUse.Condition);
                break;
            case BinaryExpr binary:
                var operandUse = binary.Operator is BinaryOperator.And or BinaryOperator.Or ? ResultUse.Condition : ResultUse.Value;
                Bind(binary.Left, operandUse);
                Bind(binary.Right, operandUse);
                break;
            case TernaryExpr ternary:
                Bind(ternary.Condition, ResultUse.Condition);
                Bind(ternary.Then);
                Bind(ternary.Else);
                break;
            case MemberExpr member:
                Bind(member.Target);
                if (member.MayBeConcat)
                {
                    script.Dots.Add((member, _routine, _statement, _blocks.Exists(block => block is ForStatement or WhileStatement) ? int.MaxValue : _statement.Start));
                }
                else
                {
                    index.Keys.Add(member.Name);
                }

                break;
            case IndexExpr { Target: NameExpr { Name: "" } scope } item:
                BindScopeItem(item, scope, item.Index, Access.Read);
                break;
            case CallExpr or MethodCallExpr:
                BindCall(expr, use);
                break;
            case LambdaExpr lambda:
                BindLambda(lambda, ResultUse.Value, escapes: true);
                break;
            case DictExpr dict:
                BindChildren(dict);
                foreach (var entry in dict.Entries)
                {
                    if (entry.Value is MemberExpr copied && entry.Key.Literal() is { } key)
                    {
                        index.CopiedMembers.Append(key, copied);
                    }
                }

                break;
            default:
                BindChildren(expr);
                break;
        }
    }

    private void BindChildren(Node node) => node.ForEachChild(_bindChild ??= child =>
    {
        if (child is Expr expr)
        {
            Bind(expr);
        }
        else
        {
            BindChildren(child);
        }
    });

    private void BindLambda(LambdaExpr lambda, ResultUse use, bool escapes)
    {
        var outer = _routine;
        _routine = new Routine(script, outer, lambda) { IsVim9 = lambda.IsVim9, Escapes = escapes };
        lambda.Facts().Routine = _routine;
        script.Lambdas.Add(_routine);
        DeclareParameters(lambda.Parameters);
        if (lambda.Result is not null)
        {
            Bind(lambda.Result, use);
        }

        Bind(lambda.Body ?? []);
        _routine = outer;
    }

    private void BindTarget(Expr place, Access access, Expr? source, bool declares = false)
    {
        switch (place)
        {
            case NameExpr { Scope: '\0' } name when declares:
                var declared = _routine.IsTopLevel ? script.Variable(name.Name) : _routine.Locals.GetValueOrDefault(name.Name) ?? _routine.Declare(VariableKind.Local, name.Name);
                declared.IsVim9 = true;
                Refer(name, declared, access);
                break;
            case NameExpr name:
                BindName(name, access);
                break;
            case CurlyNameExpr curly:
                BindCurlyName(curly, access);
                break;
            case IndexExpr { Target: NameExpr { Name: "" } scope } item:
                BindScopeItem(item, scope, item.Index, access);
                break;
            default:
                Bind(place);
                break;
        }

        if (source is not null)
        {
            RootOf(place).Variable()?.Sources.Add(source);
        }
    }

    private static Expr RootOf(Expr place) => place switch
    {
        IndexExpr item when item.Variable() is null => RootOf(item.Target),
        MemberExpr member => RootOf(member.Target),
        SliceExpr slice => RootOf(slice.Target),
        _ => place,
    };
}
