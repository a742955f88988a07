using Vim9ify.Evaluator;
using Vim9ify.Syntax;

namespace Vim9ify.Verify;

/// <param name="references">The function on the old and on the new side.</param>
internal sealed class FunctionUnit(Bench bench, FunctionOutline original, FunctionOutline converted, (FuncRef Old, FuncRef New) references)
    : Unit(UnitKind.Function, original.WrittenName, original.Line)
{
    private const int MostUnnamedArguments = 2;

    /// <summary>How many arguments the new version takes before those of the original.</summary>
    private readonly int leading = original.PassesSelfTo(converted) ? 1 : 0;

    public override int LastLine => original.LastLine;

    public override FunctionOutline Function => original;

    public override BodyShapes Body { get; } = original.Script.Shapes.Functions[original];

    public override Leniency ResultLeniency => original.IsLocal ? Leniency.Flags : Leniency.None;

    public override Value Run(Side side, Trial trial)
    {
        var arguments = new Value[original.RequiredParameters + trial.Input.DrawBelow(new(ChoiceKind.ArgumentCount), MostArguments() - original.RequiredParameters + 1, chance: 70)];
        for (int position = 0; position < arguments.Length; position++)
        {
            var declared = converted.TypeOfArgument(position + leading);
            var domain = DomainOfArgument(position);
            var slot = new Slot(domain, original.IsLocal || MayNarrow(declared, domain) ? declared : null);
            var value = trial.Input.Draw(new(ChoiceKind.Argument, Index: position), slot, isInside: original.IsLocal);
            arguments[position] = trial.Give(side, value, original.IsLocal ? declared : null, $"argument {position + 1}");
        }

        var self = original.NeedsSelf ? trial.Give(side, trial.Input.Draw(new(ChoiceKind.Self), new Slot(bench.DomainOf(Body.Self), new TypeSyntax { Name = "dict" }), isInside: true), null, "self").AsDict : null;
        var result = side.IsOld ? side.Vim.Call(references.Old, arguments, self)
            : leading > 0 ? side.Vim.Call(references.New, [self!, .. arguments])
            : side.Vim.Call(references.New, arguments, converted.Syntax.IsDef ? null : self);

        // A def may drop a result that no caller in the script takes.
        return original.IsLocal && converted.Syntax is { IsDef: true, ReturnType: null or { Name: "void" } } ? 0 : result;
    }

    public override string Describe(Input input) => $"{Name}({Values.Show(ArgumentsIn(input))})";

    /// <summary>Callers outside the plugin can be held to a type, but not to <c>bool</c>, nor to one that shuts out a kind for which the original tests.</summary>
    private static bool MayNarrow(TypeSyntax? declared, Domain domain) => declared?.Name != "bool" && (domain.Tested & ~KindSets.OfName(declared?.Name)) == 0;

    /// <summary>A script-local function gets no more than its callers can pass.</summary>
    private int MostArguments() =>
        !original.IsVariadic ? original.FixedParameters
        : original.IsLocal && !converted.IsVariadic ? Math.Max(converted.FixedParameters - leading, original.RequiredParameters)
        : Math.Min(Math.Max(Body.Arguments.Count, original.FixedParameters + MostUnnamedArguments), converted.IsVariadic ? 19 : Math.Max(converted.FixedParameters - leading, Math.Max(Body.Arguments.Count, original.FixedParameters + 1)));

    private Domain DomainOfArgument(int position) =>
        position < original.FixedParameters ? bench.DomainOf(Body.Arguments[position])
        : position < Body.Arguments.Count ? bench.DomainOf(Body.Arguments[position], Body.Rest.Item)
        : bench.DomainOf(Body.Rest).At(position - original.FixedParameters);
}
