using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

internal sealed partial class Inferencer
{
    private const int MostTargets = 4;

    /// <summary>Vim passes no more, and a partial of a partial in a loop must not count up for ever.</summary>
    private const int MostBoundArguments = 20;

    private Expr? _received;

    private Inferred VisitCall(Expr call)
    {
        var arguments = call.Arguments();
        if (call.BuiltinName() is { } builtin)
        {
            return VisitBuiltin(call, builtin, arguments);
        }

        var (callee, isReceived) = (call.Callee()!, call == _received);
        var isNamed = callee is NameExpr or CurlyNameExpr && callee.Variable() is null;
        var function = isNamed ? default : Visit(callee);
        if (callee is CurlyNameExpr)
        {
            VisitChildren(callee);
        }

        var values = new Inferred[arguments.Length];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = Visit(arguments[i]);
        }

        if (!isNamed)
        {
            if (callee is MemberExpr { Target: var self })
            {
                if (self.Kinds().IsOnly(Kinds.Scalar))
                {
                    return Kinds.String;
                }

                foreach (var (method, _) in function.Targets)
                {
                    _heap.Join(method.Self, new Inferred(Kinds.Dict, self.Type().Shape));
                }
            }

            return Invoke(function, values);
        }

        var functions = callee.Facts().Functions;
        var result = functions.Count == 0 || AnyMayBeReplaced(functions) || callee.Facts().Operand is not null ? CallForeign(values) : default;
        for (var i = 0; i < functions.Count; i++)
        {
            result = _heap.Union(result, Invoke(functions[i], 0, values, arguments));
        }

        return result.Kinds.May(Kinds.Container) && !result.Kinds.May(Kinds.Foreign | Kinds.Func) && functions is [var only] && isReceived ? Separate(call, result, FreshResults.DepthOf(only)) : result;
    }

    /// <summary>Visits a value whose declared item type will not matter, as it would for the first argument of add().</summary>
    private Inferred Receive(Expr value)
    {
        _received = value;
        return Visit(value);
    }

    /// <summary>Gives a new container a shape of its own. The function that made it no longer sees what is put into it.</summary>
    private Inferred Separate(Expr call, Inferred result, int depth)
    {
        if (depth == 0)
        {
            return result;
        }

        var own = Fresh(call, result.Kinds);
        call.Facts().IsSeparate = true;
        _heap.Mark(result.Shape, ShapeTraits.Published);
        if (depth > 1 && result.Kinds == Kinds.List && _heap.Item(result, null) is var item && item.Kinds.May(Kinds.Container) && !item.Kinds.May(Kinds.Foreign | Kinds.Func))
        {
            var ownItem = Fresh(call.Callee()!, item.Kinds);
            _heap.Mark(item.Shape, ShapeTraits.Published);
            _heap.CopyItems(item, ownItem, ShapeTraits.None);
            _heap.Store(own, null, ownItem, ShapeTraits.None);
        }
        else
        {
            _heap.CopyItems(result, own, ShapeTraits.None);
        }

        return own;
    }

    /// <summary>The contents of the value count as coming from outside.</summary>
    private Inferred WithoutShape(Inferred value) => value.Kinds.May(Kinds.Container | Kinds.Func) ? value.Kinds | _outside : value.Kinds;

    private Inferred Released(Inferred value)
    {
        _heap.Expose(value.Shape, _outside);
        return WithoutShape(value);
    }

    private bool AnyMayBeReplaced(IReadOnlyList<Routine> functions)
    {
        for (var i = 0; i < functions.Count; i++)
        {
            if (functions[i].IsPublic && (index.IsStrict || functions[i].IsReplaceableDefault()))
            {
                return true;
            }
        }

        return false;
    }

    private Inferred CallForeign(Inferred[] values)
    {
        foreach (var value in values)
        {
            _heap.Expose(value.Shape, _outside);
        }

        return _outside;
    }

    private Inferred Invoke(Inferred function, params Inferred[] values)
    {
        var result = function.Kinds.May(Kinds.Foreign | Kinds.String) ? CallForeign(values) : default;
        var targets = function.Targets;

        // Following one call into many functions would tie all their containers together.
        if (targets.Length > MostTargets)
        {
            values = Array.ConvertAll(values, Released);
        }

        foreach (var (routine, bound) in targets)
        {
            var count = bound + values.Length;
            if (routine.IsLambda || values.Length == 0 || (count >= routine.RequiredArguments && (routine.IsVariadic || count <= routine.Parameters.Count)))
            {
                var returned = Invoke(routine, bound, values, []);
                _heap.Mark(targets.Length > MostTargets ? returned.Shape : null, ShapeTraits.Published);
                result = _heap.Union(result, targets.Length > MostTargets ? WithoutShape(returned) : returned);
            }
        }

        return result;
    }

    private Inferred Invoke(Routine routine, int bound, Inferred[] values, Expr[] arguments)
    {
        _heap.Peek(routine.Result, Aspects.Value | Aspects.Demands);
        var hadChanged = _heap.Changed;
        _heap.Changed = false;
        var accessor = routine.Accessor;
        for (var i = 0; i < values.Length; i++)
        {
            var value = accessor?.OnlyHandsOn(bound + i) == true ? Opaque(values[i]) : values[i];
            if (bound + i >= routine.Parameters.Count)
            {
                _heap.Store(routine.Extras, (bound + i - routine.Parameters.Count).ToString(), value, ShapeTraits.None);
            }
            else if (i >= arguments.Length || arguments[i] is not NameExpr { Name: "none" } || i < routine.RequiredArguments)
            {
                _heap.Pass(routine.Parameters[bound + i], Lend(value, routine.Parameters[bound + i]), inherits: routine.IsLambda || routine.Callers.Count == 1);
            }

            if (i < arguments.Length && i < routine.Parameters.Count && routine.Parameters[i] is { Demand: not Kinds.None } parameter && _heap.Peek(parameter.Cell, Aspects.Kinds).Kinds.Suits(parameter.Demand))
            {
                Use(arguments[i], routine.Parameters[i].Demand);
            }
        }

        if (_heap.Changed)
        {
            MarkStale(routine);
        }

        _heap.Changed |= hadChanged;
        if (accessor is not null)
        {
            return CallAccessor(routine, accessor, bound == 0 ? values : [.. Enumerable.Repeat<Inferred>(Kinds.Unknown, bound), .. values], arguments);
        }

        // What Vim9 code returns follows other rules, and may have been converted from anything.
        // Each caller has its own use for the result.
        return routine.IsVim9 && !_isVim9 && routine.Result.Kinds == Kinds.None ? _heap.Unstored : routine.Result.Value with { Origin = null };
    }

    /// <summary>A list that the function only reads does not share its shape. The function does not see who else fills it.</summary>
    private Inferred Lend(Inferred value, Variable parameter)
    {
        if (value is not { Kinds: Kinds.List, Shape: not null } || (parameter.Owner!.Callers.Count < 2 && !parameter.Owner.IsPublic) || !ReadOnlyLists.Holds(parameter))
        {
            return value;
        }

        var lent = value with { Shape = parameter.Cell.Shape ?? new Shape() };
        _heap.Mark(lent.Shape, ShapeTraits.Published);
        _heap.CopyItems(value, lent, ShapeTraits.None);
        return lent;
    }

    /// <summary>Visits an argument that is a callback: a function, a string that names one, or an expression string.</summary>
    private Inferred VisitCallback(Expr argument)
    {
        if (argument.Facts() is { Embedded: { Lambda: { } lambda } embedded })
        {
            VisitEmbedded(embedded);
            return FunctionValue(argument, [lambda]);
        }

        var value = Visit(argument);
        return argument.Facts().Functions.Count > 0 ? FunctionValue(argument, argument.Facts().Functions) : value;
    }

    private Inferred Bind(Inferred function, Expr[] arguments)
    {
        var bound = arguments.Skip(1).FirstOrDefault(argument => argument.Kinds() != Kinds.Dict);
        var values = bound is ListExpr list ? Array.ConvertAll(list.Items, item => item.Type()) : [];
        foreach (var (routine, before) in function.Targets)
        {
            Invoke(routine, before, values, []);
            if (bound is not (null or ListExpr))
            {
                PassItems(routine, before, bound.Type());
            }
        }

        var targets = values.Length == 0 ? function.Functions : new([.. function.Targets.Select(target => (target.Routine, Bound: target.Bound + values.Length)).Where(target => target.Bound <= MostBoundArguments)]);
        return new(Kinds.Func | (function.Kinds.May(Kinds.Foreign | Kinds.String) ? _outside : 0), Functions: targets);
    }

    private Inferred Apply(Inferred function, Expr list)
    {
        if (list is ListExpr literal)
        {
            return Invoke(function, Array.ConvertAll(literal.Items, item => item.Type()));
        }

        // In [first] + rest, each argument keeps its position.
        var (start, rest) = list is BinaryExpr { Operator: BinaryOperator.Add, Left: ListExpr first } sum ? (Array.ConvertAll(first.Items, item => item.Type()), sum.Right) : ([], list);
        foreach (var (routine, bound) in function.Targets)
        {
            Invoke(routine, bound, function.Targets.Length == 1 ? start : Array.ConvertAll(start, Released), []);
            PassItems(routine, bound + start.Length, rest.Type(), keepsShapes: function.Targets.Length == 1);
        }

        // An accessor may hand back any of the arguments.
        return _heap.Union(Invoke(function), Array.Exists(function.Targets, target => target.Routine.Accessor is not null) ? Kinds.Unknown : Kinds.None);
    }

    /// <summary>Passes the items of a list as arguments. Where positions are lost, each parameter may get any item.</summary>
    private void PassItems(Routine routine, int bound, Inferred list, bool keepsShapes = false)
    {
        Inferred Item(string? position)
        {
            var item = ItemOf(list, position);
            return keepsShapes ? item : Released(item);
        }

        if (routine.Accessor is { } accessor)
        {
            CallAccessor(routine, accessor, [.. Enumerable.Repeat(Item(null), routine.Parameters.Count + 1)], []);
        }

        for (var i = bound; i < routine.Parameters.Count; i++)
        {
            _heap.Join(routine.Parameters[i].Cell, Item((i - bound).ToString()));
        }

        if (routine.IsVariadic)
        {
            _heap.Store(routine.Extras, null, Item(null), ShapeTraits.None);
        }
    }
}

public static class RoutineRoles
{
    /// <summary>Defined under a test that it does not exist yet, which invites the user to bring their own.</summary>
    public static bool IsReplaceableDefault(this Routine function) =>
        function.IsPublic && function.IsExistenceTested && IsUnderTestForItself(function);

    private static bool IsUnderTestForItself(Routine function) =>
        function.Enclosing.OfType<IfStatement>().Any(choice => choice.Condition.Any(node => node is StringExpr name && name.Facts().Functions.Contains(function)));
}
