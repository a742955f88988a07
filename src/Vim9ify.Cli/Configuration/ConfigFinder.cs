using Vim9ify.Cli.Files;
using Vim9ify.Cli.Pipeline;
using Vim9ify.Rewrite;

namespace Vim9ify.Cli.Configuration;

/// <summary>Finds the nearest vim9ify.toml above a folder, and reads each one once.</summary>
internal sealed class ConfigFinder(Overrides overrides, RunReport report)
{
    private const int MaxBytes = 1 << 20;

    private readonly Dictionary<string, Config?> known = [];

    /// <summary>Null below a file with an error: its excludes are unknown, so nothing there is touched.</summary>
    public Config? For(string folder)
    {
        if (!known.TryGetValue(folder, out var config))
        {
            string path = Path.Join(folder, ConfigFile.Name);
            config = File.Exists(path) ? Read(path)
                : Path.GetDirectoryName(folder) is { } parent ? For(parent)
                : overrides.ApplyTo(new Config(new ConvertOptions()));
            known[folder] = config;
        }

        return config;
    }

    private Config? Read(string path)
    {
        string text = "";
        bool isRead = report.Try(path, "read", () => text = new FileInfo(Paths.Real(path)).Length switch
        {
            0 => "",
            > MaxBytes => throw new IOException("the file is larger than the limit of 1 MiB"),
            _ => File.ReadAllText(path),
        });
        var file = new ConfigFile(path, text);
        foreach (var (line, column, message) in file.Errors)
        {
            report.Add(Finding.Error(report.Display(path), "config", message) with { Line = line, Column = column });
        }

        return isRead && file.Errors.Count == 0 ? overrides.ApplyTo(file.Config) : null;
    }
}
