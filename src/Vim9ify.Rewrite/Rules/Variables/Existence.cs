using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>A declared variable always exists. One that the script tests for holds null until it is set.</summary>
[Rule(Id)]
internal static class Existence
{
    public const string Id = "exists";

    public static bool IsOptional(FilePlan plan, Variable variable) =>
        variable is { Kind: VariableKind.Local or VariableKind.Script, IsInDict: false, IsVim9: false } && plan.Remember(plan.Optionals, variable, MayBeUnset);

    public static string Unset(Variable variable) => MayHoldNull(variable) ? "v:none" : "null";

    /// <param name="name">How the code at hand names the variable.</param>
    public static Code Test(FilePlan plan, Variable variable, string name, bool isLegacy = false)
    {
        if (variable.IsInDict)
        {
            return Code.Call("has_key", name[..name.IndexOf('.')], Code.Quote(variable.Name));
        }

        if (!IsOptional(plan, variable))
        {
            var exists = variable.Kind == VariableKind.Parameter || variable.IsAssigned || variable.IsSelf;
            return new Code(isLegacy ? (exists ? "1" : "0") : exists ? "true" : "false", IsBool: true);
        }

        return MayHoldNull(variable) ? Code.Compare($"[{name}]", "!=", "[v:none]") : TypeTests.Is(name, "none", holds: false);
    }

    /// <summary>The assignment in a top-level "if !exists('s:x') | let s:x = ... | endif" that can become the declaration.</summary>
    public static AssignStatement? DefaultOf(FilePlan plan, IfStatement guard) =>
        guard is { Condition: UnaryExpr { Operator: '!', Operand: var test }, Alternatives: [], Body: [AssignStatement { Operator: AssignOperator.Assign, Name: "let", Modifiers: [], Targets: { IsUnpack: false, Items: [{ Place: NameExpr name }] } } assign] }
        && test.BuiltinName() == "exists" && test.Arguments() is [var argument] && name.Variable() is { Kind: VariableKind.Script, IsInDict: false } variable
        && argument.Facts().Embedded?.Expression.Variable() == variable && assign.Value!.IsPure() && IsOnlyTest(plan, variable, guard)
            ? assign
            : null;

    public static string WriteDefault(Writer w, AssignStatement assign)
    {
        var variable = assign.Targets.Items[0].Place.Variable()!;
        var name = w.Names.Of(variable);
        w.KeepsState = true;
        return w.Applied(Id, $"var {name}: {TypeNames.Of(new Declaration(variable, variable.References).Type)} = get(s:, '{name}', {w.Value(assign.Value!)})").Text;
    }

    /// <summary>The get() in a top-level "let s:x = get(s:, 'x', ...)".</summary>
    public static bool IsDefaultRead(Reference use, Variable variable) =>
        use is { Access: Access.Exists, Routine.IsTopLevel: true, IsDeferred: false, Statement: AssignStatement { Operator: AssignOperator.Assign, Targets.Items: [var target] } assign }
        && assign.Value == use.Place && use.Place.BuiltinName() == "get" && target.Place.Variable() == variable;

    /// <summary>Writes get(s:, 'x') and has_key(l:, 'x').</summary>
    public static Code ScopeItem(Writer w, Expr call, Variable variable)
    {
        w.Applied(Id);
        var name = w.Names.Of(variable);
        var test = Test(w.Plan, variable, name);
        if (call.BuiltinName() == "has_key")
        {
            return test;
        }

        var otherwise = call.Arguments() is [_, _, var given] ? w.Value(given) : "0";
        if (variable.IsInDict)
        {
            return Code.Call("get", w.Names.Dict, Code.Quote(variable.Name), otherwise);
        }

        if (!IsOptional(w.Plan, variable) && variable.References.Exists(use => use.Place == call && IsDefaultRead(use, variable)))
        {
            w.KeepsState = true;
            return Code.Call("get", "s:", Code.Quote(name), otherwise);
        }

        return test.Text == "true" ? name : test.Text == "false" ? otherwise : Code.Choice(test, name, otherwise);
    }

    public static Code Write(Writer w, Expr call, Expr argument)
    {
        if (argument.Literal() is ['*', .. var function])
        {
            return argument.Facts().Embedded is { } item
                ? w.Embedded(item, place => Code.Binary(Exists(w, place, argument), "&&", TypeTests.Is(w.Value(place), "func"), Precedence.And))
                : FunctionReferences.Exists(w, argument, function);
        }

        if (argument.Facts().Embedded is { } embedded)
        {
            return w.Embedded(embedded, place => Exists(w, place, argument));
        }

        var template = Template.Of(argument);
        var text = template.Text;
        if (text.StartsWith("s:", StringComparison.Ordinal) && !text.AsSpan().ContainsAny('[', '.') && template is { Literals: [({ Value: ['s', ':', ..] } first, 0), ..] })
        {
            w.Replacements[first] = Code.Quote(first.Value[2..]);
            return w.Applied(ComputedVariables.Id, Code.Call("has_key", w.Names.Dict, w.Value(argument)));
        }

        if (text is ['g' or 'b' or 'w' or 't', ':', ..] && template.Computed.Any(CurlyNames.MayHoldBraces))
        {
            return LegacyBuiltins.Call(w, CurlyNames.MoreBraces, "exists", w.Value(argument));
        }

        if (text is ['g', ':', ..] && MayNameFunction(w, text[2..]))
        {
            return GlobalByKey(w, argument, template);
        }

        var isPlain = (text is ['g' or 'b' or 'w' or 't' or 'v', ':', ..] && !text.Contains('{')) || text is ['&' or '+' or '$' or ':' or '#', ..] or "" || (text[0] == '*' && text.Contains('#')) || (char.IsAsciiLetter(text[0]) && !Holes.AnyIn(text));
        TextInTemplates.KeepLegacy(w, isPlain ? null : argument.Facts().Template, isCommands: false);
        return isPlain ? Calls.WithArguments(w, call, "exists", [w.AsString(argument)]) : LegacyBuiltins.Call(w, "it tests a name whose scope is computed", "exists", w.Value(argument));
    }

    /// <summary>In Vim9, exists('g:Name') also finds a function.</summary>
    /// <param name="name">May have holes.</param>
    private static bool MayNameFunction(Writer w, string name) => name.AsSpan().IndexOfAnyInRange('\uE000', '\uFFFF') is >= 0 and var hole
        ? (w.IsStrict && name is not [>= 'a' and <= 'z', ..]) || w.Plan.Index.HasFunctionLike(name[..hole], name[(name.AsSpan().LastIndexOfAnyInRange('\uE000', '\uFFFF') + 1)..])
        : (w.IsStrict && char.IsAsciiLetterUpper(name.FirstOrDefault())) || w.Plan.Index.Functions(name).Count > 0;

    private static Code GlobalByKey(Writer w, Expr name, Template template)
    {
        if (template.Literals is not [({ Value: ['g', ':', ..] } first, 0), ..] || template.Computed.SelectMany(TextSources.Of).Append(template.Text).Any(part => part.AsSpan().ContainsAny(".[{")))
        {
            return LegacyBuiltins.Call(w, "Vim9 would also find a function of that name", "exists", w.Value(name));
        }

        w.Replacements[first] = Code.Quote(first.Value[2..]);
        return w.Applied(Id, Code.Call("has_key", "g:", first.Value.Length == 2 && name is BinaryExpr join && join.Left == first ? w.Value(join.Right) : w.Value(name)));
    }

    private static Code Exists(Writer w, Expr place, Expr argument)
    {
        if (place.Variable() is { Kind: not VariableKind.Global } variable)
        {
            return w.Applied(Id, Test(w.Plan, variable, w.Names.Of(variable)));
        }

        if (place.Facts().Routine is { } owner)
        {
            return ExtraArguments.Exists(w, owner, place);
        }

        if (place is CurlyNameExpr { Scope: 's' } computed)
        {
            return Code.Call("has_key", w.Names.Dict, CurlyNames.Name(w, computed));
        }

        if (place is CurlyNameExpr nested && CurlyNames.HoldsMoreBraces(nested))
        {
            return LegacyBuiltins.Call(w, CurlyNames.MoreBraces, "exists", CurlyNames.FullName(w, nested));
        }

        if (place is CurlyNameExpr { Scope: '\0', Parts: [BraceExpr, ..] } scoped)
        {
            return LegacyBuiltins.Call(w, "it tests a name whose scope is computed", "exists", CurlyNames.Name(w, scoped));
        }

        if (!place.Any(node => node is CurlyNameExpr { Scope: 's' }) && !place.Any(node => node is Expr name && (name.Variable() is { Kind: not VariableKind.Global } || name.Facts().Routine is not null)))
        {
            if (place is CurlyNameExpr { Scope: 'g' or 'b' or 'w' or 't' } curly)
            {
                return curly.Scope == 'g' ? Code.Call("has_key", "g:", CurlyNames.Name(w, curly)) : Code.Call("exists", CurlyNames.Name(w, curly, curly.Scope + ":"));
            }

            if (place is NameExpr && place.Variable() is { Name: ['g', ':', .. var global] } && MayNameFunction(w, global))
            {
                return w.Applied(Id, Code.Call("has_key", "g:", Code.Quote(global)));
            }

            var name = place is NameExpr { Scope: 'v' or '\0' } predefined && place.Variable() is null ? "v:" + predefined.Name : Assignments.Place(w, place).Text;
            return Code.Call("exists", name == argument.Literal() ? w.Script.Tree.TextOf(argument) is ['\'' or '"', ..] source && source[1..^1] == name ? source : Code.Quote(name) : w.Applied(Id, Code.Quote(name)));
        }

        w.Applied(Id);
        if (place is IndexExpr { Target: NameExpr list } position && list.Variable()?.Cell.Kinds == Kinds.List && Exists(w, list, argument).Text == "true" && position.Index.Integer() >= 0)
        {
            return Code.Compare(Code.Call("len", w.Value(list)), ">", w.Value(position.Index));
        }

        var (container, key) = place switch
        {
            MemberExpr member => (member.Target, Code.Quote(member.Name)),
            IndexExpr item when (item.Target.Type().Likely & Kinds.Container) == Kinds.Dict || item.Index.Type().Likely.May(Kinds.String) => (item.Target, w.Value(item.Index)),
            CurlyNameExpr { Scope: 'g' or 'b' or 'w' or 't' } curly => (new NameExpr { Scope = curly.Scope, Name = "" }, CurlyNames.Name(w, curly)),
            _ => throw new Reason(Id, "it asks whether an item of a list exists", "compare the index with len()").Refuse(),
        };
        var dict = container is NameExpr ? Assignments.Place(w, container) : w.Value(container);
        var tests = new List<Code>();
        if (container is not NameExpr { Name: "" })
        {
            tests.Add(Exists(w, container, argument));
            tests.AddRange(container.Kinds() == Kinds.Dict ? [] : [TypeTests.Is(dict, "dict")]);
        }

        return tests.Exists(test => test.Text == "false") ? new Code("false", IsBool: true)
            : tests.Where(test => test.Text != "true").Append(Code.Call("has_key", dict, key)).Aggregate((left, right) => Code.Binary(left, "&&", right, Precedence.And));
    }

    private static bool MayHoldNull(Variable variable) => variable.Cell.Kinds.May(Kinds.Special);

    private static bool MayBeUnset(FilePlan plan, Variable variable)
    {
        var tests = variable.References.FindAll(use => use.Access == Access.Exists);
        if (tests.Count == 0 || (variable.Kind == VariableKind.Local && !variable.IsAssigned))
        {
            return false;
        }

        if (tests is [var only] && only.Routine.IsTopLevel && (only.Statement is IfStatement guard ? DefaultOf(plan, guard) is not null : IsDefaultRead(only, variable) && IsOnlyTest(plan, variable, only.Statement)))
        {
            return false;
        }

        // A variable that is set before anything can test it, and never removed, always exists.
        var body = variable.Owner?.Definition?.Body ?? plan.Script.Tree.Root.Body;
        var setter = variable.References.Find(use => use.Access == Access.Write && !use.IsDeferred && use.Statement is AssignStatement && Placement.Holder(body, use.Statement.Start) == use.Statement);
        return setter is null || variable.References.Exists(use => use.Access == Access.Unlet) || tests.Exists(test => test.Statement.Start <= setter.Statement.Start);
    }

    private static bool IsOnlyTest(FilePlan plan, Variable variable, Statement setter)
    {
        var top = plan.Script.Tree.Root.Body;
        return Placement.Holder(top, setter.Start) == setter && !plan.IsLegacy(setter) && !setter.Any(node => node is Statement inner && plan.IsLegacy(inner))
            && variable.References.Count(use => use.Access is Access.Exists or Access.Unlet) == 1 && Placement.CanDeclareAt(plan, variable, setter);
    }
}
