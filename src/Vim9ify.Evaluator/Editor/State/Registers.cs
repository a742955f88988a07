using System.Collections.Immutable;

namespace Vim9ify.Evaluator;

/// <param name="Lines">One string a line; a NUL in the text is a newline here.</param>
/// <param name="Kind">As getregtype() gives it.</param>
internal sealed record Register(ImmutableList<string> Lines, string Kind)
{
    public bool IsLinewise => Kind == "V";

    public string Text => string.Join('\n', Lines) + (IsLinewise && !Lines.IsEmpty ? "\n" : "");

    /// <summary>Without a kind, text that ends in a line break is linewise.</summary>
    public static Register FromText(string text, string? kind = null)
    {
        kind ??= text is [.., '\n' or '\r'] ? "V" : "v";
        return new([.. (kind != "v" && text.EndsWith('\n') ? text[..^1] : text).Split('\n')], kind);
    }
}

/// <summary>The registers that hold text, and the rules by which yanks and deletes fill them.</summary>
internal sealed class Registers
{
    public ImmutableDictionary<char, Register> Stored { get; set; } = ImmutableDictionary<char, Register>.Empty;

    /// <summary>The register that the unnamed one stands for.</summary>
    public char Unnamed { get; set; } = '0';

    public static bool IsWritable(char name) => char.IsAsciiLetterOrDigit(name) || name is '"' or '-' or '_';

    public static bool IsValid(char name) => IsWritable(name) || name is '/' or '#' or '.' or '%' or ':' or '=';

    public static VimError InvalidName(char name) => new(354, $"Invalid register name: '{(name < ' ' ? $"^{(char)(name + '@')}" : name)}'");

    public Register? Find(char name) => Stored.GetValueOrDefault(name is '"' or '@' or '\0' ? Unnamed : char.ToLowerInvariant(name));

    /// <summary>Writes as :let and setreg() do, which leave the unnamed register alone.</summary>
    public void Write(char name, Register? text, bool append = false)
    {
        if (name is '"' or '@')
        {
            Unnamed = name = '0';
        }

        if (text is not null && (append || char.IsAsciiLetterUpper(name)) && Find(name) is { } old)
        {
            text = text with { Lines = Concatenated(old, text, joinsLines: old.Kind == "v") };
        }

        name = char.ToLowerInvariant(name);
        Stored = name == '_' ? Stored : text is null ? Stored.Remove(name) : Stored.SetItem(name, text);
    }

    public void Yank(char name, Register text)
    {
        if (name == '_')
        {
            return;
        }

        if (char.IsAsciiLetterUpper(name) && Find(name) is { } old)
        {
            string kind = text.IsLinewise ? "V" : old.Kind;
            text = new Register(Concatenated(old, text, joinsLines: kind == "v"), kind);
        }

        Unnamed = name is '\0' or '"' ? '0' : char.ToLowerInvariant(name);
        Stored = Stored.SetItem(Unnamed, text);
    }

    /// <param name="isJump">The text was reached by a search or a mark, and so is numbered however short it is.</param>
    public void Delete(char name, Register text, bool isJump)
    {
        if (name == '_')
        {
            return;
        }

        if (name != '\0')
        {
            Yank(name, text);
        }

        bool isSmall = !text.IsLinewise && text.Lines.Count == 1;
        if (!isSmall || isJump)
        {
            for (char digit = '9'; digit > '1'; digit--)
            {
                Write(digit, Find((char)(digit - 1)));
            }

            Write('1', text);
            Unnamed = char.IsAsciiLetterUpper(name) ? Unnamed : '1';
        }

        if (isSmall && name == '\0')
        {
            Yank('-', text);
        }
    }

    private static ImmutableList<string> Concatenated(Register old, Register added, bool joinsLines) => joinsLines && !old.Lines.IsEmpty && !added.Lines.IsEmpty
        ? old.Lines.SetItem(old.Lines.Count - 1, old.Lines[^1] + added.Lines[0]).AddRange(added.Lines.Skip(1))
        : old.Lines.AddRange(added.Lines);
}
