using Vim9ify.Analysis;

namespace Vim9ify.Evaluator;

/// <summary>The checks that builtins make on their arguments at run time in Vim9.</summary>
internal static class ArgumentTypes
{
    public static void Check(BuiltinInfo builtin, ReadOnlySpan<Value> args)
    {
        for (int i = 0; i < args.Length; i++)
        {
            ValueKinds accepted = builtin.Accepts(i);
            if (accepted != ValueKinds.All && (accepted & KindOf(args[i])) == 0 && Wording(accepted) is ({ } kinds, int number))
            {
                throw Arguments.Required(number, kinds, i);
            }
        }
    }

    private static ValueKinds KindOf(Value value) => value.Kind switch
    {
        ValueKind.Number => ValueKinds.Number,
        ValueKind.String => ValueKinds.String,
        ValueKind.Float => ValueKinds.Float,
        ValueKind.Bool => ValueKinds.Bool,
        ValueKind.List => ValueKinds.List,
        ValueKind.Dict => ValueKinds.Dict,
        ValueKind.Func => ValueKinds.Func,
        ValueKind.Blob => ValueKinds.Blob,
        ValueKind.Job => ValueKinds.Job,
        ValueKind.Channel => ValueKinds.Channel,
        ValueKind.Object => ValueKinds.Object,
        _ => ValueKinds.Special,
    };

    private static (string? Kinds, int Number) Wording(ValueKinds accepted) => accepted switch
    {
        ValueKinds.String => ("String", 1174),
        ValueKinds.Number => ("Number", 1210),
        ValueKinds.List => ("List", 1211),
        ValueKinds.Dict => ("Dictionary", 1206),
        ValueKinds.Blob => ("Blob", 1238),
        ValueKinds.Job => ("Job", 1218),
        ValueKinds.Bool | ValueKinds.Number => ("Bool", 1212),
        ValueKinds.Channel | ValueKinds.Job => ("Channel or Job", 1217),
        ValueKinds.Float | ValueKinds.Number => ("Float or Number", 1219),
        ValueKinds.String | ValueKinds.Number => ("String or Number", 1220),
        ValueKinds.String | ValueKinds.Blob => ("String or Blob", 1221),
        ValueKinds.String | ValueKinds.List => ("String or List", 1222),
        ValueKinds.String | ValueKinds.Dict => ("String or Dictionary", 1223),
        ValueKinds.String | ValueKinds.Number | ValueKinds.List => ("String, Number or List", 1224),
        ValueKinds.List | ValueKinds.Blob => ("List or Blob", 1226),
        ValueKinds.List | ValueKinds.Dict => ("List or Dictionary", 1227),
        _ => default,
    };
}
