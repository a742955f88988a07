using System.Collections.Immutable;

namespace Vim9ify.Evaluator;

/// <summary>
/// The editor that a script sees: one tab page of windows without a screen. Whatever it does not compute goes to the
/// <see cref="World"/>. This part holds the state; the commands and builtins that change it are in the folders beside it.
/// </summary>
public sealed partial class Editor : IRegexEditor
{
    private readonly Interpreter vim;

    public Editor(Interpreter vim)
    {
        this.vim = vim;
        Window = new Window(1000, new TextBuffer(1, "") { IsLoaded = true });
        (Buffers, Layout) = ([Window.Buffer], Layout.Of(Window));
        Options = new OptionStore(vim, this);
        Searches = new Searches(vim, this);
        Autocommands = new Autocommands(vim, this);
        UserCommands = new UserCommands(this);
        Mappings = new Mappings(this);
        vim.Patterns.Editor = this;
    }

    public Window Window { get; private set; }

    public TextBuffer Buffer => Window.Buffer;

    public ImmutableList<TextBuffer> Buffers { get; private set; }

    public VimDict BufferVariables => Buffer.Variables;

    public VimDict WindowVariables => Window.Variables;

    public VimDict TabVariables { get; } = new() { Scope = 't' };

    public Autocommands Autocommands { get; }

    public UserCommands UserCommands { get; }

    public Mappings Mappings { get; }

    public string? LastReplacement => Searches.State.Replacement;

    internal OptionStore Options { get; }

    internal Searches Searches { get; }

    internal Registers Registers { get; } = new();

    internal Keyboard Keyboard => field ??= new Keyboard(vim, this);

    internal KeyMemory KeyMemory { get; set; } = KeyMemory.Empty;

    (int Line, int Column) IRegexEditor.Cursor => (Cursor.Line, Cursor.Column);

    /// <summary>An option's value by its long or short name; a toggle is a number.</summary>
    /// <param name="scope">'l', 'g' or NUL.</param>
    public Value GetOption(string name, char scope = '\0') => Options.Get(OptionStore.Named(name, 113), scope);

    public void SetOption(string name, char scope, Value value) => Options.Assign(OptionStore.Named(name, 355), scope, value);

    public string? GetRegister(char name) => ReadRegister(name)?.Text;

    public void SetRegister(char name, string text) => WriteRegister(name, Register.FromText(text), append: false);

    /// <summary>Runs a command that is no part of the language itself.</summary>
    public void Run(ExCommand command)
    {
        if (!CommandDispatch.TryRun(vim, command))
        {
            vim.World.RunCommand(vim, command);
        }
    }

    /// <summary>The lines for which <c>:call</c> calls its function.</summary>
    public (int First, int Last) LinesOf(ExCommand command)
    {
        var lines = Addresses.Read(vim, command.Range).Checked(Buffer.LineCount, allowsZero: false);
        return (lines.First, lines.Last);
    }

    public bool HasUserCommand(string name) => UserCommands.Matching(name).Count > 0;

    /// <summary>What exists() says of a command, an autocommand, an event or an option.</summary>
    public int Exists(string what) => EditorExistence.Of(this, what);

    /// <summary>Runs the autocommands for an event, and says whether there were any.</summary>
    public bool Fire(string eventName, string match) => Autocommands.Fire(eventName, match);

    /// <summary>Makes a snapshot put back all of the editor's state. The cost does not grow with the text.</summary>
    public void Save(Snapshot snapshot)
    {
        var places = (Window, PreviousWindow, Layout, Buffers, lastBufferNumber, lastWindowId);
        var values = (Options.Global, Searches.State, Registers.Stored, Registers.Unnamed, KeyMemory);
        var code = (Autocommands.State, UserCommands.All, Mappings.All);
        var selection = (Keyboard.VisualKind, Keyboard.VisualStart);
        snapshot.Keep(TabVariables);
        Buffers.ForEach(buffer => buffer.Save(snapshot));
        Windows.ForEach(window => window.Save(snapshot));
        snapshot.OnRestore(() =>
        {
            (Window, PreviousWindow, Layout, Buffers, lastBufferNumber, lastWindowId) = places;
            (Options.Global, Searches.State, Registers.Stored, Registers.Unnamed, KeyMemory) = values;
            (Autocommands.State, UserCommands.All, Mappings.All) = code;
            (Keyboard.VisualKind, Keyboard.VisualStart) = selection;
        });
    }

    internal Register? ReadRegister(char name) => name switch
    {
        '/' => Searches.LastPattern is { } pattern ? new Register([pattern], "v") : null,
        '%' => new Register([Buffer.Name], "v"),
        '#' => Window.Alternate is { } alternate ? new Register([alternate.Name], "v") : null,
        '.' => KeyMemory.Inserted is { } inserted ? Register.FromText(inserted, "v") : null,
        '=' => KeyMemory.Expression is { } expression ? new Register([expression], "v") : null,
        ':' => KeyMemory.Command is { } command ? new Register([command], "v") : null,
        '_' => new Register([""], "v"),
        _ => Registers.Find(name),
    };

    internal void WriteRegister(char name, Register? text, bool append)
    {
        if (name is '/' or '=' && text is { Lines.Count: > 1, IsLinewise: true })
        {
            throw new VimError(883, "Search pattern and expression register may not contain two or more lines");
        }

        switch (name)
        {
            case '/':
                Searches.SetPattern(text?.Text ?? "");
                break;
            case '=':
                KeyMemory = KeyMemory with { Expression = text?.Text };
                break;
            case '#':
                string wanted = text?.Text ?? "";
                Window.Alternate = wanted is [>= '0' and <= '9', ..]
                    ? FindBuffer(Coercion.ParseNumber(wanted)) ?? throw new VimError(86, $"Buffer {wanted} does not exist")
                    : BufferNames.Find(vim, wanted) ?? throw new VimError(94, $"No matching buffer for {wanted}");
                break;
            default:
                Registers.Write(name == '@' || Registers.IsWritable(name) ? name : throw Registers.InvalidName(name), text, append);
                break;
        }
    }
}
