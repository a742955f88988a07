using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

internal sealed partial class Inferencer
{
    /// <summary>What an accessor's own code sees of a value that only its callers follow.</summary>
    private static Inferred Opaque(Inferred value) => new(value.Kinds | (value.Kinds.May(Kinds.Container | Kinds.Func) ? Kinds.Unknown : Kinds.None), null, value is { Shape: null, Functions: null } ? value.Origin : null);

    /// <summary>Keeps what the calls of an accessor need of its body, which has just been visited.</summary>
    private void Publish(Accessor accessor, bool isOpen)
    {
        foreach (var outcome in accessor.Outcomes)
        {
            var type = outcome.Expression.Annotation is null ? (outcome.Expression is NumberExpr ? Kinds.Zero : Kinds.String) : outcome.Expression.Type();
            _heap.Join(outcome.Found, outcome.Position >= 0 ? type.Kinds : type);
            Publish(outcome.Place, isOpen: false);
        }

        accessor.Stores.ForEach(store => Publish(store.Place, isOpen));
    }

    private void Publish(KeyedPlace? place, bool isOpen)
    {
        if (place?.Container?.Type() is { } container)
        {
            _heap.Join(place.Found, container with { Shape = _heap.ShapeOf(container) });
            _heap.Expose(place.Found.Shape, isOpen ? _outside : Kinds.None);
        }
    }

    private Inferred CallAccessor(Routine function, Accessor accessor, Inferred[] values, Expr[] arguments)
    {
        foreach (var (place, position) in accessor.Stores)
        {
            if (position >= values.Length)
            {
                continue;
            }

            var key = KeyAt(place.Key, arguments);
            if (place.Container is not null)
            {
                _heap.Store(_heap.Read(place.Found), key, values[position]);
                continue;
            }

            _heap.Expose(values[position].Shape, _outside);
            if (GlobalAt(place, key) is { } global)
            {
                _heap.Join(global.Cell, values[position]);
                global.Sources.AddRange(arguments.ElementAtOrDefault(position) is StringExpr text && !global.Sources.Contains(text) ? [text] : []);
            }
        }

        Inferred result = _heap.Peek(function.Implicit).Kinds;
        foreach (var outcome in accessor.Outcomes)
        {
            if (outcome.DefaultFor < values.Length || outcome.Position >= values.Length)
            {
                continue;
            }

            result = _heap.Union(result, outcome.Position >= 0 ? Handed(function, outcome, values[outcome.Position]) : outcome.Place is { } place ? Named(place, arguments) : _heap.Read(outcome.Found) with { Origin = null });
        }

        return result;
    }

    /// <summary>An argument, as far as the function's tests of its type let it through.</summary>
    private Inferred Handed(Routine function, Outcome outcome, Inferred value)
    {
        if (outcome.IsReference)
        {
            return value with { Kinds = value.Kinds.May(Kinds.String | Kinds.Foreign) ? Kinds.Func | _outside : value.Kinds & Kinds.Func };
        }

        var passing = _heap.Peek(outcome.Found).Kinds;
        var isNarrowed = outcome.Position < function.Parameters.Count && function.Parameters[outcome.Position].IsTypeTested;
        return isNarrowed ? value with { Kinds = value.Kinds & (passing | Kinds.Foreign) } : value;
    }

    private Inferred Named(KeyedPlace place, Expr[] arguments)
    {
        var key = KeyAt(place.Key, arguments);
        return place.Container is not null ? ItemOf(_heap.Read(place.Found), key)
            : GlobalAt(place, key) is { } global ? _heap.Read(global.Cell)
            : place.Scope == ':' ? Kinds.Unknown
            : key is ['&', _, ..] ? KindsOfOption(key[1..])
            : _outside;
    }

    private static string? KeyAt(KeyPattern key, Expr[] arguments) => key.Position < arguments.Length && arguments[key.Position].Literal() is { } text ? key.Prefix + text + key.Suffix : null;

    private Variable? GlobalAt(KeyedPlace place, string? key) => place.Scope == ':'
        ? key is ['g' or 'b' or 'w' or 't', ':', _, ..] ? index.Global(key[0], key[2..]) : null
        : key is [not '&', ..] ? index.Global(place.Scope, key) : null;
}
