using System.Collections.Immutable;

namespace Vim9ify.Evaluator;

/// <summary>Types text. Whatever would indent, wrap or complete is not modelled.</summary>
internal sealed class InsertMode(Interpreter vim, Typeahead keys, CommandLine commandLine)
{
    private readonly Editor editor = vim.Editor;
    private Position start;
    private string inserted = "";

    public static bool IsPlain(Editor editor) => editor.Options.Number("textwidth") == 0 && editor.Options.Number("wrapmargin") == 0
        && !editor.Options.IsOn("cindent") && !editor.Options.IsOn("smartindent") && editor.Options.Text("indentexpr").Length == 0
        && !editor.Options.Text("formatoptions").Contains('a') && !editor.Autocommands.AnyFor("Insert");

    /// <summary>Whether a line that is opened next to the cursor's starts empty.</summary>
    public static bool OpensPlainLines(Editor editor) => !editor.Options.IsOn("autoindent") && !editor.Options.Text("formatoptions").AsSpan().ContainsAny('r', 'o');

    /// <param name="separator">What comes before each repetition of the text.</param>
    public Outcome Run(int count, string separator = "")
    {
        editor.CheckModifiable();
        editor.MayPassLineEnd = true;
        start = editor.Cursor;
        for (string key = keys.Read(MapModes.Insert); ; key = keys.Read(MapModes.Insert))
        {
            if (Abbreviates(key))
            {
                continue;
            }

            if (key is KeyText.Escape or "\x03")
            {
                break;
            }

            if (Handle(key) is not Outcome.Done and var outcome)
            {
                return outcome;
            }
        }

        string once = inserted;
        for (int round = 1; round < count; round++)
        {
            Insert(separator + once);
        }

        editor.KeyMemory = editor.KeyMemory with { Inserted = once.Length > 0 ? once : editor.KeyMemory.Inserted };
        editor.Buffer.Changed = (start, editor.Cursor);
        editor.Buffer.Marks = editor.Buffer.Marks.SetItem('^', editor.Cursor);
        editor.MayPassLineEnd = false;
        editor.Cursor = editor.Cursor with { Column = Columns.Before(editor.CursorLineText, editor.Cursor.Column) };
        return Outcome.Done;
    }

    private Outcome Handle(string key)
    {
        var options = editor.Options;
        switch (key)
        {
            case "\r" or "\n" when OpensPlainLines(editor):
                Insert("\n");
                break;
            case "\t" when options.Number("softtabstop") == 0 && !options.IsOn("smarttab"):
                Insert(options.IsOn("expandtab") ? new string(' ', editor.TabStop - (Columns.OnScreen(editor.CursorLineText, editor.Cursor.Column, editor.TabStop) % editor.TabStop)) : key);
                break;
            case "\x16" when keys.Read(MapModes.None) is [not '\n' and var literal] && !char.IsAsciiLetterOrDigit(literal):
                Insert($"{literal}");
                break;
            case "\x12" when commandLine.ReadRegister() is { } text:
                keys.Push(text, remaps: false);
                break;
            case var _ when key == KeyText.Command || key == KeyText.ScriptCommand:
                return commandLine.RunMapped(key == KeyText.ScriptCommand);
            case var _ when KeyText.Erases(key) && inserted is [.., not ('\n' or ' ')] && editor.Cursor.Column > 0:
                Erase(editor.Cursor.Column - Columns.Before(editor.CursorLineText, editor.Cursor.Column));
                break;
            case var _ when KeyText.IsText(key):
                Insert(key);
                break;
            default:
                return key == KeyText.Ignore ? Outcome.Done : Outcome.Unmodelled;
        }

        return Outcome.Done;
    }

    private void Insert(string text)
    {
        vim.Budget.Reserve(inserted.Length);
        inserted += text;
        editor.Cursor = Edits.InsertText(editor, editor.Cursor, ImmutableList.Create(text.Split('\n')));
    }

    private void Erase(int length)
    {
        var cursor = editor.Cursor with { Column = editor.Cursor.Column - length };
        editor.SetLine(cursor.Line, editor.CursorLineText.Remove(cursor.Column, length));
        (editor.Cursor, inserted) = (cursor, inserted[..Math.Max(inserted.Length - length, 0)]);
    }

    /// <summary>Replaces the word that a key ends, if it is an abbreviation. The key is then read again.</summary>
    private bool Abbreviates(string key)
    {
        if (inserted.Length == 0 || !keys.Abbreviates || (KeyText.IsText(key) ? IsKeyword(key, 0) : key is not ("\r" or "\n" or "\t" or KeyText.Escape)))
        {
            return false;
        }

        string word = inserted[WordStart()..];
        if (editor.Mappings.In(MapModes.Insert, abbreviations: true).FirstOrDefault(each => each.Keys == word) is not { } abbreviation)
        {
            return false;
        }

        keys.Push(key, remaps: false);
        keys.Push(keys.ActionOf(abbreviation), abbreviation);
        Erase(word.Length);
        return true;
    }

    private int WordStart()
    {
        int last = Columns.Before(inserted, inserted.Length);
        bool? kind = !IsKeyword(inserted, last) ? null : last == 0 || IsKeyword(inserted, Columns.Before(inserted, last));
        int index = last;
        while (index > 0 && Columns.Before(inserted, index) is var before && inserted[before] is not (' ' or '\t' or '\n') && (kind is null || IsKeyword(inserted, before) == kind))
        {
            index = before;
        }

        return index;
    }

    private bool IsKeyword(string text, int index) => Columns.ClassAt(text, index, vim.Patterns.Keyword) > 1;
}
