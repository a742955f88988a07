using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

// What a run reaches, tests, prints and fails with.
internal sealed partial class Trial
{
    private const int MostNoted = 100;
    private const int MostWishes = 64;
    private const int UncaughtException = 605;

    /// <summary>The original is in the unit's own lines, and not in those of something that it called.</summary>
    private bool isInUnit;
    private int route;

    /// <summary>The ways that the original took through the unit: lines, outcomes of conditions, and comparisons at their boundary.</summary>
    public List<(object? Site, int Way)> Ways => bench.Notes.Ways;

    public List<Wish> Wishes { get => field ?? bench.Notes.Wishes; private set; }

    public Trace? Trace { get; init; }

    /// <summary>Makes the wishes outlast the next trial.</summary>
    public void KeepWishes() => Wishes = [.. Wishes];

    public void Reach(Side side, ScriptState script, int line)
    {
        bool isOwn = bench.IsUnderTest(script);
        if (isOwn)
        {
            RecordOf(side).Last = new(script.Path, line);
        }

        if (side.IsOld)
        {
            route = (route * 8191) + line;
            isInUnit = isOwn && running == unit && (unit.Function is null || (line >= unit.Line && line <= unit.LastLine));
            if (isOwn)
            {
                pendingLines.Add(line);
            }

            if (isInUnit)
            {
                Ways.Add((null, line));
            }
        }
    }

    public void Decided(object site, int way)
    {
        if (IsInUnit())
        {
            Ways.Add((site, way));
        }
    }

    public void Compared(object site, Value left, Value right, bool isMatch)
    {
        if (left.IsNumber && right.IsNumber)
        {
            Decided(site, 4 + (int)Math.Clamp(left.AsNumber - right.AsNumber, -2, 2));
        }

        if (Wishes.Count < MostWishes && (left.IsNumber || left.IsString) && (right.IsNumber || right.IsString) && (isMatch ? right.IsString : IsInUnit()))
        {
            Wishes.Add(new(isMatch ? right.AsString : site, left, right, isMatch ? WishKind.Match : WishKind.Value));
            if (!isMatch)
            {
                Wishes.Add(new(site, right, left));
            }
        }
    }

    public void Returned(Side side, UserFunction callee, ReadOnlySpan<Value> arguments, Value result)
    {
        if (Trace is not null && bench.OriginalOf(callee, side) is { } original)
        {
            Trace.Returns.Add((side, original, Values.Copy(arguments), result.Kind == ValueKind.Void ? 0 : Values.Copy(result), side.Here));
        }
    }

    public void Raised(Side side, VimError error)
    {
        if (error.Number > 0 && RecordOf(side).Errors is { Count: < MostNoted } errors)
        {
            errors.Add(error);
            Trace?.NoteStack(error, side);
            if (side.IsOld)
            {
                LearnFrom(error);
            }
        }
    }

    /// <summary>The original does not fail on this, but the input has put a text or a list where the code means a dict.</summary>
    public void TakesKeyOfSequence(Side side, string key)
    {
        if (side.IsOld && !IsPlain && (isAskingExistence || !long.TryParse(key, out _)))
        {
            throw new UnfitInputException("takes a key of a text or a list");
        }
    }

    public void Evaluates(Side side, string code)
    {
        if (side.IsOld)
        {
            Trace?.Code.Add(code);
        }
    }

    public void Show(Side side, string start, string text)
    {
        var record = RecordOf(side);
        side.Vim.Budget.CheckSize(record.Output.Append(start).Append(text).Length);
        for (int lines = start.AsSpan().Count('\n') + text.AsSpan().Count('\n'); lines > 0; lines--)
        {
            record.OutputPlaces.Add(side.Here);
        }
    }

    public void ShowError(Side side, VimError error)
    {
        if (error.Number == 0)
        {
            Show(side, "\n(error) ", error.Message);
            RecordOf(side).HasComplainedInDef |= side.Vim.IsCompiled;
        }
        else if (error.Number != UncaughtException)
        {
            RecordOf(side).Error ??= error;
            side.Vim.EndAfterError = running.Kind == UnitKind.Loading ? null : new SettledException();
        }
    }

    /// <summary>The next runs get the key or the script variable that this one lacked.</summary>
    private void LearnFrom(VimError error)
    {
        if (error.Lookup is var (dict, key))
        {
            WishForKey(dict, key, WishKind.NeededKey);
        }
        else if (error.Number == UndefinedVariable && error.Message[(error.Message.LastIndexOf(' ') + 1)..] is ['s', ':', _, ..] subject && subject.Skip(2).All(c => char.IsAsciiLetterOrDigit(c) || c == '_')
            && error.Place?.Path == bench.FullPath && Trace is null && !running.Body.Reads.Contains(subject))
        {
            running.FurtherReads.Add(subject);
        }
    }

    /// <summary>A dict of the input can get the key. For one that the code has made, the key has to change.</summary>
    private void WishForKey(VimDict dict, string key, WishKind kind)
    {
        if (dict.Origin is { } drawn)
        {
            Wishes.Add(new(kind == WishKind.NeededKey ? (SiteHere(), key) : SiteHere(), drawn, key, kind));
        }
        else if (dict.Count > 0)
        {
            string other = dict.ElementAt((int)((uint)(route + key.Length + Input.Choices.Count) % dict.Count)).Key;
            Wishes.Add(long.TryParse(key, out long seen) && long.TryParse(other, out long wanted) ? new(SiteHere(), seen, wanted) : new(SiteHere(), key, other));
        }
    }

    private int SiteHere() => bench.Old.Vim.Position.Line;

    private Record RecordOf(Side side) => side.IsOld ? old : converted;

    /// <summary>After a call has returned, the line that ran last is still the callee's.</summary>
    private bool IsInUnit() =>
        isInUnit || (running == unit && bench.Old.Vim.Position is var (script, line) && bench.IsUnderTest(script) && (isInUnit = line >= unit.Line && line <= unit.LastLine));
}
