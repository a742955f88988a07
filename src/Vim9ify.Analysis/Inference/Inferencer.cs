using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>
/// Infers the kinds of all expressions in a plugin. Locals follow the order of statements; everything else has one
/// cell. It visits code again until no cell learns anything new, and skips code whose inputs are as they were. So a
/// visit must read cells and shapes through the <see cref="Heap"/>, which notes who depends on them.
/// </summary>
internal sealed partial class Inferencer(PluginIndex index)
{
    /// <summary>A function that has taught itself something is visited again at once, while its nodes are in the processor's cache.</summary>
    private const int MostVisitsInARow = 4;

    private readonly Heap _heap = new();
    private readonly Kinds _outside = index.IsStrict ? Kinds.Unknown : Kinds.Outside;
    private readonly Queue<Routine> _stale = new();

    /// <summary>The top-level statements and the calls in text, of all scripts in order.</summary>
    private readonly List<(ScriptInfo Script, Node Code, Watcher Watcher)> _pieces = [];

    public void Run()
    {
        Workers.ForEach(index.Scripts, script => script.Functions.ForEach(function => function.Accessor = Accessor.Of(function)));
        foreach (var script in index.Scripts)
        {
            Seed(script);
            AddPieces(script);
        }

        Settle();
        foreach (var onlyCalled in (bool[])[true, false])
        {
            _families.Compare();
            AdmitCallers(onlyCalled);
            Settle();
        }

        _heap.Unstored = _outside;
        foreach (var function in index.Scripts.SelectMany(script => script.Functions))
        {
            foreach (var variable in function.Parameters)
            {
                variable.Cell.Kinds |= variable.Cell.Kinds == Kinds.None ? _outside : Kinds.None;

                // A demand may have been passed up from a parameter whose callers were not all known yet.
                if (variable.Demand != Kinds.None)
                {
                    variable.Demand = Kinds.None;
                    function.Watcher?.Outdate();
                }
            }
        }

        do
        {
            Settle();
        }
        while (AdmitCallers(onlyCalled: false));
        new TextResults(index).Narrow();
    }

    private void Seed(ScriptInfo script)
    {
        foreach (var routine in script.Functions.Concat(script.Lambdas))
        {
            var foreign = routine.HasUnseenCalls || routine.IsCalledByComputedName ? Kinds.Unknown : IsOpen(routine) ? _outside : Kinds.None;
            routine.Parameters.ForEach(parameter => parameter.Cell.Kinds |= (foreign & Kinds.Unknown) | routine.KindsFromVim.ElementAtOrDefault(parameter.Slot));
            routine.Self.Kinds = Kinds.Dict | _outside;
            _heap.Expose(routine.Extras.Shape, foreign);
            foreach (var variable in routine.Locals.Values.Where(variable => variable.IsSetInText || (variable.Name != "self" && !variable.IsAssigned)))
            {
                variable.Cell.Kinds |= Kinds.Unknown;
                variable.IsShared = true;
            }
        }

        foreach (var variable in script.Variables.Values.Where(variable => variable.IsSetInText || !variable.IsAssigned))
        {
            variable.Cell.Kinds |= Kinds.Unknown;
        }
    }

    private void AddPieces(ScriptInfo script)
    {
        foreach (var statement in script.Tree.Root.Body)
        {
            if (statement is not (CommentStatement or RawStatement { Backticks: [] }))
            {
                _pieces.Add((script, statement, new Watcher(null)));
            }
        }

        script.CallsInText.ForEach(call => _pieces.Add((script, call, new Watcher(null))));
    }

    /// <summary>Walks the outdated code until a whole pass learns nothing. Between passes, news travel along calls first.</summary>
    private void Settle()
    {
        do
        {
            _heap.Changed = false;
            _heap.SpreadHints();
            foreach (var (script, code, watcher) in _pieces)
            {
                if (watcher.IsOutdated)
                {
                    VisitPiece(script, code, watcher);
                }
            }

            while (_stale.TryDequeue(out var function))
            {
                function.IsStale = false;
                (_frame, _isVim9) = (new Frame(function.Script.TopLevel), function.Definition!.Dialect == Dialect.Vim9);
                VisitFunction(function.Definition, function);
            }
        }
        while (_heap.Changed);
    }

    private void VisitPiece(ScriptInfo script, Node code, Watcher watcher)
    {
        watcher.IsOutdated = false;
        (_heap.Reader, _frame, _isVim9) = (watcher, new Frame(script.TopLevel), code is Statement { Dialect: Dialect.Vim9 });
        VisitNode(code);
        _heap.SpreadHints();
    }

    private void VisitFunction(FunctionStatement function, Routine routine)
    {
        // The name of a nested function may read locals of the outer one, which nothing watches.
        var watcher = routine.Watcher ??= new Watcher(_heap.Reader);
        if (!watcher.IsOutdated && routine.Parent!.IsTopLevel)
        {
            return;
        }

        var (hadChanged, result, outer) = (_heap.Changed, routine.Result.Kinds, _heap.Reader);
        (_heap.Changed, _heap.Reader) = (false, watcher);
        routine.Prefetch();
        var visits = 0;
        do
        {
            watcher.IsOutdated = false;
            VisitBody(function, routine);
            _heap.SpreadHints();
        }
        while (watcher.IsOutdated && routine.Parent!.IsTopLevel && ++visits < MostVisitsInARow);

        if (_heap.Changed)
        {
            MarkStale(routine);
        }

        if (routine.Result.Kinds != result)
        {
            foreach (var call in routine.Callers)
            {
                MarkStale(call.Caller.Host);
            }
        }

        _heap.Changed |= hadChanged;
        _heap.Reader = outer;
    }

    private void MarkStale(Routine function)
    {
        if (function is { IsStale: false, Definition: not null })
        {
            function.IsStale = true;
            _stale.Enqueue(function);
        }
    }
}
