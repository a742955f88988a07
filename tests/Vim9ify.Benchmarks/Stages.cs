using System.Text;
using BenchmarkDotNet.Attributes;
using Vim9ify.Rewrite;
using Vim9ify.Syntax;

namespace Vim9ify.Benchmarks;

/// <summary>The stages of converting a plugin that is already in memory. Each benchmark includes the ones above it.</summary>
[MemoryDiagnoser]
public class Stages
{
    private SourceFile[] files = [];

    public static string Plugin { get; set; } = "";

    [GlobalSetup]
    public void Read() => files =
    [
        .. Directory.GetFiles(Plugin, "*.vim", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Select(path => new SourceFile(Path.GetRelativePath(Plugin, path).Replace('\\', '/'), Encoding.Latin1.GetString(File.ReadAllBytes(path)))),
    ];

    [Benchmark(Baseline = true)]
    public SyntaxTree[] Parse() => Array.ConvertAll(files, file => Parser.Parse(file.Text));

    [Benchmark]
    public PluginConverter Analyse() => new(files, new ConvertOptions());

    [Benchmark]
    public FileResult[] Rewrite()
    {
        var converter = Analyse();
        return Array.ConvertAll(files, file => converter.Convert(file.Path));
    }
}
