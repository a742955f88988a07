using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Writes a command whose argument is text, with the expressions inside it.</summary>
internal static class Commands
{
    public static string? Write(Writer w, Statement statement)
    {
        if (statement.Name == "scriptversion")
        {
            return null;
        }

        if (statement is TextStatement)
        {
            return w.TextOf(statement);
        }

        if (statement is RawStatement && UserCommandCalls.Write(w, statement) is { } call)
        {
            return call;
        }

        // A modifier alone is the usual body of an autocommand that only has to exist. Vim9 wants a command after it.
        if (statement is { Name: "", Range: null, Modifiers: [_, ..] })
        {
            return w.Applied(CommandNames.Id, w.TextOf(statement).TrimEnd() + " execute ''").Text;
        }

        var edits = new List<Edit>();
        Ranges.AddColon(w, w.Text, statement, edits);
        if (CommandArguments.Respell(w, w.Text, statement, edits) is { } reason)
        {
            throw reason.Refuse();
        }

        CommandBodies.RefuseUserText(w, statement);
        w.At(w.Place with { IsOneLine = true }, () => EditEmbedded(w, statement, edits));
        NamesInText.Rename(w, w.Text, statement.ArgumentStart, statement.End, edits);
        NamesInText.RenameLocals(w, statement, edits);
        return Continuation.Comments(w, Edit.Apply(w.Text, statement.Start, statement.End, edits)) + CpoIdiom.AfterSetting(w, statement);
    }

    private static bool EditEmbedded(Writer w, Statement statement, List<Edit> edits)
    {
        switch (statement)
        {
            case MapStatement map:
                Mappings.Edit(w, map, edits);
                break;
            case SetStatement set:
                Array.ForEach(set.Items, item => ExpressionOptions.Edit(w, item, edits));
                break;
            case SubstituteStatement substitute:
                ExpressionArguments.EditReplacement(w, substitute, edits);
                break;
            case RawStatement raw:
                edits.AddRange(raw.Backticks.Select(file => new Edit(file.Start, file.End, w.Value(file).Text)));
                break;
        }

        return true;
    }
}
