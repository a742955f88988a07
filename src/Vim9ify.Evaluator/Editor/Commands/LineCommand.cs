using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>A command that works on lines, with its range evaluated and its register and count read.</summary>
internal sealed class LineCommand
{
    public LineCommand(Interpreter vim, ExCommand command)
    {
        (Vim, Source) = (vim, command);
        var info = ExCommands.Find(command.Name)!;
        Lines = command.Range.Length == 0 && info.Has(CommandFlags.DefaultAll) ? new LineRange(1, Editor.Buffer.LineCount, 0) : Addresses.Read(vim, command.Range);
        if (info.Has(CommandFlags.Modifies))
        {
            Editor.CheckModifiable();
        }

        Lines = Lines.Checked(Editor.Buffer.LineCount, info.Has(CommandFlags.ZeroLine));
        Argument = command.Syntax is TextStatement ? "" : command.Argument;
        if (command.Name is "<" or ">")
        {
            Argument = Argument.TrimStart(command.Name[0]).TrimStart(' ', '\t');
        }

        if (info.Has(CommandFlags.Register) && Argument is [var name, ..] && !(info.Has(CommandFlags.Count) && char.IsAsciiDigit(name))
            && (command.Name == "put" ? Registers.IsValid(name) : Registers.IsWritable(name)))
        {
            (Register, Argument) = (name, name == '=' ? "" : Argument[1..].TrimStart(' ', '\t'));
        }

        if (info.Has(CommandFlags.Count) && Argument is [>= '0' and <= '9', ..])
        {
            int length = 0;
            ApplyCount(Addresses.ReadNumber(Argument, ref length));
            Argument = Argument[length..].TrimStart(' ', '\t');
        }

        if (!info.Has(CommandFlags.Extra) && Argument.Length > 0 && !(info.Has(CommandFlags.PrintFlags) && Argument.Trim('l', 'p', '#', ' ').Length == 0))
        {
            throw new VimError(488, $"Trailing characters: {Argument}");
        }
    }

    public Interpreter Vim { get; }

    public Editor Editor => Vim.Editor;

    public ExCommand Source { get; }

    public LineRange Lines { get; private set; }

    /// <summary>NUL if none is named.</summary>
    public char Register { get; }

    /// <summary>What follows the register and the count.</summary>
    public string Argument { get; }

    /// <summary>A count means so many lines from the end of the range.</summary>
    public void ApplyCount(int count) => Lines = count > 0
        ? new LineRange(Lines.Last, (int)Math.Min(Lines.Last + (long)count - 1, Editor.Buffer.LineCount), Lines.Given + 1)
        : throw new VimError(939, "Positive count required");
}
