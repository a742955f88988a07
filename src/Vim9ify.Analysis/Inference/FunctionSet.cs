namespace Vim9ify.Analysis;

/// <summary>
/// The functions that a value may refer to, each with the number of arguments that a partial has bound. A function value
/// cannot change, so its set only flows forwards, where the shapes of containers must merge.
/// </summary>
public sealed class FunctionSet((Routine Routine, int Bound)[] members)
{
    private const int MostSearched = 8;

    private HashSet<(Routine, int)>? _lookup;

    /// <summary>Code is visited again and again with the same sets.</summary>
    private (FunctionSet? Other, FunctionSet? Result) _latestUnion;

    public (Routine Routine, int Bound)[] Members => members;

    /// <summary>Gives <paramref name="first"/> itself if it holds all of the other.</summary>
    public static FunctionSet? Union(FunctionSet? first, FunctionSet? second)
    {
        if (first is null || second is null || first == second)
        {
            return first ?? second;
        }

        if (second._latestUnion.Other != first)
        {
            var added = first.Lacking(second);
            second._latestUnion = (first, added.Length == 0 ? first : added.Length + first.Members.Length == second.Members.Length ? second : new([.. first.Members, .. added]));
        }

        return second._latestUnion.Result;
    }

    private (Routine, int)[] Lacking(FunctionSet other) => Array.FindAll(other.Members, member => !Holds(member));

    private bool Holds((Routine, int) member) => members.Length <= MostSearched ? members.AsSpan().Contains(member) : (_lookup ??= [.. members]).Contains(member);
}
