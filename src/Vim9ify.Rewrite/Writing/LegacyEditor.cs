using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Edits code that stays legacy, so that it finds the renamed and moved names of the Vim9 script around it.</summary>
/// <param name="isVersion4">In a legacy function, which a Vim9 script runs under scriptversion 4.</param>
internal sealed class LegacyEditor(Writer w, List<Edit> edits, bool isVersion4)
{
    /// <summary>The statement at hand holds code that only :legacy reads by the old rules.</summary>
    private bool _needsModifier;

    public void Edit(Statement statement)
    {
        var outer = _needsModifier;
        _needsModifier = false;
        var mark = edits.Count;
        Visit(statement, statement.Dialect == Dialect.Vim9);
        if (_needsModifier && isVersion4 && statement is not (FunctionStatement or { Dialect: Dialect.Vim9 }))
        {
            edits.Insert(mark, Rewrite.Edit.Insert(statement.Start, LegacyStatements.Modifier(statement)));
        }

        _needsModifier = outer;
    }

    public void Visit(Node node, bool isVim9)
    {
        if (!(node is Statement statement ? EditStatement(statement) : node is Expr expr && EditExpression(expr, isVim9)))
        {
            EditEmbedded(node);
            node.ForEachChild(child =>
            {
                if (child is Statement inner)
                {
                    Edit(inner);
                }
                else
                {
                    Visit(child, isVim9 || (node is FunctionStatement { IsDef: true } && child is not NameExpr));
                }
            });
        }
    }

    private void Replace(Node node, string text) => edits.AddRange(text == w.TextOf(node) ? [] : [new Edit(node.Start, node.End, text)]);

    /// <summary>Returns true if the statement needs no more.</summary>
    private bool EditStatement(Statement statement)
    {
        switch (statement)
        {
            case CommentStatement or UnparsedStatement:
                return true;
            case VariableListStatement { Name: "unlet" } list when list.Places.Any(place => IsDeclared(place) || (list.Bang && IsItem(place))):
                var resets = list.Places.Select(place => place.Variable()).OfType<Variable>().Where(variable => variable.Kind == VariableKind.Script && Existence.IsOptional(w.Plan, variable))
                    .Select(variable => $"let s:{w.Names.Of(variable)} = {(Existence.Unset(variable) == "null" ? "v:null" : "v:none")}");
                var others = list.Places.Where(place => !IsDeclared(place)).Select(place => list.Bang && IsItem(place) ? $"execute {Code.Quote("silent! unlet " + Text(place))}" : $"unlet{(list.Bang ? "!" : "")} {Text(place)}");
                Replace(list, string.Join(isVersion4 ? " | " : " | legacy ", resets.Concat(others).DefaultIfEmpty("execute ''")));
                return true;
            case AssignStatement { Operator: AssignOperator.Assign, Value: { } value, Targets: { IsUnpack: false, Items: [{ Place: var place }] } } when MayNameItem(place) is { } name:
                var slot = $"s:{w.Names.Dict}._";
                Replace(statement, $"{w.Text[statement.Start..statement.NameStart]}let {slot} = {Text(value)} | {(isVersion4 ? "" : "legacy ")}execute 'let' ({name}) '= {slot}'");
                return true;
            case AssignStatement assign when assign.Targets.Items.Any(target => MayNameItem(target.Place) is not null) && w.Script.Texts.Exists(text => text.Text.StartsWith("s:", StringComparison.Ordinal)):
                throw new Reason(ComputedVariables.Id, "it updates or unpacks into a computed name that may be a script variable", "use one plain assignment for each", Step.File).Refuse();
            case VariableListStatement { Name: "unlet", Places: [var place] } when MayNameItem(place) is { } name:
                Replace(statement, $"execute 'silent! unlet' ({name})");
                return true;
            case AssignStatement { Operator: AssignOperator.Concat } assign when isVersion4 && w.Text[assign.OperatorStart + 1] == '=':
                edits.Add(Rewrite.Edit.Insert(assign.OperatorStart, "."));
                break;
            case ExpressionListStatement { Name: "execute", Dialect: Dialect.Legacy } when statement.Facts().Template is { } template:
                _needsModifier |= !TextInTemplates.HasNoExpressions(w, template);
                KeepLegacy(template, isCommands: true);
                break;
            case CatchClause { Pattern: { } pattern } clause when CatchPatterns.Widened(pattern) != pattern && !w.TextOf(clause).AsSpan(0, clause.HeaderEnd - clause.Start).Contains('\n'):
                edits.Add(new Edit(clause.ArgumentStart + 1, clause.ArgumentStart + 1 + pattern.Length, CatchPatterns.Widened(pattern)));
                break;
            case SubstituteStatement { Replacement: null } or ErrorStatement:
                _needsModifier |= w.TextOf(statement).Contains(@"\=", StringComparison.Ordinal) || statement is ErrorStatement;
                NamesInText.Rename(w, w.Text, statement.Start, statement.End, edits);
                break;
            case HostStatement host:
                NamesInText.Rename(w, w.Text, host.ArgumentStart, host.BodyStart, edits);
                break;
            case RawStatement or MapStatement or SetStatement or TextStatement when statement.Facts().Embedded is null:
                NamesInText.Rename(w, w.Text, statement.ArgumentStart, statement.End, edits);
                NamesInText.RenameLocals(w, statement, edits);
                break;
        }

        return false;
    }

    private bool EditExpression(Expr expr, bool isVim9)
    {
        var facts = expr.Facts();
        switch (expr)
        {
            case NameExpr name:
                EditName(name, facts, isVim9);
                return true;
            case CurlyNameExpr { Scope: 's' } curly when !facts.IsCallee:
                Replace(curly, $"s:{w.Names.Dict}[{NameText(curly)}]");
                return true;
            case CurlyNameExpr when !facts.IsCallee && MayNameItem(expr) is { } text:
                Replace(expr, $"eval({text})");
                return true;
            case NumberExpr number when isVersion4 && !isVim9:
                Replace(number, OctalNumbers.Respelled(w.TextOf(number), number) ?? w.TextOf(number));
                return true;
            case StringExpr when Methods.Reference(w, facts.Functions) is { } method:
                Replace(expr, (isVim9 ? "" : "s:") + method.Text);
                return true;
            case StringExpr { Quote: not '\0' } literal when w.Text[literal.Start] == literal.Quote:
                EditEmbedded(literal);
                NamesInText.EditLiteral(w, literal, edits, isVim9);
                return true;
            case BinaryExpr { Operator: BinaryOperator.Concat } concat when isVersion4 && !w.Text.AsSpan(concat.OperatorStart).StartsWith(".."):
                edits.Add(Rewrite.Edit.Insert(concat.OperatorStart, "."));
                break;
            case MemberExpr member when facts.IsUndecidedDot:
                _needsModifier = true;
                if (facts.Operand is { } operand && w.Plan.Promoted.Contains(operand))
                {
                    throw new Reason(Concatenation.Id, $"only a value tells whether .{member.Name} is a member or a concatenation", "put spaces around a dot that joins strings", Step.Function).Refuse();
                }

                break;
            case CallExpr or MethodCallExpr or IndexExpr when Tested(expr) is { } variable:
                var own = "s:" + w.Names.Of(variable);
                var test = Existence.Test(w.Plan, variable, own, isLegacy: true).At(Precedence.Atom);
                Replace(expr, expr is IndexExpr ? own : expr.BuiltinName() != "get" ? test : $"({test} ? {own} : {(expr.Arguments() is [_, _, var otherwise] ? Text(otherwise) : "0")})");
                return true;
            case CallExpr { Arguments: [var tested] } when expr.BuiltinName() == "exists" && tested.Facts().Embedded is { } embedded
                && w.At(w.Place with { Text = embedded.Text }, () => MayNameItem(embedded.Expression)) is { } computed:
                Replace(expr, $"exists({computed})");
                return true;
            case CallExpr or MethodCallExpr when expr.BuiltinName() is { } builtin:
                EditTextArguments(builtin, expr.Arguments());
                break;
        }

        return false;
    }

    private void EditName(NameExpr name, Facts facts, bool isVim9)
    {
        if (facts.Operand is not null)
        {
            throw new Reason(Calls.Id, $"s:{name.Name} is both a function and a variable", "rename one of the two", Step.File).Refuse();
        }

        var prefix = isVim9 ? "" : "s:";
        if (facts.Variable is { } variable && (variable.Kind == VariableKind.Script || w.Plan.Promoted.Contains(variable)))
        {
            Replace(name, prefix + w.Names.Of(variable));
        }
        else if (name is { Scope: 's', Name: "" })
        {
            Replace(name, prefix + w.Names.Dict);
        }
        else if (facts.Functions is [{ Visibility: Visibility.Script } function, ..])
        {
            var isPinned = w.Names.FormOf(function) == FunctionForm.Pinned;
            Replace(name, (isVim9 && !isPinned ? "" : name.Scope == '\0' ? "s:" : w.TextOf(name)[..^name.Name.Length]) + w.Names.Of(function));
        }
        else if (name.Scope == '\0' && !isVim9 && facts.Variable is null && VimVariables.Find(name.Name) is { IsCompat: true } && !w.Text.AsSpan(name.End).TrimStart(' ').StartsWith('('))
        {
            Replace(name, "v:" + name.Name);
        }
        else if (name.Scope == '\0' && facts.Variable is { Kind: VariableKind.Global } global && !isVersion4 && !w.Place.IsDeferred)
        {
            Replace(name, global.Name);
        }
    }

    private void EditTextArguments(string builtin, Expr[] arguments)
    {
        for (var i = 0; i < arguments.Length; i++)
        {
            var (argument, role) = (arguments[i], BuiltinRoles.RoleOf(builtin, i));
            if (role is CodeRole.None or CodeRole.FunctionName || argument is LambdaExpr || argument.Facts().Embedded is not null || argument.Facts().Template is not { } template)
            {
                _needsModifier |= role == CodeRole.Commands && argument is ListExpr;
                continue;
            }

            _needsModifier |= role == CodeRole.Commands ? !TextInTemplates.HasNoExpressions(w, template)
                : role == CodeRole.Replacement ? template.Text.StartsWith(@"\=", StringComparison.Ordinal) || template.Computed.SelectMany(TextSources.Of).Any(text => text.StartsWith(@"\=", StringComparison.Ordinal))
                : template.Text.Length > 0 && argument.Kinds() != Kinds.Func;
            KeepLegacy(template, role == CodeRole.Commands);
        }
    }

    private void KeepLegacy(Template template, bool isCommands)
    {
        try
        {
            TextInTemplates.KeepLegacy(w, template, isCommands);
        }
        catch (RefusalException refusal) when (isVersion4 && refusal.Reason.Step != Step.File)
        {
            // What a legacy function defines is legacy code already.
            return;
        }

        edits.AddRange(template.Computed.Where(w.StringEdits.ContainsKey).SelectMany(computed => (Edit[])[
            Rewrite.Edit.Insert(computed.Start, $"({Code.Quote(string.Concat(w.StringEdits[computed].Select(edit => edit.Text)))} .. ("), Rewrite.Edit.Insert(computed.End, "))")]));
    }

    /// <summary>Edits an expression that was parsed from a string, a mapping or an option, and puts it back.</summary>
    private void EditEmbedded(Node owner)
    {
        if ((owner.Annotation as Facts)?.Embedded is not { } embedded)
        {
            return;
        }

        var inner = new List<Edit>();
        var editor = new LegacyEditor(w, inner, isVersion4);
        w.At(w.Place with { Text = embedded.Text }, () =>
        {
            editor.Visit(embedded.Expression, isVim9: false);
            return true;
        });
        _needsModifier |= editor._needsModifier;
        if (inner.Count == 0)
        {
            return;
        }

        if (owner is Expr value)
        {
            var template = Template.Of(value);
            var shift = template.Text.Length - embedded.Text.Length;
            TextInTemplates.Apply(w, template, inner.ConvertAll(edit => edit with { Start = edit.Start + shift, End = edit.End + shift }));
            return;
        }

        var text = Rewrite.Edit.Apply(embedded.Text, 0, embedded.Text.Length, inner);
        edits.Insert(0, owner is MapStatement map ? new Edit(map.ActionStart, map.End, text.Replace("|", "<Bar>")) : new Edit(((SetItem)owner).ValueStart, owner.End, ExpressionOptions.Escaped(text)));
    }

    /// <summary>The script variable that exists(), get(), has_key() or s:[key] names.</summary>
    private Variable? Tested(Expr call) =>
        (call.BuiltinName() == "exists" && call.Arguments() is [var argument] ? argument.Facts().Embedded?.Expression.Variable() : call.Variable()) is { } variable
        && (variable.Kind == VariableKind.Script || w.Plan.Promoted.Contains(variable)) ? variable : null;

    /// <summary>The text of a name whose scope is computed. It may now be an item of the script's dict, which braces cannot name.</summary>
    private string? MayNameItem(Expr place) => w.Names.Dict.Length > 0 && CurlyNames.HasComputedScope(place) ? NameText((CurlyNameExpr)place) : null;

    private string NameText(CurlyNameExpr curly) => curly.Parts is [BraceExpr only] ? Text(only.Inner)
        : string.Join(" .. ", curly.Parts.Select(part => part is BraceExpr brace ? $"({Text(brace.Inner)})" : Code.Quote(((StringExpr)part).Value).Text));

    private static bool IsItem(Expr place) => place is CurlyNameExpr { Scope: 's' } || place.Variable()?.IsInDict == true;

    private bool IsDeclared(Expr place) => place.Variable() is { IsInDict: false } variable && (variable.Kind == VariableKind.Script || w.Plan.Promoted.Contains(variable));

    private string Text(Expr expr)
    {
        var own = new List<Edit>();
        new LegacyEditor(w, own, isVersion4).Visit(expr, isVim9: false);
        return Rewrite.Edit.Apply(w.Text, expr.Start, expr.End, own);
    }
}
