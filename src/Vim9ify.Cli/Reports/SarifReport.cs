using System.Text.Json;
using Vim9ify.Cli.Commands;
using Vim9ify.Cli.Pipeline;
using Vim9ify.Cli.Terminal;
using Vim9ify.Rewrite;

namespace Vim9ify.Cli.Reports;

/// <summary>SARIF 2.1.0, for code scanning services.</summary>
internal static class SarifReport
{
    public static void Write(Screen screen, IEnumerable<Finding> findings) => JsonWriting.Document(screen, json =>
    {
        json.WriteString("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
        json.WriteString("version", "2.1.0");
        json.Objects<List<Finding>>("runs", [[.. findings]], run =>
        {
            json.Object("tool", () => json.Object("driver", () => WriteDriver(json, run)));
            json.Objects("results", run, finding => WriteResult(json, finding));
        });
    });

    private static void WriteDriver(Utf8JsonWriter json, List<Finding> findings)
    {
        json.WriteString("name", App.Name);
        json.WriteString("version", App.Version);
        json.Objects("rules", findings.Select(finding => finding.Rule).Distinct().Order(StringComparer.Ordinal), id =>
        {
            json.WriteString("id", id);
            json.Object("shortDescription", () => json.WriteString("text", RuleCatalogue.Find(id)?.Summary ?? id));
        });
    }

    private static void WriteResult(Utf8JsonWriter json, Finding finding)
    {
        json.WriteString("ruleId", finding.Rule);
        json.WriteString("level", finding.Level);
        json.Object("message", () => json.WriteString("text", finding.Message));
        json.Objects<Finding>("locations", [finding], place => json.Object("physicalLocation", () =>
        {
            json.Object("artifactLocation", () => json.WriteString("uri", string.Join('/', place.Path.Split('/').Select(Uri.EscapeDataString))));
            json.Object("region", () =>
            {
                json.WriteNumber("startLine", place.Line);
                json.WriteNumber("startColumn", place.Column);
            });
        }));
    }
}
