using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>The scripts of a run, and the loading of them.</summary>
public sealed class ScriptTable(Interpreter vim)
{
    private const string ByteOrderMark = "\u00EF\u00BB\u00BF";

    private readonly List<ScriptState> scripts = [];
    private readonly List<string> autoloaded = [];
    private readonly Dictionary<string, (string Text, Block Body)> prepared = [];

    /// <summary>The scripts in the order of their numbers, which start at 1.</summary>
    public IReadOnlyList<ScriptState> All => scripts;

    /// <summary>Parses the text of the file at a path. A caller that has the trees already can hand them over.</summary>
    public Func<string, string, SyntaxTree> Parse { get; set; } = (_, text) => Parser.Parse(text);

    /// <summary>The files of a name below the folders of 'runtimepath'.</summary>
    public IEnumerable<string> FindInRuntime(string name) => RuntimeFolders()
        .Select(folder => vim.Files.FullPath($"{folder}/{name}"))
        .Where(path => vim.Files.Covers(path) && vim.Files.IsFile(path));

    public string[] RuntimeFolders() => vim.GetOption("runtimepath").AsString.Split(',', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Sources the script that may define an autoload name, and says whether there was one.</summary>
    /// <param name="again">Also if it was looked for before. A script is never loaded twice for this.</param>
    public bool Autoload(string name, bool again)
    {
        int end = name.LastIndexOf('#');
        string file = $"autoload/{name[..Math.Max(end, 0)].Replace('#', '/')}.vim";
        bool isNew = !autoloaded.Contains(file);
        if (end <= 0 || !(isNew || again))
        {
            return false;
        }

        if (isNew)
        {
            autoloaded.Add(file);
        }

        if (FindInRuntime(file).FirstOrDefault() is not { } path)
        {
            return false;
        }

        if (Find(path) is not { Sourcings: > 0 })
        {
            Source(path);
        }

        return true;
    }

    public ScriptState Source(string name)
    {
        string path = vim.Files.FullPath(name);
        string text = vim.Files.Read(path) ?? throw new VimError(484, $"Can't open file {name}");
        vim.Editor.Fire("SourcePre", path);
        ScriptState script = Register(path);
        Run(script, Prepare(path, text));
        vim.Editor.Fire("SourcePost", path);
        return script;
    }

    /// <summary>Sources the lines of a buffer, which count as a script of their own.</summary>
    internal void Source(TextBuffer buffer)
    {
        ScriptState script = Register($":source buffer={buffer.Number}");
        script.Folder = buffer.Name.Length > 0 ? Paths.Parent(vim.Files.FullPath(buffer.Name)) : vim.Files.FullPath(".");
        Run(script, Prepare(script.Path, string.Join('\n', buffer.Lines) + "\n"));
    }

    /// <summary>Runs one definition of a script that has been sourced, whatever the conditions around it, in place of any other of that name.</summary>
    public void Define(ScriptState script, SyntaxTree tree, FunctionStatement definition)
    {
        string name = tree.TextOf(definition.FunctionName);
        vim.Functions.All.Where(other => other.Tree == tree && other.Syntax is FunctionStatement { FunctionName: NameExpr own } && tree.TextOf(own) == name).ToList().ForEach(vim.Functions.Remove);
        var frame = new Frame(vim, script, MarkerNode.Start(Mode.Legacy)) { IsSourcing = true, Version = script.IsVim9 ? 4 : 1 };
        vim.Enter(frame);
        try
        {
            new Preparer(new Source(tree, isFile: true), Mode.Legacy).Body([definition]).RunByLine(frame);
        }
        finally
        {
            vim.Leave();
        }
    }

    internal ScriptState Register(string path)
    {
        if (Find(path) is not { } script)
        {
            scripts.Add(script = new ScriptState(vim, scripts.Count + 1, path));
        }

        return script;
    }

    internal void Save(Snapshot snapshot)
    {
        snapshot.KeepItems(scripts);
        snapshot.KeepItems(autoloaded);
        scripts.ForEach(script => script.Save(snapshot));
    }

    private ScriptState? Find(string path) => scripts.Find(script => script.Path == path);

    private Block Prepare(string path, string text)
    {
        vim.Budget.Reserve(text.Length);
        if (prepared.TryGetValue(path, out var known) && known.Text == text)
        {
            return known.Body;
        }

        string plain = text.StartsWith(ByteOrderMark, StringComparison.Ordinal) ? text[ByteOrderMark.Length..] : text;
        bool isDos = plain.Contains('\r') && plain.AsSpan().Count("\r\n") == plain.AsSpan().Count('\n');
        SyntaxTree tree = Parse(path, isDos ? plain.Replace("\r\n", "\n") : plain);
        tree = ScriptHeaders.Decode(vim, tree) is { } decoded ? Parser.Parse(decoded) : tree;
        Block body = new Preparer(new Source(tree, isFile: true), Mode.Legacy).Body(tree.Root.Body);
        prepared[path] = (text, body);
        return body;
    }

    private void Run(ScriptState script, Block body)
    {
        if (script.Sourcings++ > 0 && script.IsVim9)
        {
            foreach (Variable variable in script.Variables)
            {
                variable.Flags |= VariableFlags.Reloaded;
            }
        }

        script.IsVim9 = false;
        script.Lambdas.Clear();
        var frame = new Frame(vim, script, MarkerNode.Start(Mode.Legacy)) { IsSourcing = true };
        vim.Enter(frame);
        vim.HasFailed = false;
        try
        {
            if (body.RunByLine(frame) == Flow.Throw)
            {
                vim.PassOn();
            }
        }
        finally
        {
            vim.Leave();
            ScriptHeaders.RestoreCompatibility(vim, script);
        }
    }
}
