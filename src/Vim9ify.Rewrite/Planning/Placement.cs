using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>One declaration of a variable, with the mentions that it covers.</summary>
internal sealed record Declaration(Variable Variable, IReadOnlyList<Reference> Covered)
{
    public IEnumerable<Reference> Writes => Covered.Where(use => use.Access is Access.Write or Access.Update or Access.Loop);

    public Inferred Type => Variable.Kind == VariableKind.Script && !Variable.IsTypeTested && Variable.Cell.Kinds.May(Kinds.Container) && Variable.Cell.Value.Likely is Kinds.List or Kinds.Dict
        ? Variable.Cell.Value with { Kinds = Variable.Cell.Value.Likely }
        : Covered.Count == Variable.References.Count || Variable.IsShared || Writes.Any(use => use.Access == Access.Update)
        ? Variable.Cell.Value
        : new(Writes.Aggregate(Kinds.None, (kinds, use) => kinds | use.Place.Kinds()), Variable.Cell.Shape, Variable.Cell);
}

/// <summary>Finds where each variable is declared: at its first assignment where scope allows, or else before the block.</summary>
internal sealed class Placement
{
    private readonly FilePlan _plan;

    public Placement(FilePlan plan)
    {
        _plan = plan;
        var top = plan.Script.Tree.Root.Body;
        foreach (var variable in plan.Script.Variables.Values.Where(variable => !plan.IsMixed && !plan.DroppedVariables.Contains(variable) && !variable.IsInDict))
        {
            PlaceScriptVariable(top, variable, Sorted(variable));
        }

        foreach (var variable in plan.Promoted.OrderBy(variable => variable.Slot))
        {
            Hoist(Holder(top, LoadGuards.MustPrecedeGuard(plan, variable) ? Math.Min(plan.Finishes[0], variable.Owner!.Syntax.Start) : variable.Owner!.Syntax.Start), new Declaration(variable, variable.References));
        }

        foreach (var function in plan.Defs)
        {
            foreach (var variable in function.Locals.Values.Where(NeedsDeclaration))
            {
                var uses = Sorted(variable);
                PlaceOnce(function.Definition!.Body, variable, uses, whole: variable.IsCaptured || Existence.IsOptional(plan, variable));
            }
        }
    }

    /// <summary>The assignments and loops that declare a variable.</summary>
    public Dictionary<(Statement, Variable), Declaration> Declared { get; } = [];

    /// <summary>The declarations that go before a statement.</summary>
    public Dictionary<Statement, List<Declaration>> Hoisted { get; } = [];

    private bool NeedsDeclaration(Variable variable) =>
        !_plan.Promoted.Contains(variable) && !_plan.DroppedVariables.Contains(variable) && !NameClashes.IsPlaceholder(variable) && variable.IsAssigned;

    private Reference[] Sorted(Variable variable)
    {
        var isOptional = Existence.IsOptional(_plan, variable);
        Reference[] uses = [.. variable.References];
        for (var i = 0; i < uses.Length; i++)
        {
            // Nearly all are in order as they are.
            if (uses[i].Access == Access.Unlet || (i > 0 && OffsetOf(uses[i]) < OffsetOf(uses[i - 1])))
            {
                return [.. uses.Where(use => isOptional || use.Access != Access.Unlet).OrderBy(OffsetOf)];
            }
        }

        return uses;
    }

    /// <summary>The condition of an elseif is filed under its own clause, so that it counts as a part of the if's header.</summary>
    private static int OffsetOf(Reference use) => use.Statement.Start;

    private void PlaceScriptVariable(Statement[] top, Variable variable, Reference[] uses)
    {
        if (uses.Length == 0)
        {
            return;
        }

        var declaration = new Declaration(variable, uses);
        var isOptional = Existence.IsOptional(_plan, variable);
        if (LoadGuards.MustPrecedeGuard(_plan, variable) && !uses.Any(use => use.Access == Access.Exists && !isOptional && use.Routine.IsTopLevel))
        {
            Hoist(Holder(top, Math.Min(_plan.Finishes[0], OffsetOf(uses[0]))), declaration);
            return;
        }

        var isSeenElsewhere = variable.IsNamedInText
            || uses.Any(use => !use.Routine.IsTopLevel || use.IsDeferred || _plan.IsLegacy(use.Statement));
        if (!isSeenElsewhere && !uses.Any(use => use.Access == Access.Exists))
        {
            PlaceOnce(top, variable, uses, whole: false);
            return;
        }

        var first = Holder(top, OffsetOf(uses[0]));
        var setter = uses.Where(use => use.Access == Access.Write && use.Routine.IsTopLevel && !use.IsDeferred).Select(use => Holder(top, OffsetOf(use))).FirstOrDefault();
        if (setter is IfStatement guard && Existence.DefaultOf(_plan, guard) is not null)
        {
            Declared[(setter, variable)] = declaration;
        }
        else if (setter is not null && !isOptional && CanDeclareAt(_plan, variable, setter) && Declares(setter, variable, Within(uses, setter)) && setter is not ForStatement)
        {
            Declared[(setter, variable)] = declaration;
        }
        else
        {
            Hoist(first, declaration);
        }
    }

    /// <summary>A def may name a script variable that is declared further down, as long as nothing runs the def before that.</summary>
    public static bool CanDeclareAt(FilePlan plan, Variable variable, Statement setter) => variable.References.TrueForAll(use =>
        (use.Routine.Host.IsTopLevel ? (use.IsDeferred ? int.MaxValue : OffsetOf(use)) : use.Routine.Host.FirstUseWhileLoading) >= setter.Start
        && !LoadGuards.MayLeaveBetween(plan, use.Statement, setter));

    private void PlaceOnce(Statement[] body, Variable variable, Reference[] uses, bool whole)
    {
        if (uses.Length == 0)
        {
            return;
        }

        var first = Holder(body, OffsetOf(uses[0]));
        if (!whole)
        {
            var found = new List<(Statement At, bool IsHoisted, Declaration Declaration)>();
            TryPlace(body, variable, uses, isOutermost: true, found);
            foreach (var (at, isHoisted, declaration) in found)
            {
                if (isHoisted)
                {
                    Hoist(at, declaration);
                }
                else
                {
                    Declared[(at, variable)] = declaration;
                }
            }
        }
        else if (first is not ForStatement && Declares(first, variable, Within(uses, first)) && !Existence.IsOptional(_plan, variable))
        {
            Declared[(first, variable)] = new Declaration(variable, uses);
        }
        else
        {
            Hoist(first, new Declaration(variable, uses));
        }
    }

    /// <summary>Fails if the block reads a value that was set outside it or in an earlier round of a loop.</summary>
    private bool TryPlace(Statement[] body, Variable variable, ArraySegment<Reference> uses, bool isOutermost, List<(Statement, bool, Declaration)> found)
    {
        var ahead = new Flow(Reads: false, Sets: false, UsesLeft: int.MaxValue);
        while (uses.Count > 0)
        {
            var statement = Holder(body, OffsetOf(uses[0]));
            var own = Within(uses, statement);
            var later = uses[own.Count..];
            if (statement is not ForStatement && Declares(statement, variable, own))
            {
                found.Add((statement, false, new Declaration(variable, uses)));
                return true;
            }

            var mark = found.Count;
            ahead = later.Count < ahead.UsesLeft ? FlowOf(body, later) : ahead;
            if (statement is BlockStatement block and not FunctionStatement && !ahead.Reads && TryPlaceInside(block, variable, own, found))
            {
                uses = later;
                continue;
            }

            found.RemoveRange(mark, found.Count - mark);
            found.Add((statement, true, new Declaration(variable, uses)));
            return isOutermost || !FlowOf(body, uses).Reads;
        }

        return true;
    }

    private bool TryPlaceInside(BlockStatement block, Variable variable, ArraySegment<Reference> uses, List<(Statement, bool, Declaration)> found)
    {
        var header = InHeaders(block, uses);
        if (header.Count > 0)
        {
            found.Add((block, false, new Declaration(variable, uses)));
            return header is [{ Access: Access.Loop }] && !_plan.IsLegacy(block);
        }

        return BodiesWith(block, uses).All(body => TryPlace(body, variable, Within(uses, body), isOutermost: false, found));
    }

    private static Flow FlowOf(Statement[] body, ArraySegment<Reference> uses)
    {
        while (uses.Count > 0)
        {
            var statement = Holder(body, OffsetOf(uses[0]));
            var own = Within(uses, statement);
            var (reads, sets) = (new Flow(Reads: true, Sets: false, uses.Count), new Flow(Reads: false, Sets: true, uses.Count));
            uses = uses[own.Count..];
            if (statement is not BlockStatement block || block is FunctionStatement)
            {
                return own.All(use => use.Access == Access.Write) && statement is not HostStatement ? sets : reads;
            }

            var header = InHeaders(block, own);
            if (header.Exists(use => use.Access != Access.Loop))
            {
                return reads;
            }

            var branches = header.Count > 0 ? [] : BodiesWith(block, own).ToDictionary(branch => branch, branch => FlowOf(branch, Within(own, branch)));
            if (branches.Values.Any(flow => flow.Reads))
            {
                return reads;
            }

            if (block is IfStatement { Alternatives: [.., { Condition: null }] } or TryStatement { Finally: null } && block.Bodies().All(branch => branches.GetValueOrDefault(branch).Sets || Leaves(branch)))
            {
                return sets;
            }
        }

        return default;
    }

    private static List<Reference> InHeaders(BlockStatement block, ArraySegment<Reference> uses) => [.. uses.Where(use => use.Statement == block.PartAt(OffsetOf(use)))];

    private static IEnumerable<Statement[]> BodiesWith(BlockStatement block, ArraySegment<Reference> uses) => uses.Select(use => block.PartAt(OffsetOf(use)).OwnBody()).Distinct();

    private static bool Leaves(Statement[] body) => Array.Exists(body, statement => statement.Name is "return" or "throw" or "break" or "continue" or "finish");

    private bool Declares(Statement statement, Variable variable, ArraySegment<Reference> own) =>
        statement is AssignStatement assign && !_plan.IsLegacy(assign) && own.All(use => use.Access == Access.Write || Existence.IsDefaultRead(use, variable))
        && own.Count(use => use.Access == Access.Write) == 1 && assign.Modifiers.Length == 0;

    private void Hoist(Statement before, Declaration declaration)
    {
        if (!Hoisted.TryGetValue(before, out var declarations))
        {
            Hoisted[before] = declarations = [];
        }

        declarations.Add(declaration);
    }

    /// <summary>The statement of the body that holds an offset.</summary>
    public static Statement Holder(Statement[] body, int offset) => body[Math.Max(0, Ordered.CountBelow(body, offset + 1, statement => statement.Start) - 1)];

    private static ArraySegment<Reference> Within(ArraySegment<Reference> uses, params ReadOnlySpan<Statement> statements) => statements is [var first, ..] and [.., var last]
        ? uses[CountBefore(uses, first.Start)..CountBefore(uses, Math.Max(last.End, last.Start + 1))]
        : uses[..0];

    private static int CountBefore(ArraySegment<Reference> uses, int offset) => Ordered.CountBelow<Reference>(uses, offset, OffsetOf);

    /// <summary>Whether statements may read a variable before they set it, and whether they always set it.</summary>
    /// <param name="UsesLeft">The mentions from the statement on that decides it. Starting at any statement up to that one gives the same answer.</param>
    private readonly record struct Flow(bool Reads, bool Sets, int UsesLeft);
}
