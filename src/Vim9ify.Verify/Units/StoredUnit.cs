using Vim9ify.Evaluator;
using Vim9ify.Syntax;

namespace Vim9ify.Verify;

/// <summary>A user command, a mapping, an autocommand or an option's code, used as a user would.</summary>
internal sealed class StoredUnit(Bench bench, StoredCode old, StoredCode converted) : Unit(KindOf(old.Kind), old.Name, LineOf(bench, old))
{
    public override BodyShapes Body => field ??= ShapeInference.OfCode(bench.Pairing.Old, old.Text, isExpression: old.Definition is OptionInfo || old.Traits.Contains("<expr>", StringComparison.Ordinal));

    /// <summary>Whether the conversion has changed the code itself, and not just the functions that it calls.</summary>
    public bool IsRewritten => !bench.Names.AreAlike(old.Text, converted.Text);

    /// <summary>The code that the script under test has stored on both sides: in options, and by the commands in some of its lines.</summary>
    public static IEnumerable<StoredUnit> In(Bench bench, EditorParts parts = EditorParts.All, int firstLine = 0, int lastLine = int.MaxValue)
    {
        IEnumerable<StoredCode> CodeOf(Side side, int first, int last) =>
            (parts.HasFlag(EditorParts.Code) ? StoredCode.In(side.Vim.Editor, place => place?.Path == bench.FullPath && place.Line >= first && place.Line <= last) : [])
            .Concat(parts.HasFlag(EditorParts.Options) ? StoredCode.InOptions(side.Vim.Editor) : [])
            .Where(code => code.CanRun);

        var originals = CodeOf(bench.Old, firstLine, lastLine).ToList();
        return originals.Count == 0 ? [] : originals.Join(CodeOf(bench.New, 0, int.MaxValue), code => (code.Kind, code.Name), code => (code.Kind, code.Name), (old, converted) => new StoredUnit(bench, old, converted));
    }

    public override Value Run(Side side, Trial trial)
    {
        var (vim, input) = (side.Vim, trial.Input);
        switch ((side.IsOld ? old : converted).Definition)
        {
            case UserCommand command:
                vim.Execute(Invocation(command, input));
                return 0;
            case Mapping mapping:
                return StoredCode.Run(vim, mapping);
            case Autocommand autocommand:
                vim.Editor.Autocommands.Run(autocommand, autocommand.Pattern.Replace("*", "a", StringComparison.Ordinal));
                return 0;
            case var option:
                return StoredCode.Run(vim, (OptionInfo)option, ArgumentsFor((OptionInfo)option, input));
        }
    }

    public override string Describe(Input input) => old.Definition is UserCommand command ? $":{Invocation(command, input)}" : $"the {Kind.ToString().ToLowerInvariant()} {Name}";

    private static UnitKind KindOf(StoredKind kind) => kind switch
    {
        StoredKind.Command => UnitKind.Command,
        StoredKind.Mapping => UnitKind.Mapping,
        StoredKind.Autocommand => UnitKind.Autocommand,
        _ => UnitKind.Option,
    };

    /// <summary>The editor does not note where an option was set.</summary>
    private static int LineOf(Bench bench, StoredCode code) =>
        code.Origin?.Place.Line ?? bench.Pairing.Old.LineOf(bench.Pairing.Old.Tree.Text.IndexOf(code.Text[(code.Text.IndexOf('_') + 1)..], StringComparison.Ordinal));

    private Value Draw(Input input, int position, string answer) =>
        input.Draw(new(ChoiceKind.Argument, Name, Index: position), new Slot(bench.DomainOf(OutsideBuiltins.ShapeOf(answer))));

    private Value[] ArgumentsFor(OptionInfo option, Input input) => option.Name switch
    {
        "operatorfunc" => [Draw(input, 0, "'line' || 'char' || 'block'")],
        "completefunc" or "omnifunc" or "thesaurusfunc" => [Draw(input, 0, "0 || 1"), Draw(input, 1, "text")],
        "tagfunc" => [Draw(input, 0, "text"), "c", new VimDict()],
        _ => [],
    };

    private string Invocation(UserCommand command, Input input)
    {
        int Choose(int index, int limit) => input.DrawBelow(new(ChoiceKind.ArgumentCount, Name, Index: index), limit);

        string range = command.TakesRange ? new[] { "", "1", "%", "2" }[Choose(0, 4)] : "";
        string bang = command.TakesBang && Choose(1, 2) == 1 ? "!" : "";
        string text = command.ArgumentCount == '0' || (command.ArgumentCount is '?' or '*' && Choose(2, 3) == 0) ? "" : Draw(input, 0, "text || '1' || \"'a'\" || 'a b' || '1,2'").AsString;

        // These would end the command, and what follows would be the check's own invention.
        return $"{range}{command.Name}{bang} {text[..(text.AsSpan().IndexOfAny("|\n\"#") is >= 0 and int end ? end : text.Length)]}".TrimEnd();
    }
}
