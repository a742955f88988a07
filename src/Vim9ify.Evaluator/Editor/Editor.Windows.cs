namespace Vim9ify.Evaluator;

/// <summary>Making, showing and removing buffers and windows.</summary>
public sealed partial class Editor
{
    private int lastBufferNumber = 1;
    private int lastWindowId = 1000;

    public List<Window> Windows => [.. Layout.Windows];

    internal Layout Layout { get; private set; }

    internal Window? PreviousWindow { get; private set; }

    internal TextBuffer? FindBuffer(long number) => Buffers.Find(buffer => buffer.Number == number);

    internal TextBuffer? FindFile(string name) => Buffers.Find(buffer => buffer.Name.Length > 0 && vim.Files.FullPath(buffer.Name) == vim.Files.FullPath(name));

    /// <summary>A window by its number or id; 0 is the current one.</summary>
    internal Window? FindWindow(long number) =>
        number == 0 ? Window : number >= 1000 ? Windows.Find(window => window.Id == number) : Windows.ElementAtOrDefault(Columns.Clamp(number) - 1);

    internal int NumberOf(Window? window) => window is null ? 0 : Windows.IndexOf(window) + 1;

    internal TextBuffer AddBuffer(string name, bool isListed)
    {
        vim.Budget.Step(Buffers.Count);
        var buffer = new TextBuffer(++lastBufferNumber, name) { Options = Options.ForNewBuffer() };
        buffer.Options = buffer.Options.SetItem("buflisted", Value.FromFlag(isListed));
        Buffers = Buffers.Add(buffer);
        return buffer;
    }

    internal void Load(TextBuffer buffer)
    {
        bool hasFile = buffer.Name.Length > 0 && buffer.Options.GetValueOrDefault("buftype", "").AsString is "" or "nowrite" or "acwrite" or "help";
        string text = !hasFile ? "" : vim.Files.Read(buffer.Name) ?? "";
        vim.Budget.Reserve(text.Length);
        bool isDos = text.Contains('\n') && text.AsSpan().Count("\r\n") == text.AsSpan().Count('\n');
        text = isDos ? text.Replace("\r\n", "\n") : text;
        buffer.Lines = text.Length == 0 ? [] : [.. (text.EndsWith('\n') ? text[..^1] : text).Split('\n').Select(line => line.Replace('\0', '\n'))];
        buffer.Options = buffer.Options.SetItem("fileformat", isDos ? "dos" : "unix");
        buffer.Touch();
        (buffer.IsLoaded, buffer.IsModified) = (true, false);
    }

    internal bool IsShownElsewhere(TextBuffer buffer) => Windows.Exists(window => window != Window && window.Buffer == buffer);

    /// <summary>Whether taking the buffer out of a window would lose its changes.</summary>
    internal bool WouldLoseChanges(Window window) =>
        Options.Get(OptionStore.Modified, 'l', window).AsNumber != 0 && !Hides(window.Buffer) && Windows.Count(each => each.Buffer == window.Buffer) == 1;

    /// <summary>Puts another buffer in the current window.</summary>
    internal void Show(TextBuffer buffer)
    {
        var old = Buffer;
        old.LastCursor = Cursor;
        Window.Alternate = old == buffer || vim.HasModifier("keepalt") ? Window.Alternate : old;
        Window.Buffer = buffer;
        Window.Options = old == buffer ? Window.Options : OptionStore.WithoutLocalValues(Window.Options);
        Window.BeforeJump = new Position(1, 0);
        if (!buffer.IsLoaded)
        {
            Load(buffer);
        }

        MoveTo(buffer.LastCursor);
        Abandon(old);
    }

    internal void Split(bool inRow, bool after, bool atEdge)
    {
        var added = new Window(++lastWindowId, Buffer) { Cursor = Cursor, BeforeJump = Window.BeforeJump, Alternate = Window.Alternate, Options = Window.Options };
        Layout = Layout.Split(atEdge ? null : Window, added, inRow, after);
        Enter(added);
    }

    internal void Enter(Window window)
    {
        if (window != Window)
        {
            (PreviousWindow, Window) = (Window, window);
            KeepCursorInText();
        }
    }

    internal void Close(Window window, bool keepsBuffer = false)
    {
        Layout = Layout.Without(window, inRow => Options.IsOn(inRow ? "splitright" : "splitbelow"), out var heir);
        window.Buffer.LastCursor = window.Cursor;
        if (window == Window)
        {
            Window = heir;
            KeepCursorInText();
        }

        PreviousWindow = PreviousWindow == window ? null : PreviousWindow;
        if (!keepsBuffer)
        {
            Abandon(window.Buffer);
        }
    }

    /// <summary>Frees a buffer that no window shows.</summary>
    /// <param name="how">"unload", "delete" or "wipe", as in 'bufhidden'.</param>
    internal void Discard(TextBuffer buffer, string how)
    {
        (buffer.IsLoaded, buffer.IsModified, buffer.Lines) = (false, false, []);
        if (how == "wipe" || buffer.Name.Length == 0)
        {
            Buffers = Buffers.Remove(buffer);
            Windows.ForEach(window => window.Alternate = window.Alternate == buffer ? null : window.Alternate);
        }
        else if (how == "delete")
        {
            buffer.Options = Options.ForNewBuffer().SetItem("buflisted", 0);
            buffer.Marks = buffer.Marks.Clear();
            buffer.Variables.Select(variable => variable.Key).Where(key => key != "changedtick").ToList().ForEach(key => buffer.Variables.Remove(key));
        }

        if (how == "wipe" || how == "delete" || buffer.Name.Length == 0)
        {
            Mappings.All = Mappings.All.RemoveAll(mapping => mapping.Buffer == buffer);
            UserCommands.All = UserCommands.All.RemoveRange(UserCommands.All.Keys.Where(key => key.Buffer == buffer.Number));
        }
    }

    /// <summary>Runs something with another window current, without entering it.</summary>
    internal T In<T>(Window window, Func<T> action)
    {
        var outer = Window;
        Window = window;
        try
        {
            return action();
        }
        finally
        {
            Window = Layout.Windows.Contains(outer) || !Layout.Windows.Contains(Window) ? outer : Window;
        }
    }

    internal T In<T>(TextBuffer buffer, Func<T> action) => In(WindowFor(buffer), action);

    /// <summary>A window on a buffer; one outside the layout if the buffer is hidden.</summary>
    internal Window WindowFor(TextBuffer buffer) => buffer == Buffer ? Window : Windows.Find(window => window.Buffer == buffer) ?? new Window(0, buffer);

    private static string WhenHidden(TextBuffer buffer) => buffer.Options.TryGetValue("bufhidden", out var value) ? value.AsString : "";

    private bool Hides(TextBuffer buffer) => WhenHidden(buffer) is "hide" || (WhenHidden(buffer) is "" && (Options.IsOn("hidden") || vim.HasModifier("hide")));

    private void Abandon(TextBuffer buffer)
    {
        if (!Hides(buffer) && !Windows.Exists(window => window.Buffer == buffer))
        {
            Discard(buffer, WhenHidden(buffer));
        }
    }
}
