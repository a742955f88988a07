using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Vim9 checks the type of each argument of a builtin, where legacy converted it.</summary>
internal static partial class BuiltinArguments
{
    public static Code[] Write(Writer w, BuiltinInfo info, Expr[] arguments)
    {
        var specifiers = info.Name == "printf" ? Specifiers(arguments[0]) : "";
        var written = new Code[arguments.Length];
        for (var i = 0; i < arguments.Length; i++)
        {
            var argument = arguments[i];
            written[i] = BuiltinRoles.RoleOf(info.Name, i) is not CodeRole.None and var role ? ExpressionStrings.Argument(w, info.Name, i, role, argument)
                : info.Name == "printf" && i > 0 ? Formatted(w, argument, i <= specifiers.Length ? specifiers[i - 1] : 's')
                : Special(w, info.Name, i, arguments) ?? Checked(w, info.Parameters[i], argument);
        }

        return written;
    }

    private static Code? Special(Writer w, string builtin, int position, Expr[] arguments)
    {
        var argument = arguments[position];
        return (builtin, position) switch
        {
            ("get" or "remove", 1) when arguments[0].Type().Likely.IsOnly(Kinds.List | Kinds.Blob) => w.AsNumber(argument),
            ("extend", 2) when arguments[0].Type().Likely == Kinds.List || arguments[1].Kinds() == Kinds.List => w.AsNumber(argument),
            // An author calls str2nr() on a value from outside to accept a number too.
            ("str2nr" or "str2float", 0) when argument.Kinds().May(Kinds.Outside) && argument.Kinds().Suits(Kinds.String) => w.Applied(TextOperands.Id, Code.Join([w.Value(argument), "''"])),
            ("getbufline" or "getbufoneline" or "setbufline" or "appendbufline" or "deletebufline", > 0) when argument.Literal() is not (null or "$") && (position == 1 || builtin is "getbufline" or "deletebufline") => w.AsNumber(argument),
            ("getreg" or "setreg" or "getregtype", 0) when argument.Literal() is [var register, _, ..] => w.Applied(BuiltinCalls.Id, Code.Quote(register.ToString())),
            ("max" or "min" or "cursor", 0) when argument is ListExpr list => Numbers(w, list),
            ("setbufvar" or "setwinvar", 2) or ("settabwinvar", 3) when arguments[position - 1].Literal() is ['&', .. var option] => OptionValues.ValueFor(w, option, argument),
            ("setline" or "append" or "setreg", 1) or ("setbufline" or "appendbufline", 2) when argument.Kinds().May(Kinds.Bool | Kinds.Special) => w.AsString(argument, allowsContainers: true),
            ("join", 0) when TypeNames.Holds(argument.Type(), Kinds.Bool | Kinds.Special) =>
                w.Applied(TextOperands.Id, Code.Call("mapnew", w.Value(argument), $"(_, {w.Names.InHelper("each_item")}) => {w.Call(Helper.ToShown, w.Names.InHelper("each_item"))}")),
            ("job_start" or "ch_open" or "term_start" or "ch_setoptions" or "job_setoptions" or "popup_create" or "popup_menu" or "popup_dialog", 1) or ("ch_sendexpr" or "ch_sendraw", 2) when argument is DictExpr options => WithCallbacks(w, options),
            _ => (Code?)null,
        };
    }

    private static Code Checked(Writer w, string check, Expr argument) => check switch
    {
        "number" => w.AsNumber(argument),
        "float_or_nr" => w.AsOperand(argument),
        "string" => w.AsString(argument),
        "bool" => w.Condition(argument),
        "lnum" or "cursor1" => Line(w, argument),
        "list_number" when argument is ListExpr list => Numbers(w, list),
        "string_or_nr" or "buffer" or "len1" or "repeat1" or "str_or_nr_or_list" when argument.Kinds().May(Kinds.Bool | Kinds.Special | Kinds.Handle) && (check == "string_or_nr" || !argument.Kinds().May(Kinds.Container)) =>
            check == "buffer" ? w.Value(argument) : w.AsString(argument, allowsContainers: true),
        _ when check.StartsWith("string_or_", StringComparison.Ordinal) && check is not ("string_or_nr" or "string_or_func")
            && (argument.Kinds().May(Kinds.Number) || (argument.Kinds().May(Kinds.Unknown) && !argument.Kinds().May(Kinds.Container))) => w.AsString(argument, allowsContainers: true),
        _ => w.Value(argument),
    };

    /// <summary>Vim9 takes a string for a mark or a position, never for a number.</summary>
    public static Code Line(Writer w, Expr line)
    {
        var text = Template.Of(line).Text;
        if (line.Literal() is { } and not (['.' or '$' or 'v' or '\'', ..] or "w0" or "w$"))
        {
            return w.AsNumber(line);
        }

        var mayBeDigits = line.Kinds().May(Kinds.String | Kinds.Unknown) && text is [>= '0' and <= '9' or >= '\uE000', ..]
            && !(line.Unwrapped() is TernaryExpr ternary && !ternary.Then.Kinds().May(Kinds.Unknown) && ternary.Any(node => node is StringExpr { Value: "." or "$" }));
        return mayBeDigits ? w.Applied(NumberOperands.Id, w.Call(Helper.ToLine, w.Value(line))) : w.Value(line);
    }

    private static Code Numbers(Writer w, ListExpr list) => WhiteSpace.Brackets(w, list.Start, "[", list.Items, Array.ConvertAll(list.Items, w.AsNumber), "]", list.End);

    private static Code WithCallbacks(Writer w, DictExpr options)
    {
        foreach (var entry in options.Entries.Where(entry => (BuiltinRoles.IsCallbackKey(entry.Key.Literal()) || entry.Key.Literal() == "filter") && entry.Value.Literal() is [>= 'A' and <= 'Z', ..] name && !name.Contains('#')))
        {
            w.Replacements[entry.Value] = Code.Quote("g:" + entry.Value.Literal());
        }

        return w.Value(options);
    }

    private static Code Formatted(Writer w, Expr argument, char specifier) => specifier switch
    {
        's' or 'S' => w.AsShown(argument),
        _ => w.AsOperand(argument),
    };

    /// <summary>The letter of each argument that a format takes. A format that is not fixed counts if all its sources agree.</summary>
    private static string Specifiers(Expr format)
    {
        var template = Template.Of(format);
        var candidates = template.Literals.Count > 0 ? [template.Text] : TextSources.Of(format).Where(text => text.Contains('%'));
        return candidates.Select(text => string.Concat(Specifier().Matches(text).Select(match => new string('d', match.Value.Count('*')) + match.Value[^1].ToString().Trim('%')))).Distinct().ToList() is [var only] ? only : "";
    }

    [GeneratedRegex(@"%[-+ #0-9.*hl'\uE000-\uFFFF]*[a-zA-Z%]")]
    private static partial Regex Specifier();
}
