using System.Text;

namespace Vim9ify.Evaluator;

public sealed partial class Interpreter
{
    /// <summary>Pattern matching under this interpreter's options and budget.</summary>
    public Patterns Patterns => field ??= new Patterns(this);
}

/// <summary>Joins the matcher to an interpreter: its options, its budget, its editor and its <c>\=</c> expressions.</summary>
public sealed class Patterns : IRegexHost
{
    private const int MaxNesting = 4;

    private readonly Interpreter _vim;
    private readonly OptionTable _keyword = new("iskeyword");
    private readonly OptionTable _identifier = new("isident");
    private readonly OptionTable _fileName = new("isfname");

    // A pattern in a script is the same string object each time, so comparing references saves hashing it.
    private readonly VimRegex?[] _recent = new VimRegex?[64];
    private readonly string?[] _recentPatterns = new string?[64];
    private int _nesting;

    internal Patterns(Interpreter vim)
    {
        _vim = vim;
        Matcher = new RegexMatcher(this);
    }

    public RegexMatcher Matcher { get; }

    /// <summary>The editor model, which sets itself here.</summary>
    public IRegexEditor? Editor { get; set; }

    /// <summary>The match that submatch() reads, while a replacement is being evaluated.</summary>
    public RegexMatch? CurrentMatch { get; private set; }

    public CharTable Keyword => _keyword.Read(_vim);

    public CharTable Identifier => _identifier.Read(_vim);

    public CharTable FileName => _fileName.Read(_vim, always: ",160-255");

    public int TabStop => (int)Math.Clamp(_vim.GetOption("tabstop").AsNumber, 1, 9999);

    IRegexEditor IRegexHost.Editor => Editor ?? throw _vim.NotModelled("a position in a pattern");

    void IRegexHost.Spend(int steps) => _vim.Budget.Step(steps);

    public VimRegex Compile(string pattern, bool ignoreCase, bool magic = true)
    {
        var flags = (ignoreCase ? RegexFlags.IgnoreCase : 0) | (magic ? 0 : RegexFlags.NoMagic) | (_vim.UsesOldEngine ? RegexFlags.OldEngine : 0);
        var slot = pattern.Length == 0 ? 0 : ((pattern.Length * 7) + pattern[pattern.Length / 2] + pattern[^1]) % _recent.Length;
        if (ReferenceEquals(_recentPatterns[slot], pattern) && _recent[slot] is { UsesLastReplacement: false } known && known.Flags == flags)
        {
            return known;
        }

        _vim.Budget.Step(pattern.Length / 16);
        var regex = VimRegex.Get(pattern, flags, Editor?.LastReplacement);
        (_recentPatterns[slot], _recent[slot]) = (pattern, regex);
        return regex;
    }

    /// <summary>What <c>=~</c> gives.</summary>
    public bool IsMatch(string text, string pattern, bool ignoreCase) => Matcher.IsMatch(Compile(pattern, ignoreCase), text);

    /// <summary>What substitute() gives for a replacement in a string, which may be a <c>\=</c> expression.</summary>
    public string Substitute(string text, string pattern, string replacement, bool all)
    {
        if (Replacement.IsExpression(replacement))
        {
            return Substitute(text, pattern, _ => TextOfExpression(_vim.Evaluate(replacement[2..])), all);
        }

        return Replacement.Substitute(Matcher, Compile(pattern, _vim.IgnoreCase), text, all, (result, match) =>
        {
            Replacement.Append(result, replacement, match);
            _vim.Budget.Step();
            _vim.Budget.CheckSize(result.Length);
        });
    }

    /// <summary>What substitute() gives for a replacement that is computed for each match.</summary>
    public string Substitute(string text, string pattern, Func<RegexMatch, string> compute, bool all) =>
        Replacement.Substitute(Matcher, Compile(pattern, _vim.IgnoreCase), text, all, (result, match) =>
        {
            _vim.Budget.Step();
            _vim.Budget.CheckSize(result.Append(WithMatch(match, compute)).Length);
        });

    /// <summary>Computes a replacement while submatch() reads from the match.</summary>
    public string WithMatch(RegexMatch match, Func<RegexMatch, string> compute)
    {
        if (_nesting == MaxNesting)
        {
            throw new VimError(1290, "substitute nesting too deep");
        }

        var outer = CurrentMatch;
        CurrentMatch = match;
        _nesting++;
        try
        {
            return compute(match);
        }
        finally
        {
            _nesting--;
            CurrentMatch = outer;
        }
    }

    /// <summary>The text that the result of a <c>\=</c> expression stands for. Each item of a list ends in NL.</summary>
    public string TextOfExpression(Value result)
    {
        if (!result.IsList)
        {
            return result.IsDict ? ValueText.Literal(_vim, result) : _vim.ToText(result);
        }

        var text = new StringBuilder();
        foreach (var item in result.AsList)
        {
            _vim.Budget.CheckSize(text.Append(ValueText.Item(_vim, item)).Append('\n').Length);
        }

        return text.ToString();
    }

    /// <summary>The table of an option, read again only when its value has changed.</summary>
    private sealed class OptionTable(string option)
    {
        private string? _value;
        private CharTable _table = null!;

        public CharTable Read(Interpreter vim, string always = "")
        {
            var value = vim.GetOption(option).AsString;
            if (value != _value)
            {
                _table = CharTable.Parse(value.Length == 0 ? always.TrimStart(',') : value + always)
                    ?? throw vim.NotModelled($"'{option}' set to {value}");
                _value = value;
            }

            return _table;
        }
    }
}
