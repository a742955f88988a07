using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

// The members of classes and objects that the compile checks have resolved.
internal sealed partial class Preparer
{
    private Step? ResolvedMember(Expr member, bool isCalled = false) =>
        !IsCompiled ? null
        : checks!.VariableOf(member) is { } variable ? new VariableStep(variable)
        : checks.MethodOf(member) is { } method ? new MethodReferenceStep(method, isCalled && member is MemberExpr { Target: NameExpr { Scope: '\0', Name: "super" } })
        : null;

    /// <summary>Behind more than one subscript, Vim finds an object's variable by its name when it runs.</summary>
    private MemberPlace? MemberPlace(Expr place) => (checks!.VariableOf(place), place) switch
    {
        ({ } variable, NameExpr) => new MemberPlace(source.TextOf(place), variable, null, null),
        ({ IsStatic: true } variable, _) => new MemberPlace(source.TextOf(place), variable, null, InterpretedPlace(place, null)),
        ({ } variable, MemberExpr { Target: NameExpr owner }) => new MemberPlace(source.TextOf(place), variable, Unchecked(owner), InterpretedPlace(place, null)),
        _ => null,
    };
}
