using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Verify;

internal sealed partial class ShapeInference
{
    private static Shape ShapeOf(VimType type) => type.Kind switch
    {
        TypeKind.Any or TypeKind.Unknown => Shape.Open(),
        TypeKind.Void => Shape.Literal(0),
        TypeKind.List => Shape.ListOf(ShapeOf(type.Member)),
        _ => type == VimType.NumberBool ? Shape.Truth() : Shape.Of(type.Kinds),
    };

    private Shape InferCall(Expr callee, Expr[] arguments)
    {
        if (callee is MemberExpr { MayBeConcat: true } member && BuiltinTable.Find(member.Name) is { } afterDot)
        {
            return InferCallAfterDot(member, afterDot, arguments);
        }

        if (callee is not NameExpr name || name.Scope is not ('\0' or 's' or 'g') || (name.Scope == '\0' && locals.ContainsKey(name.Name)))
        {
            Array.ForEach(arguments, argument => Infer(argument));
            return callee is CurlyNameExpr ? Infer(callee) : Infer(callee).Use(ValueKinds.Func).AnyItem();
        }

        string target = script.CalleeName(name);
        var result = BuiltinTable.Find(target) is { } builtin ? InferBuiltin(builtin, arguments) : InferUserCall(target, Array.ConvertAll(arguments, Infer));
        shapes.Results.TryAdd((target, line), result);
        return result;
    }

    /// <summary><c>a.printf(b)</c> joins two texts or calls a method, by what <c>a</c> holds.</summary>
    private Shape InferCallAfterDot(MemberExpr member, BuiltinInfo builtin, Expr[] arguments)
    {
        var target = Infer(member.Target);
        if (IsText(target))
        {
            return Combine(target, BinaryOperator.Concat, InferBuiltin(builtin, arguments));
        }

        Array.ForEach(arguments, argument => Infer(argument).Use(ValueKinds.All));
        return (IsDict(target) ? target.Use(ValueKinds.Dict) : BeforeOpenDot(target)).Member(member.Name).Use(ValueKinds.Func).AnyItem();
    }

    private Shape InferUserCall(string name, Shape[] arguments)
    {
        if (script.Find(name) is not { } callee)
        {
            for (int position = 0; position < arguments.Length; position++)
            {
                arguments[position].PassTo(name, position);
            }

            return name.StartsWith("s:", StringComparison.Ordinal) ? Variable(name).Use(ValueKinds.Func).AnyItem() : new Shape { ResultOf = name };
        }

        callsSeen[name] = callsSeen.GetValueOrDefault(name) + 1;
        var found = shapes.Functions[callee];
        for (int position = 0; position < arguments.Length; position++)
        {
            found.Argument(position).From(arguments[position]);
            if (position >= callee.FixedParameters)
            {
                found.Rest.At(position - callee.FixedParameters).From(found.Argument(position));
            }
        }

        return new Shape().From(found.Result);
    }

    private Shape InferBuiltin(BuiltinInfo builtin, Expr[] syntax)
    {
        switch (builtin.Name, syntax)
        {
            case ("get" or "has_key", [NameExpr { Name: "" } scope, var key, ..]) when InferScopeLookup(scope.Scope, key, syntax.ElementAtOrDefault(2)) is { } variable:
                return builtin.Name == "get" ? variable : Shape.Truth();
            case ("exists", [StringExpr { Value: ['g' or 'b' or 'w' or 't' or 's', ':', _, ..] name }]):
                name = name.Split('.', '[')[0];
                Variable(name);
                shapes.MayBeUnset.Add(name);
                return Shape.Truth();
            case ("has", [StringExpr feature]):
                body.DependsOnBuild |= Build.Other.Has(feature.Value) is not null;
                return Shape.Truth();
            case ("map" or "mapnew" or "filter" or "sort" or "uniq" or "indexof", [var items, var callback, ..]):
                return InferIteration(builtin.Name, Infer(items), callback);
            case ("add" or "insert" or "extend" or "remove", [var changed, ..]):
                NoteChange(changed);
                break;
        }

        var arguments = Array.ConvertAll(syntax, Infer);
        if (InferCollectionBuiltin(builtin.Name, arguments) is { } result)
        {
            return result;
        }

        for (int position = 0; position < arguments.Length; position++)
        {
            UseAsArgument(builtin, position, arguments[position]);
        }

        switch (builtin.Name, arguments)
        {
            case ("match" or "matchstr" or "matchend" or "matchlist" or "matchstrpos" or "substitute" or "split", [var text, var pattern, ..]):
                NoteMatch(text, pattern);
                break;
            case ("search" or "searchpos" or "searchpair" or "searchpairpos", _):
                body.Patterns.AddRange(arguments.Take(builtin.Name.Contains("pair", StringComparison.Ordinal) ? 3 : 1).Select(TextOf).OfType<string>());
                break;
            case ("getbufvar" or "getwinvar" or "gettabvar", [_, _, var fallback]):
                return Shape.Open().From(fallback);
            case ("call", [var target, var passed, ..]) when TextOf(target) is { } name:
                return InferUserCall(name, [.. Enumerable.Range(0, passed.Length).Select(passed.At)]);
        }

        return builtin.Name is "expand" or "glob" or "globpath" or "findfile" && arguments.Length < 3 ? Shape.Of(ValueKinds.String)
            : builtin.Name is "match" or "abs" ? Shape.Of(ValueKinds.Number)
            : ShapeOf(BuiltinResults.TypeOf(builtin, [.. arguments.Select(_ => VimType.Any)]));
    }

    private static void UseAsArgument(BuiltinInfo builtin, int position, Shape argument)
    {
        string check = position < builtin.Parameters.Length ? builtin.Parameters[position] : "";
        var accepted = builtin.Accepts(position);
        var preferred = check switch
        {
            "lnum" or "buffer" or "bool" or "bool_or_nr" or "float_or_nr" or "cursor1" => ValueKinds.Number,
            "string_or_nr" or "string_or_list_string" or "string_or_list_any" or "str_or_nr_or_list" or "repeat1" => ValueKinds.String,
            _ => ValueKinds.None,
        };
        argument.Use(builtin.Name == "len" ? KindSets.Container | ValueKinds.String : accepted, preferred);
        if (check is "list_string" or "list_number" || (position == 0 && builtin.Name is "join" or "writefile" or "max" or "min"))
        {
            argument.AnyItem().Use(KindSets.Scalar, check == "list_number" || builtin.Name is "max" or "min" ? ValueKinds.Number : ValueKinds.String);
        }
    }

    /// <summary>Null if the key is computed.</summary>
    private Shape? InferScopeLookup(char scope, Expr key, Expr? fallback)
    {
        Shape found;
        if (scope == 'a' && key is NumberExpr { Value: > 0 and <= MostPositions } number)
        {
            found = ExtraArgument((int)number.Value);
        }
        else if (scope is 'g' or 'b' or 'w' or 't' or 's' && key is StringExpr text)
        {
            found = Variable($"{scope}:{text.Value}");
            shapes.MayBeUnset.Add($"{scope}:{text.Value}");
        }
        else
        {
            return null;
        }

        return fallback is null ? found : found.From(Infer(fallback));
    }

    private Shape InferIteration(string name, Shape items, Expr callback)
    {
        var item = items.Use(name is "sort" or "uniq" ? ValueKinds.List : KindSets.Container, ValueKinds.List).AnyItem();
        var key = Shape.Of(ValueKinds.Number);
        Shape result;
        if (callback is LambdaExpr lambda)
        {
            result = InferLambda(lambda, name is "sort" or "uniq" ? [item, item] : [key, item]);
        }
        else if (TextOf(Infer(callback)) is { } text && Parser.ParseExpression(text, new(dialect), out _) is { } expression and not LambdaExpr)
        {
            (locals["v:key"], locals["v:val"]) = (key, item);
            result = Infer(expression);
        }
        else
        {
            result = Shape.Open();
        }

        if (name is "filter" or "indexof")
        {
            result.Suggest(ValueKinds.Number | ValueKinds.Bool, ValueKinds.Number);
        }

        return name is "map" or "mapnew" ? Shape.ListOf(result) : name == "indexof" ? Shape.Of(ValueKinds.Number) : items;
    }

    /// <summary>The builtins through which items flow. Null for the others.</summary>
    private static Shape? InferCollectionBuiltin(string name, Shape[] arguments)
    {
        switch (name, arguments)
        {
            case ("copy" or "deepcopy" or "reverse" or "sort" or "uniq" or "flatten", [var original, ..]):
                return name.EndsWith("copy", StringComparison.Ordinal) ? original.Use(ValueKinds.All) : original.Use(ValueKinds.List);
            case ("add" or "insert", [var list, var added, ..]):
                list.Use(ValueKinds.List).AnyItem().From(added);
                return list;
            case ("extend" or "extendnew", [var first, var second, ..]):
                var known = (first.Made | second.Made) & KindSets.Container;
                known = arguments.Length > 2 && TextOf(arguments[2]) is not null ? ValueKinds.Dict : known.IsSingle() ? known : KindSets.Container;
                return Shape.Either(first.Use(known), second.Use(known));
            case ("get" or "remove" or "has_key", [var container, var key, ..]) when name != "remove" || arguments.Length == 2:
                var item = ItemOf(container.Use(name == "has_key" ? ValueKinds.Dict : KindSets.Container), key);
                item.IsOptional |= name != "remove";
                return name == "has_key" ? Shape.Truth() : arguments.Length > 2 ? item.From(arguments[2]) : item;
            case ("values", [var dict]):
                return Shape.ListOf(dict.Use(ValueKinds.Dict).AnyItem());
            case ("items", [var dict]):
                var pair = new Shape { Made = ValueKinds.List, Length = 2 };
                pair.At(0).Made = ValueKinds.String;
                pair.At(1).From(dict.Use(ValueKinds.Dict).AnyItem());
                return Shape.ListOf(pair);
            case ("index" or "count", [var list, var sought, ..]):
                list.Use(name == "index" ? ValueKinds.List : KindSets.Container | ValueKinds.String);
                foreach (var choice in list.Positions?.Values.SelectMany(position => position.Sources ?? []) ?? [])
                {
                    NoteComparison(sought, BinaryOperator.Equal, choice);
                }

                NoteComparison(list.AnyItem(), BinaryOperator.Equal, sought);
                return Shape.Of(ValueKinds.Number);
            default:
                return null;
        }
    }
}
