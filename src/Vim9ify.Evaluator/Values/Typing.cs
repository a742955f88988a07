using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>The Vim9 types of values, and the checks that Vim makes on them at run time.</summary>
public static class Typing
{
    private const int MaxDepth = 100;

    /// <summary>The most specific type of a value, as typename() and the checks see it.</summary>
    public static VimType Of(Interpreter vim, Value value) => value.IsNumber
        ? ((ulong)value.AsNumber <= 1 ? VimType.NumberBool : VimType.NumberFloat)
        : new Walk(vim).TypeOf(value, specific: true, 0);

    /// <summary>The type of a value without a look inside it.</summary>
    public static VimType OfKind(Value value) => value.Kind switch
    {
        ValueKind.Number => VimType.Number,
        ValueKind.String => VimType.String,
        ValueKind.Float => VimType.Float,
        ValueKind.Bool => VimType.Bool,
        ValueKind.Special => value.IsNone ? VimType.None : VimType.Special,
        ValueKind.Blob => VimType.Blob,
        ValueKind.Job => VimType.Job,
        ValueKind.Channel => VimType.Channel,
        ValueKind.List => VimType.ListOfAny,
        ValueKind.Dict => VimType.DictOfAny,
        ValueKind.Func => VimType.UnknownFunc,
        ValueKind.Object => value.AsObject?.Class.Model.ObjectType ?? VimType.NullObject,
        ValueKind.Class => value.AsClass?.Model.ClassType ?? VimType.NullClass,
        ValueKind.TypeAlias => value.AsTypeAlias.Type,
        _ => VimType.Void,
    };

    /// <summary>The type that a script variable takes from its first value.</summary>
    public static VimType Declared(Interpreter vim, Value value, bool withItems = true) => value.Kind switch
    {
        ValueKind.List when !withItems => VimType.ListOfAny,
        ValueKind.Dict when !withItems => VimType.DictOfAny,
        _ => new Walk(vim).TypeOf(value, specific: false, 0),
    };

    /// <summary>Fails unless the value has the type, and gives it back; 0 and 1 become a bool where one is expected.</summary>
    /// <param name="index">The position of an argument, or of an unpacked variable, for the message; 0 for neither.</param>
    public static Value Check(Interpreter vim, VimType expected, Value value, int index = 0, bool isVariable = false)
    {
        ValueKind kind = value.Kind;
        bool plainlyFits = expected.Kind switch
        {
            TypeKind.Any => kind < ValueKind.Class,
            TypeKind.Number => kind == ValueKind.Number,
            TypeKind.String => kind == ValueKind.String,
            TypeKind.Bool => kind == ValueKind.Bool,
            TypeKind.List => kind == ValueKind.List && (expected.Member.IsAnyOrUnknown || value.AsList.Type == expected),
            TypeKind.Dict => kind == ValueKind.Dict && (expected.Member.IsAnyOrUnknown || value.AsDict.Type == expected),
            _ => false,
        };
        if (plainlyFits)
        {
            return value;
        }

        if (expected.Kind is not (TypeKind.Class or TypeKind.TypeAlias or TypeKind.Unknown))
        {
            Coercion.CheckIsValue(value);
        }

        VimType actual = Of(vim, value);
        if (!TypeRules.AcceptsValue(expected, actual))
        {
            throw Error(TypeRules.Mismatch(0, expected, actual, index, isVariable));
        }

        return value.IsNumber && expected.Kind == TypeKind.Bool ? Value.FromBool(value.AsNumber != 0) : value;
    }

    /// <summary>Checks an argument of a def.</summary>
    public static Value CheckArgument(Interpreter vim, VimType expected, Value value, int index) =>
        value.IsNumber && expected.Kind == TypeKind.Float ? Value.FromFloat(value.AsNumber) : Check(vim, expected, value, index);

    /// <summary>Checks an item that goes into a list or dict with a declared type.</summary>
    public static void CheckItem(Interpreter vim, VimType expected, Value item, string? builtin, int argument)
    {
        try
        {
            Check(vim, expected, item, argument);
        }
        catch (VimError error) when (builtin is not null && error.Number is 1012 or 1013)
        {
            throw new VimError(error.Number, $"{error.Message[7..]} in {builtin}");
        }
    }

    /// <summary>Turns a number into the bool or float that compiled code stores in its place.</summary>
    public static Value Widen(VimType? type, Value value) => !value.IsNumber ? value : type?.Kind switch
    {
        TypeKind.Float => Value.FromFloat(value.AsNumber),
        TypeKind.Bool when (ulong)value.AsNumber <= 1 => Value.FromBool(value.AsNumber != 0),
        _ => value,
    };

    /// <summary>Makes a declared type stick to a list or dict, and to those inside it.</summary>
    public static void Stamp(Value value, VimType type)
    {
        if (!type.IsContainer || value.IsNull)
        {
            return;
        }

        bool nested = type.Member.IsContainer && !type.Member.Member.IsAnyOrUnknown;
        if (value.Reference is VimList list && list.Type != type)
        {
            list.Type = type;
            for (int i = 0; nested && i < list.Count; i++)
            {
                Stamp(list[i], type.Member);
            }
        }
        else if (value.Reference is VimDict { Scope: '\0' } dict && dict.Type != type)
        {
            dict.Type = type;
            foreach (Variable item in nested ? dict : VimDict.Null)
            {
                Stamp(item.Value, type.Member);
            }
        }
    }

    /// <summary>The value of a variable that is declared without one.</summary>
    public static Value Default(VimType type) => type.Kind switch
    {
        TypeKind.Bool => Value.False,
        TypeKind.Float => Value.FromFloat(0),
        TypeKind.String => Value.NullString,
        TypeKind.Blob => new VimBlob(),
        TypeKind.List => new VimList { Type = type },
        TypeKind.Dict => new VimDict { Type = type },
        TypeKind.Func => Value.NullFunction,
        TypeKind.Job => Value.NullJob,
        TypeKind.Channel => Value.NullChannel,
        TypeKind.Object => Value.NullObject,
        TypeKind.Class => Value.NullClass,
        _ => default,
    };

    /// <summary>An empty container in place of a null one.</summary>
    public static Value Realize(Value value) => !value.IsNull ? value : value.Kind switch
    {
        ValueKind.List => new VimList(),
        ValueKind.Dict => new VimDict(),
        ValueKind.Blob => new VimBlob(),
        _ => value,
    };

    /// <summary>The name of a value's kind in messages.</summary>
    public static string KindName(Value value) => value.IsFunc && value.AsFunc.IsPartial ? "func" : value.Kind.ToString().ToLowerInvariant();

    public static VimError Error(Diagnostic diagnostic) => new(diagnostic.Number, diagnostic.Message);

    private struct Walk(Interpreter vim)
    {
        private HashSet<object>? open;

        public VimType TypeOf(Value value, bool specific, int depth) => value.Kind switch
        {
            ValueKind.List => OfContainer(value, value.AsList.Type, value.AsList.Count, specific, depth),
            ValueKind.Dict => OfContainer(value, value.AsDict.Type, value.AsDict.Count, specific, depth),
            ValueKind.Func => OfFunction(value.AsFunc),
            _ => OfKind(value),
        };

        private readonly VimType OfFunction(FuncRef function) =>
            function.IsNull ? VimType.UnknownFunc
            : vim.Functions.Resolve(function) is { } target ? target.TypeIn(vim).WithBoundArguments(function.Arguments.Length)
            : VimType.UnknownFunc;

        private VimType OfContainer(Value value, VimType? declared, int count, bool specific, int depth)
        {
            bool isLoose = declared is null || declared.Member.IsAnyOrUnknown;
            if (count == 0 && isLoose)
            {
                return value.IsList ? VimType.EmptyList : VimType.EmptyDict;
            }

            if (declared is not null && declared.Member.Kind != TypeKind.Unknown && !(specific && isLoose))
            {
                return declared;
            }

            if (depth > MaxDepth || (depth > 0 && !(open ??= new(ReferenceEqualityComparer.Instance)).Add(value.Reference!)))
            {
                return value.IsList ? VimType.ListOfAny : VimType.DictOfAny;
            }

            vim.Budget.Step(count / 8);
            VimType member = VimType.Unknown;
            if (value.Reference is VimList list)
            {
                for (int i = 0; i < list.Count && member.Kind != TypeKind.Any; i++)
                {
                    member = TypeRules.Common(TypeOf(list[i], specific: false, depth + 1), member);
                }
            }
            else
            {
                foreach (Variable item in value.AsDict)
                {
                    member = TypeRules.Common(TypeOf(item.Value, specific: false, depth + 1), member);
                }
            }

            open?.Remove(value.Reference!);
            return value.IsList ? VimType.ListOf(member) : VimType.DictOf(member);
        }
    }
}
