using System.Text;
using static Vim9ify.Evaluator.RegexNode;

namespace Vim9ify.Evaluator;

/// <summary>Makes texts that a pattern is likely to match. Look-around that must fail is ignored, so some do not.</summary>
public sealed class PatternExamples
{
    private const int MaxLength = 300;
    private const string Candidates = "abx12A _-./:0é\t#=,(\"";

    private readonly RegexNode tree;

    private PatternExamples(RegexNode tree) => this.tree = tree;

    /// <summary>Null for a pattern that is not valid.</summary>
    public static PatternExamples? For(string pattern)
    {
        try
        {
            return new PatternExamples(new RegexParser(pattern, RegexFlags.None, inLines: false, lastReplacement: "").Parse());
        }
        catch (Exception error) when (error is VimError or RunEndedException)
        {
            return null;
        }
    }

    /// <param name="below">Gives a number from 0 to just under its argument.</param>
    public string Make(Func<int, int> below)
    {
        var text = new StringBuilder();
        Append(text, tree, new string?[10], below);
        return text.ToString();
    }

    private static void Append(StringBuilder text, RegexNode node, string?[] groups, Func<int, int> below)
    {
        switch (text.Length < MaxLength ? node : null)
        {
            case Literal literal:
                text.AppendCodePoint(literal.Code);
                break;
            case Cluster cluster:
                text.AppendCodePoint(cluster.Base < 0 ? 'e' : cluster.Base);
                text.AppendJoin("", cluster.Marks.Select(Utf8.Encode));
                break;
            case Set set:
                text.AppendCodePoint(MemberOf(set.Members, below));
                break;
            case Sequence sequence:
                AppendAll(text, sequence.Items, sequence.Items.Count, groups, below);
                break;
            case Choice choice:
                Append(text, choice.Branches[below(choice.Branches.Count)], groups, below);
                break;
            case OptionalSequence optional:
                AppendAll(text, optional.Items, below(optional.Items.Count + 1), groups, below);
                break;
            case Group group:
                int start = text.Length;
                Append(text, group.Body, groups, below);
                groups[group.Number % groups.Length] = text.ToString(start, text.Length - start);
                break;
            case Repeat repeat:
                int count = Math.Min(repeat.Max, repeat.Min + ((below(5) + 1) / 2));
                for (int round = Math.Min(count, 80); round > 0; round--)
                {
                    Append(text, repeat.Body, groups, below);
                }

                break;
            case Look { Kind: not (LookKind.NotAhead or LookKind.NotBehind) } look:
                Append(text, look.Body, groups, below);
                break;
            case Simple { Op: RegexOp.BackReference } reference:
                text.Append(groups[reference.A % groups.Length]);
                break;
        }
    }

    private static void AppendAll(StringBuilder text, List<RegexNode> items, int count, string?[] groups, Func<int, int> below)
    {
        for (int index = 0; index < count; index++)
        {
            Append(text, items[index], groups, below);
        }
    }

    /// <summary>Plain characters are the likeliest, so that the text also passes the code's later tests.</summary>
    private static int MemberOf(CharSet set, Func<int, int> below)
    {
        int first = below(below(3) == 0 ? Candidates.Length : 5);
        bool triesCandidates = set.Negated || set.Classes != CharClasses.None || set.Contains('b', null) || set.Contains('2', null) || set.Contains(' ', null);
        for (int offset = 0; triesCandidates && offset < Candidates.Length; offset++)
        {
            if (Candidates[(first + offset) % Candidates.Length] is var candidate && set.Contains(candidate, null))
            {
                return candidate;
            }
        }

        int start = below(127);
        for (int offset = 0; offset < 127; offset++)
        {
            if (1 + ((start + offset) % 127) is var code && set.Contains(code, null))
            {
                return code;
            }
        }

        return set.WithLineBreak ? '\n' : 'é';
    }
}
