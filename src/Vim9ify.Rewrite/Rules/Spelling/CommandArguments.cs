using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>The places where Vim9 reads the argument of an ordinary command differently.</summary>
[Rule(Id)]
internal static partial class CommandArguments
{
    public const string Id = "command-arguments";

    /// <summary>Collects the edits that keep the meaning of a command. Returns why none can, or null.</summary>
    public static Reason? Respell(Writer w, string text, Statement statement, List<Edit> edits)
    {
        CommandNames.Respell(w, text, statement, edits);
        var before = edits.Count;
        var command = statement.Name.Length > 0 && !char.IsAsciiLetterUpper(statement.Name[0]) ? ExCommands.Find(statement.Name) : null;
        var start = Math.Min(statement.ArgumentStart, statement.End);
        var touchesName = start == statement.NameEnd && start < statement.End && statement.Name is [>= 'A', ..] and not "~" && !Holes.IsHole(text[start]) && !text.AsSpan(start).StartsWith("<bang>");
        if (touchesName && (statement.Name == "k" || command?.Has(CommandFlags.NonWhiteOk) != true))
        {
            edits.Add(Edit.Insert(start, " "));
        }

        var reason = statement switch
        {
            _ when statement.Range is { } range && text.AsSpan(range.Start, range.End - range.Start).ContainsAny('/', '?') && MatchSettings.Differ(w) => MatchSettings.Reason,
            SubstituteStatement or GlobalStatement => Pattern(w, text, statement, edits),
            SetStatement or RawStatement { Name: "CompilerSet" } => Settings(text, start, statement.End, edits),
            RawStatement { Name: "substitute" or "smagic" or "snomagic" } => Because("Vim9 has no short forms for repeating a substitution", "write :& with the flags"),
            RawStatement { Name: "let" or "function" or "open" or "mode" or "Print" } => Because($"Vim9 does not list or run things with :{statement.Name}", "use :echo"),
            RawStatement { Name: "menutranslate" } => MenuTranslation(text, start, statement.End, edits),
            RawStatement { Name: "syntax" } => SyntaxComment().IsMatch(text.AsSpan(start, statement.End - start)) ? HashReason : null,
            RawStatement { Name: "&" or "~" or "sort" or "vimgrep" or "lvimgrep" } when MatchSettings.Differ(w) => MatchSettings.Reason,
            RawStatement when command is not null => Words(text, start, statement, command, edits),
            _ => null,
        };
        if (edits.Count > before)
        {
            w.Applied(Id);
        }

        return reason;
    }

    private static Reason HashReason => Because("Vim9 takes the # in its argument for the start of a comment", "put the # where no white space precedes it");

    private static Reason Because(string text, string advice) => new(Id, text, advice);

    private static Reason? Pattern(Writer w, string text, Statement statement, List<Edit> edits)
    {
        if (text[statement.ArgumentStart] == '\\')
        {
            return Because("Vim9 cannot reuse the last pattern this way", "write an empty pattern");
        }

        var afterName = statement.NameEnd + (statement.Bang ? 1 : 0);
        if (afterName < statement.ArgumentStart)
        {
            edits.Add(new Edit(afterName, statement.ArgumentStart, ""));
        }

        var isSilenced = statement.Modifiers.Concat(w.Statement.Modifiers).Any(modifier => modifier is { Name: "silent", Bang: true });
        return MatchSettings.Differ(w) ? MatchSettings.Reason
            : statement is GlobalStatement && !isSilenced ? Because("in Vim9 it is an error when :global finds no line", "put :silent! before it")
            : null;
    }

    private static Reason? Settings(string text, int start, int end, List<Edit> edits)
    {
        foreach (Match match in SettingTrouble().Matches(text[start..end]))
        {
            var at = start + match.Index;
            edits.Add(match.Value is "#" or "<" ? Edit.Insert(at, "\\") : new Edit(at, at + match.Length, ""));
        }

        return null;
    }

    /// <summary>The command looks for a comment itself, after its two names.</summary>
    private static Reason? MenuTranslation(string text, int start, int end, List<Edit> edits)
    {
        if (AfterMenuNames().Match(text[start..end]) is { Success: true } names)
        {
            edits.Add(new Edit(start + names.Length - 1, start + names.Length, "#"));
        }

        return null;
    }

    private static Reason? Words(string text, int start, Statement statement, CommandInfo command, List<Edit> edits)
    {
        var argument = text[start..statement.End];
        var namesBuffer = command.Has(CommandFlags.Files) || statement.Name is "buffer" or "sbuffer" or "bdelete" or "bwipeout" or "bunload";
        var endsAtComment = command.Has(CommandFlags.Bar) && !command.Has(CommandFlags.NoComment);
        if (namesBuffer && argument.Contains("%%", StringComparison.Ordinal))
        {
            return Because("Vim9 reads %% as the alternate file", "build the name with expand()");
        }

        for (var i = 0; i < argument.Length && endsAtComment; i++)
        {
            if (argument[i] == '"' && i > 0 && argument[i - 1] == '\\')
            {
                edits.Add(new Edit(start + i - 1, start + i, ""));
            }
            else if (argument[i] == '#' && (i == 0 || argument[i - 1] is ' ' or '\t'))
            {
                var before = argument.AsSpan(0, i).TrimEnd(" \t");
                if (namesBuffer)
                {
                    var isList = argument.AsSpan(i).StartsWith("##");
                    edits.Add(new Edit(start + i, start + i + (isList ? 2 : 1), isList ? "%%%" : "%%"));
                }
                else if (statement.Name == "highlight" && before.EndsWith('='))
                {
                    edits.Add(new Edit(start + before.Length, start + i, ""));
                }
                else
                {
                    return HashReason;
                }
            }
        }

        return null;
    }

    [GeneratedRegex(@"^(clear|(?>([\\\x16].|[^ \t])+)[ \t]+(?>([\\\x16].|[^ \t])+))[ \t]+""")]
    private static partial Regex AfterMenuNames();

    /// <summary>White space before an operator, a # after an escaped space, what looks like a heredoc, and a backslash that only hid a quote from legacy.</summary>
    [GeneratedRegex(@"(?<=(^|[^\\]\s)\w+)[ \t]+(?=[-+^]?=|[:?!&])|(?<=\s)#|(?<==)<(?=<)|(?<=(\n[ \t]*\\|[^\\](?<!\n[ \t]*))(\\\\)*\\)\\(?="")")]
    private static partial Regex SettingTrouble();

    [GeneratedRegex(@"^(?!ma?t?c?h?\s|re?g?i?o?n?\s|sync\s).*(\s|\n\s*\\)#", RegexOptions.Singleline)]
    private static partial Regex SyntaxComment();
}
