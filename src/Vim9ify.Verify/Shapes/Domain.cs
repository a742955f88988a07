using Vim9ify.Analysis;
using Vim9ify.Evaluator;

namespace Vim9ify.Verify;

/// <summary>The values that suit an input: the sum of the shapes from which it may come and into which it flows.</summary>
internal sealed class Domain
{
    private const int MostShapes = 40;
    private const int MostKeys = 100;
    private const ValueKinds Common = KindSets.Scalar | KindSets.Container;

    private readonly IPublicFunctions functions;
    private readonly List<Shape> shapes = [];
    private readonly ValueKinds literalOnly;
    private readonly int sourceCount;
    private Dictionary<string, Domain>? members;
    private Dictionary<int, Domain>? positions;

    /// <param name="uses">Places that show what is done with the value, but not where it comes from.</param>
    /// <param name="isOpen">The values that the code itself puts there are not the only ones.</param>
    public Domain(IEnumerable<Shape> starts, IEnumerable<Shape> uses, IPublicFunctions functions, bool isOpen = false)
    {
        this.functions = functions;
        shapes.AddRange(starts.Take(MostShapes));
        int startCount = shapes.Count;
        IsOpen = !GatherSources(startCount) || isOpen;
        sourceCount = shapes.Count;
        shapes.AddRange(uses.Except(shapes).Take(MostShapes).ToList());
        int usesEnd = shapes.Count;
        GatherTargets(usesEnd > sourceCount ? 0 : startCount);

        var (allowed, preferred, alternatives, nearby) = (ValueKinds.All, ValueKinds.None, ValueKinds.None, ValueKinds.None);
        var (tested, computed, declared) = (ValueKinds.None, ValueKinds.None, ValueKinds.None);
        for (int index = 0; index < shapes.Count; index++)
        {
            var shape = shapes[index];
            allowed = (allowed & shape.Allowed) != 0 ? allowed & shape.Allowed : allowed;
            preferred |= shape.Preferred;
            alternatives |= shape.Alternatives | shape.Conflicts;
            tested |= index < startCount || (index >= sourceCount && index < usesEnd) ? shape.Alternatives : 0;
            nearby |= shape.Made;
            declared |= shape.Parameter is ({ IsLocal: false } function, var position) ? functions.DeclaredKind(function, position) : 0;
            Length = Length > 0 ? Length : shape.Length;
            IsOptional |= (index < startCount || (index >= sourceCount && index < usesEnd)) && shape.IsOptional;
            ComparedWith.AddRange(shape.ComparedWith ?? []);
            Patterns.AddRange(shape.Patterns ?? []);
            if (index < sourceCount)
            {
                computed |= shape.Made;
                Literals.AddRange(shape.Literals ?? []);
            }
        }

        var made = Literals.Aggregate(computed, (kinds, literal) => kinds | KindSets.Of(literal));
        IsIndexed = shapes.Exists(shape => shape.IsIndexed);
        HasItems = shapes.Exists(shape => shape.Item is not null);
        MinLength = shapes.Max(shape => shape.Positions?.Keys.Max() + 1) ?? 0;
        IsOpen |= made == 0;
        literalOnly = IsOpen ? 0 : made & ~computed;
        literalOnly |= shapes.Exists(shape => shape.IsScope) && Literals.Exists(literal => literal.IsString) ? ValueKinds.String : 0;
        Allowed = allowed;
        alternatives &= allowed | ~(ValueKinds.Bool | ValueKinds.Special);
        var suggested = (preferred & allowed) != 0 ? preferred & allowed : (nearby & allowed) != 0 ? nearby & allowed : 0;
        Likely = !IsOpen ? made
            : (made & allowed) != 0 ? made & allowed
            : suggested != 0 ? suggested
            : alternatives != 0 ? alternatives
            : IsIndexed && (allowed & KindSets.Container) != 0 ? allowed & KindSets.Container
            : (allowed & ValueKinds.String) != 0 ? ValueKinds.String
            : allowed;
        Possible = !IsOpen ? made : Likely | alternatives | (made == 0 && suggested == 0 ? allowed & Common : 0);

        // Code that asks for a kind expects another one too.
        Possible |= IsOpen && alternatives != 0 && (Possible & ~alternatives) == 0 ? ValueKinds.String : 0;
        Sure = !IsOpen ? made : (allowed.IsSingle() || (allowed & ~(ValueKinds.Float | ValueKinds.Bool)) == ValueKinds.Number ? allowed : (made & allowed & suggested).IsSingle() ? made & allowed & suggested : 0) | tested;
        Tested = tested;

        // Where the uses disagree with a type that a public function declares, a caller from outside may mean either.
        Sure &= !IsOpen || declared == 0 ? ValueKinds.All : declared | made | tested;
        Possible |= IsOpen ? declared & Common : 0;
        IsBlind = IsOpen && made == 0 && suggested == 0;
        IsOnlyCondition = IsOpen && shapes.Exists(shape => shape.IsCondition) && !shapes.Exists(shape => shape.IsOperand);
    }

    /// <summary>Whether values come from code that cannot be seen, or is not understood.</summary>
    public bool IsOpen { get; }

    /// <summary>The kinds on which the original's uses do not fail.</summary>
    public ValueKinds Allowed { get; }

    public ValueKinds Likely { get; }

    public ValueKinds Possible { get; }

    /// <summary>The kinds that the code plainly expects. Any other is a guess.</summary>
    public ValueKinds Sure { get; }

    /// <summary>The kinds that the code asks about.</summary>
    public ValueKinds Tested { get; }

    /// <summary>Nothing but its truth is used, so any number and a bool suit it.</summary>
    public bool IsOnlyCondition { get; }

    /// <summary>Nothing suggests a kind.</summary>
    public bool IsBlind { get; }

    /// <summary>The code takes items or slices of it.</summary>
    public bool IsIndexed { get; }

    public bool IsLine => shapes is [{ IsLine: true }, ..];

    /// <summary>A dot follows it that may as well join two texts.</summary>
    public bool IsBeforeOpenDot => shapes.Exists(shape => shape.IsBeforeOpenDot);

    /// <summary>Nothing suggests a dict, or only a dot that may as well join two texts.</summary>
    public bool IsDictByGuess => (Sure & ValueKinds.Dict) == 0 && (IsBlind || IsBeforeOpenDot);

    /// <summary>The code gives it a negative number, or asks for one.</summary>
    public bool ExpectsNegative => shapes.Exists(shape => shape.MayBeNegative) || Literals.Concat(ComparedWith).Any(value => value is { IsNumber: true, AsNumber: < 0 });

    public bool IsOptional { get; }

    public int Length { get; }

    public List<Value> Literals { get; } = [];

    public List<Value> ComparedWith { get; } = [];

    public List<string> Patterns { get; } = [];

    /// <summary>Any item of a list or dict, or a function's result.</summary>
    public Domain Item => field ??= Child(shape => (shape.Positions?.Values.AsEnumerable() ?? []).Prepend(shape.Item));

    /// <summary>Whether the code takes items that it does not name.</summary>
    public bool HasItems { get; }

    public string[] Keys => field ??= [.. shapes.SelectMany(shape => shape.Members?.Keys.AsEnumerable() ?? []).Distinct().Take(MostKeys)];

    /// <summary>The keys without which the original has failed.</summary>
    public List<string>? NeededKeys { get; private set; }

    /// <summary>One more than the highest index that the code names.</summary>
    public int MinLength { get; }

    /// <summary>Whether the code gives only literals of this kind, so that no other value can occur.</summary>
    public bool HasOnlyLiterals(ValueKinds kind) => (literalOnly & kind) != 0;

    public void Need(string key)
    {
        if ((NeededKeys ??= []).Count < MostKeys && !NeededKeys.Contains(key) && (Keys.Contains(key) || (key.Length is > 0 and < 30 && key.All(c => char.IsAsciiLetterOrDigit(c) || c == '_'))))
        {
            NeededKeys.Add(key);
        }
    }

    public Domain Member(string key) =>
        (members ??= []).TryGetValue(key, out var member) ? member : members[key] = Array.IndexOf(Keys, key) < 0 ? Item : NewMember(key);

    public Domain At(int position) =>
        position >= MinLength ? Item : (positions ??= []).TryGetValue(position, out var item) ? item : positions[position] = NewPosition(position);

    private Domain NewMember(string key) => Child(shape => [shape.Members?.GetValueOrDefault(key)]);

    private Domain NewPosition(int position) => Child(shape => [shape.Positions?.GetValueOrDefault(position), shape.Item]);

    private Domain Child(Func<Shape, IEnumerable<Shape?>> partsOf) => new(
        shapes.Take(sourceCount).SelectMany(partsOf).OfType<Shape>().Distinct(),
        shapes.Skip(sourceCount).SelectMany(partsOf).OfType<Shape>(),
        functions,
        IsOpen);

    /// <returns>Whether all sources are known.</returns>
    private bool GatherSources(int startCount)
    {
        bool isComplete = true;
        for (int index = 0; index < shapes.Count; index++)
        {
            var shape = shapes[index];
            isComplete &= !shape.IsOpen && (index < startCount || shape.Sources is not null || shape.Literals is not null || shape.Made != 0 || shape.ResultOf is not null);
            foreach (var source in shape.Sources ?? [])
            {
                isComplete &= Add(source, MostShapes);
            }

            if (shape.ResultOf is { } name)
            {
                isComplete &= functions.ShapesOf(name) is { } callee && Add(callee.Result, MostShapes);
            }
        }

        return isComplete;
    }

    private void GatherTargets(int startCount)
    {
        for (int index = startCount > 0 ? 0 : sourceCount; index < shapes.Count; index = index + 1 == startCount ? sourceCount : index + 1)
        {
            shapes[index].Targets?.ForEach(target => Add(target, sourceCount + MostShapes));
            foreach (var (name, position) in shapes[index].PassedTo ?? [])
            {
                if (functions.ShapesOf(name)?.Arguments.ElementAtOrDefault(position) is { } parameter)
                {
                    Add(parameter, sourceCount + MostShapes);
                }
            }
        }
    }

    private bool Add(Shape shape, int limit)
    {
        if (shapes.Contains(shape))
        {
            return true;
        }

        if (shapes.Count >= limit)
        {
            return false;
        }

        shapes.Add(shape);
        return true;
    }
}
