using Vim9ify.Analysis;
using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>What the code shows about the values at one place: where they come from, and what is done with them.</summary>
internal sealed class Shape
{
    /// <summary>The kinds of the values that are computed here.</summary>
    public ValueKinds Made { get; set; }

    /// <summary>Values also arrive from code that cannot be seen.</summary>
    public bool IsOpen { get; set; }

    /// <summary>The kinds that suit the uses.</summary>
    public ValueKinds Allowed { get; private set; } = ValueKinds.All;

    /// <summary>The kinds that the uses suggest most.</summary>
    public ValueKinds Preferred { get; private set; }

    /// <summary>The kinds that the code asks about with type() or <c>is</c>.</summary>
    public ValueKinds Alternatives { get; set; }

    /// <summary>The kinds that a use suggests against an earlier one.</summary>
    public ValueKinds Conflicts { get; private set; }

    public bool IsCondition { get; set; }

    public bool IsIndexed { get; set; }

    /// <summary>A dot follows it that may take a member, or join two texts.</summary>
    public bool IsBeforeOpenDot { get; set; }

    /// <summary>It starts a name in braces, so it may choose the scope, and only the texts that the code gives make sense.</summary>
    public bool IsScope { get; set; }

    /// <summary>The named argument that this is.</summary>
    public (FunctionOutline Function, int Position)? Parameter { get; set; }

    /// <summary>It is a line of the buffer.</summary>
    public bool IsLine { get; init; }

    /// <summary>It is tested for being below 0, or is a difference. Taking 1 away mostly turns a column into an index.</summary>
    public bool MayBeNegative { get; set; }

    /// <summary>Some use does more than test the value's truth.</summary>
    public bool IsOperand { get; private set; }

    /// <summary>As a member of a dict, the code allows for its absence.</summary>
    public bool IsOptional { get; set; }

    /// <summary>The number of items that an unpacking or a literal list fixes.</summary>
    public int Length { get; set; }

    public List<Value>? Literals { get; private set; }

    public List<Value>? ComparedWith { get; private set; }

    public List<string>? Patterns { get; private set; }

    /// <summary>Any item of a list or dict, or a function's result.</summary>
    public Shape? Item { get; private set; }

    public Dictionary<string, Shape>? Members { get; private set; }

    public Dictionary<int, Shape>? Positions { get; private set; }

    public List<Shape>? Sources { get; private set; }

    public List<Shape>? Targets { get; private set; }

    /// <summary>The arguments of other scripts' functions that the value is passed as.</summary>
    public List<(string Function, int Position)>? PassedTo { get; private set; }

    /// <summary>The function of another script that gives the value.</summary>
    public string? ResultOf { get; set; }

    public static Shape Of(ValueKinds kinds) => new() { Made = kinds };

    public static Shape Open() => new() { IsOpen = true };

    public static Shape Literal(Value value) => new() { Literals = [value] };

    public static Shape Truth() => new() { Literals = [0, 1] };

    public static Shape ListOf(Shape item) => new() { Made = ValueKinds.List, Item = item };

    public static Shape Either(Shape first, Shape second) => first == second ? first : new Shape().From(first).From(second);

    public Shape From(Shape source)
    {
        (Sources ??= []).Add(source);
        (source.Targets ??= []).Add(this);
        return this;
    }

    public Shape Use(ValueKinds allowed, ValueKinds preferred = ValueKinds.None)
    {
        IsOperand = true;
        return Suggest(allowed, preferred);
    }

    public Shape Suggest(ValueKinds allowed, ValueKinds preferred = ValueKinds.None)
    {
        preferred = preferred == ValueKinds.None && allowed.IsSingle() ? allowed : preferred;
        Preferred |= preferred;
        if ((Allowed & allowed) == 0)
        {
            Conflicts |= preferred;
        }
        else
        {
            Allowed &= allowed;
        }

        return this;
    }

    public void CompareWith(Value literal) => (ComparedWith ??= []).Add(literal);

    public void MatchWith(string pattern) => (Patterns ??= []).Add(pattern);

    public void PassTo(string function, int position) => (PassedTo ??= []).Add((function, position));

    public Shape AnyItem() => Item ??= new Shape();

    public Shape Member(string key) => (Members ??= []).TryGetValue(key, out var member) ? member : Members[key] = new Shape();

    public Shape At(int position) => (Positions ??= []).TryGetValue(position, out var item) ? item : Positions[position] = new Shape();
}

internal static class KindSets
{
    public const ValueKinds Scalar = ValueKinds.String | ValueKinds.Number;
    public const ValueKinds Container = ValueKinds.List | ValueKinds.Dict;
    public const ValueKinds Sequence = ValueKinds.List | ValueKinds.String;

    public static bool IsSingle(this ValueKinds kinds) => kinds != 0 && (kinds & (kinds - 1)) == 0;

    public static ValueKinds Of(Value value) => OfType((long)value.Kind);

    /// <summary>The kind for a number that type() gives.</summary>
    public static ValueKinds OfType(long type) => (ValueKind)type switch
    {
        ValueKind.Number => ValueKinds.Number,
        ValueKind.String => ValueKinds.String,
        ValueKind.Func => ValueKinds.Func,
        ValueKind.List => ValueKinds.List,
        ValueKind.Dict => ValueKinds.Dict,
        ValueKind.Float => ValueKinds.Float,
        ValueKind.Bool => ValueKinds.Bool,
        ValueKind.Special => ValueKinds.Special,
        ValueKind.Job => ValueKinds.Job,
        ValueKind.Channel => ValueKinds.Channel,
        ValueKind.Blob => ValueKinds.Blob,
        _ => ValueKinds.None,
    };

    /// <summary>The kind for a type's name, or for the end of a <c>v:t_</c> variable's; none for <c>any</c>.</summary>
    public static ValueKinds OfName(string? name) => name switch
    {
        "number" => ValueKinds.Number,
        "string" => ValueKinds.String,
        "func" => ValueKinds.Func,
        "list" => ValueKinds.List,
        "dict" => ValueKinds.Dict,
        "float" => ValueKinds.Float,
        "bool" => ValueKinds.Bool,
        "none" => ValueKinds.Special,
        "job" => ValueKinds.Job,
        "channel" => ValueKinds.Channel,
        "blob" => ValueKinds.Blob,
        _ => ValueKinds.None,
    };
}
