using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>The small defs that do what legacy did by itself. A file gets each one that it uses, once.</summary>
internal static partial class HelperFunctions
{
    private const string Heading = "# What legacy Vim script did by itself.\n";

    private static readonly Helper[]?[,] KnownNeeds = new Helper[]?[Enum.GetValues<Helper>().Length, (int)Breadth.Any + 1];

    /// <summary>The other helpers that it calls.</summary>
    public static Helper[] Needs(Helper helper, Breadth breadth) => KnownNeeds[(int)helper, (int)breadth] ??=
        [.. Mention().Matches(HelperSources.Of(helper, breadth)).Select(name => Enum.Parse<Helper>(name.Value)).Where(needed => needed != helper).Distinct()];

    /// <summary>An earlier conversion has added it.</summary>
    public static bool IsIn(ScriptInfo script, Helper helper) => script.TopLevel.IsVim9 && script.LocalFunctions.GetValueOrDefault(helper.ToString()) is [var own]
        && Shape(HelperSources.Of(helper)).EndsWith(Shape(script.Tree.TextOf(own.Syntax)), StringComparison.Ordinal);

    /// <summary>The legacy function that is a part of a helper.</summary>
    public static bool IsPart(Routine function) =>
        function is { IsVim9: false, Visibility: Visibility.Script, Script.TopLevel.IsVim9: true } && Shape(HelperSources.Of(function.IsMethod ? Helper.Method : Helper.RunWith)).Contains(Shape(function.Script.Tree.TextOf(function.Syntax)), StringComparison.Ordinal);

    public static string Write(Writer w)
    {
        if (w.Helpers.Count == 0)
        {
            return "";
        }

        var text = string.Concat(w.Helpers.Keys.Where(helper => !IsIn(w.Script, helper)).Select(helper => Guarded(w, helper) + "\n\n"));
        text = w.Names.RenamesHelpers ? Mention().Replace(text, name => w.Names.Of(Enum.Parse<Helper>(name.Value))) : text;
        text = Parameter().Replace(text, name => w.Names.InHelper(name.Groups[1].Value));
        text = text is [not '#', ..] ? Heading + text : text;
        return w.Plan.IndentStep == "  " ? text : Indent().Replace(text, indent => indent.Value.Replace("  ", w.Plan.IndentStep));
    }

    private static string Shape(string source) => string.Concat(source.Where(c => c is not (' ' or '\t' or '$' or '_')));

    /// <summary>A helper that runs other code may be in use when that code sources the script again.</summary>
    private static string Guarded(Writer w, Helper helper)
    {
        var source = HelperSources.Of(helper, w.Helpers[helper]);
        if (helper is not (Helper.LegacyCall or Helper.LegacyRun) || w.Script.AutoloadPrefix is not null || !w.Script.Functions.Exists(function => function.Enclosing.Length > 0))
        {
            return source;
        }

        var start = source.IndexOf("def ", StringComparison.Ordinal);
        return $"{source[..start]}if !exists('*{w.Names.Of(helper)}')\n  {source[start..].Replace("\n", "\n  ")}\nendif";
    }

    [GeneratedRegex(@"(?<!\$)\b[A-Z][A-Za-z]+(?=\()")]
    private static partial Regex Mention();

    [GeneratedRegex(@"\$([A-Za-z_]+)")]
    private static partial Regex Parameter();

    [GeneratedRegex(@"\n(?:  )+")]
    private static partial Regex Indent();
}
