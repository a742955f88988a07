using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

internal sealed partial class Inferencer
{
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
                    AdmitCallers(routine, onlyCalled);
                }
            }
        }

        return _heap.Changed;
    }

    private void AdmitCallers(Routine routine, bool onlyCalled)
    {
        foreach (var parameter in routine.Parameters)
        {
            parameter.IsOpen = true;
            var isFixed = parameter.Slot < routine.KindsFromVim.Length && parameter.References.Count == 0 && (parameter.Cell.Kinds | parameter.TestedKinds).IsOnly(routine.KindsFromVim[parameter.Slot]);
            if (!isFixed && !(onlyCalled && parameter.Cell.Kinds == Kinds.None))
            {
                Admit(parameter.Cell, routine.IsVim9 || parameter.IsTypeTested || parameter.IsParsed || parameter.IsNamedInText ? Kinds.Outside : CallerKinds.Assume(parameter.Cell.Kinds is var own && own.May(Kinds.Number) ? own & ~Kinds.Outside : own, parameter.Cell.Usage, parameter.TestedKinds), parameter.TestedItemKinds);
            }
        }
    }

    private void Admit(Cell cell, Kinds kinds, Kinds testedItems)
    {
        if (kinds is not (Kinds.List or Kinds.Dict))
        {
            _heap.Join(cell, kinds);
            _heap.Note(cell.Value, kinds == Kinds.Number && !cell.Usage.HasFlag(Usage.InArithmetic) ? Usage.AsNumber : Usage.None);
            return;
        }

        _heap.Join(cell, new Inferred(kinds, cell.Shape ?? new Shape()));
        if (cell.Usage.HasFlag(Usage.ItemsAsStrings) && (cell.Shape!.Root.ItemKinds | testedItems | Kinds.String) == Kinds.String)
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
        if (item is not null && _heap.Peek(item.Cell, Aspects.Hints).Origin!.Usage.HasFlag(Usage.AsString) && CallerKinds.Assume(Kinds.String, item.Cell.Usage, Kinds.None) == Kinds.String)
        {
            _heap.Note(list, Usage.ItemsAsStrings);
        }
    }
}
