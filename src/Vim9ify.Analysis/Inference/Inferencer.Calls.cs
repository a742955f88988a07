using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

internal sealed partial class Inferencer
{
    private Inferred VisitCall(Expr call)
    {
        var arguments = call.Arguments();
        if (call.BuiltinName() is { } builtin)
        {
            return VisitBuiltin(call, builtin, arguments);
        }

        var callee = call.Callee()!;
        var isNamed = callee is NameExpr or CurlyNameExpr && callee.Variable() is null;
        var function = isNamed ? default : Visit(callee);
        if (callee is CurlyNameExpr)
        {
            VisitChildren(callee);
        }

        var values = Array.ConvertAll(arguments, Visit);
        if (!isNamed)
        {
            if (callee is MemberExpr { Target: var self })
            {
                if (self.Kinds().IsOnly(Kinds.Scalar))
                {
                    return Kinds.String;
                }

                function.Shape?.Root.Functions?.ToList().ForEach(method => _heap.Join(method.Routine.Self, new Inferred(Kinds.Dict, self.Type().Shape)));
            }

            return Invoke(function, values);
        }

        var functions = callee.Facts().Functions;
        var result = functions.Count == 0 || functions.Any(MayBeReplaced) ? CallForeign(values) : default;
        foreach (var routine in functions)
        {
            result = _heap.Union(result, Invoke(routine, 0, values, arguments));
        }

        return result;
    }

    private bool MayBeReplaced(Routine function) => function.IsPublic && (index.IsStrict || function.IsReplaceableDefault());

    private Inferred CallForeign(Inferred[] values)
    {
        Array.ForEach(values, value => _heap.Expose(value.Shape, _outside));
        return _outside;
    }

    private Inferred Invoke(Inferred function, params Inferred[] values)
    {
        var result = function.Kinds.May(Kinds.Foreign | Kinds.String) ? CallForeign(values) : default;
        foreach (var (routine, bound) in function.Shape?.Root.Functions?.ToArray() ?? [])
        {
            result = _heap.Union(result, Invoke(routine, bound, values, []));
        }

        return result;
    }

    private Inferred Invoke(Routine routine, int bound, Inferred[] values, Expr[] arguments)
    {
        for (var i = 0; i < values.Length; i++)
        {
            if (bound + i >= routine.Parameters.Count)
            {
                _heap.Store(routine.Extras, (bound + i - routine.Parameters.Count).ToString(), values[i], ShapeTraits.None);
            }
            else if (i >= arguments.Length || arguments[i] is not NameExpr { Name: "none" } || i < routine.RequiredArguments)
            {
                _heap.Join(routine.Parameters[bound + i].Cell, values[i]);
            }

            if (i < arguments.Length && i < routine.Parameters.Count && routine.Parameters[i].Demand != Kinds.None)
            {
                Use(arguments[i], routine.Parameters[i].Demand);
            }
        }

        // What Vim9 code returns follows other rules, and may have been converted from anything.
        return routine.IsVim9 && !_isVim9 && routine.Result.Kinds == Kinds.None ? _heap.Unstored : routine.Result.Value;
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

    private Inferred Bind(Expr call, Inferred function, Expr[] arguments)
    {
        var bound = arguments.Skip(1).FirstOrDefault(argument => argument.Kinds() != Kinds.Dict);
        var partial = Fresh(call, Kinds.Func | (function.Kinds.May(Kinds.Foreign | Kinds.String) ? _outside : 0));
        var values = bound is ListExpr list ? Array.ConvertAll(list.Items, item => item.Type()) : [];
        foreach (var (routine, before) in function.Shape?.Root.Functions?.ToArray() ?? [])
        {
            Invoke(routine, before, values, []);
            _heap.AddFunction(partial.Shape!, routine, before + values.Length);
            if (bound is not (null or ListExpr))
            {
                PassAnywhere(routine, ItemOf(bound.Type(), null));
            }
        }

        return partial;
    }

    private Inferred Apply(Inferred function, Expr list)
    {
        if (list is ListExpr literal)
        {
            return Invoke(function, Array.ConvertAll(literal.Items, item => item.Type()));
        }

        foreach (var (routine, _) in function.Shape?.Root.Functions?.ToArray() ?? [])
        {
            PassAnywhere(routine, ItemOf(list.Type(), null));
        }

        return Invoke(function);
    }

    /// <summary>An argument whose position is not known may reach any parameter.</summary>
    private void PassAnywhere(Routine routine, Inferred value)
    {
        var kinds = value.Kinds.May(Kinds.Unknown) || !value.Kinds.Suits(Kinds.Container | Kinds.Func) ? Kinds.Unknown : Kinds.None;
        _heap.Expose(value.Shape, _outside);
        routine.Parameters.ForEach(parameter => _heap.Join(parameter.Cell, kinds));
        _heap.Expose(routine.Extras.Shape, kinds);
    }
}

public static class RoutineRoles
{
    /// <summary>Defined under a test that it does not exist yet, which invites the user to bring their own.</summary>
    public static bool IsReplaceableDefault(this Routine function) =>
        function.IsPublic && function.IsExistenceTested && function.Enclosing.OfType<IfStatement>().Any(
            choice => choice.Condition.Any(node => node is StringExpr name && name.Facts().Functions.Contains(function)));
}
