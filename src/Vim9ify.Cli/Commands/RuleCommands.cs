using System.CommandLine;
using Vim9ify.Cli.Terminal;
using Vim9ify.Rewrite;

namespace Vim9ify.Cli.Commands;

/// <summary>rules and explain, which show the rule catalogue.</summary>
internal static class RuleCommands
{
    public static Command CreateRules(Host host)
    {
        var command = new Command("rules", "List the rules. Those marked 'style' can be switched off in vim9ify.toml.");
        command.SetAction(_ => List(Screen.ForOutput(host, "auto")));
        return command;
    }

    public static Command CreateExplain(Host host)
    {
        var id = new Argument<string>("rule") { Description = "A rule's id, as reports and 'vim9ify rules' show it." };
        var command = new Command("explain", "Show a rule with its examples.") { id };
        command.SetAction(parsed => Explain(Screen.ForOutput(host, "auto"), parsed.GetRequiredValue(id)));
        return command;
    }

    private static void List(Screen screen)
    {
        int width = RuleCatalogue.Rules.Select(rule => rule.Id.Length).DefaultIfEmpty().Max();
        foreach (var rule in RuleCatalogue.Rules)
        {
            screen.Write(rule.Id.PadRight(width + 2), Style.Bold);
            screen.Write(rule.IsStyle ? "style  " : "       ", Style.Cyan);
            screen.WriteLine(rule.Summary);
        }

        screen.Flush();
    }

    private static void Explain(Screen screen, string id)
    {
        var rule = RuleCatalogue.Find(id) ?? throw new UserError(Spelling.Unknown("rule", id, RuleCatalogue.Rules.Select(known => known.Id)));
        bool inCode = false;
        foreach (string line in rule.Page.TrimEnd().Split('\n'))
        {
            if (line.StartsWith("```", StringComparison.Ordinal))
            {
                inCode = !inCode;
            }
            else if (inCode)
            {
                screen.WriteLine($"    {line}".TrimEnd(), Style.Cyan);
            }
            else
            {
                screen.WriteLine(line.TrimStart('#', ' '), line.StartsWith('#') ? Style.Bold : Style.None);
            }
        }

        if (rule.IsStyle)
        {
            screen.WriteLine($"\nA style rule: disable = [\"{rule.Id}\"] in vim9ify.toml switches it off.");
        }

        screen.Flush();
    }
}
