using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>A def must know a user command when it compiles, so one that may not exist yet is run from a string.</summary>
[Rule(Id)]
internal static partial class UserCommandCalls
{
    public const string Id = "user-command-calls";

    /// <summary>Null where the command can be written as any other.</summary>
    public static string? Write(Writer w, Statement statement)
    {
        var isUsers = char.IsAsciiLetterUpper(statement.Name.FirstOrDefault()) && statement.Name is not ("Next" or "X");
        var isNew = !isUsers && statement.Name.Length > 0 && ExCommands.Find(statement.Name) is { InVim90: false };
        if (!isUsers && !isNew)
        {
            return null;
        }

        if (LentLocals.Write(w, statement) is { } run)
        {
            return run;
        }

        var argument = w.Script.Tree.Joined(statement.NameEnd, statement.End);
        if (statement.Name != "CompilerSet" && !TakesRestAsIs(w, statement.Name, argument) && !ReadsTheSame(argument))
        {
            throw new Reason(Id, "Vim9 may read a part of its argument as a comment or an operator", "quote the argument, or call a function").Refuse();
        }

        if (!w.Place.IsCompiled)
        {
            return null;
        }

        var text = w.At(w.Place with { IsCompiled = false, IsOneLine = true }, () => Commands.Write(w, statement))!;
        return w.Applied(Id, "execute " + Code.Quote(ContinuationLines().Replace(text, ""))).Text;
    }

    /// <summary>The plugin defines the command without -bar, so it gets the rest of the line in both dialects.</summary>
    public static bool TakesRestAsIs(Writer w, string command, string argument) => command != "CompilerSet" && w.Plan.Index.Commands.TryGetValue(command, out var definitions)
        && !definitions.Exists(definition => definition.Attributes.Any(attribute => attribute.Name == "bar")) && !Operator().IsMatch(argument);

    /// <summary>Holds whether or not the command was defined with -bar.</summary>
    public static bool ReadsTheSame(string argument) => !argument.AsSpan().ContainsAny('"', '|') && !argument.Contains(" #", StringComparison.Ordinal) && !Operator().IsMatch(argument);

    [GeneratedRegex(@"^\s*(([-+*/%]|\.\.)?=|->)|^[(\[.:]")]
    private static partial Regex Operator();

    [GeneratedRegex(@"(\n[ \t]*[""#]\\ .*)*\n[ \t]*\\")]
    public static partial Regex ContinuationLines();
}
