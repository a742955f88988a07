namespace Vim9ify.Evaluator;

internal enum Outcome
{
    Done,

    /// <summary>Vim beeps, and drops the keys that are left unless the user typed them.</summary>
    Failed,

    Unmodelled,
}

/// <summary>Runs keys as Normal mode commands, for :normal and feedkeys().</summary>
internal sealed class Keyboard(Interpreter vim, Editor editor)
{
    private int depth;

    /// <summary>The kind of the selection that is being made, or NUL. It outlasts a <c>:normal</c>.</summary>
    public char VisualKind
    {
        get;
        set => (field, editor.MayPassLineEnd) = (value, value != '\0');
    }

    public Position VisualStart { get; set; }

    public bool RunNormal(ExCommand command)
    {
        bool wasLineInUse = vim.World.IsMessageLineInUse;
        try
        {
            return TypeOnEachLine(command);
        }
        finally
        {
            vim.World.IsMessageLineInUse |= wasLineInUse;
        }
    }

    /// <summary>False if a key is not modelled; those before it have had their effect.</summary>
    public bool Type(string text, bool remaps, ScriptContext context, bool isTyped = false)
    {
        if (editor.TextLocks > 0)
        {
            throw new VimError(523, "Not allowed here");
        }

        if (depth >= editor.Options.Number("maxmapdepth"))
        {
            throw new VimError(192, "Recursive use of :normal too deep");
        }

        if (editor.Autocommands.AnyFor("ModeChanged") || editor.Autocommands.AnyFor("TextYankPost"))
        {
            return false;
        }

        var keys = new Typeahead(vim, isTyped);
        keys.Push(text, remaps);
        depth++;
        try
        {
            return RunAll(keys, new NormalMode(vim, keys, context));
        }
        finally
        {
            depth--;
            editor.MayPassLineEnd = VisualKind != '\0';
            editor.KeepCursorInText();
            editor.Window.WantedColumn = editor.WantedColumn;
        }
    }

    public void EndVisual()
    {
        var buffer = editor.Buffer;
        (buffer.VisualKind, buffer.Marks) = (VisualKind, buffer.Marks.SetItem('<', VisualStart).SetItem('>', editor.Cursor));
        VisualKind = '\0';
    }

    private bool TypeOnEachLine(ExCommand command)
    {
        // Typed commands are legacy whatever the script is.
        var context = vim.Context with { IsVim9 = false, Version = 1 };
        if (command.Range.Length == 0)
        {
            return Type(command.Argument, remaps: !command.Bang, context);
        }

        var (first, last) = editor.LinesOf(command);
        return Enumerable.Range(first, last - first + 1).All(line =>
        {
            editor.MoveTo(new Position(line, 0));
            return Type(command.Argument, remaps: !command.Bang, context);
        });
    }

    /// <summary>A failure drops the keys that are left only if the user would notice it.</summary>
    private bool RunAll(Typeahead keys, NormalMode mode)
    {
        VimError? postponed = null;
        var outcome = Outcome.Done;
        while (outcome != Outcome.Unmodelled && !keys.IsEmpty)
        {
            try
            {
                outcome = mode.RunCommand();
                if (outcome == Outcome.Failed && vim.ErrorSilence == 0)
                {
                    keys.DropUntyped();
                }
            }
            catch (VimError error) when (error is { ExceptionText: null, IsReported: false } && (vim.ErrorSilence > 0 || vim.TryLevel > 0))
            {
                if (vim.ErrorSilence > 0)
                {
                    vim.Raise(error);
                }
                else
                {
                    postponed ??= error;
                }
            }
        }

        return postponed is null || outcome == Outcome.Unmodelled ? outcome != Outcome.Unmodelled : throw postponed;
    }
}
