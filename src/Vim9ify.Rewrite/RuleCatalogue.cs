namespace Vim9ify.Rewrite;

/// <param name="Page">The Markdown of rules/ID.md.</param>
public sealed record RuleInfo(string Id, bool IsStyle, string Page)
{
    /// <summary>The page's first line below its title.</summary>
    public string Summary => Page.Split('\n', StringSplitOptions.RemoveEmptyEntries).ElementAtOrDefault(1) ?? "";
}

/// <summary>Every class that is marked with <see cref="RuleAttribute"/>, in the order of the ids.</summary>
public static partial class RuleCatalogue
{
    public static IReadOnlyList<RuleInfo> Rules { get; } = Collect();

    public static RuleInfo? Find(string id) => Rules.FirstOrDefault(rule => rule.Id == id);

    private static partial RuleInfo[] Collect();
}
