using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Reads the commands in a string that is built by concatenation, and edits its literals.</summary>
internal static partial class TextInTemplates
{
    private const int MostSubstitutions = 4;

    /// <summary>Makes the texts run the same as Vim9 code. Returns false, and changes nothing, if one may not.</summary>
    public static bool TryRespell(Writer w, Template[] templates)
    {
        var all = Array.ConvertAll(templates, template => EditsForVim9(w, template) ?? (IsSafeInEachCase(w, template, MostSubstitutions) ? [] : null));
        if (Array.Exists(all, edits => edits is null))
        {
            return false;
        }

        foreach (var (template, edits) in templates.Zip(all))
        {
            Apply(w, template, [.. edits!, .. LocalEdits(w, template)]);
        }

        return true;
    }

    /// <summary>Prepares a text that will run as legacy code.</summary>
    public static void KeepLegacy(Writer w, Template? template, bool isCommands)
    {
        if (template is null)
        {
            return;
        }

        var edits = LocalEdits(w, template).ToList();
        if (isCommands)
        {
            var text = WithRanges(template);
            foreach (var statement in Parse(w, text))
            {
                statement.Walk(node => DeferredText.Edit(w, template, text, node, edits));
            }
        }

        Apply(w, template, edits);
        if (isCommands)
        {
            FunctionsInText.KeepLegacy(w, template);
        }
    }

    /// <summary>Hands edits of the template's text to the expressions that it is made of.</summary>
    public static void Apply(Writer w, Template template, List<Edit> edits)
    {
        template.Literals.ForEach(literal => w.StringEdits.Remove(literal.Literal));
        template.Computed.ForEach(computed => w.StringEdits.Remove(computed));
        foreach (var edit in edits)
        {
            var (literal, offset) = template.LiteralAround(edit.Start, edit.End);
            var part = literal ?? (edit.Start == edit.End && edit.Start < template.Text.Length ? template.ComputedAt(edit.Start) : null)
                ?? throw new Reason(Execute.Id, "its text would have to change across two strings", "write the command in one string", Step.Function).Refuse();
            w.Applied(Execute.Id);
            (w.StringEdits.TryGetValue(part, out var own) ? own : w.StringEdits[part] = []).Add(edit with { Start = edit.Start - offset, End = edit.End - offset });
        }
    }

    public static bool HasNoExpressions(Writer w, Template template) => Parse(w, WithRanges(template)) is [_, ..] statements && statements.All(statement => IsPlainCommand(statement, template.Text))
        && !template.Computed.Exists(hole => Sources(hole).Exists(source => source.Contains('|')));

    private static IEnumerable<Edit> LocalEdits(Writer w, Template template) =>
        template.Locals.Where(local => w.Plan.Promoted.Contains(local.Variable)).Select(local => new Edit(local.Start, local.End, "s:" + w.Names.Of(local.Variable)));

    private static Statement[] Parse(Writer w, string text) => Parser.ParseCommands(text, new ParseOptions(InFunction: !w.Place.Routine.Host.IsTopLevel)).Root.Body;

    private static List<Edit>? EditsForVim9(Writer w, Template template)
    {
        var text = WithRanges(template);
        var edits = new List<Edit>();
        var isSafe = Parse(w, text).All(statement => Respell(w, template, text, statement, edits));
        return isSafe && edits.TrueForAll(edit => edit.Start == edit.End || !Holes.AnyIn(text.AsSpan(edit.Start, edit.End - edit.Start))) ? edits : null;
    }

    /// <summary>The command itself is computed, but each value that it can have needs no change.</summary>
    private static bool IsSafeInEachCase(Writer w, Template template, int substitutions)
    {
        if (substitutions == 0 || template.Computed is not [var hole, ..] || hole.Kinds() != Kinds.String || !CommandStart().IsMatch(template.Text.AsSpan(0, template.Text.AsSpan().IndexOfAnyInRange('\uE000', '\uFFFF'))))
        {
            return false;
        }

        IReadOnlyList<Expr> values = hole switch
        {
            TernaryExpr choice => [choice.Then, choice.Else],
            NameExpr when hole.Variable() is { Cell.Kinds: Kinds.String, IsOpen: false } variable && variable.References.TrueForAll(IsPlainUse) => variable.Sources,
            _ => [],
        };
        try
        {
            return values.Count is > 0 and <= 6 && values.All(value => !value.Any(node => node is NameExpr name && name.Variable() is { } own && own == hole.Variable())
                && template.With(hole, value) is var filled && (EditsForVim9(w, filled) is [] || IsSafeInEachCase(w, filled, substitutions - 1)));
        }
        catch (RefusalException)
        {
            return false;
        }
    }

    private static bool IsPlainUse(Reference use) => use.Access is Access.Read or Access.Condition or Access.Unlet || use is { Access: Access.Write, Statement: AssignStatement { Targets.IsUnpack: false } };

    private static bool Respell(Writer w, Template template, string text, Statement statement, List<Edit> edits)
    {
        if (statement is AutocmdStatement or UserCommandStatement or MapStatement)
        {
            Ranges.AddColon(w, text, statement, edits, keepsLeadingColons: true);
            DeferredText.Edit(w, template, text, statement, edits);
            return statement is not UserCommandStatement && (statement is not MapStatement || HolesAreHarmless(w, template, text, statement));
        }

        if (statement is RawStatement && UserCommandCalls.TakesRestAsIs(w, statement.Name, text[statement.NameEnd..statement.End]))
        {
            Ranges.AddColon(w, text, statement, edits, keepsLeadingColons: true);
            return true;
        }

        var isHost = statement is GlobalStatement or LoopingStatement && ((HostStatement)statement).Body.All(inner => Respell(w, template, text, inner, edits));
        if (!(isHost || IsPlainCommand(statement, text)) || !HolesAreHarmless(w, template, text, statement))
        {
            return false;
        }

        Ranges.AddColon(w, text, statement, edits, keepsLeadingColons: true);
        return CommandArguments.Respell(w, text, statement, edits) is null;
    }

    /// <summary>A command that holds no expression, whatever its holes are filled with.</summary>
    private static bool IsPlainCommand(Statement statement, string text) => statement switch
    {
        SubstituteStatement substitute => text.AsSpan(substitute.ReplacementStart) is not (['\\', '=', ..]),
        SetStatement set => !Array.Exists(set.Items, item => Options.Find(item.Option) is { } option && (BuiltinRoles.IsExpressionOption(option.Name) || option.Flags.HasFlag(OptionFlags.Function))),
        RawStatement raw => raw.Backticks.Length == 0 && !Holes.AnyIn(raw.Name) && raw.Name is not ("@" or "*" or "let" or "function" or "call" or "return" or "put" or "redir" or "debug" or "vim9cmd" or "legacy")
            && (raw.Name.Length > 0 || !text.AsSpan(raw.NameStart, raw.End - raw.NameStart).ContainsAnyExcept(" \t"))
            && !(char.IsAsciiLetterUpper(raw.Name.FirstOrDefault()) && !UserCommandCalls.ReadsTheSame(text[raw.NameEnd..raw.End])),
        _ => false,
    };

    private static bool HolesAreHarmless(Writer w, Template template, string text, Statement statement)
    {
        var takesAll = statement.Name is "normal" or "!" || statement is HostStatement;
        for (var i = statement.Start; i < (statement as HostStatement)?.BodyStart || (statement is not HostStatement && i < statement.End); i++)
        {
            if (takesAll || !Holes.IsHole(text[i]) || Holes.KindOf(text[i]) == HoleKind.Number)
            {
                continue;
            }

            var hole = template.ComputedAt(i)!;
            var startsReplacement = statement is SubstituteStatement substitute && i == substitute.ReplacementStart;
            var isEscaped = hole.BuiltinName() is "fnameescape";
            var mayBeAnything = hole.Kinds().May(Kinds.Foreign | Kinds.String) && (w.IsStrict || (statement is SetStatement && hole.BuiltinName() == "escape"));
            var inPattern = statement is SubstituteStatement or MapStatement || (statement.Name == "syntax" && !text.Contains("keyword", StringComparison.Ordinal));
            var afterSpace = i > 0 && text[i - 1] is ' ' or '\t';
            if (!isEscaped && (mayBeAnything || Sources(hole).Exists(source => (startsReplacement && source.StartsWith(@"\=", StringComparison.Ordinal))
                || (inPattern ? RunsMore().IsMatch(source) : Special().IsMatch(source) || (afterSpace && source.StartsWith('#'))))))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The text with each hole that stands for a number or a range marked as one.</summary>
    private static string WithRanges(Template template)
    {
        var text = template.Text.ToCharArray();
        for (var i = 0; i < text.Length; i++)
        {
            if (template.ComputedAt(i) is not { } hole)
            {
                continue;
            }

            var startsCommand = CommandStart().IsMatch(text.AsSpan(0, i));
            var isGlued = i + 1 < text.Length && text[i + 1] is ',' or ';' or (>= 'a' and <= 'z');
            var isCount = template.Text.AsSpan(i + 1).TrimStart(' ').StartsWith("wincmd") || text.AsSpan(0, i) is [.., ',' or ';'] || hole.Kinds().May(Kinds.Many);
            if (hole.Type().Likely.IsOnly(Kinds.Number) || (startsCommand && (isGlued || isCount) && Sources(hole).TrueForAll(RangeText().IsMatch)))
            {
                text[i] = Holes.Make(HoleKind.Number, Holes.IndexOf(text[i]));
            }
        }

        return new string(text);
    }

    private static List<string> Sources(Expr hole) => hole.Kinds().IsOnly(Kinds.Number) ? [] : TextSources.Of(hole);

    [GeneratedRegex(@"(^|\||\n)[\s:]*((sil(ent)?!?|keep\w+|noa(utocmd)?|lockm\w*|vert\w*|bot\w*|top\w*|bel\w*|abo\w*|rightb\w*|lefta\w*)[\s:]+)*([\d.$\uE000-\uFFFF+-]*[,;])?$", RegexOptions.RightToLeft)]
    private static partial Regex CommandStart();

    [GeneratedRegex(@"^[\d%.$'<>,;+\-\[\]]*$")]
    private static partial Regex RangeText();

    [GeneratedRegex(@"(?<!\\)\||\s#|""|\n")]
    private static partial Regex Special();

    [GeneratedRegex(@"(?<!\\)\|\s*[a-z]{2,}\s|<expr>")]
    private static partial Regex RunsMore();
}
