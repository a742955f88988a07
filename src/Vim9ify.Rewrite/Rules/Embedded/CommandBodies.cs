using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>The body of a user command, an autocommand, :global or :windo runs in the dialect of the script.</summary>
[Rule(Id)]
internal static partial class CommandBodies
{
    public const string Id = "command-bodies";

    private static Reason UserText => new(Id, "the text that the user passes must still be read as legacy code", "pass <q-args> or <f-args> to a function");

    public static void Write(Blocks blocks, HostStatement host)
    {
        var w = blocks.Writer;
        var isDeferred = host is AutocmdStatement or UserCommandStatement;
        var edits = new List<Edit>();
        Ranges.AddColon(w, w.Text, host, edits);
        if (CommandArguments.Respell(w, w.Text, host, edits) is { } reason)
        {
            throw reason.Refuse();
        }

        EditHeader(w, w.Text, host, edits);
        NamesInText.Rename(w, w.Text, host.ArgumentStart, host.BodyStart, edits);
        var bodyStart = host.Body is [var first, ..] ? first.Start : host.End;
        blocks.Put(host, Continuation.Comments(w, Edit.Apply(w.Text, host.Start, bodyStart, edits)).TrimEnd(bodyStart > host.BodyStart ? ':' : '\0'), bodyStart);
        var (outer, mark, helpers) = (w.Place, w.Output.Length, w.Helpers.Keys.ToArray());
        w.Place = outer with { Routine = isDeferred ? w.Script.TopLevel : outer.Routine, IsCompiled = false, IsOneLine = true, IsDeferred = outer.IsDeferred || isDeferred };
        try
        {
            blocks.StartAt(bodyStart);
            blocks.Write(host.Body);
            w.Applied(Id);
        }
        catch (RefusalException refusal) when (isDeferred && refusal.Reason.Step == Step.Statement)
        {
            w.Rewind(mark, helpers);
            w.KeepsLegacyText(refusal.Reason);
            w.Output.Append(LegacyBody(w, host, bodyStart));
        }
        finally
        {
            w.Place = outer;
        }

        blocks.EndAt(host);
    }

    /// <summary>A placeholder such as q-args in angle brackets.</summary>
    public static Code Hole(Writer w, HoleExpr hole)
    {
        if (Holes.IsHole(w.Text[hole.Start]))
        {
            return w.Place.Holes[Holes.IndexOf(w.Text[hole.Start])];
        }

        // With a bang, Vim makes !0 of <bang>0.
        return hole.Kind == HoleKind.Text ? throw UserText.Refuse()
            : hole.Kind == HoleKind.BangDigit ? new Code(w.TextOf(hole), Precedence.Unary, IsBool: true)
            : w.TextOf(hole);
    }

    public static void RefuseUserText(Writer w, Statement statement)
    {
        // Vim's own :CompilerSet passes its arguments on in the dialect of the caller, so a stand-in for it must too.
        if (w.Place.IsDeferred && statement.Name != "normal" && w.Statement is not UserCommandStatement { CommandName: "CompilerSet" } && w.TextOf(statement).Contains("<args>", StringComparison.OrdinalIgnoreCase))
        {
            throw UserText.Refuse();
        }
    }

    public static void EditHeader(Writer w, string text, HostStatement host, List<Edit> edits)
    {
        if (host is AutocmdStatement { Nested: true } && Nested().Match(text[host.ArgumentStart..host.BodyStart]) is { Success: true } nested)
        {
            edits.Add(Edit.Insert(host.ArgumentStart + nested.Index, "++"));
        }

        var attributes = (host as UserCommandStatement)?.Attributes ?? [];
        foreach (var completion in attributes.Where(attribute => attribute.Name.StartsWith("com", StringComparison.Ordinal)))
        {
            var function = completion.Value?.Split(',', 2) is [_, var name] ? name : "";
            var start = completion.End - function.Length;
            if (function.StartsWith("<SID>", StringComparison.OrdinalIgnoreCase))
            {
                edits.Add(new Edit(start, start + "<SID>".Length, "s:"));
            }
            else if (function is [>= 'A' and <= 'Z', ..] && !function.Contains('#'))
            {
                edits.Add(Edit.Insert(start, "g:"));
            }

            // Vim9 refuses completion for a command without arguments.
            if (!attributes.Any(attribute => attribute.Name is ['n', ..] && attribute.Value != "0"))
            {
                edits.Add(Edit.Insert(host.NameStart, "legacy "));
            }
        }
    }

    /// <summary>Puts :legacy before each command, since the modifier holds for one only.</summary>
    public static void KeepBodyLegacy(Writer w, string text, Statement[] body, List<Edit> edits)
    {
        Statement? previous = null;
        foreach (var statement in body)
        {
            if (statement is CommentStatement)
            {
                var followsLegacy = previous is not (null or BlockStatement) && !text.AsSpan(previous.End, statement.Start - previous.End).Contains('|');
                edits.AddRange(followsLegacy ? [] : [new Edit(statement.Start, statement.Start + 1, " # ")]);
                continue;
            }

            // A user command would find the modifier in <mods>.
            var isUsers = statement is RawStatement { Range: null } && char.IsAsciiLetterUpper(statement.Name.FirstOrDefault()) && UserCommandCalls.ReadsTheSame(text[statement.NameEnd..statement.End]);
            if (!isUsers && statement is not (ElseClause { Condition: null } or TryStatement or FinallyClause or KeywordStatement))
            {
                edits.Add(Edit.Insert(statement.Start, LegacyStatements.Modifier(statement)));
            }

            KeepBodyLegacy(w, text, statement is HostStatement host and (GlobalStatement or LoopingStatement) ? host.Body : (statement as BlockStatement)?.OwnBody() ?? [], edits);
            KeepBodyLegacy(w, text, (statement as BlockStatement)?.Clauses() ?? [], edits);
            previous = statement;
        }
    }

    private static string LegacyBody(Writer w, HostStatement host, int start)
    {
        // The user's text is the command itself, and may hold bars or a :global, past which a modifier does not reach.
        if (host is UserCommandStatement && ModifiersOnUserText().Match(w.Text[start..host.End]) is { Success: true } body)
        {
            return $"legacy execute {(body.Groups[1].Length > 0 ? $"'{body.Groups[1].Value.Trim()}' " : "")}<q-args>";
        }

        var edits = new List<Edit>();
        KeepBodyLegacy(w, w.Text, host.Body, edits);
        var editor = new LegacyEditor(w, edits, isVersion4: false);
        Array.ForEach(host.Body, editor.Edit);
        return Continuation.Comments(w, Edit.Apply(w.Text, start, host.End, edits));
    }

    [GeneratedRegex(@"^((?:(?:sil|keep|noa|loc|uns)[a-z]*!?\s+)*)<args>\s*$")]
    private static partial Regex ModifiersOnUserText();

    [GeneratedRegex(@"(?<=\s)nested(?=\s)", RegexOptions.RightToLeft)]
    private static partial Regex Nested();
}
