using Vim9ify.Analysis;
using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

// Effects, which both sides must have in the same order, and questions, which they may ask in any order between two effects.
internal sealed partial class Trial
{
    /// <summary>A place that asks more often than this gets each of the usual answers in turn, which ends most loops.</summary>
    private const int MostAnswersAtOnePlace = 4;

    private readonly List<Effect> effects = [];
    private readonly List<Effect> questions = [];
    private readonly List<Effect> strayQuestions = [];
    private int nextEffect;

    /// <summary>The new version is no longer held to what the original did: that has failed, or they have parted.</summary>
    private bool isFree;

    public Value AnswerBuiltin(Side side, BuiltinInfo builtin, ReadOnlySpan<Value> arguments)
    {
        if (BuiltinArguments.ForEmptyName(side.Vim, builtin, arguments) is { } nothing)
        {
            return nothing;
        }

        var asked = new Effect(EffectKind.Builtin, builtin.Name, BuiltinArguments.Common(side.Vim, builtin, arguments), side.Here) { Epoch = side.IsOld ? effects.Count : nextEffect };
        bool isAction = OutsideBuiltins.IsAction(builtin);
        if ((isAction ? Log(side, asked) : Ask(side, asked)) is not { } known)
        {
            known = asked;
            var shape = OutsideBuiltins.AnswerOf(builtin, arguments);
            var slot = new Slot(bench.DomainOf(shape, ResultShapeAt(asked.Place, builtin.Name)));
            known.Answer = !side.IsOld || builtin.Returns == "void" ? ValueMaker.Simplest(slot) : Draw(ChoiceKind.Answer, asked, slot, isInside: shape.IsOpen, FallbackChance(builtin));
        }

        var answer = known.Answer.Kind != ValueKind.Void ? Values.Copy(known.Answer) : arguments.Length == builtin.MaxArguments ? arguments[^1] : "";
        return BuiltinArguments.InDialect(side.Vim, builtin, arguments, answer);
    }

    public void LogCommand(Side side, ExCommand command)
    {
        Log(side, new Effect(EffectKind.Command, CommandText.Of(side.Vim, command), [], side.Here));
        if (command.Name == "syntax" && command.Argument.StartsWith("inc", StringComparison.Ordinal))
        {
            // Every syntax script sets this, and the one that includes it counts on that.
            side.Vim.Editor.BufferVariables["current_syntax"] = "included";
        }
        else if (command.Syntax is Syntax.LoopingStatement or Syntax.GlobalStatement)
        {
            command.RunBody(side.Vim);
        }
    }

    public Value CallGiven(Side side, Slot result, ReadOnlySpan<Value> arguments) =>
        Call(side, new Effect(EffectKind.Function, "the given function", Kept(side, arguments), side.Here), () => result, null);

    /// <summary>A function that the plugin does not define.</summary>
    public bool TryCallOutside(Side side, string name, ReadOnlySpan<Value> arguments, out Value result)
    {
        // A builtin of another editor or build is answered too, unless the script is ready to see the call fail.
        bool exists = (name.Contains('#') ? bench.Plugin.HomeOf(name) is null : char.IsAsciiLetterUpper(name[0]) || (char.IsAsciiLetterLower(name[0]) && !side.Vim.ExpectsErrors && !IsPlain)) && !(IsPlain && side.Vim.ExpectsErrors);
        if (!side.IsOld && bench.Old.Vim.Functions.FindGlobal(name) is not null && running.Kind != UnitKind.Loading)
        {
            throw side.Vim.NotModelled($"{name}(), which loading it did not define");
        }

        var place = side.Here;
        result = !exists ? 0 : Call(
            side,
            new Effect(EffectKind.Function, name, Kept(side, arguments), place),
            () => new Slot(bench.DomainOf(ResultShapeAt(place, name) ?? OutsideBuiltins.ShapeOf("any"))),
            null);
        return exists;
    }

    public bool Exists(Side side, string what)
    {
        if (IsPlain || !isAskingExistence || what is not (['*', >= 'A' and <= 'Z', ..] or ['*', 'g', ':', ..] or [':', >= 'A' and <= 'Z', ..] or ['#', not '#', ..]))
        {
            return false;
        }

        var key = new ChoiceKey(ChoiceKind.Answer, $"exists('{what.Replace("*g:", "*", StringComparison.Ordinal)}')");
        return (side.IsOld ? Input.DrawBelow(key, 2) : Input.Choices.Find(choice => choice.Key == key)?.Value.AsNumber) == 1;
    }

    /// <summary>The original may change an argument before the comparison. That of the new version is compared at once.</summary>
    private static Value[] Kept(Side side, ReadOnlySpan<Value> arguments) => side.IsOld ? Values.Copy(arguments) : arguments.ToArray();

    private static int FallbackChance(BuiltinInfo builtin) => builtin.Name is "getbufvar" or "getwinvar" or "gettabvar" or "gettabwinvar" ? 25 : 0;

    private void StartStep()
    {
        effects.Clear();
        questions.Clear();
        strayQuestions.Clear();
        oldGiven.Clear();
        newGiven.Clear();
        pendingLines.Clear();
        likeness.Callbacks.Clear();
        (nextEffect, isFree) = (0, false);
    }

    private Shape? ResultShapeAt(Spot place, string callee) =>
        place.Path is null ? null : bench.PairingOf(place.Path)?.Old.Shapes.Results.GetValueOrDefault((callee, place.Line));

    private Value Draw(ChoiceKind kind, Effect asked, Slot slot, bool isInside, int voidChance = 0)
    {
        int earlier = 0;
        foreach (var other in effects)
        {
            earlier += other.Place == asked.Place && other.Name == asked.Name ? 1 : 0;
        }

        foreach (var other in questions)
        {
            earlier += other.Place == asked.Place && other.Name == asked.Name ? 1 : 0;
        }

        return earlier <= MostAnswersAtOnePlace ? Input.Draw(new(kind, asked.Name, asked.Place.Line, earlier), slot, isInside, voidChance)
            : kind == ChoiceKind.Answer && slot.Domain.Literals is { Count: > 0 } usual ? usual[earlier % usual.Count]
            : ValueMaker.Simplest(slot);
    }

    private Value Call(Side side, Effect call, Func<Slot> result, Syntax.TypeSyntax? declared)
    {
        if (Log(side, call) is not { } known)
        {
            known = call;
            call.Answer = side.IsOld && result() is var slot ? Draw(ChoiceKind.Result, call, slot, isInside: call.Callee is not null || slot.IsInside) : 0;
        }

        return Values.Copy(known.Answer, side.IsOld ? null : declared);
    }

    /// <returns>For the new version, the original's effect in its place.</returns>
    private Effect? Log(Side side, Effect effect)
    {
        side.Vim.Budget.Step(3);
        if (side.IsOld)
        {
            effects.Add(effect);
            return null;
        }

        var expected = nextEffect < effects.Count ? effects[nextEffect] : null;
        if (expected is not null && AreAlike(expected, effect))
        {
            nextEffect++;
            return expected;
        }

        if (isFree)
        {
            return null;
        }

        Mismatch = new(expected?.Place ?? default, expected?.ToString() ?? "does nothing more", effect.Place, effect.ToString())
        {
            IsAtEnd = true,
            IsAboutCommand = effect.Kind == EffectKind.Command,
            Expected = expected,
            Actual = effect,
        };
        Trace?.NoteStack(effect, side);

        // The rest of the loading defines functions that are still to be checked.
        isFree = true;
        return running.Kind == UnitKind.Loading ? null : throw new SettledException();
    }

    /// <returns>The same question, if the original has asked it since the last effect.</returns>
    private Effect? Ask(Side side, Effect question)
    {
        side.Vim.Budget.Step(1 + (questions.Count / 16));
        foreach (var earlier in questions)
        {
            if (earlier.Epoch == question.Epoch && AreAlike(earlier, question))
            {
                earlier.IsShared |= !side.IsOld;
                return earlier;
            }
        }

        (side.IsOld ? questions : strayQuestions).Add(question);
        return side.IsOld ? null : questions.FindLast(earlier => AreAlike(earlier, question));
    }

    /// <summary>One question in place of another shows a difference, even if this time the answers led to the same end.</summary>
    private Mismatch? CompareQuestions()
    {
        foreach (var stray in strayQuestions)
        {
            if (questions.Find(asked => !asked.IsShared && asked.Name == stray.Name && !AreAlike(asked, stray)) is { } replaced)
            {
                return new(replaced.Place, replaced.ToString(), stray.Place, stray.ToString()) { IsAtEnd = true };
            }
        }

        return null;
    }

    private bool AreAlike(Effect first, Effect second) => first.Kind == second.Kind && first.Kind switch
    {
        EffectKind.Command => bench.Names.AreAlike(first.Name, second.Name) || CommandText.AreSameCommandOnCode(first.Name, second.Name),
        EffectKind.Builtin => first.Name == second.Name && likeness.AreAlike(first.Arguments, second.Arguments, Leniency.Scalars),
        _ => first.Name == second.Name && likeness.AreAlike(first.Arguments, second.Arguments, first.Callee is { IsLocal: true } ? Leniency.Flags : Leniency.None),
    };
}
