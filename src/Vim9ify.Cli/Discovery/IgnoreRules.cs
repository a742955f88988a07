using Vim9ify.Cli.Files;

namespace Vim9ify.Cli.Discovery;

/// <summary>The patterns of one .gitignore or one exclude list, which win over those of the folders above.</summary>
internal sealed class IgnoreRules(string folder, IEnumerable<string> lines, IgnoreRules? outer = null)
{
    private readonly Pattern[] patterns = [.. lines.Select(Parse).OfType<Pattern>().Reverse()];

    /// <summary>Looks at the path itself, for a walk that has already passed the folders above it.</summary>
    public bool Ignores(string path, bool isFolder)
    {
        string[] parts = Paths.Below(folder, path).Split('/');
        foreach (var pattern in patterns)
        {
            if ((isFolder || !pattern.OnlyFolders) && Glob.MatchesPath(pattern.Parts, parts))
            {
                return !pattern.IsNegated;
            }
        }

        return outer?.Ignores(path, isFolder) ?? false;
    }

    public bool IgnoresFileOrFolderAbove(string file) =>
        patterns.Length > 0 && Paths.Upwards(file).TakeWhile(path => path != folder).Any(path => Ignores(path, isFolder: path != file));

    private static Pattern? Parse(string line)
    {
        string text = line.TrimEnd('\r', ' ');
        text += text.EndsWith('\\') && text.Length < line.TrimEnd('\r').Length ? " " : "";
        bool isNegated = text.StartsWith('!');
        text = isNegated ? text[1..] : text;
        string body = text.TrimEnd('/');
        if (body.Length == 0 || line[0] == '#')
        {
            return null;
        }

        // Without a slash a pattern matches at any depth, and "a/**" matches what is inside a, but not a.
        string[] parts = body.Contains('/') ? body.TrimStart('/').Split('/') : ["**", body];
        return new Pattern(parts[^1] == "**" ? [.. parts, "*"] : parts, isNegated, text.EndsWith('/'));
    }

    private sealed record Pattern(string[] Parts, bool IsNegated, bool OnlyFolders);
}
