using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>An option such as 'indentexpr' is evaluated in the dialect of the script that set it.</summary>
[Rule(Id)]
internal static partial class ExpressionOptions
{
    public const string Id = "expression-options";

    public static void Edit(Writer w, SetItem item, List<Edit> edits)
    {
        if (item.Facts().Embedded is { } embedded)
        {
            var code = Mappings.Deferred(w, embedded).Text;
            if (code != embedded.Text)
            {
                RefuseIfMatched(w, item.Option, embedded);
                edits.Add(new Edit(item.ValueStart, item.End, w.Applied(Id, Escaped(code)).Text));
            }
        }
        else if (item.ValueStart < item.End && item.Operator.Length > 0 && item.Operator[^1] is '=' or ':' && BuiltinRoles.IsExpressionOption(item.Option))
        {
            throw Unknown.Refuse();
        }
        else if (Options.Find(item.Option)?.Flags.HasFlag(OptionFlags.Function) == true && w.Text.AsSpan(item.ValueStart, Math.Max(0, item.End - item.ValueStart)).ContainsAny('(', '{'))
        {
            throw new Reason(Id, "the value of the option is a legacy expression", "assign a function with :let").Refuse();
        }
    }

    public static Code Value(Writer w, Expr value)
    {
        if (value.Facts().Embedded is { } embedded)
        {
            var code = Mappings.Deferred(w, embedded).Text;
            return code == embedded.Text ? w.Plain(value) : w.Applied(Id, Code.Quote(code));
        }

        if (value.Literal() != "")
        {
            var template = Template.Of(value);
            var edits = new List<Edit>();
            DeferredText.RespellCall(w, template.Literals.Count > 0 ? template.Text : throw Unknown.Refuse(), 0, template.Text.Length, edits);
            TextInTemplates.Apply(w, template, edits);
        }

        return w.AsString(value);
    }

    /// <summary>Another script reads the option and looks for the old text in it.</summary>
    private static void RefuseIfMatched(Writer w, string option, EmbeddedExpression embedded)
    {
        if (embedded.Expression is CallExpr { Callee: NameExpr { Scope: '\0' } function } && w.Plan.Index.Scripts.FirstOrDefault(other => other != w.Script
            && other.Tree.Text.Contains('^' + function.Name, StringComparison.Ordinal) && other.Tree.Text.Contains(Options.Find(option)!.Name, StringComparison.Ordinal)) is { } reader)
        {
            throw new Reason(Id, $"{reader.Path} looks for {function.Name} at the start of the option, where Vim9 needs g:", "allow g: in that pattern", Step.File).Refuse();
        }
    }

    public static string Escaped(string value) => NeedsEscape().Replace(value, @"\$0");

    private static Reason Unknown => new(Id, "it sets an expression option to text that Vim would run as Vim9", "set the option to a fixed expression", Step.Function);

    [GeneratedRegex(@"[ \t\\|""]|(?<=\s)#")]
    private static partial Regex NeedsEscape();
}
