using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>The part of Vim that is not the language.</summary>
public sealed partial class Editor(Interpreter vim)
{
    private readonly Dictionary<string, Value> options = new() { ["runtimepath"] = "", ["cpoptions"] = "aABceFsz" };
    private readonly Dictionary<char, string> registers = [];

    public VimDict BufferVariables { get; } = new() { Scope = 'b' };

    public VimDict WindowVariables { get; } = new() { Scope = 'w' };

    public VimDict TabVariables { get; } = new() { Scope = 't' };

    public int CursorLine { get; set; } = 1;

    public Value GetOption(string name, char scope = '\0')
    {
        OptionInfo option = Options.Find(name) ?? throw new VimError(113, $"Unknown option: {name}");
        return options.TryGetValue(option.Name, out Value value) ? value
            : option.Default is not { } text ? throw vim.NotModelled($"&{name}")
            : option.Type == OptionType.String ? text
            : (Value)long.Parse(text);
    }

    public void SetOption(string name, char scope, Value value)
    {
        options[Options.Find(name)!.Name] = value;
        vim.IgnoreCase = GetOption("ignorecase").AsNumber != 0;
        vim.MaxFunctionDepth = GetOption("maxfuncdepth").AsNumber;
    }

    public string? GetRegister(char register) => registers.GetValueOrDefault(register);

    public void SetRegister(char register, string text) => registers[register] = text;

    public void Run(ExCommand command) => vim.World.RunCommand(vim, command);

    public (int First, int Last) LinesOf(ExCommand command) => throw vim.NotModelled("a range");

    public bool HasUserCommand(string name) => false;

    public int Exists(string what) => throw vim.NotModelled($"exists('{what}')");

    public bool Fire(string eventName, string match) => false;

    public void Save(Snapshot snapshot)
    {
        snapshot.KeepEntries(options);
        snapshot.KeepEntries(registers);
        snapshot.Keep(BufferVariables);
        snapshot.Keep(WindowVariables);
        snapshot.Keep(TabVariables);
    }
}
