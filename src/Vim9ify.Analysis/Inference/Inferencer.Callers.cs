using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

internal sealed partial class Inferencer
{
    private readonly CallbackFamilies _families = new(index);

    /// <summary>Code that the analysis cannot see may call it.</summary>
    private static bool IsOpen(Routine routine) => routine.IsPublic || routine.Escapes || (!routine.IsLambda && routine.Callers.Count == 0);

    /// <summary>Gives the parameters of open functions what other callers may pass. Returns whether that taught anything new.</summary>
    /// <param name="onlyCalled">Leaves the parameters that no call fills, since where they are passed on to says more once that is decided.</param>
    private bool AdmitCallers(bool onlyCalled)
    {
        _heap.Changed = false;
        foreach (var script in index.Scripts)
        {
            foreach (var routine in script.Functions.Concat(script.Lambdas))
            {
                if (!index.IsStrict && IsOpen(routine))
                {
                    routine.Parameters.ForEach(parameter => AdmitCallers(parameter, onlyCalled));
                }
            }
        }

        return _heap.Changed;
    }

    private void AdmitCallers(Variable parameter, bool onlyCalled)
    {
        parameter.IsOpen = true;
        var cell = parameter.Cell;
        var (kinds, family) = (CallerKinds.Of(parameter), _families.For(parameter));
        if (onlyCalled && (cell.Kinds == Kinds.None || (kinds.May(Kinds.Outside) && _families.Holds(parameter.Owner!))))
        {
            return;
        }

        kinds = kinds.May(Kinds.Outside) && CallerKinds.Allows(parameter, family.Kinds) ? family.Kinds : kinds;
        if (kinds is not (Kinds.List or Kinds.Dict))
        {
            _heap.Join(cell, kinds);
            _heap.Note(cell.Value, kinds == Kinds.Number && !cell.Usage.HasFlag(Usage.InArithmetic) && !parameter.IsUnused ? Usage.AsNumber : Usage.None);
            return;
        }

        _heap.Join(cell, new Inferred(kinds, cell.Shape ?? new Shape()));
        var holdsStrings = kinds == Kinds.List && (family.HoldsStrings || (cell.Usage & (Usage.ItemsAsStrings | Usage.ItemsAsOthers)) == Usage.ItemsAsStrings);
        if (holdsStrings && (cell.Shape!.Root.ItemKinds | parameter.TestedItemKinds | Kinds.String) == Kinds.String)
        {
            _heap.Store(cell.Value, null, Kinds.String, ShapeTraits.None);
        }
        else
        {
            _heap.Expose(cell.Shape, Kinds.Outside);
        }
    }

    private void Note(Expr value, Usage usage) => _heap.Note(value.Type(), usage);

    /// <summary>A list is used as one of strings if the variable that gets its items is used as a string.</summary>
    private void NoteItems(Inferred list, Variable? item)
    {
        var usage = item is null ? Usage.AsList : _heap.Peek(item.Cell, Aspects.Hints).Origin!.Usage;
        _heap.Note(list, (usage & (Usage.AsList | Usage.AsDict | Usage.AsContainer)) != Usage.None && !usage.HasFlag(Usage.TestedForType)
            ? Usage.ItemsAsOthers | (CallerKinds.Assume(Kinds.None, usage, Kinds.None) == Kinds.Dict ? Usage.ItemsAsDicts : Usage.None)
            : usage.HasFlag(Usage.AsString) && CallerKinds.Assume(Kinds.String, usage, Kinds.None) == Kinds.String ? Usage.ItemsAsStrings : Usage.None);
    }
}
