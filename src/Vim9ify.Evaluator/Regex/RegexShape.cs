using static Vim9ify.Evaluator.RegexNode;

namespace Vim9ify.Evaluator;

/// <summary>What can be told of a pattern without matching it, so that hopeless attempts are skipped.</summary>
internal static class RegexShape
{
    public static bool CanBeEmpty(RegexNode node) => node switch
    {
        Literal or Set or Cluster => false,
        Sequence sequence => sequence.Items.TrueForAll(CanBeEmpty),
        Choice choice => choice.Branches.Exists(CanBeEmpty),
        Group group => CanBeEmpty(group.Body),
        Repeat repeat => repeat.Min == 0 || CanBeEmpty(repeat.Body),
        _ => true,
    };

    public static bool IsAnchored(RegexNode node) => node switch
    {
        Simple simple => simple.Op == RegexOp.LineStart,
        Sequence sequence => sequence.Items.Count > 0 && IsAnchored(sequence.Items[0]),
        Choice choice => choice.Branches.TrueForAll(IsAnchored),
        Group group => IsAnchored(group.Body),
        _ => false,
    };

    /// <summary>The most clusters that the node can match, or <see cref="Unbounded"/>.</summary>
    public static int MaxLength(RegexNode node) => (int)Math.Min(Unbounded, node switch
    {
        Literal or Set or Cluster => 1,
        Sequence sequence => sequence.Items.Sum(item => (long)MaxLength(item)),
        OptionalSequence optional => optional.Items.Sum(item => (long)MaxLength(item)),
        Choice choice => choice.Branches.Max(MaxLength),
        Group group => MaxLength(group.Body),
        Repeat repeat => (long)repeat.Max * MaxLength(repeat.Body),
        Look { Kind: LookKind.Atomic } look => MaxLength(look.Body),
        Simple { Op: RegexOp.BackReference } => Unbounded,
        _ => 0,
    });

    /// <summary>Marks the ASCII characters that the node can start with; gives whether it always takes a character.</summary>
    public static bool AddFirstBytes(RegexNode node, bool[] bytes)
    {
        switch (node)
        {
            case Literal literal:
                var folded = Unicode.Fold(literal.Code);
                if (folded < bytes.Length)
                {
                    bytes[folded] = bytes[Unicode.ToUpper(folded)] = true;
                }

                return true;
            case Set { Members: { FollowsOptions: false } set }:
                for (var code = 0; code < bytes.Length; code++)
                {
                    bytes[code] |= set.Ascii[code];
                }

                return true;
            case Sequence sequence:
                return sequence.Items.Exists(item => AddFirstBytes(item, bytes));
            case Choice choice:
                return choice.Branches.Count(branch => AddFirstBytes(branch, bytes)) == choice.Branches.Count;
            case Group group:
                return AddFirstBytes(group.Body, bytes);
            case Repeat repeat:
                return AddFirstBytes(repeat.Body, bytes) && repeat.Min > 0;
            case Simple { Op: not RegexOp.BackReference } or Look { Kind: not LookKind.Atomic }:
                return false;
            default:
                Array.Fill(bytes, true);
                return false;
        }
    }
}
