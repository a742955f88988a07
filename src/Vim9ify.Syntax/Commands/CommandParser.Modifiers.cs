namespace Vim9ify.Syntax;

/// <summary>The modifiers before a command, such as :silent! and :keepjumps.</summary>
internal sealed partial class CommandParser
{
    private static readonly (string Name, int Shortest)[] ModifierNames =
    [
        ("aboveleft", 3), ("belowright", 3), ("browse", 3), ("botright", 2), ("confirm", 4), ("keepmarks", 3), ("keepalt", 5),
        ("keeppatterns", 5), ("keepjumps", 5), ("filter", 4), ("horizontal", 3), ("hide", 3), ("lockmarks", 3), ("legacy", 3),
        ("leftabove", 5), ("noautocmd", 3), ("noswapfile", 3), ("rightbelow", 6), ("sandbox", 3), ("silent", 3), ("tab", 3),
        ("topleft", 2), ("unsilent", 3), ("vertical", 4), ("vim9cmd", 4), ("verbose", 4),
    ];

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
}
