using System.Text;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>The commands :set, :setlocal and :setglobal.</summary>
internal static class SetCommand
{
    public static bool Run(Interpreter vim, ExCommand command)
    {
        var items = ((SetStatement)command.Syntax).Items;
        if (items.Length == 0 || Array.Exists(items, item => item.Option is "all" or "termcap" or ['<', ..]))
        {
            return false;
        }

        char scope = command.Name switch { "setlocal" => 'l', "setglobal" => 'g', _ => '\0' };
        var shown = new List<string>();
        for (int index = 0; index < items.Length; index++)
        {
            if (command.IsVim9 && items[index].Operator == "" && index + 1 < items.Length && command.Text(items[index + 1].Start, items[index + 1].End) is ['=' or '?' or '!' or '&' or '+' or '-' or '^' or ':', ..])
            {
                throw new VimError(1205, $"No white space allowed between option and: {command.Text(items[index + 1].Start, items[^1].End)}");
            }

            Apply(vim, command, items[index], scope, shown);
        }

        shown.ForEach(text => vim.Messages.Show(text));
        return true;
    }

    private static void Apply(Interpreter vim, ExCommand command, SetItem item, char scope, List<string> shown)
    {
        var store = vim.Editor.Options;
        string written = command.Text(item.Start, item.End);
        string argument = command.Text(item.ValueStart, item.End);
        var option = Options.Find(item.Option) ?? throw new VimError(518, $"Unknown option: {written}");
        bool isToggle = option.Type == OptionType.Bool;
        bool assigns = item.Operator is "=" or ":" or "+=" or "-=" or "^=";
        if (option.IsHidden)
        {
            _ = item.Operator == "?" || (item.Operator == "" && !isToggle) ? throw new VimError(519, $"Option not supported: {written}") : 0;
            return;
        }

        if (!assigns && argument.Length > 0)
        {
            throw new VimError(488, $"Trailing characters: {written}");
        }

        if (isToggle ? assigns : item.Operator is "no" or "inv" or "!")
        {
            throw item.Operator == "!" ? new VimError(488, $"Trailing characters: {written}") : new VimError(474, $"Invalid argument: {written}");
        }

        bool fallsBack = option.Scope is OptionScope.GlobalOrBuffer or OptionScope.GlobalOrWindow;
        var old = store.Get(option, fallsBack && scope == 'l' && assigns ? '\0' : scope);
        if (item.Operator == "?" || (item.Operator == "" && !isToggle))
        {
            shown.Add(isToggle ? $"{(old.AsNumber == 0 ? "no" : old.AsNumber < 0 ? "--" : "  ")}{option.Name}" : $"  {option.Name}={Coercion.ToText(old, vim9: false)}");
            return;
        }

        Value value = item.Operator switch
        {
            "&vi" => throw vim.NotModelled("the defaults of Vi"),
            "&" or "&vim" => OptionStore.DefaultOf(option),
            "<" when fallsBack && scope == 'l' == (option.Type == OptionType.String) => OptionStore.NoLocalValue(option),
            "<" => store.Get(option, 'g'),
            "" or "no" => Value.FromFlag(item.Operator == ""),
            "inv" or "!" => Value.FromFlag(old.AsNumber == 0),
            _ when option.Type == OptionType.Number => Calculate(old.AsNumber, item.Operator, NumberOf(option, argument, written)),
            _ => Combine(option, old.AsString, item.Operator, Unescaped(vim, option, argument, command.IsVim9)),
        };
        store.Set(option, item.Operator == "<" && scope == '\0' ? 'l' : scope, value, written);
    }

    private static long NumberOf(OptionInfo option, string text, string written)
    {
        if (option.Name is "wildchar" or "wildcharm" && (KeyNotation.TryRead(text, out string key, out _) ? key : text) is [not (>= '0' and <= '9') and var character])
        {
            return character;
        }

        string digits = text.TrimStart('-');
        bool isNumber = digits is ['0', 'x' or 'X', _, ..] ? digits[2..].All(char.IsAsciiHexDigit) : digits.Length > 0 && digits.All(char.IsAsciiDigit);
        return isNumber ? Coercion.ParseNumber(text) : throw new VimError(521, $"Number required after =: {written}");
    }

    private static long Calculate(long old, string operation, long operand) => operation switch
    {
        "+=" => old + operand,
        "-=" => old - operand,
        "^=" => old * operand,
        _ => operand,
    };

    private static string Unescaped(Interpreter vim, OptionInfo option, string argument, bool isVim9)
    {
        // One backslash goes when the command is cut at its bar or comment, before the value is read.
        argument = argument.Replace("\\|", "|").Replace(isVim9 ? "\\#" : "\\\"", isVim9 ? "#" : "\"");
        var text = new StringBuilder();
        for (int index = 0; index < argument.Length; index++)
        {
            index += argument[index] is '\\' or '\x16' && index + 1 < argument.Length ? 1 : 0;
            text.Append(argument[index]);
        }

        return (option.Flags & OptionFlags.ExpandsEnvironment) != 0 ? FileArguments.WithEnvironment(vim, text.ToString()) : text.ToString();
    }

    private static string Combine(OptionInfo option, string old, string operation, string operand)
    {
        string comma = option.IsCommaList && old.Length > 0 && operand.Length > 0 ? "," : "";
        int found = option.IsCommaList ? $",{old},".IndexOf($",{operand},", StringComparison.Ordinal) : old.IndexOf(operand, StringComparison.Ordinal);
        bool isDuplicate = found >= 0 && (option.Flags & OptionFlags.NoDuplicates) != 0;
        string text = operation switch
        {
            "+=" or "^=" when isDuplicate => old,
            "+=" => (comma.Length > 0 && old.EndsWith(',') && !old.EndsWith("\\,", StringComparison.Ordinal) && !old.EndsWith(",,", StringComparison.Ordinal) ? old[..^1] : old) + comma + operand,
            "^=" => operand + comma + old,
            "-=" when found < 0 || operand.Length == 0 => old,
            "-=" when option.IsCommaList && operand.Length < old.Length => old.Remove(Math.Max(found - 1, 0), operand.Length + 1),
            "-=" => old.Remove(found, operand.Length),
            _ => operand,
        };
        return !option.IsFlagList ? text
            : option.IsCommaList ? string.Join(',', text.Split(',').Reverse().Distinct().Reverse())
            : string.Concat(text.Reverse().Distinct().Reverse());
    }
}
