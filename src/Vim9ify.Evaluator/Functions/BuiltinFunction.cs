using Vim9ify.Analysis;

namespace Vim9ify.Evaluator;

/// <summary>A builtin: its signature from the table, and its body if it is modelled.</summary>
internal sealed class BuiltinFunction(BuiltinInfo info, BuiltinBody? variant = null) : Function
{
    private static readonly System.Collections.Concurrent.ConcurrentDictionary<string, BuiltinFunction> Known = [];

    private readonly BuiltinBody? body = variant ?? BuiltinDispatch.Find(info.Name);
    private readonly ArgumentTypes argumentTypes = new(info);
    private readonly bool takesTypes = info.Name is "instanceof" or "string" or "type" or "typename" or "test_refcount";

    public BuiltinInfo Info { get; } = info;

    public override string Name => Info.Name;

    public static BuiltinFunction? Find(string name) => Known.TryGetValue(name, out BuiltinFunction? known) ? known
        : BuiltinTable.Find(name) is { IsAvailable: true } found ? Known.GetOrAdd(name, new BuiltinFunction(found))
        : null;

    /// <summary>Where the receiver of a method call goes among the other arguments.</summary>
    public int ReceiverPosition(int count) => Info.MethodPosition < 0 ? throw new VimError(276, $"Cannot use function as a method: {Name}")
        : Info.MethodPosition > count ? throw Calling.WrongCount(Name, tooMany: false)
        : Info.MethodPosition;

    public override Value Invoke(Interpreter vim, ReadOnlySpan<Value> arguments, Value self) => Call(vim, arguments, vim.Mode);

    public Value Call(Interpreter vim, ReadOnlySpan<Value> arguments, Mode mode)
    {
        if (arguments.Length < Info.MinArguments || arguments.Length > Info.MaxArguments)
        {
            throw Calling.WrongCount(Name, arguments.Length > Info.MaxArguments);
        }

        if (mode != Mode.Legacy)
        {
            for (int i = 0; !takesTypes && i < arguments.Length; i++)
            {
                Coercion.CheckIsValue(arguments[i]);
            }

            argumentTypes.Check(arguments);
        }

        try
        {
            return vim.Probe is { } probe && probe.TryAnswer(Info, arguments, out Value answer) ? answer
                : body is null ? vim.CallWorld(Name, arguments)
                : body(vim, arguments);
        }
        catch (VimError error) when (mode == Mode.Legacy && error.ExceptionText is null && (vim.TryLevel == 0 || vim.ErrorSilence > 0))
        {
            // In legacy script a builtin that fails still gives a value, and the expression goes on.
            vim.Raise(error);
            return FailedCalls.ResultOf(Name, arguments, ResultType());
        }
    }

    internal override VimType TypeIn(Interpreter vim) => VimType.Func(ResultTypeOfReference(), Info.MaxArguments, Info.MinArguments);

    /// <summary>Vim asks for the result's type as if there were no arguments.</summary>
    private VimType ResultTypeOfReference() => Info.Returns switch
    {
        "first_arg" or "copy" or "extend" => VimType.Void,
        "getline" => VimType.ListOfString,
        "list_items" => VimType.ListOf(VimType.ListOfAny),
        "func_unknown" => VimType.UnknownFunc,
        _ => ResultType(),
    };

    private VimType ResultType() => Info.Returns switch
    {
        "number" or "number_bool" => VimType.Number,
        "string" => VimType.String,
        "float" => VimType.Float,
        "bool" => VimType.Bool,
        "blob" => VimType.Blob,
        "void" => VimType.Void,
        "list_string" => VimType.ListOfString,
        "list_number" => VimType.ListOfNumber,
        "list_any" => VimType.ListOfAny,
        "dict_any" => VimType.DictOfAny,
        _ => VimType.Any,
    };
}
