using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>
/// Matches patterns by backtracking on a stack of its own, so long input cannot overflow the call stack. It keeps its
/// buffers between matches, so each interpreter has one, and threads do not share it.
/// </summary>
public sealed partial class RegexMatcher(IRegexHost host)
{
    private RegexProgram _program = null!;
    private string _text = "";
    private int _origin;
    private int[] _slots = new int[32];

    // In a buffer, _text holds the lines from _firstLine up to _nextLine, and grows when a match runs off its end.
    private IRegexLines? _lines;
    private int _firstLine;
    private int _nextLine;

    /// <summary>Whether the pattern matches anywhere in a string.</summary>
    public bool IsMatch(VimRegex regex, string text) => Find(regex, text, 0, out _, out _);

    /// <summary>Finds the first match in a string that starts at or after byte <paramref name="from"/>, without its groups.</summary>
    public bool Find(VimRegex regex, string text, int from, out int start, out int end) =>
        FindInTail(regex, text, 0, from, out start, out end);

    /// <summary>As <see cref="Find"/>, as if the string began at <paramref name="origin"/>. All indexes are in the whole string.</summary>
    public bool FindInTail(VimRegex regex, string text, int origin, int from, out int start, out int end)
    {
        (_program, _text, _origin, _lines, _firstLine) = (regex.ForStrings, text, origin, null, 0);
        var found = Search(from, text.Length);
        (start, end) = (_slots[0], _slots[1]);
        return found;
    }

    /// <summary>The first match in a string that starts at or after byte <paramref name="from"/>, or null.</summary>
    public RegexMatch? Match(VimRegex regex, string text, int from = 0) => Find(regex, text, from, out _, out _) ? LastMatch() : null;

    /// <summary>The first match that starts in a buffer line at or after a byte column, or null. It may end in a later line.</summary>
    public RegexMatch? Match(VimRegex regex, IRegexLines lines, int line, int column = 0)
    {
        var text = lines.GetLine(line);
        (_program, _text, _origin, _lines, _firstLine, _nextLine) = (regex.ForLines, text, 0, lines, line, line + 1);
        var lineStart = 0;
        if (_program.MatchesLineBreak)
        {
            var before = _program.HasLookBehind && line > 1 ? lines.GetLine(--_firstLine) + RegexProgram.LineBreak : "";
            lineStart = before.Length;
            _text = before + text + RegexProgram.LineBreak;
        }

        return Search(lineStart + column, lineStart + text.Length) ? LastMatch() : null;
    }

    /// <summary>The groups of the match that <see cref="Find"/> has just found.</summary>
    internal RegexMatch LastMatch() => new(_text, _slots[..(2 * (_program.GroupCount + 1))], _firstLine);

    private bool Search(int from, int last)
    {
        var program = _program;
        if (_slots.Length < program.SlotCount)
        {
            _slots = new int[program.SlotCount];
        }

        _slots.AsSpan(0, program.SlotCount).Fill(-1);
        BeginSearch();
        var text = _text;
        var firstBytes = program.FirstBytes;
        for (var start = from; start <= last; start += start < last ? Utf8.ClusterLength(text, start) : 1)
        {
            var hopeless = firstBytes is not null && (start == text.Length || (text[start] < 0x80 && !firstBytes[text[start]]));
            if (!hopeless && Run(0, start, requiredEnd: -1) is >= 0 and var end)
            {
                _slots[0] = _slots[0] < 0 ? start : _slots[0];
                _slots[1] = Math.Max(_slots[0], _slots[1] < 0 ? end : _slots[1]);
                EndSearch(start - from);
                return true;
            }

            if (program.Anchored)
            {
                last = from;
                break;
            }
        }

        EndSearch(last - from);
        return false;
    }

    /// <summary>Doubles the text with the lines that follow it.</summary>
    private void ReadMoreLines()
    {
        if (_nextLine > _lines!.LineCount)
        {
            return;
        }

        var text = new StringBuilder(_text);
        while (_nextLine <= _lines.LineCount && text.Length < 2 * _text.Length)
        {
            text.Append(_lines.GetLine(_nextLine++)).Append(RegexProgram.LineBreak);
        }

        _text = text.ToString();
    }
}
