using Vim9ify.Analysis;

namespace Vim9ify.Rewrite;

/// <summary>The Vim9 type to declare for what inference found.</summary>
internal static class TypeNames
{
    public const string Any = "any";

    public static string Of(Inferred type) => type.Kinds switch
    {
        Kinds.List => $"list<{Items(type)}>",
        Kinds.Dict => $"dict<{Items(type)}>",
        Kinds.Func => "func",
        Kinds.Blob => "blob",
        var kinds => Scalar(kinds),
    };

    /// <summary>The type of an argument or a result is checked once, and does not stick to the value as that of a variable does.</summary>
    public static string OfPassed(Inferred type) => type.Kinds != Kinds.List || type.Shape is null ? Of(type) : type.Shape.Root.ItemKinds switch
    {
        Kinds.Dict => "list<dict<any>>",
        Kinds.List => "list<list<any>>",
        var items => $"list<{Scalar(items)}>",
    };

    public static string DefaultOf(string type) => type switch
    {
        "string" => "''",
        "bool" => "false",
        "float" => "0.0",
        "blob" => "0z",
        "func" => "null_function",
        ['l', ..] => "[]",
        ['d', ..] => "{}",
        _ => "0",
    };

    /// <summary>Nothing adds to the container or to one inside it, so whatever type Vim infers for it can stick.</summary>
    public static bool IsFrozen(Inferred type) => !type.Kinds.May(Kinds.Foreign) && (type.Shape is null || !Reaches(type.Shape, inner => inner.Foreign != Kinds.None || (inner.Traits & ~ShapeTraits.Shuffled) != 0, []));

    /// <summary>The value or something inside it may be of these kinds.</summary>
    public static bool Holds(Inferred type, Kinds kinds) =>
        type.Kinds.May(kinds) || (type.Kinds.May(Kinds.Container) && type.Shape is not null && Reaches(type.Shape, inner => inner.ItemKinds.May(kinds), []));

    public static bool HoldsLongList(Shape? shape) => shape is not null && Reaches(shape, inner => inner.Traits.HasFlag(ShapeTraits.Long), []);

    private static bool Reaches(Shape shape, Func<Shape, bool> test, HashSet<Shape> seen) =>
        seen.Add(shape.Root) && (test(shape.Root) || shape.Root.Cells.Any(cell => cell.Shape is not null && cell.Kinds.May(Kinds.Container | Kinds.Foreign) && Reaches(cell.Shape, test, seen)));

    private static string Scalar(Kinds kinds) => kinds.IsOnly(Kinds.Number) ? "number" : kinds switch
    {
        Kinds.String => "string",
        Kinds.Float => "float",
        Kinds.Bool => "bool",
        _ => Any,
    };

    /// <summary>An item type sticks to the value, so it is declared only if nothing can put another type into it.</summary>
    private static string Items(Inferred type) => type.Shape?.Root is { } shape && !shape.Traits.HasFlag(ShapeTraits.Published) && type.Origin?.Kinds.May(Kinds.Foreign) != true ? Scalar(shape.ItemKinds) : Any;
}
