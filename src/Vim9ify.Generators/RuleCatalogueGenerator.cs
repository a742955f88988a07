using System.Collections.Immutable;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Vim9ify.Generators;

/// <summary>Lists the classes marked [Rule], each with the text of its page rules/ID.md.</summary>
[Generator]
public sealed class RuleCatalogueGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var rules = context.SyntaxProvider
            .ForAttributeWithMetadataName("Vim9ify.Rewrite.RuleAttribute", (_, _) => true, (marked, _) => marked.Attributes)
            .SelectMany((attributes, _) => attributes.Where(attribute => attribute.ConstructorArguments.Length > 0).Select(Read))
            .Collect();
        var pages = context.AdditionalTextsProvider
            .Where(file => file.Path.EndsWith(".md", StringComparison.Ordinal))
            .Select((file, cancel) => (Id: Path.GetFileNameWithoutExtension(file.Path), Text: file.GetText(cancel)?.ToString() ?? ""))
            .Collect();
        var isRewrite = context.CompilationProvider.Select((compilation, _) => compilation.AssemblyName == "Vim9ify.Rewrite");
        context.RegisterSourceOutput(rules.Combine(pages).Combine(isRewrite), (output, input) =>
        {
            if (input.Right)
            {
                output.AddSource("RuleCatalogue.g.cs", Write(input.Left.Left, input.Left.Right));
            }
        });
    }

    private static (string Id, bool IsStyle) Read(AttributeData attribute) =>
        (attribute.ConstructorArguments[0].Value as string ?? "", attribute.NamedArguments.Any(named => named is { Key: "IsStyle", Value.Value: true }));

    private static string Write(ImmutableArray<(string Id, bool IsStyle)> rules, ImmutableArray<(string Id, string Text)> pages)
    {
        var code = new StringBuilder("namespace Vim9ify.Rewrite;\n\npublic static partial class RuleCatalogue\n{\nprivate static partial RuleInfo[] Collect() =>\n[\n");
        foreach (var (id, isStyle) in rules.Distinct().OrderBy(rule => rule.Id, StringComparer.Ordinal))
        {
            string page = pages.FirstOrDefault(candidate => candidate.Id == id).Text ?? "";
            code.Append($"new({Literal(id)}, {(isStyle ? "true" : "false")}, {Literal(page.Replace("\r\n", "\n"))}),\n");
        }

        return code.Append("];\n}\n").ToString();
    }

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);
}
