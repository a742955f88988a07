using Vim9ify.Syntax;

namespace Vim9ify.Verify;

/// <summary>The functions of one script, found without running it. Threads may share it.</summary>
internal sealed class ScriptOutline
{
    private readonly Dictionary<string, FunctionOutline> byName = [];
    private readonly Dictionary<FunctionStatement, FunctionOutline> bySyntax = [];
    private readonly Lazy<ScriptShapes> shapes;

    public ScriptOutline(string path, SyntaxTree tree)
    {
        Path = path;
        FullPath = $"{PluginCheck.Root}/{path}";
        Tree = tree;
        int folder = $"/{path}".LastIndexOf("/autoload/", StringComparison.Ordinal);
        AutoloadPrefix = folder >= 0 && path.EndsWith(".vim", StringComparison.Ordinal) ? path[(folder + "autoload/".Length)..^".vim".Length].Replace('/', '#') + "#" : null;
        Collect(tree.Root, null);
        shapes = new(() => ShapeInference.Run(this));
    }

    public string Path { get; }

    /// <summary>The path that the script itself sees.</summary>
    public string FullPath { get; }

    public SyntaxTree Tree { get; }

    /// <summary>What the names of an autoload script's functions start with.</summary>
    public string? AutoloadPrefix { get; }

    /// <summary>In the order of their first lines.</summary>
    public List<FunctionOutline> Functions { get; } = [];

    public ScriptShapes Shapes => shapes.Value;

    public int LineOf(int offset) => Tree.Position(offset).Line;

    public FunctionOutline? Find(string name) => byName.GetValueOrDefault(name);

    public FunctionOutline? Find(FunctionStatement syntax) => bySyntax.GetValueOrDefault(syntax);

    /// <summary>The innermost function that holds a line.</summary>
    public FunctionOutline? FunctionAt(int line) => Functions.FindLast(function => function.Line < line && line <= function.LastLine);

    /// <summary>The <see cref="FunctionOutline.Name"/> that a name in a call stands for.</summary>
    public string CalleeName(NameExpr callee) =>
        callee.Scope == 'g' ? callee.Name
        : callee.Scope != '\0' ? $"{callee.Scope}:{callee.Name}"
        : Tree.Dialect != Dialect.Vim9 || !char.IsAsciiLetterUpper(callee.Name.FirstOrDefault()) ? callee.Name
        : byName.ContainsKey($"s:{callee.Name}") ? $"s:{callee.Name}"
        : byName.ContainsKey(AutoloadPrefix + callee.Name) ? AutoloadPrefix + callee.Name
        : callee.Name;

    private void Collect(Node node, FunctionOutline? outer)
    {
        if (node is FunctionStatement syntax)
        {
            outer = bySyntax[syntax] = new FunctionOutline(this, syntax, outer);
            Functions.Add(outer);
            if (outer.Name is { } name)
            {
                byName[name] = outer;
            }
        }

        if (node is Script or BlockStatement and not ClassStatement)
        {
            node.ForEachChild(child => Collect(child, outer));
        }
    }
}
