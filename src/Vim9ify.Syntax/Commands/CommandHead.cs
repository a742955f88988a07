namespace Vim9ify.Syntax;

/// <summary>What stands before a command's argument.</summary>
internal struct CommandHead
{
    public int Start;
    public Modifier[] Modifiers;
    public RangeSyntax? Range;
    public MemberModifiers Access;

    /// <summary>Null for a user command, and for what has no name.</summary>
    public CommandInfo? Command;
    public string Name;
    public int NameStart;
    public int NameEnd;
    public bool Bang;
    public int ArgumentStart;

    /// <summary>Where the head ends, which is where a command without an argument ends.</summary>
    public int End;
    public Dialect Dialect;

    public readonly bool Has(CommandFlags flag) => Command is not null && Command.Has(flag);

    public readonly T Fill<T>(T statement, int end)
        where T : Statement
    {
        statement.Start = Start;
        statement.End = Math.Max(end, End);
        statement.Modifiers = Modifiers;
        statement.Range = Range;
        statement.Name = Name;
        statement.NameStart = NameStart;
        statement.NameEnd = NameEnd;
        statement.Bang = Bang;
        statement.ArgumentStart = Math.Min(ArgumentStart, statement.End);
        statement.Dialect = Dialect;
        return statement;
    }
}
