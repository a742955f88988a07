using Vim9ify.Cli.Discovery;
using Vim9ify.Rewrite;

namespace Vim9ify.Cli.Configuration;

/// <summary>The settings that hold for a file.</summary>
internal sealed record Config(ConvertOptions Options, IgnoreRules? Excludes = null);

/// <summary>The flags that win over the configuration file; null where none was given.</summary>
internal readonly record struct Overrides(bool? Strict, bool? Guard)
{
    public Config ApplyTo(Config config) =>
        config with { Options = config.Options with { Strict = Strict ?? config.Options.Strict, Guard = Guard ?? config.Options.Guard } };
}
