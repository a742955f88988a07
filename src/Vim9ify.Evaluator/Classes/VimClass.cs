namespace Vim9ify.Evaluator;

/// <summary>A class, an interface or an enum.</summary>
public sealed partial class VimClass(string name, string keyword)
{
    public string Name { get; } = name;

    /// <summary>"class", "interface" or "enum".</summary>
    public string Keyword { get; } = keyword;

    public bool IsEnum => Keyword == "enum";

    /// <summary>The names of an object's variables, in the order of <see cref="VimObject.Members"/>.</summary>
    public List<string> MemberNames { get; } = [];
}

public sealed partial class VimObject(VimClass type, Value[] members)
{
    public VimClass Class { get; } = type;

    /// <summary>The object's variables. An enum value has its name and its ordinal first.</summary>
    public Value[] Members { get; } = members;

    /// <summary>Calls the object's own len(), empty() or string(), if its class has that method.</summary>
    public bool TryCallOwn(Interpreter vim, string builtin, out Value result) => throw vim.NotModelled($"{Class.Name}.{builtin}()");
}

public sealed partial class TypeAlias(string name)
{
    public string Name { get; } = name;
}
