using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>Decides whether a legacy a.b reads a member or joins two strings.</summary>
internal static class DotDecider
{
    public static void FindOperands(PluginIndex index, ScriptInfo script)
    {
        foreach (var (member, routine, _, setBefore) in script.Dots)
        {
            var facts = member.Facts();
            var variable = Binder.FindLocal(routine, member.Name) ?? (routine.Host.IsTopLevel ? index.FindGlobal(member.Name) : null);
            var isSet = variable is not null && (variable.Kind != VariableKind.Local
                || variable.References.Exists(use => use.Access is Access.Write or Access.Loop && (use.Statement.Start < setBefore || use.Routine != routine)));
            facts.Operand = isSet ? variable : null;
            facts.NamesOperand = facts.IsCallee
                ? BuiltinTable.Find(member.Name) is not null || index.Functions(member.Name).Count > 0
                : isSet || member.Name.All(char.IsAsciiDigit) || VimVariables.Find(member.Name) is { IsCompat: true };
            facts.IsNeverKey = isSet && !index.Keys.Contains(member.Name) && !BuiltinRoles.IsCommonKey(member.Name);
        }
    }

    /// <summary>Returns whether any tree changed.</summary>
    public static bool RewriteConcatenations(PluginIndex index)
    {
        var changed = false;
        foreach (var script in index.Scripts)
        {
            var joins = script.Dots.Select(dot => dot.Member).Where(IsConcatenation).ToHashSet();
            if (joins.Count > 0)
            {
                changed = true;
                Rewrite(script.Tree.Root, joins);
            }
        }

        return changed;
    }

    public static void MarkUndecided(PluginIndex index)
    {
        foreach (var (member, routine, statement, _) in index.Scripts.SelectMany(script => script.Dots))
        {
            var facts = member.Facts();
            var target = member.Target.Type();
            var operand = facts.Operand?.Cell.Kinds ?? Kinds.None;
            var hasOperand = facts.IsCallee ? !index.Keys.Contains(member.Name) && !index.Methods.ContainsKey(member.Name) && target.Kinds.May(Kinds.String | Kinds.Unknown) : operand.May(Kinds.Scalar | Kinds.Foreign);
            facts.IsUndecidedDot = facts.NamesOperand && hasOperand
                && (target.Kinds.May(Kinds.String) || (target.Kinds.May(Kinds.Foreign) && !IsUsedAsDict(target)));
            if (facts is { IsUndecidedDot: true, Operand: { } variable })
            {
                variable.References.Add(new Reference(Access.Read, statement, routine, member, IsDeferred: false));
            }
        }
    }

    /// <summary>Keeps only the parsed strings, whose trees may have been corrected too.</summary>
    public static void ForgetTypes(Node node)
    {
        var embedded = (node.Annotation as Facts)?.Embedded;
        node.Annotation = embedded is null ? null : new Facts { Embedded = embedded };
        embedded?.Expression.Walk(ForgetTypes);
    }

    private static bool IsUsedAsDict(Inferred value) => value.Kinds.May(Kinds.Dict) || value.Hints.May(Kinds.Dict);

    public static bool IsConcatenation(MemberExpr member)
    {
        var target = member.Target.Type();
        return target.Kinds.IsOnly(Kinds.Scalar & ~Kinds.Special) || (member.Facts() is { NamesOperand: true } facts
            && ((target.Likely.May(Kinds.String | Kinds.Number) && !IsUsedAsDict(target) && !target.Kinds.May(Kinds.Unknown)) || (facts.IsNeverKey && target.Likely.May(Kinds.String))));
    }

    private static void Rewrite(Node node, HashSet<MemberExpr> joins)
    {
        if (node is Statement or Parameter or Target)
        {
            node.ReplaceExpressions(expr => ConcatDots.Resolve(expr, joins.Contains));
        }

        if ((node.Annotation as Facts)?.Embedded is { } embedded)
        {
            embedded.Expression = ConcatDots.Resolve(embedded.Expression, joins.Contains);
            Rewrite(embedded.Expression, joins);
        }

        node.ForEachChild(child => Rewrite(child, joins));
    }
}
