using System.Runtime.InteropServices;
using System.Text;
using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>A string that is built by concatenation: its literals as text, and a hole for each computed part.</summary>
public sealed class Template
{
    private readonly Dictionary<Expr, Expr>? _substitutes;

    private Template(IReadOnlyList<Expr> values, Dictionary<Expr, Expr>? substitutes)
    {
        _substitutes = substitutes;
        Values = values;
        var text = new StringBuilder();
        for (var i = 0; i < values.Count; i++)
        {
            text.Append(i > 0 ? " " : "");
            Append(values[i], text);
        }

        Text = text.ToString();
    }

    /// <summary>The expressions, which are joined with spaces.</summary>
    public IReadOnlyList<Expr> Values { get; }

    public string Text { get; }

    /// <summary>Each literal with the offset of its value in <see cref="Text"/>.</summary>
    public List<(StringExpr Literal, int Offset)> Literals { get; } = [];

    public List<Expr> Computed { get; } = [];

    /// <summary>The locals that the text names, as spans of <see cref="Text"/>.</summary>
    public List<(int Start, int End, Variable Variable)> Locals { get; } = [];

    /// <summary>The locals that a user command only reads, and that stay where they are.</summary>
    public List<(int Start, int End, Variable Variable)> Lent { get; } = [];

    public bool IsConstant => Computed.Count == 0;

    public static Template Of(params IReadOnlyList<Expr> values) => new(values, null);

    /// <summary>The template for the case that a computed part has the value of another expression.</summary>
    public Template With(Expr computed, Expr value) => new(Values, new(_substitutes ?? []) { [computed] = value });

    public Expr? ComputedAt(int offset) => Holes.IsHole(Text[offset]) ? Computed[Holes.IndexOf(Text[offset])] : null;

    /// <summary>The first literal that holds the whole span of <see cref="Text"/>, with its offset.</summary>
    public (StringExpr? Literal, int Offset) LiteralAround(int start, int end)
    {
        var before = Ordered.CountBelow(CollectionsMarshal.AsSpan(Literals), end, each => each.Offset + each.Literal.Value.Length);
        return before < Literals.Count && Literals[before].Offset <= start ? Literals[before] : default;
    }

    private void Append(Expr value, StringBuilder text)
    {
        switch (value.Unwrapped())
        {
            case StringExpr literal:
                Literals.Add((literal, text.Length));
                text.Append(literal.Value);
                break;
            case BinaryExpr { Operator: BinaryOperator.Concat } concat:
                Append(concat.Left, text);
                Append(concat.Right, text);
                break;
            case var computed when _substitutes?.GetValueOrDefault(computed) is { } substitute:
                Append(substitute, text);
                break;
            case var computed:
                var kind = computed.BuiltinName() == "string" ? HoleKind.Quoted : HoleKind.Text;
                text.Append(Holes.Make(kind, Computed.Count));
                Computed.Add(computed);
                break;
        }
    }
}
