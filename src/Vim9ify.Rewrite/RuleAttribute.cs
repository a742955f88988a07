namespace Vim9ify.Rewrite;

/// <summary>Marks the class that carries out a rule. The page rules/ID.md describes it.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class RuleAttribute(string id) : Attribute
{
    public string Id => id;

    /// <summary>Vim9 does not require the rule, so it can be switched off.</summary>
    public bool IsStyle { get; init; }
}
