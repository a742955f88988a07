using System.Collections.Immutable;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>The values of options. Each table holds only those that were set, by their full names.</summary>
internal sealed class OptionStore(Interpreter vim, Editor editor)
{
    public static readonly ImmutableDictionary<string, Value> None = ImmutableDictionary<string, Value>.Empty;
    public static readonly OptionInfo Modified = Options.Find("modified")!;

    // A window's table also holds the global values of its options, under this prefix.
    private const string ForAllBuffers = "g:";
    private const long NoLocalUndoLevels = -123456;

    public ImmutableDictionary<string, Value> Global
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                (vim.IgnoreCase, vim.MaxFunctionDepth) = (IsOn("ignorecase"), Columns.Clamp(Number("maxfuncdepth")));
                vim.UsesOldEngine = Number("regexpengine") == 1;
            }
        }
    } = None;

    public static OptionInfo Named(string name, int errorNumber) => Options.Find(name) ?? throw new VimError(errorNumber, $"Unknown option: {name}");

    /// <summary>Where Vim's default depends on the machine, this is the value on a bare Unix one.</summary>
    public static Value DefaultOf(OptionInfo option)
    {
        string text = option.Default ?? option.Name switch
        {
            "shell" => "sh",
            "shellpipe" => "2>&1| tee",
            "shellredir" => ">%s 2>&1",
            "term" or "ttytype" => "dumb",
            "backupdir" or "directory" => ".",
            "ttyfast" => "1",
            _ => "",
        };
        return option.Type == OptionType.String ? text : Coercion.ParseNumber(text);
    }

    public static ImmutableDictionary<string, Value> WithoutLocalValues(ImmutableDictionary<string, Value> window) =>
        window.RemoveRange(window.Keys.Where(name => !name.StartsWith(ForAllBuffers, StringComparison.Ordinal)));

    public long Number(string name) => Get(Options.Find(name)!, '\0').AsNumber;

    public bool IsOn(string name) => Number(name) != 0;

    public string Text(string name) => Get(Options.Find(name)!, '\0').AsString;

    public Value Get(OptionInfo option, char scope) => Get(option, scope, editor.Window);

    public Value Get(OptionInfo option, char scope, Window window)
    {
        if (ReferenceEquals(option, Modified))
        {
            return Value.FromFlag(window.Buffer.IsModified && window.Buffer.Options.GetValueOrDefault("buftype", "").AsString is "" or "acwrite");
        }

        Value value;
        if (scope != 'g' && option.Scope != OptionScope.Global)
        {
            if (LocalTable(option, window).TryGetValue(option.Name, out value))
            {
                return value;
            }

            if (option.Scope == OptionScope.Buffer)
            {
                return DefaultOf(option);
            }

            if (scope == 'l' && option.Scope != OptionScope.Window)
            {
                return NoLocalValue(option);
            }
        }

        bool isSet = option.Scope == OptionScope.Window ? window.Options.TryGetValue(ForAllBuffers + option.Name, out value) : Global.TryGetValue(option.Name, out value);
        return isSet ? value : DefaultOf(option);
    }

    /// <summary>Sets an option from a value of any type, as <c>:let</c> does.</summary>
    public void Assign(OptionInfo option, char scope, Value value)
    {
        if (option.Type == OptionType.String && value.IsFunc && (option.Flags & OptionFlags.Function) != 0)
        {
            vim.Functions.Pin(value.AsFunc);
            value = ValueText.Literal(vim, value);
        }
        else if (option.Type == OptionType.String)
        {
            value = value.Kind is ValueKind.Bool or ValueKind.Special ? throw new VimError(928, "String required") : vim.ToText(value);
        }
        else if (value.IsString && Coercion.ParseNumber(value.AsString) == 0 && (value.AsString.Length == 0 || value.AsString.Trim('0').Length > 0))
        {
            throw new VimError(521, $"Number required: &{option.Name} = '{value.AsString}'");
        }
        else
        {
            value = Coercion.ToNumber(value, vim9: false);
        }

        Set(option, scope, value, written: null);
    }

    /// <param name="written">The item of a <c>:set</c>, for error messages.</param>
    public void Set(OptionInfo option, char scope, Value value, string? written)
    {
        if (option.IsHidden)
        {
            return;
        }

        value = OptionRules.Checked(vim, option, value, written);
        bool isNew = !Equals(Get(option, scope).ToString(), value.ToString());
        Store(option, scope, value);
        editor.Window.WantedColumn = option.Name is "tabstop" or "list" ? null : editor.Window.WantedColumn;
        if ((isNew && OptionRules.HasUnmodelledEffect(option, value)) || editor.Autocommands.AnyFor("OptionSet"))
        {
            vim.World.ApplyOption(vim, option.Name, value);
        }

        if (option.Name is "filetype" or "syntax" && scope != 'g')
        {
            editor.Autocommands.Fire(option.Name == "syntax" ? "Syntax" : "FileType", value.AsString, editor.Buffer.Name, forces: isNew);
        }
    }

    public ImmutableDictionary<string, Value> ForNewBuffer() => Global.RemoveRange(Global.Keys.Where(name =>
        Options.Find(name)!.Scope != OptionScope.Buffer || name is "filetype" or "syntax" or "buftype" or "bufhidden" or "readonly"));

    public static Value NoLocalValue(OptionInfo option) => option.Type == OptionType.String ? "" : option.Name == "undolevels" ? NoLocalUndoLevels : -1;

    private static ImmutableDictionary<string, Value> LocalTable(OptionInfo option, Window window) =>
        option.Scope is OptionScope.Buffer or OptionScope.GlobalOrBuffer ? window.Buffer.Options : window.Options;

    private void Store(OptionInfo option, char scope, Value value)
    {
        var window = editor.Window;
        if (ReferenceEquals(option, Modified))
        {
            window.Buffer.IsModified = value.AsNumber != 0;
            return;
        }

        if (option.Scope != OptionScope.Global && (scope != 'g' || option.Scope == OptionScope.Window))
        {
            var local = scope == 'g' ? Get(option, 'l') : value;
            bool fallsBack = option.Scope is OptionScope.GlobalOrBuffer or OptionScope.GlobalOrWindow && (scope != 'l' || value.ToString() == NoLocalValue(option).ToString());
            var table = fallsBack ? LocalTable(option, window).Remove(option.Name) : LocalTable(option, window).SetItem(option.Name, local);
            _ = option.Scope is OptionScope.Buffer or OptionScope.GlobalOrBuffer ? window.Buffer.Options = table : window.Options = table;
        }

        if (option.Scope == OptionScope.Window && scope != 'l')
        {
            window.Options = window.Options.SetItem(ForAllBuffers + option.Name, value);
        }
        else if (option.Scope == OptionScope.Global || scope != 'l')
        {
            Global = Global.SetItem(option.Name, value);
        }
    }
}
