using System.Text;
using Microsoft.CodeAnalysis;

namespace Vim9ify.Generators;

/// <summary>Turns the table of builtin signatures into a switch, so that an entry costs nothing until it is asked for.</summary>
[Generator]
public sealed class BuiltinTableGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var tables = context.AdditionalTextsProvider
            .Where(file => file.Path.EndsWith(".functions", StringComparison.Ordinal))
            .Select((file, cancel) => file.GetText(cancel)?.ToString() ?? "");
        context.RegisterSourceOutput(tables, (output, table) => output.AddSource("BuiltinTable.g.cs", Write(table)));
    }

    private static string Write(string table)
    {
        var rows = table.Split('\n')
            .Where(line => line.Trim().Length > 0 && line[0] != '#')
            .Select(line => line.Split([' ', '\r'], StringSplitOptions.RemoveEmptyEntries))
            .ToList();
        var code = new StringBuilder("#nullable enable\nnamespace Vim9ify.Analysis;\n\npublic static partial class BuiltinTable\n{\n");
        code.Append($"private const int Count = {rows.Count};\n");
        code.Append("private static int IndexOf(string name) => name switch\n{\n");
        for (var i = 0; i < rows.Count; i++)
        {
            code.Append($"\"{rows[i][0]}\" => {i},\n");
        }

        code.Append("_ => -1,\n};\nprivate static string Row(int index) => index switch\n{\n");
        for (var i = 0; i < rows.Count; i++)
        {
            code.Append($"{i} => \"{string.Join(" ", rows[i]).Replace("..", " ")}\",\n");
        }

        return code.Append("_ => \"\",\n};\n}\n").ToString();
    }
}
