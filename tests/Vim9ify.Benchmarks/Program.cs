using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Vim9ify.Benchmarks;

if (args is not [var plugin, .. var rest] || !Directory.Exists(plugin))
{
    Console.Error.WriteLine("usage: dotnet run -c Release --project tests/Vim9ify.Benchmarks -- PLUGIN [BenchmarkDotNet's options]");
    return 2;
}

// In this process, so that the stages see the folder and no second build is needed.
Stages.Plugin = plugin;
var config = DefaultConfig.Instance
    .AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
    .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"));
return BenchmarkRunner.Run<Stages>(config, rest).HasCriticalValidationErrors ? 1 : 0;
