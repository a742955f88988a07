namespace Vim9ify.Evaluator;

/// <summary>The functions that scripts have defined.</summary>
public sealed class FunctionTable(Interpreter vim)
{
    private const string LambdaPrefix = "<lambda>";

    /// <summary>Vim frees a lambda with its last reference. Here only the latest can be found by name, which bounds their memory.</summary>
    private readonly UserFunction?[] latestLambdas = new UserFunction?[256];
    private readonly Dictionary<string, UserFunction> byName = [];
    private int lambdaCount;
    private int numberedCount;
    private int changes;

    /// <summary>The named and numbered functions.</summary>
    public IEnumerable<UserFunction> All => byName.Values;

    internal int Depth { get; set; }

    /// <summary>The function that a builtin is running for an item.</summary>
    internal Function? CalledBack { get; set; }

    /// <summary>Finds a function by the name that Vim prints for it.</summary>
    public UserFunction? FindGlobal(string name) => byName.GetValueOrDefault(name) ?? name switch
    {
        ['\u0080', '\u00FD', 'R', .. var rest] => byName.GetValueOrDefault("<SNR>" + rest),
        ['<', 's' or 'S', 'n' or 'N', 'r' or 'R', '>', .. var rest] => byName.GetValueOrDefault("<SNR>" + rest),
        ['<', ..] when name.StartsWith(LambdaPrefix, StringComparison.Ordinal) && uint.TryParse(name.AsSpan(LambdaPrefix.Length), out uint number) =>
            latestLambdas[number % latestLambdas.Length] is { } lambda && lambda.Name == name ? lambda : null,
        _ => null,
    };

    /// <summary>The function that a funcref stands for now, without loading a script.</summary>
    public Function? Resolve(FuncRef reference) => reference.Target ?? reference.Name switch
    {
        ['g', ':', .. var global] => FindGlobal(global),
        [>= 'a' and <= 'z', ..] when BuiltinFunction.Find(reference.Name) is { } builtin => builtin,
        var name => FindGlobal(name) ?? (vim.IsVim9 ? vim.Frame.Script.FindFunction(name) : null),
    };

    /// <summary>Keeps a lambda that something refers to by its name alone, as an option does.</summary>
    public void Pin(FuncRef reference)
    {
        if (reference.Target is UserFunction function && function.Name.StartsWith(LambdaPrefix, StringComparison.Ordinal))
        {
            Add(function);
        }
    }

    /// <summary>The user function that a name in some code means.</summary>
    internal UserFunction? Find(Frame frame, Name name) => name.Scope switch
    {
        's' => frame.Script.FindFunction(name.Key),
        'g' => FindGlobal(name.Key),
        '\0' when name.Mode == Mode.Legacy || name.IsAutoload || name.Key.StartsWith('<') =>
            FindGlobal(name.Key) ?? (frame.Script.AutoloadPrefix is { } prefix && !name.IsAutoload ? FindGlobal(prefix + name.Key) : null),
        '\0' => frame.Script.FindFunction(name.Key) ?? (frame.Script.IsVim9 ? null : FindGlobal(name.Key)),
        _ => null,
    };

    /// <summary>A name with an SNR prefix, as from a mapping, may mean a variable, or a function of a script that is yet to load.</summary>
    internal FuncRef? FindByScriptNumber(string name)
    {
        name = name is ['\u0080', '\u00FD', 'R', .. var rest] ? "<SNR>" + rest : name;
        if (OwnerOf(name) is not { } script)
        {
            return null;
        }

        script.Load();
        return script.Variables.Find(name[script.Prefix.Length..]) is { Value.IsFunc: true } variable ? variable.Value.AsFunc : FindGlobal(name)?.Reference();
    }

    /// <summary>Lets an autocommand or an autoload script define a function that is missing.</summary>
    internal UserFunction? Load(string name) =>
        (vim.Editor.Fire("FuncUndefined", name) ? FindGlobal(name) : null) ?? (vim.Scripts.Autoload(name, again: true) ? FindGlobal(name) : null);

    internal void Add(UserFunction function)
    {
        changes++;
        byName[function.Name] = function;
        function.IsDeleted = false;
        if (OwnerOf(function.Name) is { } script)
        {
            script.Functions[function.Name[script.Prefix.Length..]] = function;
        }
    }

    internal void Remove(UserFunction function)
    {
        Forget(function);
        function.IsDeleted = true;
    }

    private void Forget(UserFunction function)
    {
        changes++;
        byName.Remove(function.Name);
        if (OwnerOf(function.Name) is { } script)
        {
            script.Functions.Remove(function.Name[script.Prefix.Length..]);
        }
    }

    internal bool IsRunning(UserFunction function)
    {
        Frame? frame = vim.Frame;
        while (frame is not null && frame.Function != function)
        {
            frame = frame.Caller;
        }

        return frame is not null;
    }

    internal string NextLambdaName() => $"{LambdaPrefix}{++lambdaCount}";

    internal string NextNumber() => $"{++numberedCount}";

    internal FuncRef AddLambda(UserFunction lambda) => new(latestLambdas[lambdaCount % latestLambdas.Length] = lambda);

    internal void Save(Snapshot snapshot)
    {
        UserFunction[] functions = [.. byName.Values];
        Array.ForEach(functions, function => function.Save(snapshot));
        (int lambdas, int numbered, int seenChanges) = (lambdaCount, numberedCount, changes);
        snapshot.OnRestore(() =>
        {
            (lambdaCount, numberedCount) = (lambdas, numbered);
            if (changes != seenChanges)
            {
                Array.ForEach([.. byName.Values], Forget);
                Array.ForEach(functions, Add);
                seenChanges = changes;
            }
        });
    }

    private ScriptState? OwnerOf(string name) =>
        name.StartsWith("<SNR>", StringComparison.Ordinal) && name.IndexOf('_') is > 5 and int end
        && int.TryParse(name.AsSpan(5..end), out int id) && id > 0 && id <= vim.Scripts.All.Count
            ? vim.Scripts.All[id - 1]
            : null;
}
