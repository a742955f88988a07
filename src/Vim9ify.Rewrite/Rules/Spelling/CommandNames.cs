using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

[Rule(Id)]
internal static class CommandNames
{
    public const string Id = "command-names";

    public static string Keyword(Writer w, Statement statement) =>
        statement.NameEnd - statement.NameStart == statement.Name.Length ? statement.Name : w.Applied(Id, statement.Name).Text;

    /// <summary>The modifiers, range, name and bang of a command whose argument the caller writes.</summary>
    public static string WithHead(Writer w, Statement statement)
    {
        var edits = new List<Edit>();
        Respell(w, w.Text, statement, edits);
        return Statements.Head(w, statement) + Edit.Apply(w.Text, statement.NameStart, statement.NameEnd, edits) + (statement.Bang ? "!" : "");
    }

    /// <summary>Spells out a name that Vim9 dropped or will not have shortened, and marks one that a variable has too.</summary>
    public static void Respell(Writer w, string text, Statement statement, List<Edit> edits)
    {
        var written = text[statement.NameStart..statement.NameEnd];
        var isMisread = statement is SubstituteStatement { Delimiter: ':' or '-' or '.' } or GlobalStatement { Delimiter: ':' or '-' or '.' };
        var name = statement.Name switch
        {
            "t" => "copy",
            "k" => "mark",
            "xit" => "exit",
            _ when isMisread || (written != statement.Name && ExCommands.Find(statement.Name)?.Has(CommandFlags.Whole) == true) => statement.Name,
            _ => written,
        };
        var isVariable = statement.Range is null && name.Length > 0 && w.Names.IsVariable(w.Place.Routine, name);
        if (name != written || isVariable)
        {
            w.Applied(Id);
            edits.Add(new Edit(statement.NameStart, statement.NameEnd, isVariable ? ":" + name : name));
        }
    }
}
