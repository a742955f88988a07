using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>A lambda that a run has handed out or left behind, or a function that loading has made from a string.</summary>
internal sealed class LambdaUnit(Bench bench, FuncRef old, FuncRef converted, UserFunction lambda, int line, string name = "<lambda>") : Unit(UnitKind.Function, name, line)
{
    public override BodyShapes Body { get; } = new();

    public override Leniency ResultLeniency => Leniency.Flags;

    public static LambdaUnit For(Bench bench, (FuncRef Old, FuncRef New) pair) =>
        (UserFunction)pair.Old.Target! is var lambda && lambda.Tree == bench.Pairing.Old.Tree ? new(bench, pair.Old, pair.New, lambda, lambda.Tree.Position(lambda.Syntax.Start).Line) : new(bench, pair.Old, pair.New, lambda, 0);

    public static IEnumerable<LambdaUnit> MadeFromStrings(Bench bench) =>
    [
        .. bench.Old.Vim.Functions.All
            .Where(function => bench.IsUnderTest(function.Script) && function is { Syntax: Syntax.FunctionStatement, NeedsSelf: false, Name: [not '<', ..] } && !function.IsFromFile)
            .OrderBy(function => function.Name, StringComparer.Ordinal)
            .Select(function => bench.New.Vim.Functions.FindGlobal(function.Name) is { } twin ? new LambdaUnit(bench, new(function), new(twin), function, 1, function.Name) : null)
            .OfType<LambdaUnit>(),
    ];

    public override Value Run(Side side, Trial trial)
    {
        var shapes = bench.Pairing.Old.Shapes.Lambdas.GetValueOrDefault(Line) ?? [];
        var declared = (converted.Target as UserFunction)?.Parameters ?? [];
        var arguments = new Value[Math.Max(0, Math.Max(lambda.Parameters.Count(parameter => !parameter.IsVariadic), declared.Count(parameter => !parameter.IsVariadic)) - old.Arguments.Length)];
        for (int position = 0; position < arguments.Length; position++)
        {
            int index = position + old.Arguments.Length;
            var type = declared.ElementAtOrDefault(index) is { IsVariadic: false } parameter ? parameter.Type : null;
            var slot = new Slot(bench.DomainOf(shapes.ElementAtOrDefault(index) ?? OutsideBuiltins.ShapeOf("any")), type);
            arguments[position] = trial.Give(side, trial.Input.Draw(new(ChoiceKind.Argument, Name, Line, position), slot, isInside: true), type, $"argument {position + 1}");
        }

        return side.Vim.Call(side.IsOld ? old : converted, arguments);
    }
}
