namespace Vim9ify.Evaluator;

/// <summary>A variable's or function's name as some code wrote it, ready to be looked up.</summary>
internal sealed partial class Name
{
    /// <summary>The scopes that a script may name.</summary>
    private const string Scopes = "gbwtslav";

    public Name(char scope, string key, Mode mode)
    {
        Scope = scope;
        Key = key;
        Hash = VimDict.HashOf(key);
        Mode = mode;
        IsAutoload = key.Contains('#') && scope is '\0' or 'g';
        IsOldVimVariable = scope == '\0' && IsOldVimVariableName(key);
    }

    public char Scope { get; }

    public string Key { get; }

    public ulong Hash { get; }

    public Mode Mode { get; }

    public bool IsAutoload { get; }

    /// <summary>The slot of a legacy local, or -1.</summary>
    public int Slot { get; init; } = -1;

    public string Text => Scope == '\0' ? Key : $"{Scope}:{Key}";

    private bool IsOldVimVariable { get; }

    /// <summary>Whether the bare name means a v: variable before scriptversion 3.</summary>
    public static bool IsOldVimVariableName(string key) => key is "count" or "errmsg" or "shell_error" or "this_session" or "version";

    public static Name Parse(string text, Mode mode)
    {
        if (text.StartsWith("<SID>", StringComparison.OrdinalIgnoreCase))
        {
            return new Name('s', text[5..], mode);
        }

        return text.Length > 1 && text[1] == ':' && Scopes.Contains(text[0]) ? new Name(text[0], text[2..], mode) : new Name('\0', text, mode);
    }

    /// <summary>Finds the variable without loading a script or asking the world.</summary>
    public Variable? Find(Frame frame)
    {
        switch (Scope)
        {
            case '\0' when IsAutoload:
                return frame.Vim.Globals.Find(Key, Hash);
            case '\0':
                return FindBare(frame);
            case 's':
                return frame.Script.FindVariable(Key, Hash, frame.Block);
            case 'l':
                return FindLocal(frame);
            case 'a':
                for (LegacyScope? scope = frame.Locals; scope is not null; scope = scope.Outer)
                {
                    if (scope.Arguments.Find(Key, Hash) is { } argument)
                    {
                        return argument;
                    }
                }

                return null;
            case 'v':
                return frame.Vim.VimVariables.Find(Key, Hash);
            default:
                return ScopeDict(frame)?.Find(Key, Hash);
        }
    }

    /// <summary>Finds the variable, loading its autoload script or asking the world if need be.</summary>
    public Variable? FindOrLoad(Frame frame)
    {
        Variable? variable = Find(frame);
        if (variable is null && IsAutoload && frame.Vim.Scripts.Autoload(Key, again: false))
        {
            variable = Find(frame);
        }

        return variable ?? AskWorld(frame);
    }

    public Value Read(Frame frame) => TryRead(frame, out Value value) ? value : throw Undefined(frame);

    /// <summary>Reads a variable, a whole scope, or in Vim9 a function.</summary>
    public bool TryRead(Frame frame, out Value value)
    {
        if (Key.Length == 0)
        {
            VimDict? scope = ScopeDict(frame);
            value = scope ?? VimDict.Null;
            return scope is not null;
        }

        if (Find(frame) is { } known)
        {
            value = Mode == Mode.Legacy && known.Value.Reference is not (null or string) ? RealizeNull(known) : known.Value;
            return true;
        }

        if (Mode != Mode.Legacy && frame.Vim.Functions.Find(frame, this) is UserFunction function)
        {
            value = function.Reference(Scope == 'g');
            return true;
        }

        Variable? loaded = FindOrLoad(frame);
        if (loaded is null && IsAutoload && Mode != Mode.Legacy && frame.Vim.Functions.Find(frame, this) is UserFunction late)
        {
            value = late.Reference(Scope == 'g');
            return true;
        }

        value = loaded?.Value ?? default;
        return loaded is not null;
    }

    /// <summary>The script that the name stands for, if it is an import's.</summary>
    public ScriptState? FindImport(Frame frame) =>
        (Scope == 's' || (Scope == '\0' && Mode != Mode.Legacy)) && frame.Script.Imports.TryGetValue(Key, out Import? import) ? import.Script : null;

    /// <param name="restOfLine">The text from the name on, where it is known.</param>
    public VimError Undefined(Frame frame, string? restOfLine = null)
    {
        if (FindImport(frame) is not null)
        {
            return new VimError(1060, $"Expected dot after name: {restOfLine ?? Text}");
        }

        // The compile checks have seen the variable, so the script has been cleared since.
        return Mode == Mode.Compiled && Scope == '\0' && !IsAutoload && frame.Script.Sourcings > 1
            ? new VimError(1149, $"Script variable is invalid after reload in function {frame.Function?.Name}")
            : new VimError(121, $"Undefined variable: {Text}");
    }

    /// <summary>Legacy code turns a null container in any scope but g: into an empty one by reading it.</summary>
    private Value RealizeNull(Variable variable)
    {
        if (variable.Value.IsNull && Scope != 'g' && (Scope != '\0' || Slot >= 0))
        {
            variable.Value = Typing.Realize(variable.Value);
        }

        return variable.Value;
    }

    public Variable? AskWorld(Frame frame)
    {
        bool isOutside = Scope is 'g' or 'b' or 'w' or 't' || IsAutoload;
        return isOutside && frame.Vim.World.TryReadVariable(frame.Vim, Scope == '\0' ? $"g:{Key}" : Text, out Value value)
            ? ScopeDict(frame)!.Set(Key, Hash, value)
            : null;
    }

    private Variable? FindBare(Frame frame)
    {
        if (Mode == Mode.Legacy)
        {
            return IsOldVimVariable && frame.Version < 3 ? frame.Vim.VimVariables.Find(Key, Hash)
                : frame.Locals is null ? frame.Vim.Globals.Find(Key, Hash)
                : FindLocal(frame);
        }

        if (frame.ExposedLocals is { } exposed && exposed.TryGetValue(Key, out int slot))
        {
            return frame.Slots[slot];
        }

        return FindLocal(frame) ?? frame.Script.FindVariable(Key, Hash, frame.Block);
    }

    private Variable? FindLocal(Frame frame)
    {
        for (LegacyScope? scope = frame.Locals; scope is not null; scope = scope.Outer)
        {
            if (scope.Find(Key, Hash) is { } variable)
            {
                return variable;
            }
        }

        return null;
    }

    /// <summary>The dict in which a new variable of this name goes.</summary>
    private VimDict? ScopeDict(Frame frame) => Scope switch
    {
        'g' => frame.Vim.Globals,
        's' => frame.Script.Variables,
        'v' => frame.Vim.VimVariables,
        'b' => frame.Vim.Editor.BufferVariables,
        'w' => frame.Vim.Editor.WindowVariables,
        't' => frame.Vim.Editor.TabVariables,
        'l' => frame.Locals?.Locals,
        'a' => frame.Locals?.Arguments,
        '\0' when IsAutoload => frame.Vim.Globals,
        '\0' when IsOldVimVariable && Mode == Mode.Legacy && frame.Version < 3 => frame.Vim.VimVariables,
        '\0' => frame.Locals?.Locals ?? (Mode == Mode.Legacy ? frame.Vim.Globals : frame.Script.Variables),
        _ => null,
    };
}
