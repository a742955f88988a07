using System.Collections.Immutable;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Vim9ify.Generators;

/// <summary>Collects the methods marked <c>[Builtin("name")]</c> into one switch, so that nothing is set up at start.</summary>
[Generator]
public sealed class BuiltinDispatchGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var builtins = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                "Vim9ify.Evaluator.BuiltinAttribute",
                (node, _) => node is MethodDeclarationSyntax,
                (found, _) => (
                    Method: $"{found.TargetSymbol.ContainingType.ToDisplayString()}.{found.TargetSymbol.Name}",
                    Names: string.Join(" ", found.Attributes.Select(attribute => attribute.ConstructorArguments.FirstOrDefault().Value))))
            .Collect();
        context.RegisterSourceOutput(builtins, (output, methods) =>
        {
            if (!methods.IsEmpty)
            {
                output.AddSource("BuiltinDispatch.g.cs", Write(methods));
            }
        });
    }

    private static string Write(ImmutableArray<(string Method, string Names)> methods)
    {
        var cases = methods
            .SelectMany(entry => entry.Names.Split(' ').Select(name => (Name: name, entry.Method)))
            .OrderBy(entry => entry.Name, StringComparer.Ordinal)
            .ToList();
        var code = new StringBuilder("#nullable enable\nnamespace Vim9ify.Evaluator;\n\npublic static class BuiltinDispatch\n{\n");
        code.Append($"public static string[] Names => [{string.Join(", ", cases.Select(entry => $"\"{entry.Name}\""))}];\n");

        // A name that is declared twice fails to compile here.
        code.Append("public static BuiltinBody? Find(string name) => name switch\n{\n");
        foreach (var (name, method) in cases)
        {
            code.Append($"\"{name}\" => global::{method},\n");
        }

        return code.Append("_ => null,\n};\n}\n").ToString();
    }
}
