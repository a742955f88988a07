using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

internal sealed partial class Inferencer
{
    private Inferred VisitBuiltin(Expr call, string name, Expr[] arguments)
    {
        var info = BuiltinTable.Find(name);
        var values = new Inferred[Math.Max(arguments.Length, 4)];
        for (var i = 0; i < arguments.Length; i++)
        {
            var role = BuiltinRoles.RoleOf(name, i);
            values[i] = role == CodeRole.Expression && arguments[i].Facts().Embedded is { } embedded ? VisitEmbedded(embedded)
                : role == CodeRole.None ? (name == "map" ? Receive(arguments[i]) : Visit(arguments[i])) : VisitCallback(arguments[i]);
            if (role == CodeRole.None && info?.Accepts(i).AsKinds() is { } accepted)
            {
                var suggested = name is "str2nr" or "str2float" && i == 0 ? Kinds.String | Kinds.Number : name is "add" or "insert" or "index" or "filter" or "map" or "reverse" && i == 0 ? accepted & Kinds.Container : name is "get" or "remove" && i == 0 ? Kinds.Container : accepted;
                _heap.Note(values[i], name switch
                {
                    "type" => Usage.TestedForType,
                    "empty" => Usage.TestedForEmpty,
                    "len" => Usage.Indexed,
                    "str2nr" when i == 0 => Usage.AsId,
                    _ => accepted == (Kinds.Bool | Kinds.Number) ? Usage.AsCondition : i < info.Parameters.Length && info.Parameters[i] is "lnum" or "buffer" ? (info.Parameters[i] == "lnum" ? Usage.AsLine : Usage.AsId) : Usage.None,
                });
                if (suggested is Kinds.String or Kinds.Number or Kinds.List or Kinds.Dict or Kinds.Container or (Kinds.String | Kinds.Number))
                {
                    Use(arguments[i], suggested, demands: suggested is Kinds.String or Kinds.Number or Kinds.List or Kinds.Dict);
                }
            }
        }

        if (name is "str2nr" or "str2float" && arguments.Length > 0)
        {
            arguments[0].Variable()?.IsParsed = true;
        }

        if (call.Facts().IsKeyed)
        {
            return Kinds.Unknown;
        }

        if (info is null || arguments.Length < info.MinArguments)
        {
            return CallForeign(values);
        }

        return ContainerResult(call, name, arguments, values) ?? ComputedResult(call, name, arguments, values) ?? DeclaredResult(call, info);
    }

    /// <summary>The builtins that read, fill or copy containers.</summary>
    private Inferred? ContainerResult(Expr call, string name, Expr[] arguments, Inferred[] values)
    {
        var first = values[0];
        switch (name)
        {
            case "get":
                var found = call.Variable() is { } variable ? Read(variable)
                    : call.Facts().Routine is { } owner ? _heap.Item(owner.Extras, ExtraKey(KeyOf(arguments[1]) ?? ""))
                    : first.Kinds.May(Kinds.Func) && !first.Kinds.May(Kinds.Container) ? Kinds.Unknown
                    : first.Kinds.May(Kinds.Container | Kinds.Foreign) ? _heap.Item(first, KeyOf(arguments[1])) : ItemOf(first, null);
                return _heap.Union(found, arguments.Length > 2 ? values[2] : Kinds.Zero);
            case "add" or "insert":
                _heap.Mark(first.Shape, _loopDepth > 1 && arguments[0] is MemberExpr ? ShapeTraits.Long : ShapeTraits.None);
                _heap.Store(first, null, values[1], name == "add" ? ShapeTraits.Mutated : ShapeTraits.Mutated | ShapeTraits.Shuffled);
                return first;
            case "extend" or "extendnew":
                var extended = name == "extend" ? first : Copy(call, first);
                if ((first.Likely | values[1].Likely).May(Kinds.List))
                {
                    _heap.Store(extended, null, ItemOf(values[1], null), arguments.Length > 2 ? ShapeTraits.Mutated | ShapeTraits.Shuffled : ShapeTraits.Mutated);
                }
                else
                {
                    _heap.CopyItems(values[1], extended, ShapeTraits.Mutated);
                }

                return extended;
            case "remove":
                _heap.Mark(first.Shape, first.Kinds == Kinds.Dict ? ShapeTraits.None : ShapeTraits.Shuffled);
                return arguments.Length > 2 ? CopyOfItems(call, first) : ItemOf(first, first.Kinds == Kinds.Dict ? KeyOf(arguments[1]) : null);
            case "copy":
                return Copy(call, first);
            case "deepcopy":
                return first;
            case "sort" or "uniq" or "reverse":
                var compared = arguments.Length > 1 ? ItemOf(first, null) : default;
                Invoke(values[1] with { Kinds = Kinds.Func }, compared, compared);
                _heap.Mark(first.Shape, ShapeTraits.Shuffled);
                return first;
            case "filter" or "foreach" or "indexof":
                Invoke(values[1] with { Kinds = Kinds.Func }, KeysOf(first), ItemOf(first, null));
                _heap.Mark(first.Shape, name == "filter" && first.Kinds != Kinds.Dict ? ShapeTraits.Shuffled : ShapeTraits.None);
                return name == "indexof" ? Kinds.Number : first;
            case "map" or "mapnew":
                var mapped = values[1].Kinds == Kinds.Func ? Invoke(values[1], KeysOf(first), ItemOf(first, null)) : Kinds.Unknown;
                var isNew = name == "mapnew" || IsUnaliased(arguments[0]) || arguments[0].Facts().IsSeparate;
                var into = isNew && first.Kinds.May(Kinds.Container | Kinds.Foreign) ? Fresh(call, first.Kinds.May(Kinds.Foreign) ? first.Likely is Kinds.List or Kinds.Dict ? first.Likely : Kinds.Container : first.Kinds) : first;
                _heap.Store(into, null, mapped, isNew ? ShapeTraits.None : ShapeTraits.Mutated);
                return into;
            case "reduce":
                var total = arguments.Length > 2 ? values[2] : ItemOf(first, null);
                var reduced = _heap.Union(total, Invoke(values[1], _heap.Union(total, call.Type()), ItemOf(first, null)));
                if ((reduced.Kinds & ~call.Kinds()) != Kinds.None || (reduced.Shape is not null && call.Type().Shape is null) || reduced.Targets.Length > call.Type().Targets.Length)
                {
                    _heap.Reader.Outdate();
                }

                return reduced;
            case "values" or "flatten" or "flattennew":
                return name == "values" ? CopyOfItems(call, first) : ListOf(call, Kinds.Unknown);
            case "items":
                var pair = Fresh(call.Callee()!, Kinds.List);
                _heap.Store(pair, "0", first.Kinds == Kinds.List ? Kinds.Natural : Kinds.String, ShapeTraits.None);
                _heap.Store(pair, "1", ItemOf(first, null), ShapeTraits.None);
                return ListOf(call, pair);
            case "repeat" or "slice":
                return first.Kinds.May(Kinds.List) ? CopyOfItems(call, first) with { Kinds = first.Kinds } : first.Kinds.May(Kinds.Scalar) ? Kinds.String : first;
            default:
                return null;
        }
    }

    private Inferred Copy(Expr call, Inferred original)
    {
        if (original.Kinds.May(Kinds.Foreign | Kinds.Func) || original.Shape is null)
        {
            return original;
        }

        var copy = Fresh(call, original.Kinds);
        _heap.CopyItems(original, copy, ShapeTraits.None);
        return copy;
    }

    private Kinds KeysOf(Inferred container) => container.Kinds == Kinds.None ? Kinds.None
        : container.Likely.IsOnly(Kinds.Dict) ? Kinds.String
        : container.Kinds.May(Kinds.Dict) ? Kinds.String | Kinds.Natural
        : container.Kinds.May(Kinds.List) ? Kinds.Natural : _outside;

    /// <summary>The container was just made, so nothing else sees what map() puts into it.</summary>
    private static bool IsUnaliased(Expr container) => container.Unwrapped() switch
    {
        ListExpr or DictExpr or SliceExpr or BinaryExpr { Operator: BinaryOperator.Add } => true,
        var call => call.BuiltinName() switch
        {
            null or "get" or "remove" or "call" or "eval" or "getbufvar" or "getwinvar" or "gettabvar" or "reduce" => false,
            var name when BuiltinRoles.ChangesFirstArgument(name) => call.Arguments() is [var inner, ..] && IsUnaliased(inner),
            _ => true,
        },
    };

    /// <summary>The builtins whose result depends on their arguments, or is known better than Vim declares it.</summary>
    private Inferred? ComputedResult(Expr call, string name, Expr[] arguments, Inferred[] values)
    {
        switch (name)
        {
            case "function" or "funcref":
                return Bind(values[0], arguments);
            case "call":
                return Apply(values[0], arguments[1]);
            case "timer_start":
                Invoke(values[1] with { Kinds = Kinds.Func }, Kinds.Number);
                return Kinds.Number;
            case "eval":
                return arguments[0].Facts().Embedded is null ? Kinds.Unknown : values[0];
            case "substitute":
                Invoke(values[2] with { Kinds = Kinds.Func }, ListOf(call, Kinds.String));
                return Kinds.String;
            case "getbufvar" or "getwinvar" or "gettabvar" or "gettabwinvar":
                var position = name == "gettabwinvar" ? 2 : 1;
                if (arguments[position].Literal() is ['&', _, ..] option)
                {
                    return KindsOfOption(option[1..]) | (arguments.Length > position + 1 ? values[position + 1].Kinds : Kinds.None);
                }

                var stored = call.Variable() is { } variable ? Read(variable) : _outside;
                return arguments[position].Literal() == "" ? stored : _heap.Union(stored, arguments.Length > position + 1 ? values[position + 1] : Kinds.String);
            case "setbufvar" or "setwinvar" or "settabvar" or "settabwinvar":
                _heap.Expose(values[arguments.Length - 1].Shape, _outside);
                if (call.Variable() is { } set)
                {
                    _heap.Join(set.Cell, values[2]);
                }

                return Kinds.Zero;
            case "abs":
                return values[0].Kinds == Kinds.None ? Kinds.None : values[0].Kinds == Kinds.Float ? Kinds.Float : Kinds.Natural | (values[0].Kinds & Kinds.Float) | (values[0].Kinds.May(Kinds.Foreign) ? Kinds.Outside : 0);
            case "max" when arguments[0] is ListExpr list && list.Items.Any(item => item is NumberExpr):
                return Kinds.Natural;
            case "getline":
                return arguments.Length == 1 ? Kinds.String : ListOf(call, Kinds.String);
            case "expand" or "glob" or "globpath" or "getreg" or "submatch" or "findfile" or "finddir":
                var flag = name switch { "globpath" => 3, "submatch" => 1, _ => 2 };
                var asList = arguments.Length <= flag ? Kinds.Zero : values[flag].Kinds;
                var listKinds = name.StartsWith("find", StringComparison.Ordinal) ? Kinds.Negative : Kinds.Number & ~Kinds.Zero;
                return ListOf(call, Kinds.String) with { Kinds = (asList.May(listKinds | Kinds.Foreign | Kinds.Bool) ? Kinds.List : 0) | (asList.IsOnly(listKinds) ? 0 : Kinds.String) };
            case "argv":
                return arguments.Length == 0 || arguments[0].Integer() == -1 ? ListOf(call, Kinds.String) : Kinds.String;
            case "maparg":
                return arguments.Length < 4 ? Kinds.String : ListOf(call, _outside) with { Kinds = arguments[3].Integer() == 1 ? Kinds.Dict : Kinds.Dict | Kinds.String };
            case "getqflist" or "getloclist":
                return arguments.Length == (name == "getqflist" ? 0 : 1) ? ListOf(call, EditorDict(call.Callee()!)) : ListOf(call, _outside) with { Kinds = Kinds.Dict };
            case "virtcol":
                return arguments.Length < 2 ? Kinds.Natural : ListOf(call, Kinds.Natural) with { Kinds = Kinds.List | Kinds.Natural };
            case "range":
                return ListOf(call, arguments.Length == 1 || (arguments.Length == 2 && values[0].Kinds.IsOnly(Kinds.Natural)) ? Kinds.Natural : Kinds.Number);
            case "matchstrpos":
                var match = Fresh(call, Kinds.List);
                for (var i = 0; i < 4; i++)
                {
                    _heap.Store(match, i.ToString(), i == 0 ? Kinds.String : Kinds.Number, ShapeTraits.None);
                }

                return match;
            case "line" or "col":
                return arguments[0].Literal() is "." or "$" ? Kinds.Positive : Kinds.Natural;
            case "shiftwidth":
                return Kinds.Positive;
            case "len" or "strlen" or "strchars" or "strcharlen" or "strwidth" or "strdisplaywidth" or "count" or "char2nr" or "search" or "prevnonblank" or "nextnonblank"
                or "winnr" or "tabpagenr" or "type" or "synID" or "hlID" or "argc" or "localtime" or "foldlevel" or "winline" or "wincol" or "filewritable":
                return Kinds.Natural;
            case "match" or "matchend" or "delete" or "rename" or "setpos" or "setqflist" or "setloclist" or "matchdelete" or "islocked" or "setmatches" or "sign_unplace":
                return Kinds.Number;
            case "exists":
                return Template.Of(arguments[0]).Text is [':' or >= '\uE000', ..] ? Kinds.Natural : Kinds.Flag;
            case "writefile":
                return Kinds.Zero | Kinds.Negative;
            case "getchar":
                return Kinds.Natural | Kinds.String;
            case "getenv":
                return Kinds.String | Kinds.Special;
            case "tabpagebuflist":
                // For a missing tab page it gives 0, which legacy code can index.
                return ListOf(call, Kinds.Natural) with { Kinds = arguments.Length == 0 ? Kinds.List : Kinds.List | Kinds.Unknown };
            default:
                return null;
        }
    }

    /// <summary>A dict that describes a window, a sign or the like. Vim uses the same keys for numbers in all of them.</summary>
    private Inferred EditorDict(Node site)
    {
        var isNew = site.Facts().Site is null;
        var dict = Foreign(site, Kinds.Dict | _outside) with { Kinds = Kinds.Dict };
        foreach (var key in isNew ? (string[])["lnum", "col", "id", "bufnr", "winnr", "winid", "tabnr", "nr", "width", "height", "priority"] : [])
        {
            _heap.Store(dict, key, Kinds.Number, ShapeTraits.None);
        }

        return dict;
    }

    private Inferred DeclaredResult(Expr call, BuiltinInfo info) => info.Returns switch
    {
        "number" => Kinds.Number,
        "number_bool" => Kinds.Flag,
        "void" => Kinds.Zero,
        "string" => Kinds.String,
        "float" => Kinds.Float,
        "bool" => Kinds.Bool,
        "blob" => Kinds.Blob,
        "job" or "channel" => Kinds.Handle,
        "list_string" => ListOf(call, Kinds.String),
        "list_number" => ListOf(call, Kinds.Number),
        "dict_number" => ListOf(call, Kinds.Number) with { Kinds = Kinds.Dict },
        "dict_string" => ListOf(call, Kinds.String) with { Kinds = Kinds.Dict },
        "dict_any" => EditorDict(call),
        "list_dict_any" => ListOf(call, EditorDict(call.Callee()!)),
        var list when list.StartsWith("list", StringComparison.Ordinal) => ListOf(call, _outside),
        _ => Kinds.Unknown,
    };
}

public static class BuiltinKinds
{
    public static Kinds AsKinds(this ValueKinds kinds) => kinds == ValueKinds.All ? ~Kinds.None
        : Each(kinds, ValueKinds.Number, Kinds.Number) | Each(kinds, ValueKinds.String, Kinds.String) | Each(kinds, ValueKinds.Float, Kinds.Float)
        | Each(kinds, ValueKinds.Bool, Kinds.Bool) | Each(kinds, ValueKinds.Special, Kinds.Special) | Each(kinds, ValueKinds.List, Kinds.List)
        | Each(kinds, ValueKinds.Dict, Kinds.Dict) | Each(kinds, ValueKinds.Func, Kinds.Func) | Each(kinds, ValueKinds.Blob, Kinds.Blob)
        | Each(kinds, ValueKinds.Job | ValueKinds.Channel, Kinds.Handle);

    private static Kinds Each(ValueKinds kinds, ValueKinds one, Kinds meaning) => (kinds & one) != 0 ? meaning : Kinds.None;
}
