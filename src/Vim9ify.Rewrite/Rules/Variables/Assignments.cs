using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

[Rule(Id)]
internal static class Assignments
{
    public const string Id = "let";

    public static string Write(Writer w, AssignStatement assign)
    {
        w.Applied(Id);
        var (targets, value) = (assign.Targets, assign.Value!);
        if (assign.Operator is not (AssignOperator.Assign or AssignOperator.Heredoc))
        {
            return Statements.Head(w, assign) + Updates.Write(w, assign, value);
        }

        if (!targets.IsUnpack && value is not HeredocExpr && CurlyNames.Assignment(w, targets.Items[0].Place, value) is { } stored)
        {
            return Statements.Head(w, assign) + stored;
        }

        if (targets.Items is [{ Place: OptionExpr set }] && value is OptionExpr same && w.TextOf(set) == w.TextOf(same) && w.Place.IsCompiled)
        {
            throw new Reason(Id, "setting an option to itself only serves to raise an error in the sandbox, which a def words differently", "test for the sandbox with try and catch").Refuse();
        }

        var declared = Array.ConvertAll(targets.Items, target => target.Place.Variable() is { } variable ? w.Plan.Placement.Declared.GetValueOrDefault((assign, variable)) : null);
        var declaresAll = Array.Exists(declared, declaration => declaration is not null) && (!targets.IsUnpack || targets.Items.Zip(declared).All(pair => pair.Second is not null || IsPlaceholder(pair.First)));
        if (!targets.IsUnpack && IsPlaceholder(targets.Items[0]))
        {
            return $"{Statements.Head(w, assign)}var {w.Temporary("ignored")} = {w.Value(value)}";
        }

        if (!declaresAll && targets.IsUnpack)
        {
            w.Prelude.AddRange(declared.OfType<Declaration>().Select(declaration => Declarations.Empty(w, declaration)));
        }

        string Written(Target target, int i) => declaresAll && declared[i] is { } declaration ? Declarations.Named(w, declaration, targets.IsUnpack ? null : value) : Place(w, target.Place).Text;
        var isConstant = declaresAll && !targets.IsUnpack && assign.Name != "const" && Constants.Suits(w, declared[0]!);
        if (isConstant)
        {
            w.Applied(Constants.Id);
        }

        var isLocked = assign.Name == "const" && (declaresAll ? declared.All(declaration => declaration?.Writes.Count() is null or 1) : targets.Items.All(target => target.Place.Variable()?.Kind == VariableKind.Global));
        var head = Statements.Head(w, assign) + (isConstant || isLocked ? "const " : declaresAll ? "var " : "") + (targets.IsUnpack ? List(targets, targets.Items.Select(Written)) : Written(targets.Items[0], 0));
        return value is HeredocExpr heredoc
            ? $"{head} =<<{Heredoc(w, heredoc)}"
            : head + WhiteSpace.Operator(w, targets.End, "=", value.Start, endsLine: true) + (targets.IsUnpack ? Unpacked(w, targets, value) : ValueFor(w, targets.Items[0].Place, value, isDeclared: !declaresAll));
    }

    public static string List(TargetList targets, IEnumerable<string> places)
    {
        var all = places.ToArray();
        return !targets.IsUnpack ? all[0] : targets.HasRest ? $"[{string.Join(", ", all[..^1])}; {all[^1]}]" : $"[{string.Join(", ", all)}]";
    }

    public static bool IsPlaceholder(Target target) => target.Place.Variable() is { } variable && NameClashes.IsPlaceholder(variable);

    /// <summary>Something that can be set or removed.</summary>
    public static Code Place(Writer w, Expr place) => place switch
    {
        IndexExpr when place.Variable() is { Kind: not VariableKind.Global } variable => w.Names.Of(variable),
        IndexExpr { Target: NameExpr { Scope: not ('g' or 's'), Name: "" } } => throw CurlyNames.Unassignable.Refuse(),
        IndexExpr item => ByteIndexing.Item(w, item, Place(w, item.Target)),
        SliceExpr slice => ByteIndexing.Range(w, slice, Place(w, slice.Target)),
        MemberExpr member => $"{Place(w, member.Target)}.{member.Name}",
        CurlyNameExpr curly when curly.Facts().Routine is null => CurlyNames.Place(w, curly),
        OptionExpr option => OptionValues.Place(w, option),
        RegisterExpr { Register: '+' or '*' } when w.Place.IsCompiled =>
            throw new Reason(Id, "a def that names the clipboard does not compile in a Vim without one", "use setreg()").Refuse(),
        NameExpr when place.Variable() is { Kind: not VariableKind.Global } variable => w.Names.Of(variable),
        _ => w.Plain(place),
    };

    public static Code ValueFor(Writer w, Expr place, Expr value, bool isDeclared) => place switch
    {
        OptionExpr option => OptionValues.ValueFor(w, option.Name, value),
        RegisterExpr or EnvironmentExpr => w.AsString(value),
        _ when place.Variable() is { } variable => BoolValues.SuitsVariable(w.Plan, variable) ? w.Bool(value, isDeclared) : w.Value(value),
        NameExpr name when VimVariables.Find(name.Name)?.Type is "string" => w.AsString(value),
        NameExpr name when VimVariables.Find(name.Name)?.Type is "number" => w.AsNumber(value),
        _ => w.Value(value),
    };

    private static Code Unpacked(Writer w, TargetList targets, Expr value)
    {
        if (value is ListExpr list && list.Items.Length == targets.Items.Length && !targets.HasRest)
        {
            var items = list.Items.Zip(targets.Items, (item, target) => target.Place is OptionExpr { Name: var name } && Options.Find(name)?.Type == OptionType.Bool ? w.Bool(item, isDeclared: false) : ValueFor(w, target.Place, item, isDeclared: true));
            return WhiteSpace.Brackets(w, list.Start, "[", list.Items, [.. items], "]", list.End);
        }

        return w.Value(value);
    }

    private static string Heredoc(Writer w, HeredocExpr heredoc)
    {
        var edits = heredoc.Lines.OfType<InterpolatedStringExpr>().SelectMany(line => line.Parts).OfType<BraceExpr>()
            .Select(brace => new Edit(brace.Inner.Start, brace.Inner.End, w.At(w.Place with { IsOneLine = true }, () => Concatenation.Operand(w, brace.Inner)).Text)).ToList();
        NamesInText.Rename(w, w.Text, heredoc.Start, heredoc.End, edits);
        var text = Edit.Apply(w.Text, heredoc.Start, heredoc.End, edits);
        var headerEnd = text.IndexOf('\n');
        var comment = text.IndexOf(" \"", 0, headerEnd, StringComparison.Ordinal);
        text = comment < 0 ? text : $"{text[..comment]} #{text[(comment + 2)..]}";
        return text[0] is ' ' or '\t' ? text : " " + text;
    }
}
