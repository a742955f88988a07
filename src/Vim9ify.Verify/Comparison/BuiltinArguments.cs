using Vim9ify.Analysis;
using Vim9ify.Evaluator;
using Vim9ify.Syntax;

namespace Vim9ify.Verify;

/// <summary>Reads the arguments of a builtin as the builtin itself would, whatever the dialect.</summary>
internal static class BuiltinArguments
{
    public static Value[] Common(Interpreter vim, BuiltinInfo builtin, ReadOnlySpan<Value> arguments)
    {
        // No drawn answer may claim that these succeed.
        if (builtin.Name is "readfile" or "mkdir" && arguments[0] is { IsString: true, AsString: "" })
        {
            throw new VimError(484, "Can't open file <empty>");
        }

        var common = Values.Copy(arguments);
        for (int position = 0; position < common.Length; position++)
        {
            var value = common[position];
            if (value.Kind is ValueKind.List or ValueKind.Dict or ValueKind.Func or ValueKind.Blob && (builtin.Accepts(position) & KindSets.Of(value)) == 0)
            {
                throw new VimError(475, $"Invalid argument: {Values.Show(value)}");
            }

            common[position] = builtin.Parameters[position] switch
            {
                "number" when value.Kind is ValueKind.String or ValueKind.Special => Coercion.ToNumber(value, vim9: false),
                "lnum" when value.IsString && value.AsString is not (['.' or '$' or '\'', ..] or "v" or "w0" or "w$") => Coercion.ToNumber(value, vim9: false),
                "bool" or "bool_or_nr" when value.IsString || value.IsNumber => Value.FromFlag(Coercion.ToNumber(value, vim9: false) != 0),
                "dict_any" when value.IsDict => WithCallbacks(vim, value.AsDict),
                _ when builtin.Name == "timer_start" && position == 1 => Callback(vim, value),
                _ => value,
            };
        }

        // The commands are in the caller's dialect, so only running them can compare them.
        if (builtin.Name == "win_execute")
        {
            vim.Call("execute", [common[1]]);
            common[1] = "...";
        }

        return common;
    }

    /// <summary>Whether the evaluator's own answer is the right one: the script's name or place, or what a text decodes to.</summary>
    public static bool AreForTheEvaluator(BuiltinInfo builtin, ReadOnlySpan<Value> arguments) => builtin.Name switch
    {
        "expand" => arguments[0].Reference is string text && text.StartsWith("<s", StringComparison.OrdinalIgnoreCase),
        "json_decode" or "js_decode" => arguments[0].Reference is string json && json.AsSpan().Trim() is ['{', '"', .., '}'] or ['[', _, .., ']'],
        _ => false,
    };

    /// <summary>Legacy script finds nothing by an empty name, whatever files there are. Vim9 refuses such a name.</summary>
    public static Value? ForEmptyName(Interpreter vim, BuiltinInfo builtin, ReadOnlySpan<Value> arguments) =>
        builtin.Name is not ("findfile" or "finddir" or "exepath") || arguments[0] is not { IsString: true, AsString: "" } ? (Value?)null
        : vim.IsVim9 ? throw new VimError(1175, "Non-empty string required for argument 1")
        : arguments is [_, _, { IsNumber: true, AsNumber: < 0 }] ? new VimList() : "";

    /// <summary>Legacy code learns of such a line from a result that it hardly ever tests, so the call counts as a failure.</summary>
    public static bool NameNoLine(Interpreter vim, BuiltinInfo builtin, ReadOnlySpan<Value> arguments) =>
        builtin.Name is "setline" or "append" or "indent" && arguments[0] is { IsNumber: true, AsNumber: var line }
        && (line < (builtin.Name == "setline" ? 1 : 0) || line > vim.Editor.Buffer.LineCount + (builtin.Name == "setline" ? 1 : 0));

    /// <summary>An option that is read through a function has its own type, and in Vim9 a toggle is a bool.</summary>
    public static Value InDialect(Interpreter vim, BuiltinInfo builtin, ReadOnlySpan<Value> arguments, Value answer)
    {
        if (builtin.Name is not ("getbufvar" or "getwinvar" or "gettabwinvar")
            || arguments[builtin.MaxArguments - 2].Reference is not string name
            || !name.StartsWith('&')
            || Options.Find(name[1..]) is not { } option)
        {
            return answer;
        }

        long number = answer.IsNumber ? Math.Abs(answer.AsNumber) : answer.IsString ? answer.AsString.Length : 0;
        return option.Type switch
        {
            OptionType.String => answer.IsString ? answer : "",
            OptionType.Number => number,
            _ => vim.IsVim9 ? Value.FromBool(number != 0) : Value.FromFlag(number != 0),
        };
    }

    private static VimDict WithCallbacks(Interpreter vim, VimDict options) => options
        .Where(member => member.Value.IsString && (member.Key is "callback" or "filter" || member.Key.EndsWith("_cb", StringComparison.Ordinal)))
        .Aggregate(options, (changed, member) => ValueMaker.With(changed, member.Key, Callback(vim, member.Value)));

    /// <summary>A name means what the dialect around it makes of it.</summary>
    private static Value Callback(Interpreter vim, Value callee) =>
        callee.Reference is string { Length: > 0 } name
            ? vim.FindFunction(vim.IsVim9 && !name.AsSpan().ContainsAny(':', '#', '<') ? name = $"<SID>{name}" : name) ?? new FuncRef(name)
            : callee;
}
