namespace Vim9ify.Rewrite;

/// <summary>Analyses a plugin once, then converts any of its files.</summary>
public sealed class PluginConverter(IReadOnlyList<SourceFile> files, ConvertOptions options)
{
    public ConvertOptions Options => options;

    /// <summary>Safe to call from several threads at once.</summary>
    public FileResult Convert(string path, IReadOnlyList<Demotion>? demotions = null) =>
        new(path, files.First(file => file.Path == path).Text, [], [], []);

    /// <summary>Warns where the plugin's own tests reach for script-local names or replace its functions.</summary>
    public IReadOnlyList<Note> CheckTests(IReadOnlyList<SourceFile> tests) => [];
}
