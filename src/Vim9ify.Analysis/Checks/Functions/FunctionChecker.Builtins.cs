using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

// Calls of builtin functions, checked by the names in the builtin table.
internal sealed partial class FunctionChecker
{
    private Operand CheckBuiltinCall(NameExpr name, Argument[] arguments, bool isMethod)
    {
        if (BuiltinTable.Find(name.Name) is not { IsAvailable: true } builtin)
        {
            throw UnknownFunction(name);
        }

        CheckEmbeddedExpression(builtin.Name, arguments);
        switch (builtin.Name)
        {
            case "flatten":
                throw new CompileFailure(name, 1158, "Cannot use flatten() in Vim9 script, use flattennew()");
            case "add" when arguments is [{ Value.Declared: { Kind: TypeKind.List or TypeKind.Blob } declared } container, var item]:
                RequireModifiable(declared, container.Node, 0);
                Need(item.Value, declared.Kind == TypeKind.Blob ? VimType.Number : declared.Member, item.Node);
                return container.Value.Unfolded();
            case "string" or "empty" or "len" when arguments is [{ Value.Declared: { Kind: TypeKind.Object, Class: { } model } }]
                && model.FindMethod(builtin.Name) is { } own:
                Bind(name, own);
                return CheckFunctionCall(own.Symbol, [], name);
        }

        if (isMethod && builtin.MethodPosition > 0 && arguments.Length <= builtin.MaxArguments)
        {
            RequireCount(arguments.Length, builtin.MethodPosition + 1, builtin.MaxArguments, builtin.Name, name);
            var receiver = arguments[0];
            Array.Copy(arguments, 1, arguments, 0, builtin.MethodPosition);
            arguments[builtin.MethodPosition] = receiver;
        }

        CheckBuiltinArguments(builtin, arguments, name);
        var first = arguments.Length > 0 ? arguments[0].Value : Operand.Of(VimType.Void);
        if (builtin.Name == "map" && first.Declared is { IsContainer: true, Member.Kind: not TypeKind.Any })
        {
            return Operand.Loose(first.Declared);
        }

        return BuiltinResults.Of(builtin, arguments.Length, first, arguments.Length > 1 ? arguments[1].Value.Type : null);
    }

    /// <summary>Vim compiles a literal skip expression of a search, and a literal replacement expression, along with the def.</summary>
    private void CheckEmbeddedExpression(string function, Argument[] arguments)
    {
        var (argument, code) = (function, arguments) switch
        {
            ("substitute", [_, _, { Value.Constant: string and ['\\', '=', .. var rest] } third, ..]) => (third, rest),
            ("search" or "searchpos" or "searchpair" or "searchpairpos", [_, _, _, _, { Value.Constant: string { Length: > 0 } skip } fifth, ..]) =>
                (fifth, skip),
            _ => (default, null),
        };
        if (code is null || IsScriptLevel)
        {
            return;
        }

        var expression = Parser.ParseExpression(code, new ParseOptions(Dialect.Vim9), out var error);
        error ??= CompileFailure.Catch(() => new FunctionChecker(scope, code, null, this).Check(expression!));
        CompileFailure.ThrowIf(error is null ? null : error with { Offset = argument.Node.Start });
    }

    private void CheckBuiltinArguments(BuiltinInfo builtin, Argument[] arguments, Node at)
    {
        RequireCount(arguments.Length, builtin.MinArguments, builtin.MaxArguments, builtin.Name, at);
        if (builtin.Name is not ("instanceof" or "string" or "type" or "typename" or "test_refcount"))
        {
            foreach (var argument in arguments)
            {
                RequireValue(argument.Value.Type, argument.Node);
            }
        }

        for (var i = 0; i < arguments.Length; i++)
        {
            var check = builtin.Parameters[i];
            if (check != "any" && builtin.IsCheckedWhenCompiling(i) && !(IsScriptLevel && builtin.Accepts(i) == ValueKinds.All))
            {
                CheckBuiltinArgument(check, arguments, i);
            }
        }
    }

    private void CheckBuiltinArgument(string check, Argument[] arguments, int index)
    {
        var (node, value) = arguments[index];
        var first = arguments[0].Value;
        if (check == "remove2")
        {
            check = first.Kind == TypeKind.Dict ? "string_or_nr" : first.Kind is TypeKind.List or TypeKind.Blob ? "number" : "any";
        }

        if (ExactType(check, first, value) is { } expected)
        {
            Need(value, expected, node, index + 1);
        }
        else if (check == "varargs_class")
        {
            if (value.Kind != TypeKind.Class && !(value.Type.IsAnyOrUnknown && scope is StaticScope))
            {
                throw new CompileFailure(node, 693, $"Class or class typealias required for argument {index + 1}");
            }
        }
        else if (ArgumentKinds.Of(check) is var accepted and not ValueKinds.All && (accepted & value.Type.Kinds) == 0)
        {
            throw WrongKind(check, value.Type, node, index + 1);
        }
        else if (value.Kind == TypeKind.List && check == "string_or_list_string" && value.Type.Member.Kind is not (TypeKind.Any or TypeKind.String))
        {
            throw new CompileFailure(TypeRules.Mismatch(node.Start, VimType.ListOfString, value.Type, index + 1));
        }
        else if (value.Kind == TypeKind.Func && CallbackType(check, first, value.Type, node) is { } callback
            && TypeRules.Fit(callback, value.Type) == TypeFit.No)
        {
            throw new CompileFailure(TypeRules.Mismatch(node.Start, callback, value.Type, index + 1));
        }

        if (check.EndsWith("_mod", StringComparison.Ordinal))
        {
            RequireModifiable(value.Type, node, index);
        }
    }

    /// <summary>The one type that an argument must have, for the checks that go on at run time if the type is not known.</summary>
    private static VimType? ExactType(string check, Operand first, Operand value) => check switch
    {
        "string" => VimType.String,
        "number" => VimType.Number,
        "bool" => VimType.Bool,
        "blob" => VimType.Blob,
        "job" => VimType.Job,
        "dict_any" => VimType.DictOfAny,
        "list_any" or "list_any_mod" => VimType.ListOfAny,
        "list_number" => VimType.ListOfNumber,
        "list_string" => VimType.ListOfString,
        "same_as_prev" => first.Declared,
        "same_struct_as_prev" when first.Kind != value.Kind => first.Type,
        "item_of_prev" => first.Kind == TypeKind.List ? first.Type.Member : first.Kind == TypeKind.Blob ? VimType.Number : null,
        "extend3" => first.Kind == TypeKind.List ? VimType.Number : first.Kind == TypeKind.Dict ? VimType.String : null,
        _ => null,
    };

    private static CompileFailure WrongKind(string check, VimType actual, Node at, int position)
    {
        if (check is "filter_func" or "map_func" or "foreach_func" or "sort_how")
        {
            return new CompileFailure(at, 1256, $"String or function required for argument {position}");
        }

        if (check == "string_or_list_or_dict")
        {
            return new CompileFailure(at, 1225, $"String, List or Dictionary required for argument {position}");
        }

        var named = check switch
        {
            "float_or_nr" or "bool_or_nr" or "cursor1" => VimType.Number,
            "object" => VimType.NullObject,
            "chan_or_job" => VimType.Channel,
            "string_or_func" => VimType.AnyFunc,
            "get1" or "len1" or "slice1" => VimType.ListOfAny,
            _ when check.StartsWith("list_", StringComparison.Ordinal) || check.StartsWith("string_list", StringComparison.Ordinal) => VimType.ListOfAny,
            _ => VimType.String,
        };
        return new CompileFailure(TypeRules.Mismatch(at.Start, named, actual, position));
    }

    /// <summary>The type that the function given to sort(), map() and their kin must fit.</summary>
    private static VimType? CallbackType(string check, Operand items, VimType actual, Node at)
    {
        if (check == "sort_how")
        {
            var compared = items.Kind == TypeKind.List ? items.Type.Member : VimType.Unknown;
            return actual.Member.IsAnyOrUnknown && compared.Kind == TypeKind.Unknown
                ? null
                : VimType.Func(VimType.Number, actual.ParameterCount < 0 ? -1 : 2, 0, [compared, compared]);
        }

        if (check is not ("map_func" or "filter_func" or "foreach_func"))
        {
            return null;
        }

        if (actual.ParameterCount is not (-1 or 2) && !(actual.ParameterCount == 1 && actual.IsVariadic))
        {
            throw new CompileFailure(at, 176, "Invalid number of arguments");
        }

        var item = items.Kind switch
        {
            TypeKind.List or TypeKind.Dict => (items.Declared.IsContainer ? items.Declared : items.Type).Member,
            TypeKind.String => VimType.String,
            TypeKind.Blob => VimType.Number,
            _ => null,
        };
        var takesTwo = actual.ParameterCount == 2 && !actual.IsVariadic;
        var key = !takesTwo ? null
            : items.Kind is TypeKind.List or TypeKind.String or TypeKind.Blob ? VimType.Number
            : items.Declared.Kind == TypeKind.Dict ? VimType.String
            : null;
        if (key is null && actual.Member.IsAnyOrUnknown)
        {
            return null;
        }

        var returned = check == "filter_func" ? VimType.Bool
            : check == "foreach_func" ? VimType.Unknown
            : item is null || actual.Member.IsAnyOrUnknown ? VimType.Any
            : item;
        return VimType.Func(returned, takesTwo ? 2 : -1, 0, [key ?? VimType.Unknown, key is null ? VimType.Unknown : item ?? VimType.Unknown]);
    }

    private static void RequireModifiable(VimType type, Node at, int index)
    {
        if ((type.Traits & TypeTraits.Const) != 0)
        {
            throw new CompileFailure(at, 1307, $"Argument {index + 1}: Trying to modify a const {type}");
        }
    }
}
