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

    public static string Escaped(string value) => NeedsEscape().Replace(value, @"\$0");

    private static Reason Unknown => new(Id, "it sets an expression option to text that Vim would run as Vim9", "set the option to a fixed expression", Step.Function);

    [GeneratedRegex(@"[ \t\\|""]|(?<=\s)#")]
    private static partial Regex NeedsEscape();
}
