namespace Vim9ify.Syntax;

/// <summary>What an Ex command accepts.</summary>
[Flags]
public enum CommandFlags
{
    None = 0,
    Range = 1 << 0,
    Bang = 1 << 1,

    /// <summary>It takes an argument.</summary>
    Extra = 1 << 2,

    /// <summary>Wildcards, % and # expand in the argument.</summary>
    Files = 1 << 3,

    /// <summary>A bar ends the argument. Without this flag the command finds its own end.</summary>
    Bar = 1 << 4,

    /// <summary>A comment character is part of the argument.</summary>
    NoComment = 1 << 5,
    Count = 1 << 6,
    Register = 1 << 7,

    /// <summary>Vim9 script does not allow a shortened name.</summary>
    Whole = 1 << 8,

    /// <summary>Vim9 script needs no white space after the name.</summary>
    NonWhiteOk = 1 << 9,
    ExprArg = 1 << 10,
    OneWord = 1 << 11,

    /// <summary>Without a range it works on all lines.</summary>
    DefaultAll = 1 << 12,
    NeedsArgument = 1 << 13,
    ZeroLine = 1 << 14,
    KeepsCtrlV = 1 << 15,
    PlusCommand = 1 << 16,
    PlusOptions = 1 << 17,

    /// <summary>It needs a modifiable buffer.</summary>
    Modifies = 1 << 18,

    /// <summary>The flags l, # and p may follow the count.</summary>
    PrintFlags = 1 << 19,

    /// <summary>Its range counts lines, not windows, buffers or the like.</summary>
    LineRange = 1 << 20,
}

public sealed record CommandInfo(string Name, CommandFlags Flags, bool InVim90)
{
    public bool Has(CommandFlags flag) => (Flags & flag) != 0;
}

/// <summary>Vim's built-in Ex commands.</summary>
public static partial class ExCommands
{
    private const int Seconds = 32;

    private static readonly CommandInfo[] Table = Rows();
    private static readonly CommandInfo[]?[] ByStart = new CommandInfo[]?[128 * Seconds];

    public static IReadOnlyList<CommandInfo> All => Table;

    /// <summary>The command that a full or shortened name means in legacy script.</summary>
    public static CommandInfo? Find(string nameAsWritten) => Find(nameAsWritten.AsSpan());

    public static CommandInfo? Find(ReadOnlySpan<char> nameAsWritten)
    {
        if (nameAsWritten.IsEmpty || !char.IsAscii(nameAsWritten[0]))
        {
            return null;
        }

        if (nameAsWritten is "fina")
        {
            nameAsWritten = "finally";
        }

        int start = StartOf(nameAsWritten);
        foreach (var command in ByStart[start] ??= StartingWith(start))
        {
            if (command.Name.AsSpan().StartsWith(nameAsWritten))
            {
                return command;
            }
        }

        return null;
    }

    /// <summary>A number for the first two characters of a name.</summary>
    private static int StartOf(ReadOnlySpan<char> name) => (name[0] * Seconds) + (name.Length > 1 ? name[1] % Seconds : 0);

    private static CommandInfo[] StartingWith(int start) =>
        Array.FindAll(Table, command => StartOf(command.Name) == start || StartOf(command.Name.AsSpan(0, 1)) == start);
}
