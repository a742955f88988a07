using System.Text;
using Microsoft.CodeAnalysis;

namespace Vim9ify.Generators;

/// <summary>
/// Turns a tab-separated table of Vim's facts into the <c>Rows</c> array of a partial class. After the opening comments,
/// one line names the class and the row type, and one gives the type of each column. Strings use C#'s backslash escapes,
/// and a lone dash is null.
/// </summary>
[Generator]
public sealed class TableGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var tables = context.AdditionalTextsProvider
            .Where(file => file.Path.Replace('\\', '/').Contains("/Tables/") && file.Path.EndsWith(".table", StringComparison.Ordinal))
            .Select((file, cancel) => (Name: Path.GetFileNameWithoutExtension(file.Path), Text: file.GetText(cancel)?.ToString() ?? ""));
        context.RegisterSourceOutput(tables, (output, table) => output.AddSource(table.Name + ".g.cs", Write(table.Text)));
    }

    private static string Write(string table)
    {
        var lines = table.Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries)
            .SkipWhile(line => line[0] == '#')
            .Select(line => line.Split('\t'))
            .ToList();
        var (owner, rowType, columns) = (lines[0][0], lines[0][1], lines[1]);
        var code = new StringBuilder($"#nullable enable\nnamespace Vim9ify.Syntax;\n\npublic static partial class {owner}\n{{\n");
        code.Append($"private static {rowType}[] Rows() =>\n[\n");
        foreach (var row in lines.Skip(2))
        {
            var cells = string.Join(", ", row.Zip(columns, Cell));
            code.AppendLine(columns.Length == 1 ? $"{cells}," : $"new({cells}),");
        }

        return code.Append("];\n}\n").ToString();
    }

    private static string Cell(string text, string type) => type switch
    {
        "bool" => text,
        "string" => text == "-" ? "null" : "\"" + text.Replace("\"", "\\\"") + "\"",
        _ => string.Join(" | ", text.Split('|').Select(member => $"{type}.{member}")),
    };
}
