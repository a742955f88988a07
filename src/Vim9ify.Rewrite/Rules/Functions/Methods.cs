using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>A def is never given a dict as self. So a method takes it as an argument, from one legacy function that the file gets.</summary>
[Rule(Id)]
internal static class Methods
{
    public const string Id = "methods";

    /// <summary>Null for a function that does not use self.</summary>
    public static Variable? SelfOf(Routine function) => function.IsMethod ? function.Locals.GetValueOrDefault("self") : null;

    public static (string Text, string Advice)? WhyLegacy(FilePlan plan, Routine method)
    {
        var isStored = method is { Parent.IsTopLevel: true, Definition.FunctionName: MemberExpr } && !method.Enclosing.Any(block => block is ForStatement or WhileStatement);
        if (!isStored && !IsOnlyReferred(plan, method) && (method.Visibility == Visibility.Member || method.Script.Tree.TextOf(method.Syntax).Contains("self", StringComparison.Ordinal)))
        {
            return ("a def cannot be a dict function", "name it only in function(), or pass the dict as an argument");
        }

        // Vim finds the type of an argument by looking at all that it holds.
        if (SelfOf(method) is not null && method.RunsInLoop && TypeNames.HoldsLongList(method.Self.Shape))
        {
            return ("it is a dict function that runs in a loop, and for a def Vim would walk a long list in the dict at each call", "use a class");
        }

        // Each call through the legacy function counts three times against 'maxfuncdepth'.
        return SelfOf(method) is not null && method.Reaches(method)
            ? ("it is a dict function that may call itself, and as a def it would reach 'maxfuncdepth' sooner", "pass the dict as an argument, or use a class")
            : null;
    }

    /// <summary>The name of the def for a dict function that a string names, if that def needs binding.</summary>
    public static Code? Reference(Writer w, IReadOnlyList<Routine> functions) =>
        functions is [{ Visibility: Visibility.Script } function] && SelfOf(function) is not null && !w.Plan.IsLegacy(function) ? w.Applied(Id, w.Call(Helper.Method, Code.Quote(w.Names.Of(function)))) : (Code?)null;

    /// <summary>The dict's name and the key, as one word.</summary>
    public static string NameOf(Routine method)
    {
        var member = (MemberExpr)method.Definition!.FunctionName;
        var owner = (member.Target as NameExpr)?.Name ?? (member.Target as MemberExpr)?.Name ?? "";
        return FunctionNaming.Capitalised($"_{owner[(owner.LastIndexOf('#') + 1)..]}_{member.Name}");
    }

    /// <summary>The assignment that puts the def into the dict. Passing the def itself would compile it before the rest of the script exists.</summary>
    public static string Store(Writer w, Routine method)
    {
        w.Applied(Id);
        var name = w.Names.Of(method);
        return $"{Assignments.Place(w, method.Definition!.FunctionName)} = {(SelfOf(method) is null ? name : w.Call(Helper.Method, Code.Quote(name)))}";
    }

    /// <summary>A method that was read from one dict and stored in another gets the second as self, but not in a compiled call.</summary>
    public static bool NeedsRebinding(Writer w, Expr callee) =>
        w.Place.IsCompiled && callee is MemberExpr member && w.Plan.Index.CopiedMembers.TryGetValue(member.Name, out var copies)
        && copies.Exists(copy => copy.Kinds().May(Kinds.Func | Kinds.Foreign));

    /// <summary>Only function(), call() and the like name it, so each mention can be bound.</summary>
    private static bool IsOnlyReferred(FilePlan plan, Routine method) =>
        method is { Visibility: Visibility.Script, Parent.IsTopLevel: true, Callers: [], IsNamedInText: false, IsExistenceTested: false, IsDeleted: false } && !plan.IsMixed && SelfOf(method) is not null
        && plan.Script.LocalFunctions[method.Name].Count == 1 && !TextMentions.MayBeCalledByComputedName(plan.Script, method) && FunctionNaming.FormOf(plan, method) == FunctionForm.Local;
}
