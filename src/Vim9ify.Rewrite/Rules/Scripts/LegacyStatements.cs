using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>The third step of the ladder: one statement under :legacy.</summary>
[Rule(Id)]
internal static class LegacyStatements
{
    public const string Id = "legacy-statement";

    public static string Write(Writer w, Statement statement)
    {
        w.Applied(Id);
        if (statement is AutocmdStatement or UserCommandStatement || statement.Any(node => node is Statement or SetItem && node.Facts().Embedded is not null))
        {
            throw (w.Plan.LegacyStatements[statement] with { Step = Step.Function }).Refuse();
        }

        var edits = new List<Edit>();
        CommandBodies.KeepBodyLegacy(w, w.Text, (statement as HostStatement)?.Body ?? [], edits);
        new LegacyEditor(w, edits, isVersion4: false).Edit(statement);
        var text = Continuation.Comments(w, Edit.Apply(w.Text, statement.Start, statement.End, edits));

        // A def cannot compile the modifier before a range or an unknown name.
        var needsString = statement is ErrorStatement || (w.Place.IsCompiled && (statement.Range is not null || statement.Name is not [>= 'a' and <= 'z', ..]));
        return needsString ? "execute " + Code.Quote(Modifier(statement) + UserCommandCalls.ContinuationLines().Replace(text, "")) : Modifier(statement) + text;
    }

    /// <summary>Before a dot, Vim would take the word for a variable.</summary>
    public static string Modifier(Statement statement) => statement.Range?.Start == statement.Start ? "legacy :" : "legacy ";

    /// <summary>A statement under :vim9cmd only needs the new names.</summary>
    public static string AlreadyVim9(Writer w, Statement statement)
    {
        var edits = new List<Edit>();
        new LegacyEditor(w, edits, isVersion4: false).Edit(statement);
        return Edit.Apply(w.Text, statement.Start, statement.End, edits);
    }

    public static string WriteHeader(Writer w, BlockStatement block)
    {
        w.Applied(Id);
        var edits = new List<Edit>();
        var editor = new LegacyEditor(w, edits, isVersion4: false);
        block.ForEachChild(child =>
        {
            if (child is not Statement)
            {
                editor.Visit(child, isVim9: false);
            }
        });
        return "legacy " + Continuation.Comments(w, Edit.Apply(w.Text, block.Start, block.HeaderEnd, edits));
    }

    /// <summary>A line that this Vim cannot parse may be meant for another, and fails only if it is reached.</summary>
    public static string Unparsed(Writer w, ErrorStatement line)
    {
        var reason = new Reason(Id, $"Vim cannot parse this line ({line.Error})", "correct or remove the line", w.Place.IsCompiled ? Step.Function : Step.Statement);
        return line.Error.Number == 492 && !w.Place.IsOneLine ? "execute " + Execute.AsLegacy(w, Code.Quote(w.Script.Tree.Joined(line.Start, line.End)), "Vim does not know the command").Text : throw reason.Refuse();
    }
}
