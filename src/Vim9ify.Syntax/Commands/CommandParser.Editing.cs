namespace Vim9ify.Syntax;

/// <summary>Commands whose argument is text for the editor: options, mappings, substitutions and all the rest.</summary>
internal sealed partial class CommandParser
{
    private static readonly string[] MappingAttributes = ["buffer", "nowait", "silent", "special", "script", "expr", "unique"];

    private enum MappingKind { Keys, Menu }

    private RawStatement ParseRaw(in CommandHead head)
    {
        var statement = new RawStatement();
        int start = scanner.Index;
        if (!head.Has(CommandFlags.Extra) && !head.Has(CommandFlags.Count | CommandFlags.Register | CommandFlags.PrintFlags) && !scanner.AtCommandEnd
            && head.Name is not ("<" or ">") && !Placeholders.IsAt(scanner, start))
        {
            throw scanner.Error(488);
        }

        if (head.Has(CommandFlags.Files))
        {
            statement.Backticks = ParseBackticks(head);
        }

        ArgumentEnds.Skip(scanner, head.Command!, head.Bang);
        bool keepsWhite = head.Name == "normal" || (head.Has(CommandFlags.KeepsCtrlV) && head.Has(CommandFlags.NoComment));
        return head.Fill(statement, scanner.Index == start ? head.End : scanner.EndOffsetAt(keepsWhite ? scanner.Index : UnescapedEnd(start)));
    }

    /// <summary>The argument's end without trailing white space, of which an escaped character stays.</summary>
    private int UnescapedEnd(int start)
    {
        int end = scanner.TrimEnd(start, scanner.Index);
        return end < scanner.Index && scanner[end - 1] is '\\' or Chars.CtrlV ? end + 1 : end;
    }

    /// <summary>Moves past the last backtick expression of the command, since a bar or quote in one ends nothing.</summary>
    private Expr[] ParseBackticks(in CommandHead head)
    {
        var found = new List<Expr>();
        while (true)
        {
            int start = scanner.Index;
            ArgumentEnds.SkipToBar(scanner, head.Command!.Flags);
            int backtick = scanner.Slice(start, scanner.Index).IndexOf("`=");
            scanner.Index = backtick < 0 ? start : scanner.WhiteEnd(start + backtick + 2);
            if (backtick < 0)
            {
                return [.. found];
            }

            found.Add(expressions.ParseOnThisLine());
            scanner.SkipWhite();
            if (!scanner.Accept('`'))
            {
                throw scanner.Error(1083);
            }
        }
    }

    private SetStatement ParseSet(in CommandHead head)
    {
        int start = scanner.Index;
        ArgumentEnds.SkipToBar(scanner, head.Command!.Flags);
        var end = scanner.Save();
        scanner.LineEnd = UnescapedEnd(start);
        var items = new List<SetItem>();
        for (scanner.Index = start; !scanner.AtLineEnd; scanner.SkipWhite())
        {
            items.Add(SetItems.Read(scanner));
        }

        scanner.Restore(end);
        return head.Fill(new SetStatement { Items = [.. items] }, items is [.., var last] ? last.End : head.End);
    }

    private static MappingKind? MappingKindOf(string command)
    {
        if (command.Contains("un", StringComparison.Ordinal))
        {
            return null;
        }

        if (command.EndsWith("map", StringComparison.Ordinal) || command.EndsWith("abbrev", StringComparison.Ordinal) || command == "abbreviate")
        {
            return command == "loadkeymap" ? null : MappingKind.Keys;
        }

        return command.EndsWith("menu", StringComparison.Ordinal) && command is not ("emenu" or "tmenu") ? MappingKind.Menu : null;
    }

    private Statement ParseMapping(in CommandHead head, MappingKind kind)
    {
        int start = scanner.Index;
        ArgumentEnds.SkipToBar(scanner, head.Command!.Flags);
        var end = scanner.Save();
        (scanner.LineEnd, scanner.Index) = (end.Index, start);
        var mapping = new MapStatement { Attributes = ParseMappingAttributes() };
        bool hasAction = kind == MappingKind.Keys || SkipMenuOptions();
        mapping.KeysStart = scanner.Offset;
        while (!scanner.AtLineEnd && !Chars.IsWhite(scanner.Current))
        {
            scanner.Advance(scanner.Current == Chars.CtrlV || (scanner.Current == '\\' && kind == MappingKind.Menu) ? 2 : 1);
        }

        mapping.KeysEnd = scanner.EndOffset;
        scanner.SkipWhite();
        mapping.ActionStart = scanner.Offset;
        hasAction &= !scanner.AtLineEnd;
        scanner.Restore(end);
        return hasAction ? head.Fill(mapping, scanner.EndOffset) : Finish(head, new RawStatement());
    }

    private string[] ParseMappingAttributes()
    {
        var attributes = new List<string>();
        while (scanner.Current == '<' && scanner.Rest.IndexOf('>') is > 0 and var close
            && Array.IndexOf(MappingAttributes, scanner.Rest[1..close].ToString()) is >= 0 and var known)
        {
            attributes.Add(MappingAttributes[known]);
            scanner.Index = scanner.WhiteEnd(scanner.Index + close + 1);
        }

        return [.. attributes];
    }

    /// <summary>Skips a menu's icon and priority, and says whether the command can define a menu.</summary>
    private bool SkipMenuOptions()
    {
        if (scanner.Sees("icon="))
        {
            while (!scanner.AtLineEnd && scanner.Current != ' ')
            {
                scanner.Advance(scanner.Current == '\\' ? 2 : 1);
            }

            scanner.SkipWhite();
        }

        int afterPriority = scanner.EndOf(scanner.Index, static c => char.IsAsciiDigit(c) || c == '.' || (Holes.IsHole(c) && Holes.KindOf(c) == HoleKind.Number));
        if (Chars.IsWhite(scanner[afterPriority]))
        {
            scanner.Index = scanner.WhiteEnd(afterPriority);
        }

        return !scanner.SeesWord("enable") && !scanner.SeesWord("disable");
    }

    private Statement ParseSubstitute(in CommandHead head)
    {
        if (scanner.AtLineEnd || "0123456789cegriIp|\"\n".Contains(scanner.Current) || (scanner.IsVim9 && scanner.AfterWhite && scanner.SeesWord("#")))
        {
            ArgumentEnds.SkipToBar(scanner, CommandFlags.Bar);
            return Finish(head, new RawStatement());
        }

        CheckDelimiter(head, whenMissing: 146);
        var statement = new SubstituteStatement();
        if (scanner.Accept('\\'))
        {
            statement.Delimiter = scanner.IsVim9 ? throw scanner.Error(1270) : scanner.Current is '/' or '?' or '&' ? scanner.Current : throw scanner.Error(10);
            statement.PatternStart = statement.PatternEnd = scanner.EndOffset;
        }
        else
        {
            statement.Delimiter = scanner.Current;
            scanner.Advance();
            (statement.PatternStart, statement.PatternEnd) = SkipPattern(statement.Delimiter);
        }

        scanner.Advance();
        int replacement = scanner.Index;
        statement.ReplacementStart = scanner.EndOffset;
        while ((!scanner.AtLineEnd || scanner.ExtendLine()) && scanner.Current != statement.Delimiter)
        {
            scanner.Advance(scanner.Current == '\\' ? 2 : 1);
        }

        statement.ReplacementEnd = scanner.EndOffset;
        statement.Replacement = scanner.Slice(replacement, scanner.Index) is ['\\', '=', ..] ? TryParseReplacement(replacement + 2) : null;
        scanner.Advance();
        statement.FlagsStart = scanner.EndOffset;
        scanner.Skip(static c => "&cegriInp#l".Contains(c) || Holes.IsHole(c));
        int count = scanner.WhiteEnd(scanner.Index);
        scanner.Index = char.IsAsciiDigit(scanner[count]) ? scanner.EndOf(count, char.IsAsciiDigit) : scanner.Index;
        scanner.Advance(Placeholders.LengthAt(scanner, scanner.Index, out _));
        return scanner.AtCommandEnd ? head.Fill(statement, scanner.EndOffset) : throw scanner.Error(488);
    }

    private Expr? TryParseReplacement(int start)
    {
        var end = scanner.Save();
        var (mode, limit, isCompiled) = (scanner.Mode, scanner.Limit, scanner.IsCompiled);
        (scanner.LineEnd, scanner.Limit) = (end.Index, 0);
        scanner.Index = scanner.WhiteEnd(start);
        try
        {
            var replacement = expressions.Parse();
            return scanner.WhiteEnd(scanner.Index) >= scanner.LineEnd ? replacement : throw scanner.Error(488);
        }
        catch (SyntaxException) when (!isCompiled)
        {
            return null;
        }
        finally
        {
            (scanner.Mode, scanner.Limit) = (mode, limit);
            scanner.Restore(end);
        }
    }
}
