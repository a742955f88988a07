namespace Vim9ify.Syntax;

/// <summary>Commands that hold other commands.</summary>
internal sealed partial class CommandParser
{
    private readonly HashSet<string> commandsWithBar = ["CompilerSet"];

    private Statement ParseGlobal(in CommandHead head)
    {
        var statement = new GlobalStatement { Delimiter = scanner.Current };
        CheckDelimiter(head, whenMissing: 148);
        if (scanner.Accept('\\'))
        {
            scanner.Advance(scanner.Current is '/' or '?' or '&' ? 1 : throw scanner.Error(10));
            statement.PatternStart = statement.PatternEnd = scanner.EndOffset;
        }
        else
        {
            scanner.Advance();
            (statement.PatternStart, statement.PatternEnd) = SkipPattern(statement.Delimiter);
            scanner.Advance();
        }

        scanner.SkipWhite();
        while (scanner[scanner.LineEnd - 1] == '\\' && scanner.ExtendLine())
        {
        }

        return ParseHostBody(head, statement, allowsBlock: false);
    }

    private void CheckDelimiter(in CommandHead head, int whenMissing)
    {
        if (scanner.AtLineEnd || char.IsAsciiLetter(scanner.Current))
        {
            throw scanner.Error(scanner.AtLineEnd ? whenMissing : 146);
        }

        // Only a lone s or g could be taken for a variable.
        bool isOneLetter = scanner.IsVim9 && head.NameEnd - head.NameStart == 1 && !head.Bang;
        if (isOneLetter && scanner.AfterWhite)
        {
            throw scanner.Error(1242);
        }

        if (isOneLetter && scanner.Current is ':' or '-' or '.')
        {
            throw scanner.Error(1241);
        }
    }

    private (int Start, int End) SkipPattern(char delimiter)
    {
        int start = scanner.EndOffset;
        Patterns.SkipTo(scanner, delimiter);
        return (start, scanner.EndOffset);
    }

    private Statement ParseAutocmd(in CommandHead head)
    {
        var statement = new AutocmdStatement();
        string events = TakeAutocmdWord();
        if (IsAutocmdGroup(events))
        {
            statement.Group = events;
            events = TakeAutocmdWord();
        }

        if (scanner.Current == '|' || scanner.AtLineEnd || (scanner.IsCommentAt(scanner.Index) && (events.Length == 0 || scanner.IsVim9)))
        {
            return Finish(head, new RawStatement());
        }

        int patternStart = scanner.Index;
        while (!scanner.AtLineEnd && (!Chars.IsWhite(scanner.Current) || scanner.Peek(-1) == '\\'))
        {
            scanner.Advance();
        }

        (statement.Events, statement.Pattern) = (events.Split(',', StringSplitOptions.RemoveEmptyEntries), scanner.TextFrom(patternStart));
        scanner.SkipWhite();
        for (int round = 0; round < 2; round++)
        {
            statement.Once |= scanner.AcceptWord("++once");
            statement.Nested |= scanner.AcceptWord("++nested") || (!scanner.IsVim9 && scanner.AcceptWord("nested"));
        }

        if (scanner.IsVim9 && scanner.SeesWord("nested"))
        {
            throw scanner.Error(1078);
        }

        return scanner.AtLineEnd ? Finish(head, new RawStatement()) : ParseHostBody(head, statement, allowsBlock: true);
    }

    private string TakeAutocmdWord()
    {
        string word = scanner.IsCommentAt(scanner.Index) ? "" : scanner.Take(static c => !Chars.IsWhite(c) && c != '|');
        scanner.SkipWhite();
        return word;
    }

    /// <summary>Vim knows which groups exist. Here an unknown first word is a group unless what follows reads as a pattern.</summary>
    private bool IsAutocmdGroup(string word)
    {
        if (word is "" or "*" || word.Contains(',') || AutocmdEvents.Contains(word))
        {
            return false;
        }

        int end = scanner.EndOf(scanner.Index, static c => !Chars.IsWhite(c) && c != '|');
        if (scanner.Slice(scanner.Index, end) is "*")
        {
            int afterPattern = scanner.EndOf(scanner.WhiteEnd(end), static c => !Chars.IsWhite(c));
            return scanner.IsCommandEndAt(scanner.WhiteEnd(afterPattern)) || scanner[scanner.WhiteEnd(end)] == '|';
        }

        return scanner.AtCommandEnd || scanner.EndOf(scanner.Index, static c => char.IsAsciiLetter(c) || c == ',' || Holes.IsHole(c)) == end;
    }

    private Statement ParseUserCommand(in CommandHead head)
    {
        var attributes = new List<CommandAttribute>();
        for (; scanner.Current == '-' || AtAttributeHole(); scanner.SkipWhite())
        {
            int start = scanner.Offset;
            scanner.Accept('-');
            string name = scanner.Take(static c => !Chars.IsWhite(c) && c != '=');
            string? value = scanner.Accept('=') ? scanner.Take(static c => !Chars.IsWhite(c)) : null;
            attributes.Add(scanner.Finish(new CommandAttribute { Name = name, Value = value }, start));
        }

        string commandName = scanner.Take(static c => char.IsAsciiLetterOrDigit(c) || Holes.IsHole(c));
        if (!Chars.IsWhite(scanner.Current) && !scanner.AtCommandEnd)
        {
            throw scanner.Error(182);
        }

        if (attributes.Count == 0 && scanner.AtCommandEnd)
        {
            scanner.Index = scanner.LineEnd;
            return Finish(head, new RawStatement());
        }

        if (commandName is not [(>= 'A' and <= 'Z') or > '\xFF', ..])
        {
            throw scanner.Error(183);
        }

        if (attributes.Exists(attribute => attribute.Name.Equals("bar", StringComparison.OrdinalIgnoreCase)))
        {
            commandsWithBar.Add(commandName);
        }

        scanner.SkipWhite();
        return ParseHostBody(head, new UserCommandStatement { Attributes = [.. attributes], CommandName = commandName }, allowsBlock: true);
    }

    /// <summary>A hole before a word that can be the command's name stands for attributes.</summary>
    private bool AtAttributeHole() => Holes.IsHole(scanner.Current) && Chars.IsWhite(scanner.Peek())
        && scanner[scanner.WhiteEnd(scanner.Index + 1)] == '-';

    /// <summary>The body runs later in the dialect of the script, whatever modifier the host has.</summary>
    private HostStatement ParseHostBody(in CommandHead head, HostStatement host, bool allowsBlock)
    {
        int errorCount = Errors.Count;
        var mode = scanner.Mode with { IsCompiled = false };
        mode.InUserCommand |= host is UserCommandStatement;
        mode.InFunction &= !allowsBlock;
        host.BodyStart = scanner.Offset;
        if (allowsBlock && scanner.Current == '{' && scanner.IsCommandEndAt(scanner.WhiteEnd(scanner.Index + 1)) && scanner.HasNextLine)
        {
            host.Body = ParseNested(mode with { ScriptDialect = Dialect.Vim9, IsOneString = false }, EndOfCommandBlock(), ListKind.Commands);
        }
        else
        {
            if (host is not GlobalStatement)
            {
                scanner.ExtendToEnd();
            }

            host.Body = ParseOneLineBody(mode);
        }

        Errors.Truncate(errorCount);
        scanner.Index = scanner.LineEnd;
        Finish(head, host);
        host.End = host.Body is [.., var last] ? Math.Max(host.End, last.End) : host.End;
        host.BodyStart = Math.Min(host.BodyStart, host.End);
        return host;
    }

    private Statement[] ParseOneLineBody(ParseMode mode)
    {
        int newline = scanner.Rest.IndexOf('\n');
        if (newline < 0 && mode.InUserCommand && scanner.Rest.Contains("<bar>", StringComparison.OrdinalIgnoreCase))
        {
            var line = scanner.Save();
            scanner.Enter(Placeholders.RestWithBars(scanner));
            var commands = ParseNested(mode, limit: 0, ListKind.Commands);
            scanner.Restore(line);
            return commands;
        }

        if (newline < 0)
        {
            return ParseNested(mode, limit: 0, ListKind.Commands);
        }

        // Only a string of commands has newlines in a line, and there indexes are offsets.
        var whole = scanner.Save();
        scanner.LineEnd = scanner.Index + newline;
        scanner.NextLineStart = scanner.LineEnd + 1;
        var body = ParseNested(mode, whole.Line.End, ListKind.Commands);
        scanner.Restore(whole);
        return body;
    }

    /// <summary>The block of a command or autocommand ends at the first line that starts with a closing brace.</summary>
    private int EndOfCommandBlock()
    {
        var start = scanner.Save();
        while (scanner.NextRawLine())
        {
            if (scanner[scanner.WhiteEnd(scanner.Index)] == '}')
            {
                int end = scanner.NextLineStart;
                scanner.Restore(start);
                return end;
            }
        }

        throw scanner.Error(1026);
    }

    private RawStatement ParseUserCommandCall(in CommandHead head)
    {
        if (commandsWithBar.Contains(head.Name))
        {
            ArgumentEnds.SkipToBar(scanner, CommandFlags.Bar);
            return Finish(head, new RawStatement());
        }

        scanner.ExtendToEnd();
        scanner.Index = scanner.LineEnd;
        return Finish(head, new RawStatement());
    }
}
