using System.Text;
using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>The text of :execute runs in the dialect of the script. It stays plain where its fixed parts mean the same in both.</summary>
[Rule(Id)]
internal static partial class Execute
{
    public const string Id = "execute";

    public static string Write(Writer w, ExpressionListStatement execute)
    {
        var template = execute.Facts().Template!;
        if (TextInTemplates.TryRespell(w, [template]))
        {
            var text = new StringBuilder(CommandNames.WithHead(w, execute));
            var position = execute.NameEnd;
            foreach (var value in execute.Values)
            {
                text.Append(WhiteSpace.AfterKeyword(w, position, value.Start)).Append(Concatenation.Operand(w, value).Text);
                position = value.End;
            }

            return text.ToString();
        }

        const string Why = "its text may hold expressions or commands that Vim9 reads differently";
        if (w.Place.IsDeferred && NeedsScopeOfCaller(template))
        {
            throw Because(Why).Refuse();
        }

        TextInTemplates.KeepLegacy(w, template, isCommands: true);
        return $"{CommandNames.WithHead(w, execute)} {AsLegacy(w, Joined(w, execute.Values), Why)}";
    }

    /// <summary>The text to execute. The caller runs it itself, since a def would restore the search pattern on return.</summary>
    public static Code AsLegacy(Writer w, Code commands, string why)
    {
        w.KeepsLegacyText(Because(why));
        return w.Call(Helper.AsLegacy, commands);
    }

    /// <summary>A user command runs in the scope of the function that uses it, which only :legacy execute keeps for all of the text.</summary>
    private static bool NeedsScopeOfCaller(Template template) =>
        template.Computed.Exists(part => part.Unwrapped() is HoleExpr) || template.Computed.SelectMany(TextSources.Of).Append(template.Text).Any(UsesFunctionScope().IsMatch);

    [GeneratedRegex(@"(?<![\w:])[al]:\w|\blet\s+(\w+\b(?![:#])|$)|\breturn\b")]
    private static partial Regex UsesFunctionScope();

    private static Reason Because(string why) => new(Id, $"it runs legacy code, because {why}", "write the command itself, or call a function with the values");

    /// <summary>One string in place of several arguments. A literal takes the space between two of them.</summary>
    private static Code Joined(Writer w, Expr[] values)
    {
        if (values is [var only])
        {
            return w.AsString(only);
        }

        var text = new StringBuilder();
        for (var i = 0; i < values.Length; i++)
        {
            var code = Concatenation.Operand(w, values[i]);
            var part = values[i] is BinaryExpr { Operator: BinaryOperator.Concat } concat && !concat.Any(node => node is BinaryExpr { Operator: BinaryOperator.Add or BinaryOperator.Subtract }) ? code.Text : code.At(Precedence.Product);
            if (i > 0)
            {
                var joint = WhiteSpace.Operator(w, values[i - 1].End, "..", values[i].Start, endsLine: true);
                var takesSpace = text[^1] is '\'' or '"' && EndsInLiteral(values[i - 1]);
                (takesSpace ? text.Insert(text.Length - 1, ' ') : text.Append(" .. ' '")).Append(joint);
            }

            text.Append(part);
        }

        return new(text.ToString(), Precedence.Sum);
    }

    private static bool EndsInLiteral(Expr value) => value is StringExpr or BinaryExpr { Operator: BinaryOperator.Concat, Right: StringExpr };
}
