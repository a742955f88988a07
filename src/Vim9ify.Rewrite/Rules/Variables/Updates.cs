using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>The operators += and .= convert what they find, change a list in place, and read the variable last.</summary>
[Rule(Id)]
internal static class Updates
{
    public const string Id = "updates";

    public static string Write(Writer w, AssignStatement assign, Expr value)
    {
        var operation = assign.Operator.AsBinary();
        var (symbol, precedence) = NumberOperands.Spelling(operation);
        var gap = WhiteSpace.Operator(w, assign.Targets.End, symbol + "=", value.Start, endsLine: true);
        if (assign.Targets.IsUnpack)
        {
            var plain = operation == BinaryOperator.Concat ? Kinds.String : Kinds.Number;
            if (!assign.Targets.Items.All(each => each.Place.Kinds().Suits(plain)) || value.Type().Shape?.Root.ItemKinds.Suits(plain) == false)
            {
                throw new Reason(Id, "it updates several variables with values that need converting", "update each on its own line").Refuse();
            }

            return Assignments.List(assign.Targets, assign.Targets.Items.Select(target => Assignments.Place(w, target.Place).Text)) + gap + w.Value(value);
        }

        var target = assign.Targets.Items[0].Place;
        if (target is SliceExpr)
        {
            throw new Reason(Id, "a def cannot update each item of a range", "use a loop").Refuse();
        }

        var addsItems = operation == BinaryOperator.Add && (target.Type().Likely | value.Type().Likely).May(Kinds.List | Kinds.Blob) && !target.Kinds().IsOnly(Kinds.Scalar) && !value.Kinds().IsOnly(Kinds.Scalar);
        if (addsItems && (target.Type().Likely == Kinds.List || value.Type().Likely == Kinds.List))
        {
            return Extension(w, target, value, gap);
        }

        var mayAddItems = addsItems || (operation == BinaryOperator.Add && target.Kinds().IsOnly(Kinds.Foreign) && value.Kinds().IsOnly(Kinds.Foreign) && target.Type().Likely != Kinds.Number);
        var operand = operation == BinaryOperator.Concat ? Operand(w, target, value) : mayAddItems ? w.Value(value) : w.AsOperand(value);
        if (w.Place.IsCompiled && MayChange(value, target))
        {
            operand = Saved(w, "value", operand);
        }

        SaveKeys(w, target);
        var place = Assignments.Place(w, target);
        if (mayAddItems && target.Kinds() != Kinds.Blob)
        {
            return w.Applied(Id, $"{place} = {w.Call(Helper.Append, place, operand)}").Text;
        }

        var old = operation == BinaryOperator.Concat ? HoldsString(w, target) ? place : Concatenation.Operand(w, target) with { Precedence = Precedence.Atom } : target is OptionExpr ? place : w.AsOperand(target);
        var guarded = Division.Guarded(w, operation, target, old, value, operand);
        var isPlain = guarded is null && (operation == BinaryOperator.Concat ? HoldsString(w, target) : old.Text == place.Text || !NumberOperands.NeedsConversion(target));
        return isPlain ? place + gap + operand : w.Applied(Id, $"{place} = {guarded ?? Code.Binary(old, symbol, operand, precedence)}").Text;
    }

    private static Code Operand(Writer w, Expr target, Expr value) => target is OptionExpr or RegisterExpr or EnvironmentExpr || !w.Place.IsCompiled ? w.AsString(value) : Concatenation.Operand(w, value);

    /// <summary>In a def, ..= on a number crashes Vim. At the start of a line, s ..= reads as a command.</summary>
    private static bool HoldsString(Writer w, Expr target) =>
        (target.Kinds() == Kinds.String || (!w.Place.IsCompiled && target.Kinds().Suits(Kinds.String))) && !(target.Variable() is { } variable && w.Names.Of(variable) is "s" or "g");

    private static string Extension(Writer w, Expr target, Expr value, string gap)
    {
        var isDeclared = target.Variable() is { Kind: not VariableKind.Global, IsInDict: false, Cell.Kinds: Kinds.List } variable && !Existence.IsOptional(w.Plan, variable);
        var isSameType = value.Unwrapped() is ListExpr || (value.BuiltinName() is { } builtin && BuiltinTable.Find(builtin)?.Returns == "list_string");
        if (isDeclared && isSameType)
        {
            return Assignments.Place(w, target) + gap + w.Value(value);
        }

        w.Applied(Id);
        return value is ListExpr { Items: [var item] } && !w.TextOf(value).Contains('\n')
            ? $"add({Assignments.Place(w, target)}, {w.Value(item)})"
            : $"extend({Assignments.Place(w, target)}, {w.Value(value)})";
    }

    /// <summary>A function that the value calls may set the target.</summary>
    private static bool MayChange(Expr value, Expr target)
    {
        if (target.Variable() is { IsLocal: true, IsShared: false } || target is OptionExpr or RegisterExpr or EnvironmentExpr)
        {
            return false;
        }

        return value.Any(node => node is Expr call && call.Callee() is { } callee && call.BuiltinName() is null && (target.Variable() is not { } variable || callee.Facts().Functions.Count == 0
            || callee.Facts().Functions.Any(function => variable.References.Exists(use => use.Access is Access.Write or Access.Update && (use.Routine.Host == function || function.Reaches(use.Routine.Host))))));
    }

    /// <summary>A def evaluates the index of an updated item twice.</summary>
    private static void SaveKeys(Writer w, Expr target)
    {
        if (target is MemberExpr member)
        {
            SaveKeys(w, member.Target);
        }
        else if (target is IndexExpr item && w.Place.IsCompiled)
        {
            SaveKeys(w, item.Target);
            if (!item.Index.IsPure())
            {
                w.Replacements[item.Index] = Saved(w, "key", w.Value(item.Index));
            }
        }
    }

    private static Code Saved(Writer w, string wish, Code value)
    {
        var name = w.Temporary(wish);
        w.Prelude.Add($"var {name} = {value}");
        return w.Applied(Id, name);
    }
}
