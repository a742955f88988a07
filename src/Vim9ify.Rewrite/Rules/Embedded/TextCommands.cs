using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Vim9 has no :append, :insert or :change.</summary>
[Rule(Id)]
internal static class TextCommands
{
    public const string Id = "text-commands";

    public static string Write(Writer w, TextStatement text)
    {
        w.Applied(Id);
        var lines = text.Lines.Prepend(w.Text[text.Start..text.HeaderEnd]).Append(".");
        return LegacyBuiltins.Call(w, $"Vim9 has no :{text.Name}", "execute", Code.List(lines.Select(Code.Quote)), "''").Text;
    }
}
