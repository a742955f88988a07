using System.Text;
using System.Text.RegularExpressions;
using Vim9ify.Evaluator;
using Vim9ify.Syntax;

namespace Vim9ify.Verify;

/// <summary>Writes a command in a form that is common to both dialects.</summary>
internal static partial class CommandText
{
    /// <summary>Call it only while the command runs: it evaluates the expressions in it.</summary>
    public static string Of(Interpreter vim, ExCommand command)
    {
        var text = new StringBuilder();
        foreach (var modifier in command.Syntax.Modifiers)
        {
            // These also reach through an :execute, so a conversion may move them.
            if (modifier.Name is not ("legacy" or "vim9cmd" or "silent" or "unsilent" or "noautocmd" or "sandbox" or "verbose"))
            {
                text.Append(modifier.Name).Append(' ');
            }
        }

        text.Append(command.Range.AsSpan().Trim(": \t")).Append(command.Name).Append(command.Bang ? "! " : " ");
        return text.Append(ArgumentOf(vim, command)).ToString().TrimEnd(command.Name == "normal" ? '\0' : ' ');
    }

    /// <summary>Another plugin's command, or code in another language, may evaluate names. If the conversion has renamed variables in it, nothing more can be compared.</summary>
    public static bool AreSameCommandOnCode(string old, string converted) =>
        (converted.Contains("s:", StringComparison.Ordinal) || (old.Contains("a:", StringComparison.Ordinal) && converted.Contains("l:", StringComparison.Ordinal))) && CommandOnCode().Match(old) is { Success: true } start && converted.StartsWith(start.Value, StringComparison.Ordinal);

    private static string ArgumentOf(Interpreter vim, ExCommand command) => command.Syntax switch
    {
        { Name: "normal" } or TextStatement => command.Argument,
        { Name: "menutranslate" } => MenuNames().Match(Spelling(command.Argument, command)).Value,
        ExpressionStatement { Value: { } value } => Values.Show(command.Evaluate(vim, value)),
        SubstituteStatement { Replacement: not null } substitution =>
            $"/{command.Text(substitution.PatternStart, substitution.PatternEnd)}/\\=/{command.Text(substitution.FlagsStart, substitution.End)}",
        GlobalStatement global => command.Text(global.PatternStart, global.PatternEnd),
        MapStatement mapping => Spelling(command.Text(mapping.ArgumentStart, mapping.KeysEnd), command),
        HostStatement host => Spelling(command.Text(host.ArgumentStart, Math.Max(host.ArgumentStart, host.BodyStart)), command),
        RawStatement { Backticks: [_, ..] backticks } => Values.Show(backticks.Select(expression => command.Evaluate(vim, expression))),
        _ => Spelling(command.Argument, command),
    };

    private static string Spelling(string argument, ExCommand command)
    {
        if (argument.AsSpan().ContainsAny('\t', '\\', '%') || argument.Contains("  ", StringComparison.Ordinal))
        {
            argument = EscapedComment().Replace(Blanks().Replace(argument, " "), "");
            argument = command.IsVim9 && NamesBuffer(command.Name) ? argument.Replace("%%%", "##", StringComparison.Ordinal).Replace("%%", "#", StringComparison.Ordinal) : argument;
        }

        return command.Syntax is SetStatement || command.Name is "highlight" or "CompilerSet" ? BlanksAtOperator().Replace(argument, "") : argument;
    }

    private static bool NamesBuffer(string command) =>
        command is "buffer" or "sbuffer" or "bdelete" or "bwipeout" or "bunload" || (command is [>= 'a', ..] && ExCommands.Find(command)?.Has(CommandFlags.Files) == true);

    [GeneratedRegex(@"[ \t]+")]
    private static partial Regex Blanks();

    [GeneratedRegex(@"^(?:keep\w+ |lockmarks )*(?:(?:[A-Z]|py|perl|ruby|lua|tcl|mz)\S* |.*?eval\()")]
    private static partial Regex CommandOnCode();

    /// <summary>Vim reads two names, and ignores what follows.</summary>
    [GeneratedRegex(@"^(?:\\.|\S)*(?: (?:\\.|\S)*)?")]
    private static partial Regex MenuNames();

    /// <summary>Each dialect has to hide its own comment character.</summary>
    [GeneratedRegex(@"\\+(?=[""#])")]
    private static partial Regex EscapedComment();

    [GeneratedRegex(@" (?=[-+^]?=|[:?!&])|(?<==) ")]
    private static partial Regex BlanksAtOperator();
}
