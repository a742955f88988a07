using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>The assertions, which add a line to <c>v:errors</c> and give 1 when they fail.</summary>
internal static class AssertBuiltins
{
    private const int LongestRun = 20;

    [Builtin("assert_equal")]
    public static Value Equal(Interpreter vim, ReadOnlySpan<Value> args)
    {
        if (Equality.AreEqual(args[0], args[1]))
        {
            return 0;
        }

        var (expected, actual, note) = (args[0], args[1], "");
        if (expected.Reference is VimDict { IsNull: false } left && actual.Reference is VimDict { IsNull: false } right)
        {
            (expected, actual) = (WithoutEqualItems(left, right), WithoutEqualItems(right, left));
            var omitted = left.Count - expected.AsDict.Count;
            note = omitted == 0 ? "" : $" - {omitted} equal item{(omitted == 1 ? "" : "s")} omitted";
        }

        return Fail(vim, args[2..], $"Expected {Show(vim, expected)} but got {Show(vim, actual)}{note}");
    }

    [Builtin("assert_notequal")]
    public static Value NotEqual(Interpreter vim, ReadOnlySpan<Value> args) =>
        Equality.AreEqual(args[0], args[1]) ? Fail(vim, args[2..], $"Expected not equal to {Show(vim, args[0])}") : 0;

    [Builtin("assert_true")]
    public static Value True(Interpreter vim, ReadOnlySpan<Value> args) => HasTruth(vim, args, wanted: true);

    [Builtin("assert_false")]
    public static Value False(Interpreter vim, ReadOnlySpan<Value> args) => HasTruth(vim, args, wanted: false);

    [Builtin("assert_match")]
    public static Value Match(Interpreter vim, ReadOnlySpan<Value> args) =>
        Matches(vim, args) ? 0 : Fail(vim, args[2..], $"Pattern {Show(vim, args[0])} does not match {Show(vim, args[1])}");

    [Builtin("assert_notmatch")]
    public static Value NotMatch(Interpreter vim, ReadOnlySpan<Value> args) =>
        Matches(vim, args) ? Fail(vim, args[2..], $"Pattern {Show(vim, args[0])} does match {Show(vim, args[1])}") : 0;

    [Builtin("assert_report")]
    public static Value Report(Interpreter vim, ReadOnlySpan<Value> args) => Fail(vim, [], vim.ToText(args[0]));

    [Builtin("assert_exception")]
    public static Value Exception(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var (wanted, exception) = (vim.ToText(args[0]), vim.ToText(vim.VimVariables["exception"]));
        return exception.Length == 0 ? Fail(vim, [], "v:exception is not set")
            : exception.Contains(wanted, StringComparison.Ordinal) ? 0
            : Fail(vim, args[1..], $"Expected {Show(vim, args[0])} but got {Show(vim, exception)}");
    }

    [Builtin("assert_inrange")]
    public static Value InRange(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var anyFloat = false;
        for (var i = 0; i < 3; i++)
        {
            anyFloat |= args[i].IsFloat || (args[i].IsNumber ? false : throw Arguments.Required(1219, "Float or Number", i));
        }

        _ = args.Length > 3 ? args.StrictString(3) : null;
        var (low, high, actual) = (Coercion.ToFloat(args[0]), Coercion.ToFloat(args[1]), Coercion.ToFloat(args[2]));
        var outside = anyFloat ? actual < low || actual > high : args[2].AsNumber < args[0].AsNumber || args[2].AsNumber > args[1].AsNumber;
        var range = anyFloat ? $"{ValueText.Float(low)} - {ValueText.Float(high)}" : $"{args[0].AsNumber} - {args[1].AsNumber}";
        return outside ? Fail(vim, args[3..], $"Expected range {range}, but got {Show(vim, args[2])}") : 0;
    }

    [Builtin("assert_equalfile")]
    public static Value EqualFile(Interpreter vim, ReadOnlySpan<Value> args)
    {
        var (firstName, secondName) = (vim.ToText(args[0]), vim.ToText(args[1]));
        var (first, second) = (vim.Files.Read(firstName), vim.Files.Read(secondName));
        if (first is null || second is null)
        {
            return Fail(vim, args[2..], $"E485: Can't read file {(first is null ? firstName : secondName)}");
        }

        var same = first.AsSpan().CommonPrefixLength(second);
        if (same == Math.Min(first.Length, second.Length))
        {
            return first == second ? 0 : Fail(vim, args[2..], $"{(same == first.Length ? "first" : "second")} file is shorter");
        }

        var lineStart = first.AsSpan(0, same).LastIndexOf('\n') + 1;
        var line = first.AsSpan(0, same).Count('\n') + 1;
        return Fail(vim, args[2..], $"difference at byte {same}, line {line} after \"{first[lineStart..(same + 1)]}\" vs \"{second[lineStart..(same + 1)]}\"");
    }

    /// <summary>Shows control characters as escapes, and cuts a long run of one character short.</summary>
    public static string Shorten(string text)
    {
        var result = new StringBuilder();
        for (var i = 0; i < text.Length;)
        {
            var character = text.Substring(i, Utf8.CharLength(text, i));
            var count = 0;
            for (; text.AsSpan(i).StartsWith(character); i += character.Length)
            {
                count++;
            }

            var shown = "\b\e\f\n\t\r\\".IndexOf(character[0]) is >= 0 and var escape ? $"\\{"befntr\\"[escape]}"
                : character[0] is < ' ' or '\x7F' ? $"\\x{(int)character[0]:x2}"
                : character;
            _ = count > LongestRun ? result.Append($"\\[{shown} occurs {count} times]") : result.Insert(result.Length, shown, count);
        }

        return result.ToString();
    }

    private static bool Matches(Interpreter vim, ReadOnlySpan<Value> args) =>
        vim.Patterns.IsMatch(pattern: vim.ToText(args[0]), text: vim.ToText(args[1]), ignoreCase: false);

    private static long HasTruth(Interpreter vim, ReadOnlySpan<Value> args, bool wanted) =>
        (args[0].IsBool || args[0].IsNumber) && Coercion.IsTruthy(args[0]) == wanted
            ? 0
            : Fail(vim, args[1..], $"Expected {(wanted ? "True" : "False")} but got {Show(vim, args[0])}");

    private static VimDict WithoutEqualItems(VimDict dict, VimDict other)
    {
        var differing = new VimDict();
        foreach (var item in dict)
        {
            if (!other.TryGetValue(item.Key, out var counterpart) || !Equality.AreEqual(item.Value, counterpart))
            {
                differing[item.Key] = item.Value;
            }
        }

        return differing;
    }

    private static string Show(Interpreter vim, Value value) => Shorten(ValueText.Literal(vim, value));

    private static long Fail(Interpreter vim, ReadOnlySpan<Value> optionalMessage, string failure)
    {
        var message = optionalMessage.IsEmpty ? "" : ValueText.Echo(vim, optionalMessage[0]);
        vim.AddAssertionFailure(message.Length > 0 ? $"{message}: {failure}" : failure);
        return 1;
    }
}
