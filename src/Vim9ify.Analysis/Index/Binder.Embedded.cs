using System.Text.RegularExpressions;
using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

internal sealed partial class Binder
{
    /// <summary>Parses and binds a string argument that can become ordinary code.</summary>
    private bool TryBindEmbedded(string builtin, CodeRole role, Expr argument, ResultUse use)
    {
        if (role == CodeRole.Commands || (role == CodeRole.Expression && builtin != "eval"))
        {
            return false;
        }

        // string(x) in the text is x itself, as long as reading x for each item gives the same value.
        var template = Template.Of(argument);
        if (template.Computed.Exists(hole => hole.BuiltinName() != "string" || hole.Arguments() is not [NameExpr { Scope: not 'v' } or NumberExpr]))
        {
            return false;
        }

        var text = role != CodeRole.Replacement ? template.Text : template.Text.StartsWith(@"\=", StringComparison.Ordinal) ? template.Text[2..] : "";
        if (ParseEmbedded(argument, text, [.. template.Computed.Select(hole => hole.Arguments()[0])]) is not { } embedded)
        {
            return false;
        }

        argument.Facts().Embedded = embedded;
        foreach (var hole in embedded.Holes)
        {
            Bind(hole);
        }

        var outer = _routine;
        if (role != CodeRole.Expression)
        {
            _routine = embedded.Lambda = new Routine(script, outer, embedded.Expression) { IsExpressionString = true };
            script.Lambdas.Add(_routine);
            if (role == CodeRole.ItemExpression)
            {
                _routine.Declare(VariableKind.Parameter, "key");
                _routine.Declare(VariableKind.Parameter, "val");
            }
        }

        Bind(embedded.Expression, use);
        _routine = outer;
        return true;
    }

    private static EmbeddedExpression? ParseEmbedded(Node owner, string text, IReadOnlyList<Expr> holes)
    {
        if (owner.Facts().Embedded is { } parsedBefore)
        {
            return parsedBefore;
        }

        if (string.IsNullOrWhiteSpace(text) || Parser.ParseExpression(text, new ParseOptions(), out _) is not { } parsed)
        {
            return null;
        }

        var operands = 0;
        parsed.Walk(node => operands += node is HoleExpr ? 1 : 0);
        return operands == holes.Count ? new EmbeddedExpression(text, parsed) { Holes = holes } : null;
    }

    /// <summary>Binds the expression of a mapping or an option, which runs later and outside any function.</summary>
    private bool TryBindDeferred(Node owner, string text)
    {
        if (_dialect == Dialect.Vim9 || ParseEmbedded(owner, text, []) is not { } embedded)
        {
            return false;
        }

        owner.Facts().Embedded = embedded;
        var outer = (_routine, _isDeferred);
        (_routine, _isDeferred) = (script.TopLevel, true);
        Bind(embedded.Expression);
        (_routine, _isDeferred) = outer;
        return true;
    }

    private void BindOptionValue(string option, Expr value, Access access)
    {
        if (value.Integer() is { } number)
        {
            _routine.Host.ChangedOptions |= LoadOrder.ChangedBy(option, number != 0);
        }
        else if (value is not NameExpr { Scope: '\0' or 'l' or 's' })
        {
            _routine.Host.ChangedOptions |= LoadOrder.ChangedBy(option, true) | LoadOrder.ChangedBy(option, false);
        }

        if (access == Access.Write && BuiltinRoles.IsExpressionOption(option) && Template.Of(value) is { IsConstant: true } template)
        {
            TryBindDeferred(value, template.Text);
        }
    }

    private void BindCommand(Statement statement)
    {
        BindChildren(statement);
        switch (statement)
        {
            case SetStatement set:
                Array.ForEach(set.Items, BindSetItem);
                break;
            case MapStatement map when map.Attributes.Contains("expr") && TryBindDeferred(map, EscapedBar().Replace(script.Tree.Joined(map.ActionStart, map.End), "|")):
                break;
            case TextStatement or RawStatement when InterpreterCommand().IsMatch(statement.Name):
                CheckInterpreterCode(script.Tree.TextOf(statement));
                AddText(statement.ArgumentStart, statement.End);
                break;
            case RawStatement { Name: "syntax" or "highlight" }:
                break;
            case RawStatement when statement.Name == "normal" || char.IsAsciiLetterUpper(statement.Name.FirstOrDefault()):
                AddText(statement.ArgumentStart, statement.End);
                var argument = new StringExpr { Value = script.Tree.Text[statement.NameStart..statement.End], Start = statement.NameStart, End = statement.End };
                AddTextSite(statement, Template.Of(argument), isExpression: false);
                break;
            case RawStatement or MapStatement or ErrorStatement:
                AddText(statement is ErrorStatement ? statement.Start : statement.ArgumentStart, statement.End);
                break;
        }
    }

    private void BindSetItem(SetItem item)
    {
        if (item.Operator is "" or "no" or "inv" or "!")
        {
            _routine.Host.ChangedOptions |= (item.Operator != "no" ? LoadOrder.ChangedBy(item.Option, true) : 0) | (item.Operator != "" ? LoadOrder.ChangedBy(item.Option, false) : 0);
        }

        if (item.Operator.EndsWith('=') || item.Operator == ":")
        {
            // The command line takes its backslashes first, and :set then takes its own.
            var value = SetEscape().Replace(script.Tree.Joined(item.ValueStart, item.End).Replace("\\|", "|").Replace("\\\"", "\""), "$1");
            if (!(item.Operator is "=" or ":" && BuiltinRoles.IsExpressionOption(item.Option) && TryBindDeferred(item, value)))
            {
                script.Texts.Add(("=" + value, _statement));
            }
        }
    }

    /// <summary>Another language reaches a legacy function's variables through its Vim module, but not those of a def.</summary>
    private void CheckInterpreterCode(string code)
    {
        if (!_routine.Host.IsTopLevel && CallsBackIntoVim().IsMatch(code))
        {
            Block(ObstacleKind.Interpreter);
        }
        else if (CallsBackIntoVim().IsMatch(code) && _dialect == Dialect.Legacy)
        {
            script.Obstacle ??= new Obstacle(ObstacleKind.Interpreter, _statement.Start);
        }
    }

    private void AddText(int start, int end)
    {
        if (start < end)
        {
            script.Texts.Add((script.Tree.Joined(start, end), _statement));
        }
    }

    private void AddTextSite(Node owner, Template template, bool isExpression)
    {
        owner.Facts().Template = template;
        if (_dialect == Dialect.Legacy)
        {
            script.TextSites.Add(new TextSite(template, _routine, _statement, isExpression));
        }

        foreach (Match set in SetsMatchOption().Matches(template.Text))
        {
            _routine.Host.ChangedOptions |= LoadOrder.ChangedBy(set.Groups[2].Value, !set.Groups[1].Success);
        }
    }

    [GeneratedRegex(@"\\\||<[Bb][Aa][Rr]>|\x16\|")]
    private static partial Regex EscapedBar();

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex SetEscape();

    [GeneratedRegex("^(python[3x]?|py[3x]|py[3x]?(do|file)|(lua|perl|ruby|tcl)(do|file)?|mzscheme|mzfile)$")]
    private static partial Regex InterpreterCommand();

    [GeneratedRegex(@"(?i)vim(\.|::)(eval|bindeval|command|docommand|evaluate)|\b[al]:\w")]
    private static partial Regex CallsBackIntoVim();

    [GeneratedRegex(@"\bset?l?\w* (no)?(ignorecase|ic|gdefault|gd|magic)\b")]
    private static partial Regex SetsMatchOption();
}
