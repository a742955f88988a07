using System.Collections.Immutable;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

[Flags]
public enum EditorParts
{
    None = 0,
    Text = 1,
    Cursor = 2,
    Options = 4,
    Registers = 8,

    /// <summary>Mappings, user commands and autocommands.</summary>
    Code = 16,
    All = 31,
}

/// <summary>Remembers the editor's state just well enough to tell which parts have changed since.</summary>
public readonly struct EditorStamp(Editor editor)
{
    private readonly (object, object, object, string) text = (editor.Buffers, editor.Buffer.Lines, editor.Window, editor.Buffer.Name);
    private readonly (Position, object) cursor = (editor.Cursor, editor.Buffer.Marks);
    private readonly (object, object, object) options = (editor.Options.Global, editor.Buffer.Options, editor.Window.Options);
    private readonly (object, string?) registers = (editor.Registers.Stored, editor.Searches.LastPattern);
    private readonly (object, object, object) code = (editor.Mappings.All, editor.UserCommands.All, editor.Autocommands.All);

    public EditorParts ChangesIn(Editor later)
    {
        var now = new EditorStamp(later);
        return (text == now.text ? 0 : EditorParts.Text)
            | (cursor == now.cursor ? 0 : EditorParts.Cursor)
            | (options == now.options ? 0 : EditorParts.Options)
            | (registers == now.registers ? 0 : EditorParts.Registers)
            | (code == now.code ? 0 : EditorParts.Code);
    }
}

/// <summary>The editor's state as named values. Stored code is left out, since its text depends on the dialect.</summary>
public static class EditorFacts
{
    public static VimDict Of(Editor editor, EditorParts parts)
    {
        var facts = new VimDict();
        if (parts.HasFlag(EditorParts.Text))
        {
            editor.Buffers.ForEach(buffer => facts[buffer == editor.Buffer ? "the buffer" : $"buffer {buffer.Number}"] = VimList.FromStrings(buffer.GetLines(1, buffer.LineCount)));
            facts["the buffer's name"] = editor.Buffer.Name;
        }

        if (parts.HasFlag(EditorParts.Cursor))
        {
            facts["the cursor"] = Show(editor.Cursor);
            foreach (var (name, position) in editor.Buffer.Marks)
            {
                facts[$"the mark {name}"] = Show(position);
            }
        }

        if (parts.HasFlag(EditorParts.Options))
        {
            AddOptions(facts, "&g:", editor.Options.Global);
            AddOptions(facts, "&l:", editor.Buffer.Options);
            AddOptions(facts, "&l:", editor.Window.Options);
        }

        if (parts.HasFlag(EditorParts.Registers))
        {
            facts["@/"] = editor.Searches.LastPattern ?? "";
            foreach (var (name, register) in editor.Registers.Stored)
            {
                facts[$"@{name}"] = register.Text;
            }
        }

        if (parts.HasFlag(EditorParts.Code))
        {
            foreach (var code in StoredCode.In(editor, _ => true))
            {
                facts[$"the {code.Kind.ToString().ToLowerInvariant()} {code.Name}"] = code.Traits;
            }
        }

        return facts;
    }

    /// <summary>Gives the buffer a text, with a Visual selection and a change that end at the cursor.</summary>
    public static void Fill(Editor editor, IEnumerable<string> lines, int line, int column)
    {
        editor.LoadLines(lines);
        editor.MoveTo(new Position(line, column - 1));
        editor.SetMark('<', new Position(1, 0));
        editor.SetMark('>', editor.Cursor);
        editor.Buffer.Changed = (new Position(1, 0), editor.Cursor);
    }

    public static void WithoutAutocommands(Interpreter vim, Action<Interpreter> change)
    {
        var autocommands = vim.Editor.Autocommands;
        var state = autocommands.State;
        try
        {
            autocommands.State = state.All.IsEmpty ? state : state with { All = [] };
            change(vim);
        }
        finally
        {
            autocommands.State = state;
        }
    }

    private static VimList Show(Position position) => new([position.Line, position.Column + 1L]);

    /// <summary>A global value that was set to its default is no different from one that was never set.</summary>
    private static void AddOptions(VimDict facts, string prefix, ImmutableDictionary<string, Value> table)
    {
        foreach (var (name, value) in table)
        {
            var option = Options.Find(name.StartsWith("g:", StringComparison.Ordinal) ? name[2..] : name)!;
            if ((prefix == "&l:" && option.Scope != OptionScope.Buffer) || !Equality.AreEqual(value, OptionStore.DefaultOf(option)))
            {
                facts[prefix + name] = StoredCode.HoldsCode(option) && value.AsString.Length > 0 ? "(code)" : value;
            }
        }
    }
}
