using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

internal sealed partial class Inferencer
{
    private Frame _frame = new(index.Scripts[0].TopLevel);
    private Frame? _breaks;
    private Frame? _continues;
    private List<Variable>? _setInTry;
    private bool _isVim9;
    private int _loopDepth;
    private Action<Node>? _visitNode;

    /// <summary>Every call of the function gets this far.</summary>
    private bool _isCertain;

    private void VisitBody(FunctionStatement function, Routine routine)
    {
        if (function.FunctionName is MemberExpr or IndexExpr)
        {
            Assign(function.FunctionName, FunctionValue(function, [routine]));
            _heap.Join(routine.Self, new Inferred(Kinds.Dict, ((function.FunctionName as MemberExpr)?.Target ?? ((IndexExpr)function.FunctionName).Target).Type().Shape));
        }

        var outer = (_frame, _breaks, _continues, _setInTry, _isCertain);
        (_frame, _breaks, _continues, _setInTry, _isCertain) = (Enter(routine, null), null, null, null, true);
        foreach (var parameter in function.Parameters)
        {
            if (parameter.Default is { } value)
            {
                _heap.Join(parameter.Facts().Variable!.Cell, Visit(value));
            }
        }

        Visit(function.Body);
        if (!_frame.IsUnreachable)
        {
            ReturnNothing();
        }

        if (routine.Accessor is { } accessor)
        {
            Publish(accessor, IsOpen(routine));
        }

        if (routine.IsPublic || routine.Escapes)
        {
            _heap.Expose(_heap.Peek(routine.Result, Aspects.Outline).Shape, index.IsStrict ? Kinds.Unknown : Kinds.None);
            _heap.Mark(routine.Result.Shape, ShapeTraits.Published);
        }

        (_frame, _breaks, _continues, _setInTry, _isCertain) = outer;
    }

    private void ReturnNothing()
    {
        _heap.Join(_frame.Routine.Result, Kinds.Zero);
        if (_frame.Routine.Accessor is not null)
        {
            _heap.Join(_frame.Routine.Implicit, Kinds.Zero);
        }
    }

    private Frame Enter(Routine routine, Frame? outer)
    {
        var frame = new Frame(routine, outer);
        foreach (var parameter in routine.Parameters)
        {
            frame[parameter] = parameter.References.Count > 0 || routine.IsLambda ? _heap.Peek(parameter.Cell, Aspects.Kinds).Kinds : Kinds.None;
        }

        return frame;
    }

    private void Visit(Statement[] statements)
    {
        foreach (var statement in statements)
        {
            _isVim9 = statement.Dialect == Dialect.Vim9;
            Visit(statement);
        }
    }

    private void Visit(Statement statement)
    {
        switch (statement)
        {
            case CommentStatement:
                break;
            case RawStatement { Backticks: [] }:
                ShareWithText(statement);
                break;
            case FunctionStatement function:
                VisitFunction(function, function.Facts().Routine!);
                break;
            case IfStatement choice:
                VisitIf(choice);
                break;
            case WhileStatement or ForStatement:
                _loopDepth++;
                VisitLoop((BlockStatement)statement);
                _loopDepth--;
                break;
            case TryStatement attempt:
                VisitTry(attempt);
                break;
            case AssignStatement { Value: not null } assign:
                VisitAssignment(assign, assign.Value);
                break;
            case AssignStatement assign:
                Array.ForEach(assign.Targets.Items, target => Assign(target.Place, Kinds.Unknown));
                break;
            case RedirStatement redir:
                Assign(redir.Place, Kinds.String);
                break;
            case ExpressionStatement { Name: "return" or "throw" } leave:
                var result = leave.Value is null ? default : Receive(leave.Value);
                if (leave is { Name: "return", Value: null } && !_frame.IsUnreachable)
                {
                    ReturnNothing();
                }
                else if (leave.Name == "return" && !_frame.IsUnreachable)
                {
                    _heap.Join(_frame.Routine.Result, result);
                }

                _frame.IsUnreachable = true;
                break;
            case ExpressionListStatement { Name: "execute" } execute:
                VisitChildren(execute);
                Array.ForEach(execute.Values, value => Note(value, Usage.AsText));
                ShareWithText(execute);
                break;
            case KeywordStatement { Name: "break" }:
                _breaks = _frame.Copy().Merge(_breaks);
                _frame.IsUnreachable = true;
                break;
            case KeywordStatement { Name: "continue" }:
                _continues = _frame.Copy().Merge(_continues);
                _frame.IsUnreachable = true;
                break;
            case HostStatement host:
                var before = _frame.Copy();
                _isCertain = false;
                _frame = host is GlobalStatement or LoopingStatement ? _frame : new Frame(before.Routine.Script.TopLevel);
                Visit(host.Body);
                _frame = before;
                break;
            default:
                VisitChildren(statement);
                break;
        }
    }

    /// <summary>A function that the text calls may fill the containers that it names.</summary>
    private void ShareWithText(Statement statement)
    {
        if ((statement.Annotation as Facts)?.Template is { } template && template.Locals.Count + template.Lent.Count > 0)
        {
            foreach (var (_, _, variable) in template.Locals.Concat(template.Lent))
            {
                _heap.Expose(_heap.Peek(variable.Cell).Shape, _outside);
            }
        }
    }

    private void VisitChildren(Node node)
    {
        if ((node.Annotation as Facts)?.Embedded is { } embedded && node is not Expr)
        {
            Visit(embedded.Expression);
        }

        node.ForEachChild(_visitNode ??= VisitNode);
    }

    private void VisitNode(Node node)
    {
        switch (node)
        {
            case Expr expr:
                Visit(expr);
                break;
            case Statement statement:
                Visit(statement);
                break;
            default:
                VisitChildren(node);
                break;
        }
    }

    private void VisitIf(IfStatement choice)
    {
        var otherwise = Branch(choice.Condition);
        Visit(choice.Body);
        var after = _frame;
        foreach (var clause in choice.Alternatives)
        {
            _frame = otherwise ?? after.Copy();
            otherwise = clause.Condition is null ? null : Branch(clause.Condition);
            Visit(clause.Body);
            after = after.Merge(_frame);
        }

        _frame = after.Merge(otherwise);
    }

    private void VisitLoop(BlockStatement loop)
    {
        var items = loop is ForStatement over ? Receive(over.Items) : default;
        var facts = loop.Facts();
        var start = _frame.Locals = _frame.Locals.Union(facts.LoopState);
        var outer = (_breaks, _continues);
        (_breaks, _continues) = (null, null);
        Frame done;
        if (loop is ForStatement each)
        {
            Use(each.Items, Kinds.List, demands: false);
            done = _frame.Copy();
            _isCertain = false;
            Assign(each.Targets, ItemOf(items, null), null);
            Visit(each.Body);
            NoteItems(items, each.Targets.IsUnpack ? null : each.Targets.Items[0].Place.Variable());
        }
        else
        {
            var repeat = (WhileStatement)loop;
            done = Branch(repeat.Condition);
            done.IsUnreachable |= repeat.Condition is NumberExpr { Value: not 0 } or NameExpr { Name: "true" };
            Visit(repeat.Body);
        }

        var end = _frame.Merge(_continues);
        if (!end.IsUnreachable && end.Locals.Except(start) is { IsEmpty: false } added)
        {
            facts.LoopState = facts.LoopState.Union(added);
            _heap.VisitAgain();
        }

        _frame = done.Merge(_breaks);
        (_breaks, _continues) = outer;
    }

    private void VisitTry(TryStatement attempt)
    {
        var (interrupted, outerSet) = (_frame.Copy(), _setInTry);
        var set = _setInTry = [];
        _isCertain = false;
        Visit(attempt.Body);
        var after = _frame;
        foreach (var clause in attempt.Catches)
        {
            set.ForEach(variable => interrupted[variable] |= _heap.Peek(variable.Cell).Kinds);
            _frame = interrupted.Copy();
            Visit(clause.Body);
            after = after.Merge(_frame);
        }

        _frame = after;
        if (attempt.Finally is { } last)
        {
            var leaves = after.IsUnreachable;
            set.ForEach(variable => interrupted[variable] |= _heap.Peek(variable.Cell).Kinds);
            _frame = interrupted.Merge(after);
            Visit(last.Body);
            _frame.IsUnreachable |= leaves;
        }

        outerSet?.AddRange(set);
        _setInTry = outerSet;
    }

    private void VisitAssignment(AssignStatement assign, Expr source)
    {
        var value = Receive(source);
        if (assign.Operator is AssignOperator.Assign or AssignOperator.Heredoc)
        {
            Assign(assign.Targets, value, source);
            return;
        }

        foreach (var place in assign.Targets.Items.Select(target => target.Place))
        {
            var operand = assign.Targets.IsUnpack ? ItemOf(value, null) : value;
            var old = Visit(place);
            if (assign.Operator == AssignOperator.Concat)
            {
                Use(place, Kinds.String, demands: false);
                Note(source, Usage.AsText);
                Assign(place, Kinds.String);
            }
            else if (assign.Operator == AssignOperator.Add && (old.Likely | operand.Likely).May(Kinds.List))
            {
                Use(source, Kinds.List, demands: false);
                Use(place, Kinds.List, demands: false);
                _heap.Store(old, null, ItemOf(operand, null));
                Assign(place, old with { Kinds = old.Kinds | ((old.Kinds.May(Kinds.Number) && operand.Kinds.May(Kinds.Number)) ? Kinds.Number : 0) });
            }
            else
            {
                _heap.Note(operand, Usage.InArithmetic);
                Assign(place, Arithmetic.Result(assign.Operator.AsBinary(), old.Kinds, operand.Kinds));
            }

            // The rewriter needs the kinds before the update; the target keeps those after it.
            place.Facts().Type = old;
        }
    }

    private void Assign(TargetList targets, Inferred value, Expr? source)
    {
        if (source is not null && targets.IsUnpack)
        {
            Use(source, Kinds.List);
        }

        for (var i = 0; i < targets.Items.Length; i++)
        {
            var target = targets.Items[i];
            var isRest = targets.HasRest && i == targets.Items.Length - 1;
            var part = !targets.IsUnpack ? value : isRest ? CopyOfItems(target, value) : ItemOf(value, i.ToString());
            target.Facts().Type = part;
            Assign(target.Place, part);
        }
    }

    private void Assign(Expr place, Inferred value)
    {
        if (place.Variable() is { } variable)
        {
            // Legacy refuses a funcref for a local whose name has no capital.
            var refusesFunction = !_isVim9 && variable.Kind == VariableKind.Local && !char.IsAsciiLetterUpper(variable.Name[0]) && value.Kinds != Kinds.Func;
            value = refusesFunction ? value with { Kinds = value.Kinds & ~Kinds.Func } : value;
            _heap.Pass(variable, value, inherits: true);
            _heap.Expose(variable.IsSetInText ? value.Shape : null, Kinds.Unknown);
            if (variable.Kind == VariableKind.Global)
            {
                _heap.Expose(value.Shape, _outside);
            }
            else if (variable.Owner == _frame.Routine)
            {
                _frame[variable] = value.Kinds;
                _setInTry?.Add(variable);
            }

            place.Facts().Type = value;
            return;
        }

        switch (place)
        {
            case MemberExpr member:
                _heap.Store(Visit(member.Target), member.Name, value);
                Use(member.Target, Kinds.Dict);
                break;
            case IndexExpr item:
                var container = Visit(item.Target);
                Visit(item.Index);
                Note(item.Index, Usage.AsText);
                Note(item.Target, Usage.AsContainer);
                if (!item.Facts().IsKeyed)
                {
                    _heap.Store(container, KeyOf(item.Index), value);
                }

                break;
            case SliceExpr slice:
                VisitChildren(slice);
                _heap.Store(slice.Target.Type(), null, ItemOf(value, null));
                break;
            default:
                Visit(place);
                _heap.Note(value, place is OptionExpr option && Options.Find(option.Name)?.Type == OptionType.Bool ? Usage.AsCondition : Usage.AsText);
                _heap.Expose(value.Shape, _outside);
                break;
        }
    }
}
