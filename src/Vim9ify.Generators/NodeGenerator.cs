using System.Text;
using Microsoft.CodeAnalysis;

namespace Vim9ify.Generators;

/// <summary>Turns the grammar file into the syntax node classes.</summary>
[Generator]
public sealed class NodeGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var grammars = context.AdditionalTextsProvider
            .Where(file => file.Path.EndsWith(".nodes", StringComparison.Ordinal))
            .Select((file, cancel) => file.GetText(cancel)?.ToString() ?? "");
        context.RegisterSourceOutput(grammars, (output, grammar) => output.AddSource("Nodes.g.cs", Write(Read(grammar))));
    }

    private static List<Entry> Read(string grammar)
    {
        var nodes = new List<Entry>();
        foreach (var line in grammar.Split('\n').Where(line => line.Trim().Length > 0 && line[0] != '#'))
        {
            var halves = line.Split(["//"], 2, StringSplitOptions.None);
            var words = halves[0].Split([' ', '\r'], StringSplitOptions.RemoveEmptyEntries);
            var summary = halves.Length > 1 ? $"/// <summary>{System.Security.SecurityElement.Escape(halves[1].Trim())}</summary>\n" : "";
            if (line[0] == ' ')
            {
                nodes[nodes.Count - 1].Fields.Add(new Entry(words[1], words[0], summary, false));
            }
            else
            {
                nodes.Add(new Entry(words[words.Length - 3], words[words.Length - 1], summary, words[0] == "abstract"));
            }
        }

        return nodes;
    }

    private static string Write(List<Entry> nodes)
    {
        var nodeNames = new HashSet<string>(nodes.Select(node => node.Name));
        var code = new StringBuilder("#nullable enable\nnamespace Vim9ify.Syntax;\n");
        foreach (var node in nodes)
        {
            code.Append($"\n{node.Summary}public {(node.IsAbstract ? "abstract" : "sealed")} partial class {node.Name} : {node.Type}\n{{\n");
            foreach (var field in node.Fields)
            {
                var required = field.Type == "Diagnostic" || nodeNames.Contains(field.Type) ? "required " : "";
                var initial = field.Type.EndsWith("[]", StringComparison.Ordinal) ? " = [];" : field.Type == "string" ? " = \"\";" : "";
                code.Append($"{field.Summary}public {required}{field.Type} {field.Name} {{ get; set; }}{initial}\n");
            }

            WriteWalk(code, "ForEachChild", "System.Action<Node>", node.Fields.Where(field => nodeNames.Contains(field.ItemType)), place => $"f({place});");
            WriteWalk(code, "ReplaceExpressions", "System.Func<Expr, Expr>", node.Fields.Where(field => field.ItemType == "Expr"), place => $"{place} = f({place});");
            code.Append("}\n");
        }

        return code.ToString();
    }

    private static void WriteWalk(StringBuilder code, string method, string callback, IEnumerable<Entry> fields, Func<string, string> step)
    {
        code.Append($"public override void {method}({callback} f)\n{{\nbase.{method}(f);\n");
        foreach (var field in fields)
        {
            code.Append(field.Type.EndsWith("?", StringComparison.Ordinal) ? $"if ({field.Name} is not null) " : "");
            code.AppendLine(field.Type.Contains("[]") ? $"for (int i = 0; i < {field.Name}.Length; i++) {step(field.Name + "[i]")}" : step(field.Name));
        }

        code.Append("}\n");
    }

    /// <summary>A node with its base class, or a field with its type.</summary>
    private sealed class Entry(string name, string type, string summary, bool isAbstract)
    {
        public string Name => name;

        public string Type => type;

        public string ItemType => type.TrimEnd('?', '[', ']');

        public string Summary => summary;

        public bool IsAbstract => isAbstract;

        public List<Entry> Fields { get; } = [];
    }
}
