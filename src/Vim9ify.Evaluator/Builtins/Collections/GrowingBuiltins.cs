namespace Vim9ify.Evaluator;

/// <summary>Builtins that add items to a list, dict or blob.</summary>
internal static class GrowingBuiltins
{
    private const string ExtendArgument = "extend() argument";

    [Builtin("add")]
    public static Value Add(Interpreter vim, ReadOnlySpan<Value> args)
    {
        if (args[0].Reference is VimList { IsNull: false } list)
        {
            list.Lock.Check("add() argument");
            vim.CheckItemType(args[0], args[1]);
            list.Add(args[1]);
            return args[0];
        }

        if (args[0].Reference is VimBlob { IsNull: false } blob)
        {
            blob.Lock.Check("add() argument");
            blob.Bytes.Add((byte)vim.ToNumber(args[1]));
            return args[0];
        }

        return args[0].IsList || args[0].IsBlob ? RefuseNull(vim, args[0], result: 1) : throw new VimError(897, "List or Blob required");
    }

    [Builtin("insert")]
    public static Value Insert(Interpreter vim, ReadOnlySpan<Value> args)
    {
        if (!args[0].IsList && !args[0].IsBlob)
        {
            throw new VimError(899, "Argument of insert() must be a List or Blob");
        }

        if (args[0].IsNull)
        {
            return RefuseNull(vim, args[0], result: 0);
        }

        Locking.Of(args[0]).Check("insert() argument");
        var before = args.NumberOr(2, vim, 0);
        if (args[0].Reference is VimList list)
        {
            var position = InsertionPoint(list, before);
            vim.CheckItemType(args[0], args[1]);
            vim.Budget.Step((list.Count - position) / 1024);
            list.Insert(position, args[1]);
            return args[0];
        }

        var blob = args[0].AsBlob;
        if (before < 0 || before > blob.Count)
        {
            throw Arguments.Invalid(vim.ToText(args[2]));
        }

        var number = (int)vim.ToNumber(args[1]);
        blob.Bytes.Insert((int)before, number is >= 0 and <= 255 ? (byte)number : throw Arguments.Invalid(vim.ToText(args[1])));
        return args[0];
    }

    [Builtin("extend")]
    public static Value Extend(Interpreter vim, ReadOnlySpan<Value> args) => Extend(vim, args, "extend()", copy: false);

    [Builtin("extendnew")]
    public static Value ExtendNew(Interpreter vim, ReadOnlySpan<Value> args) => Extend(vim, args, "extendnew()", copy: true);

    private static Value Extend(Interpreter vim, ReadOnlySpan<Value> args, string name, bool copy)
    {
        if (!(args[0].IsList && args[1].IsList) && !(args[0].IsDict && args[1].IsDict))
        {
            throw new VimError(712, $"Argument of {name} must be a List or Dictionary");
        }

        if (args[0].IsNull)
        {
            throw args[0].IsList ? new VimError(1134, "Cannot extend a null list") : new VimError(1133, "Cannot extend a null dict");
        }

        var target = copy ? ValueBuiltins.Copy(vim, args) : args[0];
        if (target.IsList || !args[1].IsNull)
        {
            Locking.Of(target).Check(ExtendArgument);
        }

        if (args[1].IsNull)
        {
            return 0;
        }

        if (target.IsList)
        {
            ExtendList(vim, target.AsList, args[1].AsList, args.NumberOr(2, vim, target.AsList.Count), name);
        }
        else
        {
            ExtendDict(vim, target.AsDict, args[1].AsDict, args.TextOr(2, vim, "force"), name);
        }

        return target;
    }

    private static void ExtendList(Interpreter vim, VimList target, VimList source, long before, string name)
    {
        var position = InsertionPoint(target, before);
        CheckSourceType(vim, target.Type, source, name);
        for (var i = 0; target.Type is not null && i < source.Count; i++)
        {
            vim.CheckItemType(target, source[i]);
        }

        vim.Budget.CheckSize(16L * (target.Count + source.Count));
        vim.Budget.ReserveItems(source.Count);
        target.InsertRange(position, source.Span);
    }

    private static void ExtendDict(Interpreter vim, VimDict target, VimDict source, string action, string name)
    {
        if (action is not ("keep" or "force" or "error"))
        {
            throw Arguments.Invalid(action);
        }

        CheckSourceType(vim, target.Type, source, name);
        vim.Budget.Step(source.Count / 4);
        foreach (var item in source)
        {
            var existing = target.Find(item.Key, item.Hash);
            if (target.Scope != '\0' && !IsVariableName(item.Key))
            {
                throw new VimError(461, $"Illegal variable name: {item.Key}");
            }

            vim.CheckItemType(target, item.Value, name);
            if (existing is not null && action == "error")
            {
                throw new VimError(737, $"Key already exists: {item.Key}");
            }

            if (existing is null || (action == "force" && existing != item))
            {
                existing?.CheckWritable(ExtendArgument);
                CheckFunctionName(vim, target, item);
                target.Set(item.Key, item.Hash, item.Value);
            }
        }
    }

    /// <summary>Vim9 checks the container as a whole, so here 0 and 1 are no bools.</summary>
    private static void CheckSourceType(Interpreter vim, Analysis.VimType? type, Value source, string name)
    {
        if (vim.IsVim9 && type is not null)
        {
            Typing.CheckItem(vim, type, source, name, argument: 2);
        }
    }

    private static bool IsVariableName(string name) =>
        (name.Length == 0 || !char.IsAsciiDigit(name[0])) && name.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '#');

    /// <summary>A funcref in a scope must not hide a function.</summary>
    private static void CheckFunctionName(Interpreter vim, VimDict target, Variable item)
    {
        if (!item.Value.IsFunc || !(target.Scope is 'g' or 'l' || (target.Scope == 's' && vim.IsVim9)))
        {
            return;
        }

        if (!(item.Key.Length > 0 && char.IsAsciiLetterUpper(item.Key[0])) && !item.Key.Contains('#'))
        {
            throw new VimError(704, $"Funcref variable name must start with a capital: {item.Key}");
        }

        if (vim.FindFunction(item.Key) is not null)
        {
            throw new VimError(705, $"Variable name conflicts with existing function: {item.Key}");
        }
    }

    private static int InsertionPoint(VimList list, long before) =>
        before == list.Count ? list.Count : list.Resolve(before) is >= 0 and var position ? position : throw Arguments.ListIndexOutOfRange(before);

    private static Value RefuseNull(Interpreter vim, Value container, long result) =>
        !vim.IsVim9 ? result
        : container.IsList ? throw new VimError(1130, "Cannot add to null list")
        : throw new VimError(1131, "Cannot add to null blob");
}
