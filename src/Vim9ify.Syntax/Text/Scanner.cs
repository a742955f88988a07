using System.Runtime.CompilerServices;

namespace Vim9ify.Syntax;

/// <summary>
/// A position in the current logical line. An index is into that line, and an offset is into the source.
/// Past the end of the line every character is NUL.
/// </summary>
internal sealed partial class Scanner
{
    public ParseMode Mode;

    private LogicalLine line;
    private int depth;

    public Scanner(string source, ParseOptions options, bool isFile)
    {
        Source = source;
        IsFile = isFile;
        Lines = new LineReader(source, isFile);
        Limit = source.Length;
        NextLineStart = isFile && source.StartsWith("\u00EF\u00BB\u00BF", StringComparison.Ordinal) ? 3 : 0;
        line = new LogicalLine(source, 0, 0);
        Mode = new ParseMode
        {
            ScriptDialect = options.Dialect,
            Dialect = options.Dialect,
            ScriptVersion = Math.Max(options.ScriptVersion, 1),
            InFunction = options.InFunction,
            IsOneString = !isFile && !options.LinesAreSeparate,
        };
    }

    public string Source { get; }

    public bool IsFile { get; }

    public int Index { get; set; }

    public int LineStart => line.Start;

    /// <summary>The index at which the line ends. Lowering it confines the parser to a part of the line.</summary>
    public int LineEnd
    {
        get => line.End;
        set => line = line with { End = value };
    }

    public bool IsVim9 => Mode.Dialect == Dialect.Vim9;

    public bool IsCompiled => Mode.IsCompiled && IsVim9;

    /// <summary>The scriptversion that holds for the current command. Vim9 script has the rules of the last one.</summary>
    public int Version => IsVim9 ? 4 : Mode.HasLegacyModifier ? 1 : Mode.ScriptVersion;

    public char Current => this[Index];

    public bool AtLineEnd => Index >= line.End;

    public bool AfterWhite => Index <= line.Start || Chars.IsWhite(this[Index - 1]);

    public ReadOnlySpan<char> Rest => Slice(Index, line.End);

    /// <summary>Where a token at the scanner starts.</summary>
    public int Offset => line.OffsetAt(Index);

    /// <summary>Where the token before the scanner ends.</summary>
    public int EndOffset => line.EndOffsetAt(Index);

    public char this[int index] => (uint)index < (uint)line.End ? line.Text[index] : '\0';

    public char Peek(int ahead = 1) => this[Index + ahead];

    public int OffsetAt(int index) => line.OffsetAt(index);

    public int EndOffsetAt(int index) => line.EndOffsetAt(index);

    public ReadOnlySpan<char> Slice(int start, int end) => start < end && start < line.End ? line.Text.AsSpan(start..Math.Min(end, line.End)) : [];

    public string TextFrom(int start) => Slice(start, Index).ToString();

    public string NameFrom(int start) => NameCache.Get(Slice(start, Index));

    public void Advance(int count = 1) => Index = Math.Min(Index + count, line.End);

    public bool Sees(string text) => text.Length == 0 || (Current == text[0] && Rest.StartsWith(text));

    /// <summary>Whether the text is here, with white space or the end of the line after it.</summary>
    public bool SeesWord(string word) => Sees(word) && Chars.IsWhiteOrEnd(Peek(word.Length));

    public bool Accept(char c)
    {
        bool found = Current == c;
        Index += found ? 1 : 0;
        return found;
    }

    public bool Accept(string text)
    {
        bool found = Sees(text);
        Index += found ? text.Length : 0;
        return found;
    }

    /// <summary>Moves past a word and the white space after it.</summary>
    public bool AcceptWord(string word)
    {
        if (!SeesWord(word))
        {
            return false;
        }

        Index = WhiteEnd(Index + word.Length);
        return true;
    }

    public int WhiteEnd(int index)
    {
        for (var text = line.Text.AsSpan(0, line.End); (uint)index < (uint)text.Length && Chars.IsWhite(text[index]);)
        {
            index++;
        }

        return index;
    }

    public int EndOf(int index, Func<char, bool> isPart)
    {
        while (index < line.End && isPart(line.Text[index]))
        {
            index++;
        }

        return index;
    }

    /// <summary>Names and letters have their own loops, as they are most of a script.</summary>
    public int NameEnd(int index)
    {
        var rest = Slice(index, line.End);
        int length = rest.IndexOfAnyExcept(Chars.OfPlainNames);
        return length < 0 ? index + rest.Length : Holes.IsHole(rest[length]) ? EndOf(index + length, Chars.IsName) : index + length;
    }

    public int LettersEnd(int index)
    {
        for (var text = line.Text.AsSpan(0, line.End); index < text.Length && char.IsAsciiLetter(text[index]);)
        {
            index++;
        }

        return index;
    }

    /// <summary>The index before the white space that ends at <paramref name="end"/>, but at least <paramref name="start"/>.</summary>
    public int TrimEnd(int start, int end)
    {
        while (end > start && Chars.IsWhite(this[end - 1]))
        {
            end--;
        }

        return end;
    }

    public void SkipWhite() => Index = WhiteEnd(Index);

    public void SkipWhiteAndColons()
    {
        do
        {
            SkipWhite();
        }
        while (Accept(':'));
    }

    public void SkipToWhite() => Index = EndOf(Index, static c => !Chars.IsWhite(c));

    public void Skip(Func<char, bool> isPart) => Index = EndOf(Index, isPart);

    public string Take(Func<char, bool> isPart)
    {
        int start = Index;
        Skip(isPart);
        return TextFrom(start);
    }

    public bool IsCommentAt(int index) => IsVim9
        ? this[index] == '#' && (index <= line.Start || Chars.IsWhite(this[index - 1])) && (this[index + 1] != '{' || this[index + 2] == '{')
        : this[index] == '"';

    /// <summary>Whether a bar, a comment or the end of the line is at an index.</summary>
    public bool IsCommandEndAt(int index) => index >= line.End || this[index] is '|' or '\n' || IsCommentAt(index);

    /// <summary>Whether only white space is left of the command.</summary>
    public bool AtCommandEnd => IsCommandEndAt(WhiteEnd(Index));

    /// <summary>Gives a node its span, from an offset to the scanner.</summary>
    public T Finish<T>(T node, int start)
        where T : Node
    {
        node.Start = start;
        node.End = Math.Max(start, EndOffset);
        return node;
    }

    /// <summary>Vim's error of this number, at the scanner. The rest of the line fills a place that the arguments leave open.</summary>
    public SyntaxException Error(int number, params ReadOnlySpan<string> arguments) =>
        new(new Diagnostic(Offset, number, SyntaxMessages.Format(number, arguments, Rest)));

    /// <summary>An error that has one number in compiled code and another elsewhere.</summary>
    public SyntaxException Error(int compiled, int interpreted) => Error(IsCompiled ? compiled : interpreted);

    /// <summary>Counts one level of nesting until the result is disposed.</summary>
    public Nesting Nest()
    {
        if (++depth > Parser.MaxDepth + 1 || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new TooDeepException(Offset);
        }

        return new Nesting(this);
    }

    internal readonly struct Nesting(Scanner scanner) : IDisposable
    {
        public void Dispose() => scanner.depth--;
    }
}
