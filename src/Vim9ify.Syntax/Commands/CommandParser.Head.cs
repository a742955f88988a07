namespace Vim9ify.Syntax;

/// <summary>A command's modifiers, range, name and bang.</summary>
internal sealed partial class CommandParser
{
    private static readonly (string Name, int Shortest)[] ModifierNames =
    [
        ("aboveleft", 3), ("belowright", 3), ("browse", 3), ("botright", 2), ("confirm", 4), ("keepmarks", 3), ("keepalt", 5),
        ("keeppatterns", 5), ("keepjumps", 5), ("filter", 4), ("horizontal", 3), ("hide", 3), ("lockmarks", 3), ("legacy", 3),
        ("leftabove", 5), ("noautocmd", 3), ("noswapfile", 3), ("rightbelow", 6), ("sandbox", 3), ("silent", 3), ("tab", 3),
        ("topleft", 2), ("unsilent", 3), ("vertical", 4), ("vim9cmd", 4), ("verbose", 4),
    ];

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

    private void ParseModifiers(ref CommandHead head)
    {
        if (scanner.Sees("'<,'>") && ModifierAt(scanner.WhiteEnd(scanner.Index + 5), out _) is not null)
        {
            ParseRange(ref head);
        }

        List<Modifier>? modifiers = null;
        while (TryParseModifier() is { } modifier)
        {
            (modifiers ??= []).Add(modifier);
            head.End = modifier.End;
            scanner.SkipWhiteAndColons();
            if (modifier.Name is "legacy" or "vim9cmd")
            {
                if (scanner.AtCommandEnd && scanner.Current != '"')
                {
                    throw scanner.Error(modifier.Name == "legacy" ? 1234 : 1164);
                }

                scanner.Mode.HasLegacyModifier = modifier.Name == "legacy";
                head.Dialect = scanner.Mode.Dialect = modifier.Name == "legacy" ? Dialect.Legacy : Dialect.Vim9;
            }
        }

        head.Modifiers = modifiers is null ? [] : [.. modifiers];
    }

    private Modifier? TryParseModifier()
    {
        int start = scanner.Offset;
        int first = scanner.Index;
        if (Placeholders.Accept(scanner, "<mods>"))
        {
            return scanner.Finish(new Modifier { Name = "<mods>" }, start);
        }

        int nameStart = char.IsAsciiLetter(scanner.Current) ? first : RangeEnd(first);
        string? name = ModifierAt(nameStart, out int end);
        if (name is null || (nameStart > first && name is not ("tab" or "verbose")))
        {
            return null;
        }

        bool bang = name is "silent" or "filter" && scanner[end] == '!';
        scanner.Index = bang ? end + 1 : end;
        if (name == "silent" && !bang)
        {
            Placeholders.Accept(scanner, "<bang>");
        }

        if ((name == "hide" && scanner.AtCommandEnd) || (name == "filter" && !SkipFilterPattern()))
        {
            scanner.Index = first;
            return null;
        }

        return scanner.Finish(new Modifier { Name = name, Bang = bang }, start);
    }

    private bool SkipFilterPattern()
    {
        scanner.SkipWhite();
        return !scanner.AtLineEnd && scanner.Current != '|' && (scanner.AfterWhite || !scanner.IsVim9)
            && Patterns.SkipWordOrDelimited(scanner) && !scanner.AtLineEnd;
    }

    private string? ModifierAt(int index, out int end)
    {
        end = NameEnd(index);
        var word = scanner.Slice(index, end);
        if (!MayBeModifier(word) || scanner[end] is '_' or '(' or '.')
        {
            return null;
        }

        foreach (var (name, shortest) in ModifierNames)
        {
            if (name[0] == word[0] && name[1] == word[1] && word.Length >= shortest && name.AsSpan().StartsWith(word))
            {
                // In Vim9 script a variable may have a modifier's name.
                int next = scanner.WhiteEnd(end);
                bool isVariable = scanner[next] is '.' or '=' || (scanner[next] != '\0' && scanner[next + 1] == '=' && !char.IsAsciiLetter(scanner[next]))
                    || scanner[end] == '[';
                return scanner.IsVim9 && isVariable ? null : name;
            }
        }

        return null;
    }

    /// <summary>Rules out the common commands before the list of modifiers is searched.</summary>
    private static bool MayBeModifier(ReadOnlySpan<char> word) => word is not ([] or [_] or ['c', 'a', ..] or ['e' or 'i' or 'd', ..] or ['r', 'e', ..] or "let" or "var");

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
