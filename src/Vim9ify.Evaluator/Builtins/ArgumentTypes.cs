using Vim9ify.Analysis;
using static Vim9ify.Analysis.ValueKinds;

namespace Vim9ify.Evaluator;

/// <summary>The checks that a builtin makes on its arguments at run time in Vim9. They are not quite those of the compiler.</summary>
internal sealed class ArgumentTypes(BuiltinInfo builtin)
{
    private const ValueKinds Text = ValueKinds.String;

    private readonly Rule[] rules = [.. builtin.Parameters.Select((_, index) => RuleOf(builtin, index))];

    private enum Rule
    {
        Unchecked,
        AsInTable,
        Flag,
        NonEmptyString,
        NumberIfInBlob,
        IndexOrKey,
        Sliceable,
    }

    public void Check(ReadOnlySpan<Value> args)
    {
        for (int i = 0; i < args.Length; i++)
        {
            switch (rules[i])
            {
                case Rule.AsInTable:
                    Require(builtin.Accepts(i), args, i);
                    break;
                case Rule.Flag:
                    args.StrictFlag(i);
                    break;
                case Rule.NonEmptyString when args.StrictString(i).Length == 0:
                    throw Arguments.Required(1175, "Non-empty string", i);
                case Rule.NumberIfInBlob when args[0].IsBlob:
                case Rule.IndexOrKey when !args[0].IsDict:
                    args.StrictNumber(i);
                    break;
                case Rule.IndexOrKey when i == 1:
                    Require(Text | Number, args, i);
                    break;
                case Rule.Sliceable when !args[i].IsString && !args[i].IsBlob:
                    args.StrictList(i);
                    break;
            }
        }
    }

    private static Rule RuleOf(BuiltinInfo builtin, int index) => (builtin.Name, index, builtin.Parameters[index]) switch
    {
        ("extend" or "extendnew" or "get" or "exists_compiled" or "digraph_setlist", _, _) => Rule.Unchecked,
        ("map" or "mapnew" or "filter" or "foreach" or "reduce" or "str2float", 1, _) => Rule.Unchecked,
        ("exepath" or "exists" or "finddir" or "findfile" or "gettext" or "mkdir" or "readfile" or "remote_startserver", 0, _) => Rule.NonEmptyString,
        ("bindtextdomain" or "ngettext", 0 or 1, _) => Rule.NonEmptyString,
        ("remove", > 0, _) => Rule.IndexOrKey,
        (_, _, "bool") => Rule.Flag,
        (_, _, "item_of_prev") => Rule.NumberIfInBlob,
        (_, _, "slice1") => Rule.Sliceable,
        _ => Wording(builtin.Accepts(index)).Kinds is null ? Rule.Unchecked : Rule.AsInTable,
    };

    private static void Require(ValueKinds accepted, ReadOnlySpan<Value> args, int index)
    {
        if ((accepted & KindOf(args[index])) == 0 && Wording(accepted) is ({ } kinds, int number))
        {
            throw Arguments.Required(number, kinds, index);
        }
    }

    private static ValueKinds KindOf(Value value) => value.Kind switch
    {
        ValueKind.Number => Number,
        ValueKind.String => Text,
        ValueKind.Float => Float,
        ValueKind.Bool => Bool,
        ValueKind.List => List,
        ValueKind.Dict => Dict,
        ValueKind.Func => Func,
        ValueKind.Blob => Blob,
        ValueKind.Job => Job,
        ValueKind.Channel => Channel,
        ValueKind.Object => ValueKinds.Object,
        _ => Special,
    };

    private static (string? Kinds, int Number) Wording(ValueKinds accepted) => accepted switch
    {
        Text => ("String", 1174),
        Number => ("Number", 1210),
        List => ("List", 1211),
        Dict => ("Dictionary", 1206),
        Blob => ("Blob", 1238),
        Job => ("Job", 1218),
        Channel | Job => ("Channel or Job", 1217),
        Float | Number => ("Float or Number", 1219),
        Text | Number => ("String or Number", 1220),
        Text | Blob => ("String or Blob", 1221),
        Text | List => ("String or List", 1222),
        Text | Dict => ("String or Dictionary", 1223),
        Text | Number | List => ("String, Number or List", 1224),
        Text | List | Dict => ("String, List or Dictionary", 1225),
        List | Blob => ("List or Blob", 1226),
        List | Dict => ("List or Dictionary", 1227),
        List | Dict | Blob => ("List, Dictionary or Blob", 1228),
        Bool | Number => ("Bool or Number", 1235),
        List | Dict | Blob | Text => ("List, Dictionary, Blob or String", 1251),
        Text | List | Blob => ("String, List or Blob", 1252),
        Text | Func => ("String or function", 1256),
        Text | Number | List | Blob => ("String, Number, List or Blob", 1301),
        _ => default,
    };
}
