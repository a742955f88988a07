using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Verify;

/// <summary>
/// Follows values through a script, to learn which inputs its code expects. It is apart from the converter's inference
/// so that it cannot share that one's mistakes, and it may guess: a wrong guess only wastes a run.
/// </summary>
internal sealed partial class ShapeInference
{
    private readonly ScriptOutline script;
    private readonly ScriptShapes shapes = new();
    private readonly Dictionary<string, int> callsSeen = [];
    private FunctionOutline? function;
    private BodyShapes body;
    private Dictionary<string, Shape> locals = [];
    private Dialect dialect;
    private int line;

    private ShapeInference(ScriptOutline script)
    {
        this.script = script;
        body = shapes.TopLevel;
    }

    public static ScriptShapes Run(ScriptOutline script)
    {
        var inference = new ShapeInference(script);
        script.Functions.ForEach(function => inference.shapes.Functions[function] = new BodyShapes());
        inference.Visit(script.Tree.Root.Body);
        inference.OpenEntryPoints();
        return inference.shapes;
    }

    /// <summary>What a piece of stored code takes in. Its variables are looked up in the script's own shapes.</summary>
    public static BodyShapes OfCode(ScriptOutline script, string code, bool isExpression)
    {
        var inference = new ShapeInference(new ScriptOutline(script.Path, Parser.ParseCommands(isExpression ? $"echo {code}" : code.Split('\r')[0], new())));
        inference.Visit(inference.script.Tree.Root.Body);
        return inference.body;
    }

    /// <summary>Unseen code calls the public functions, and the local ones that are named in mappings or strings.</summary>
    private void OpenEntryPoints()
    {
        var mentions = script.Functions.Exists(each => each.IsLocal) ? CountLocalNames(script.Tree) : [];
        foreach (var (each, found) in shapes.Functions)
        {
            int calls = each.IsLocal ? callsSeen.GetValueOrDefault(each.Name!) : 0;
            if (calls == 0 || mentions.GetValueOrDefault(each.Name![2..]) > calls + 1)
            {
                found.Arguments.ForEach(argument => argument.IsOpen = true);
                found.Rest.AnyItem().IsOpen = true;
            }
        }
    }

    private static Dictionary<string, int> CountLocalNames(SyntaxTree tree)
    {
        var counts = new Dictionary<string, int>();
        string text = tree.Text;
        for (int at = 1; at < text.Length; at++)
        {
            if (text[at] == '\n' && text.AsSpan(at + 1).TrimStart(" \t") is ['"', ..] comment)
            {
                at = text.Length - comment.Length + Math.Max(comment.IndexOf('\n') - 1, 0);
            }
            else if ((text[at] == ':' && text[at - 1] == 's') || (text[at] == '>' && text[at - 1] is 'D' or 'd'))
            {
                int end = at + 1;
                while (end < text.Length && (char.IsAsciiLetterOrDigit(text[end]) || text[end] == '_'))
                {
                    end++;
                }

                string name = text[(at + 1)..end];
                counts[name] = counts.GetValueOrDefault(name) + 1;
            }
        }

        return counts;
    }

    private void Visit(Statement[] statements)
    {
        foreach (var statement in statements)
        {
            dialect = statement.Dialect;
            body.StoresCode |= statement is MapStatement or AutocmdStatement or UserCommandStatement or SetStatement or { Name: "execute" }
                or AssignStatement { Targets.Items: [{ Place: OptionExpr }] };
            if (statement is not (CommentStatement or RawStatement))
            {
                line = script.LineOf(statement.Start);
                Visit(statement);
            }
        }
    }

    private void Visit(Statement statement)
    {
        switch (statement)
        {
            case FunctionStatement definition when script.Find(definition) is { } outline:
                VisitFunction(outline);
                break;
            case IfStatement branch:
                Test(branch.Condition);
                VisitOptional(branch.Body);
                Visit(branch.Alternatives);
                break;
            case ElseClause clause:
                Test(clause.Condition);
                VisitOptional(clause.Body);
                break;
            case WhileStatement loop:
                Test(loop.Condition);
                VisitOptional(loop.Body);
                break;
            case ForStatement loop:
                Assign(loop.Targets, new Shape().From(Infer(loop.Items).Use(ValueKinds.List).AnyItem()));
                VisitOptional(loop.Body);
                break;
            case TryStatement attempt:
                VisitOptional(attempt.Body);
                Array.ForEach(attempt.Catches, clause => VisitOptional(clause.Body));
                Visit(attempt.Finally?.Body ?? []);
                break;
            case ScopeStatement block:
                Visit(block.Body);
                break;
            case HostStatement host:
                VisitHost(host);
                break;
            case AssignStatement { Value: { } value } assignment:
                VisitAssignment(assignment, Infer(value));
                break;
            case ExpressionStatement { Name: "return" } exit:
                body.Result.From(exit.Value is null ? Shape.Literal(0) : Infer(exit.Value));
                break;
            case ExpressionStatement { Value: { } value } command:
                Infer(value).Suggest(ValueKinds.All, command.Name == "throw" ? ValueKinds.String : ValueKinds.None);
                break;
            case ExpressionListStatement list:
                Array.ForEach(list.Values, value => Infer(value).Use(list.Name == "execute" ? KindSets.Scalar : ValueKinds.All, ValueKinds.String));
                break;
            case VariableListStatement { Name: "unlet" } removal:
                shapes.MayBeUnset.UnionWith(removal.Places.OfType<NameExpr>().Select(OuterName).OfType<string>());
                break;
            case SubstituteStatement substitution:
                body.Patterns.Add(script.Tree.Joined(substitution.PatternStart, substitution.PatternEnd));
                Infer(substitution.Replacement);
                break;
        }
    }

    private void VisitHost(HostStatement host)
    {
        if (host is GlobalStatement global)
        {
            body.Patterns.Add(script.Tree.Joined(global.PatternStart, global.PatternEnd));
        }

        VisitOptional(host.Body);
    }

    private void VisitFunction(FunctionOutline outline)
    {
        var saved = (function, body, locals);
        (function, body, locals) = (outline, shapes.Functions[outline], outline.Outer is null ? [] : new(locals));
        body.Rest.Made = ValueKinds.List;
        for (int position = 0; position < outline.FixedParameters; position++)
        {
            var parameter = outline.Syntax.Parameters[position];
            var argument = locals[outline.Syntax.IsDef ? parameter.Name : $"a:{parameter.Name}"] = body.Argument(position);
            argument.Parameter = (outline, position);
            if (parameter.Default is not null)
            {
                argument.From(Infer(parameter.Default));
            }
        }

        if (outline.IsVariadic)
        {
            locals[outline.Syntax.IsDef ? outline.Syntax.Parameters[^1].Name : "a:000"] = body.Rest;
        }

        Visit(outline.Syntax.Body);
        if (body.Result.Sources is null)
        {
            body.Result.From(Shape.Literal(0));
        }

        (function, body, locals) = saved;
    }

    /// <summary>After a block that may not run, a local holds its old value or its new one.</summary>
    private void VisitOptional(Statement[] statements)
    {
        int mark = replaced.Count;
        Visit(statements);
        var merged = mark < replaced.Count ? replaced[mark..].DistinctBy(entry => entry.Name) : [];
        replaced.RemoveRange(mark, replaced.Count - mark);
        foreach (var (name, earlier) in merged)
        {
            if (locals.TryGetValue(name, out var later))
            {
                locals[name] = Shape.Either(earlier, later);
                replaced.Add((name, earlier));
            }
        }
    }

    /// <summary>The earlier shapes of the locals that the open blocks have assigned.</summary>
    private readonly List<(string Name, Shape Earlier)> replaced = [];

    private void VisitAssignment(AssignStatement assignment, Shape value)
    {
        if (assignment.Operator is not (AssignOperator.Assign or AssignOperator.Heredoc) && !assignment.Targets.IsUnpack)
        {
            var operation = assignment.Operator switch
            {
                AssignOperator.Add => BinaryOperator.Add,
                AssignOperator.Concat => BinaryOperator.Concat,
                _ => BinaryOperator.Subtract,
            };
            value = Combine(Infer(assignment.Targets.Items[0].Place), operation, value);
        }

        Assign(assignment.Targets, value, declares: assignment.Name is "var" or "final" or "const");
    }

    private void Assign(TargetList targets, Shape value, bool declares = true)
    {
        if (!targets.IsUnpack)
        {
            Assign(targets.Items[0].Place, value, declares);
            return;
        }

        int count = targets.Items.Length - (targets.HasRest ? 1 : 0);
        value.Use(ValueKinds.List).Length = targets.HasRest ? 0 : count;
        for (int position = 0; position < targets.Items.Length; position++)
        {
            Assign(targets.Items[position].Place, position < count ? value.At(position) : Shape.ListOf(value.AnyItem()), declares);
        }
    }

    private void Assign(Expr place, Shape value, bool declares)
    {
        if (place is NameExpr name && (OuterName(name) is null || (declares && dialect == Dialect.Vim9 && function is not null)))
        {
            if (locals.TryGetValue(name.Name, out var earlier))
            {
                replaced.Add((name.Name, earlier));
            }

            locals[name.Name] = value;
            return;
        }

        if (place is OptionExpr)
        {
            value.Use(KindSets.Scalar, KnownKinds(Infer(place)));
            return;
        }

        Infer(place).From(value);
        if (place is NameExpr whole && OuterName(whole) is { } outer && !shapes.MayBeUnset.Contains(outer))
        {
            shapes.Assigned.Add(outer);
        }

        NoteChange(place);
    }

    private void NoteChange(Expr place)
    {
        while (((place as MemberExpr)?.Target ?? (place as IndexExpr)?.Target) is { } container)
        {
            place = container;
        }

        if (place is NameExpr name && OuterName(name) is { } outer)
        {
            body.Writes.Add(outer);
            _ = function is not null && shapes.Changed.Add(outer);
        }
    }

    /// <summary>The name with its scope, unless it is a local or an argument.</summary>
    private string? OuterName(NameExpr name) => name.Scope switch
    {
        'l' or 'a' => null,
        '\0' when name.Name.Contains('#') => $"g:{name.Name}",
        '\0' when locals.ContainsKey(name.Name) => null,
        '\0' when dialect == Dialect.Vim9 => $"s:{name.Name}",
        '\0' => function is null ? $"g:{name.Name}" : null,
        _ => $"{name.Scope}:{name.Name}",
    };

    private Shape Variable(string name)
    {
        body.Reads.Add(name);
        if (!shapes.Variables.TryGetValue(name, out var shape))
        {
            shapes.Variables[name] = shape = new Shape { IsOpen = name[0] != 's' };
        }

        return shape;
    }
}
