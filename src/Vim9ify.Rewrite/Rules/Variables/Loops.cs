using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>A Vim9 loop has its own read-only variable, and walks a changing list by index.</summary>
[Rule(Id)]
internal static class Loops
{
    public const string Id = "for-loops";

    public static void Write(Blocks blocks, ForStatement loop)
    {
        var w = blocks.Writer;
        var copies = new List<string>();
        var places = loop.Targets.Items.Select(target => Variable(w, loop, target, copies)).ToList();
        var items = w.Value(loop.Items);
        if (w.Place.IsCompiled && RemovesCurrentItem(loop))
        {
            items = w.Applied(Id, Code.Call("copy", items));
        }

        var keyword = Statements.Head(w, loop) + CommandNames.Keyword(w, loop);
        blocks.Put(loop, $"{keyword} {Assignments.List(loop.Targets, places)}{WhiteSpace.Operator(w, loop.Targets.End, "in", loop.Items.Start, endsLine: true)}{items}", loop.HeaderEnd);
        var body = blocks.WriteHeaderComment(loop.Body);
        copies.ForEach(copy => blocks.Add(copy, loop, body));
        blocks.Write(body);
    }

    private static string Variable(Writer w, ForStatement loop, Target target, List<string> copies)
    {
        var variable = target.Place.Variable();
        if (Assignments.IsPlaceholder(target) || (variable?.Kind == VariableKind.Global && !loop.Targets.IsUnpack && !w.Place.IsCompiled))
        {
            return Assignments.Place(w, target.Place).Text;
        }

        var declaration = variable is null ? null : w.Plan.Placement.Declared.GetValueOrDefault((loop, variable));
        var type = TypeNames.Of(target.Facts().Type);
        var annotation = type is ['l' or 'd', ..] && !TypeNames.IsFrozen(target.Facts().Type) ? ": " + type : "";
        if (declaration?.Writes.Count() == 1)
        {
            return w.Names.Of(declaration.Variable) + annotation;
        }

        w.Applied(Id);
        var name = variable is null ? "item" : variable.Kind == VariableKind.Global ? variable.Name[2..].Replace('#', '_') : variable.Name;
        var item = w.Temporary(char.IsAsciiLetterUpper(name[0]) ? "Each" + name : "each_" + name);
        copies.Add(declaration is null ? $"{Assignments.Place(w, target.Place)} = {item}" : $"var {Declarations.Named(w, declaration, null)} = {item}");
        return item + annotation;
    }

    /// <summary>Refuses a loop that changes its list in any other way and then goes on.</summary>
    private static bool RemovesCurrentItem(ForStatement loop)
    {
        if (loop.Items.Variable() is not { } list || loop.Items is not NameExpr)
        {
            return false;
        }

        var changes = new List<Expr>();
        CollectChanges(loop.Body, list, changes);
        var current = loop.Targets.Items[0].Place.Variable();
        var removesCurrent = changes.TrueForAll(change => change.BuiltinName() == "remove" && change.Arguments() is [_, var index]
            && (index.Integer() == 0 || (index.BuiltinName() == "index" && index.Arguments() is [_, var sought] && sought.Variable() == current)));
        return removesCurrent ? changes.Count > 0
            : throw new Reason(Id, "the loop changes the list that it walks, which a def follows differently", "loop over a copy", Step.Function).Refuse();
    }

    private static void CollectChanges(Statement[] body, Variable list, List<Expr> changes)
    {
        foreach (var statement in Array.Exists(body, last => last.Name is "break" or "return" or "throw") ? [] : body)
        {
            statement.WalkOwn(node =>
            {
                if (node is Expr call && call.BuiltinName() is "add" or "insert" or "extend" or "remove" or "filter" && call.Arguments() is [NameExpr first, ..] && first.Variable() == list)
                {
                    changes.Add(call);
                }
                else if (node is AssignStatement { Operator: AssignOperator.Add, Targets.Items: [{ Place: NameExpr name }] } && name.Variable() == list)
                {
                    changes.Add(name);
                }
                else if (node is VariableListStatement { Name: "unlet", Places: [IndexExpr { Target: NameExpr container }] } && container.Variable() == list)
                {
                    changes.Add(container);
                }
            });
            foreach (var inner in (statement as BlockStatement)?.Bodies() ?? [])
            {
                CollectChanges(inner, list, changes);
            }
        }
    }
}
