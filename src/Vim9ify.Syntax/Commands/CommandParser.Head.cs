namespace Vim9ify.Syntax;

/// <summary>A command's range, name and bang.</summary>
internal sealed partial class CommandParser
{
    private Statement ParseCommand(ref CommandHead head)
    {
        ParseModifiers(ref head);
        if (head.Range is null && (!scanner.IsVim9 || FollowsColon()))
        {
            ParseRange(ref head);
        }

        head.NameStart = head.NameEnd = head.ArgumentStart = scanner.AtCommandEnd ? head.End : scanner.Offset;
        if (scanner.AtLineEnd || scanner.Current is '|' or '\n' || (scanner.IsVim9 ? scanner.IsCommentAt(scanner.Index) && head.End > head.Start : scanner.Current == '"'))
        {
            return scanner.IsVim9 && head.Range is null ? throw scanner.Error(1082) : head.Fill(new RawStatement(), head.End);
        }

        if (scanner.IsVim9 && head.Range is null && !FollowsColon() && TryParseVim9Statement(ref head) is { } statement)
        {
            return statement;
        }

        ParseName(ref head);
        CheckGrammar(head);
        return ParseArgument(ref head);
    }

    private void ParseRange(ref CommandHead head)
    {
        int end = scanner.TrimEnd(scanner.Index, RangeEnd(scanner.Index));
        if (end == scanner.Index)
        {
            return;
        }

        int start = scanner.Offset;
        var range = new RangeSyntax { HasColon = FollowsColon() };
        scanner.Index = end;
        head.Range = scanner.Finish(range, start);
        head.End = range.End;
        scanner.SkipWhiteAndColons();
    }

    private int RangeEnd(int start)
    {
        int index = start;
        while (index < scanner.LineEnd)
        {
            char c = scanner[index];
            if (c is ' ' or '\t' or (>= '0' and <= '9') or '.' or '$' or '%' or '-' or '+' or ',' or ';' || (c == '*' && index == start))
            {
                index++;
            }
            else if (c == '\\' && scanner[index + 1] is '?' or '/' or '&')
            {
                index += 2;
            }
            else if (c == '\'' && (scanner.TrimEnd(start, index) is var before && (before == start || scanner[before - 1] is ',' or ';')))
            {
                index += 2;
            }
            else if (c is '/' or '?')
            {
                for (index++; index < scanner.LineEnd && scanner[index] != c; index++)
                {
                    index += scanner[index] == '\\' ? 1 : 0;
                }

                index++;
            }
            else if (Placeholders.LengthAt(scanner, index, out var kind) is > 0 and var length && kind == HoleKind.Number)
            {
                index += length;
            }
            else
            {
                break;
            }
        }

        return Math.Min(index, scanner.LineEnd);
    }

    private int NameEnd(int start)
    {
        int end = scanner.LettersEnd(start);
        var letters = scanner.Slice(start, end);
        if (letters is ['p', 'y', ..] or [>= 'A' and <= 'Z', ..])
        {
            return scanner.EndOf(end, char.IsAsciiLetterOrDigit);
        }

        return letters is "vim" && scanner[end] == '9' ? scanner.EndOf(end + 1, char.IsAsciiLetter) : end;
    }

    private void ParseName(ref CommandHead head)
    {
        int start = scanner.Index;
        int end = NameEnd(start);
        if (end == start && "@*!=><&~#}".Contains(scanner.Current))
        {
            end++;
        }
        else if (!scanner.IsVim9)
        {
            end = start + LegacyNameLength(scanner.Slice(start, end));
        }

        var written = scanner.Slice(start, end);
        var command = written is "fina" && scanner.IsVim9 ? ExCommands.Find("final") : ExCommands.Find(written is "final" && !scanner.IsVim9 ? "finally" : written);
        bool isUsers = written is [>= 'A' and <= 'Z', ..] && command is null or { Name: "Print" };
        if ((command is null && !isUsers) || Placeholders.IsAt(scanner, start) || (scanner.IsVim9 && (command?.Name == "mode" || (scanner.IsCompiled && written is "Print"))))
        {
            throw UnknownCommand(head);
        }

        head.Command = isUsers ? null : command;
        if (scanner.IsVim9)
        {
            CheckVim9Name(head, written, scanner[end]);
        }

        head.Name = head.Command?.Name ?? written.ToString();
        scanner.Index = end;
        head.NameEnd = scanner.EndOffset;
        if (head.Name is not ("substitute" or "smagic" or "snomagic"))
        {
            head.Bang = scanner.Accept('!');
            Placeholders.Accept(scanner, "<bang>");
            scanner.Advance(Holes.IsHole(scanner.Current) && Holes.KindOf(scanner.Current) == HoleKind.BangDigit && head.Has(CommandFlags.Bang) ? 1 : 0);
        }

        head.End = scanner.EndOffset;
        scanner.SkipWhite();
        head.ArgumentStart = scanner.Offset;
    }

    /// <summary>In legacy script a mark can follow :k at once, and flags can follow :s and :delete.</summary>
    private static int LegacyNameLength(ReadOnlySpan<char> letters) => letters switch
    {
        ['k', ..] and not ['k', 'e', 'e', ..] => 1,
        ['s', 'c', 's' or 'r', ..] or ['s', 'c', _, 'i', ..] or ['s', 'i', 'm' or 'l' or 'g', ..] or ['s', 'r', 'e', ..] => letters.Length,
        ['s', 'c' or 'g' or 'i' or 'I' or 'r', ..] => 1,
        ['d', .., 'l' or 'p'] when "delete".AsSpan().StartsWith(letters[..^1]) && letters is not "del" => letters.Length - 1,
        _ => letters.Length,
    };

    private SyntaxException UnknownCommand(in CommandHead head)
    {
        if (scanner.IsVim9 && head.Range is null && RangeEnd(scanner.Index) > scanner.Index)
        {
            return scanner.Error(1050);
        }

        return scanner.Error(compiled: 476, interpreted: 492);
    }

    private void CheckVim9Name(in CommandHead head, ReadOnlySpan<char> written, char next)
    {
        if (head.Has(CommandFlags.Whole) && written.Length < head.Command!.Name.Length)
        {
            throw scanner.Error(1065);
        }

        if (!Chars.IsWhiteOrEnd(next) && next is not ('!' or '|') && !head.Has(CommandFlags.NonWhiteOk)
            && !Placeholders.IsAt(scanner, scanner.Index + written.Length) && (head.Command is not null || next != '_'))
        {
            throw scanner.Error(1144, written.ToString());
        }
    }

    private void CheckGrammar(in CommandHead head)
    {
        if (head.Command is null)
        {
            return;
        }

        if (scanner.Mode is { IsCompiled: true, HasLegacyModifier: true } && head.Name is "if" or "elseif" or "else" or "endif" or "for" or "endfor"
            or "while" or "endwhile" or "break" or "continue" or "try" or "catch" or "finally" or "endtry")
        {
            throw scanner.Error(1189, head.Name);
        }

        if (head.Bang && !head.Has(CommandFlags.Bang))
        {
            throw scanner.Error(477);
        }

        if (head.Range is not null && (!head.Has(CommandFlags.Range) || (scanner.IsVim9 && head.Name == "k")))
        {
            throw scanner.Error(481);
        }

        if (scanner.IsVim9 && head.Name is "append" or "insert" or "change" or "open" or "t" or "k" or "xit")
        {
            throw head.Name is "append" or "insert" or "change" && !scanner.IsCompiled && !scanner.AtCommandEnd
                ? scanner.Error(488)
                : scanner.Error(1100);
        }

        if (scanner.IsCompiled && scanner.AtLineEnd && head.Name is "throw" or "elseif" or "unlet" or "lockvar" or "unlockvar" or "call")
        {
            throw scanner.Error(head.Name switch { "throw" or "elseif" => 1143, "call" => 476, _ => 179 });
        }

        if (head.Has(CommandFlags.NeedsArgument) && (scanner.AtLineEnd || (head.Name == "throw" && scanner.Current == '|'))
            && !(scanner.IsCompiled && head.Has(CommandFlags.ExprArg)))
        {
            throw scanner.Error(471);
        }
    }
}
