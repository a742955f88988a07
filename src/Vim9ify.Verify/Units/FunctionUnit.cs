using Vim9ify.Evaluator;
using Vim9ify.Syntax;

namespace Vim9ify.Verify;

/// <param name="references">The function on the old and on the new side.</param>
internal sealed class FunctionUnit(Bench bench, FunctionOutline original, FunctionOutline converted, (FuncRef Old, FuncRef New) references)
    : Unit(UnitKind.Function, original.WrittenName, original.Line)
{
    private const int MostUnnamedArguments = 2;

    public override int LastLine => original.LastLine;

    public override FunctionOutline Function => original;

    public override BodyShapes Body { get; } = original.Script.Shapes.Functions[original];

    public override Leniency ResultLeniency => original.IsLocal ? Leniency.Flags : Leniency.None;

    public override Value Run(Side side, Trial trial)
    {
        var arguments = new Value[original.RequiredParameters + trial.Input.DrawBelow(new(ChoiceKind.ArgumentCount), MostArguments() - original.RequiredParameters + 1, chance: 70)];
        for (int position = 0; position < arguments.Length; position++)
        {
            var declared = converted.TypeOfArgument(position);
            var slot = new Slot(DomainOfArgument(position), original.IsLocal || declared?.Name != "bool" ? declared : null);
            var value = trial.Input.Draw(new(ChoiceKind.Argument, Index: position), slot, isInside: original.IsLocal);
            arguments[position] = trial.Give(side, value, original.IsLocal ? declared : null, $"argument {position + 1}");
        }

        var self = original.NeedsSelf ? trial.Give(side, trial.Input.Draw(new(ChoiceKind.Self), new Slot(bench.DomainOf(Body.Self), new TypeSyntax { Name = "dict" }), isInside: true), null, "self").AsDict : null;
        var result = side.Vim.Call(side.IsOld ? references.Old : references.New, arguments, self);

        // A def may drop a result that no caller in the script takes.
        return original.IsLocal && converted.Syntax is { IsDef: true, ReturnType: null or { Name: "void" } } ? 0 : result;
    }

    public override string Describe(Input input) => $"{Name}({Values.Show(ArgumentsIn(input))})";

    /// <summary>A script-local function gets no more than its callers can pass.</summary>
    private int MostArguments() =>
        !original.IsVariadic ? original.FixedParameters
        : original.IsLocal && !converted.IsVariadic ? Math.Max(converted.FixedParameters, original.RequiredParameters)
        : Math.Min(Body.Arguments.Count > original.FixedParameters ? Body.Arguments.Count : original.FixedParameters + MostUnnamedArguments, converted.IsVariadic ? 19 : Math.Max(converted.FixedParameters, original.FixedParameters + 1));

    private Domain DomainOfArgument(int position) =>
        position < original.FixedParameters ? bench.DomainOf(Body.Arguments[position])
        : position < Body.Arguments.Count ? bench.DomainOf(Body.Arguments[position], Body.Rest.Item)
        : bench.DomainOf(Body.Rest).At(position - original.FixedParameters);
}
