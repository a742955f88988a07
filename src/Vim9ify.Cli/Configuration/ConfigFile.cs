using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;
using Vim9ify.Cli.Discovery;
using Vim9ify.Cli.Terminal;
using Vim9ify.Rewrite;

namespace Vim9ify.Cli.Configuration;

/// <summary>One vim9ify.toml. People keep these in their repositories, so a key never changes its name or meaning.</summary>
internal sealed class ConfigFile
{
    public const string Name = "vim9ify.toml";

    private static readonly string[] Keys = ["exclude", "strict", "guard", "disable"];

    private readonly string folder;

    public ConfigFile(string path, string text)
    {
        folder = Path.GetDirectoryName(path)!;
        if (text.IndexOf('\uFFFD') is >= 0 and int broken)
        {
            Errors.Add((text.AsSpan(0, broken).Count('\n') + 1, 1, "not valid TOML: this line is not UTF-8."));
            return;
        }

        try
        {
            Read(SyntaxParser.Parse(text, path, true));
        }
        catch (TomlException error)
        {
            Errors.Add((1, 1, $"not valid TOML: {error.Message}"));
        }
    }

    public Config Config { get; private set; } = new(new ConvertOptions());

    public List<(int Line, int Column, string Message)> Errors { get; } = [];

    private static string NameOf(KeySyntax? key) => key switch
    {
        { DotKeys.ChildrenCount: 0, Key: BareKeySyntax bare } => bare.Key?.Text ?? "",
        { DotKeys.ChildrenCount: 0, Key: StringValueSyntax quoted } => quoted.Value ?? "",
        _ => key?.ToString().Trim() ?? "",
    };

    private void Read(DocumentSyntax document)
    {
        if (document.HasErrors)
        {
            var first = document.Diagnostics.First(diagnostic => diagnostic.Kind == DiagnosticMessageKind.Error);
            Fail(first.Span, $"not valid TOML: {first.Message}");
            return;
        }

        foreach (var pair in document.KeyValues)
        {
            Read(NameOf(pair.Key), pair);
        }

        foreach (var table in document.Tables)
        {
            Fail(table.Span, $"unknown table '{NameOf(table.Name)}'. The keys {string.Join(", ", Keys)} stand at the top level.");
        }
    }

    private void Read(string key, KeyValueSyntax pair)
    {
        switch (key)
        {
            case "exclude":
                var patterns = Strings(key, pair).Select(item => item.Value!.StartsWith("./", StringComparison.Ordinal) ? item.Value[1..] : item.Value);
                Config = Config with { Excludes = new IgnoreRules(folder, patterns) };
                break;
            case "strict":
                Config = Config with { Options = Config.Options with { Strict = Boolean(key, pair) } };
                break;
            case "guard":
                Config = Config with { Options = Config.Options with { Guard = Boolean(key, pair) } };
                break;
            case "disable":
                Config = Config with { Options = Config.Options with { DisabledRules = Strings(key, pair).Select(StyleRule).ToHashSet() } };
                break;
            default:
                Fail(pair.Key!.Span, Spelling.Unknown("key", key, Keys));
                break;
        }
    }

    private string StyleRule(StringValueSyntax item)
    {
        string id = item.Value!;
        if (RuleCatalogue.Find(id) is not { } rule)
        {
            Fail(item.Span, Spelling.Unknown("rule", id, RuleCatalogue.Rules.Select(known => known.Id)));
        }
        else if (!rule.IsStyle)
        {
            Fail(item.Span, $"Vim9 requires the rule '{id}', so it cannot be switched off. 'vim9ify rules' marks the style rules.");
        }

        return id;
    }

    private bool Boolean(string key, KeyValueSyntax pair)
    {
        if (pair.Value is not BooleanValueSyntax)
        {
            Fail(pair.Value!.Span, $"'{key}' must be true or false.");
        }

        return pair.Value is BooleanValueSyntax { Value: true };
    }

    private List<StringValueSyntax> Strings(string key, KeyValueSyntax pair)
    {
        if (pair.Value is ArraySyntax array && array.Items.All(item => item.Value is StringValueSyntax))
        {
            return [.. array.Items.Select(item => (StringValueSyntax)item.Value!)];
        }

        Fail(pair.Value!.Span, $"'{key}' must be a list of strings, as in {key} = [\"name\"].");
        return [];
    }

    private void Fail(SourceSpan span, string message) => Errors.Add((span.Start.Line + 1, span.Start.Column + 1, message));
}
