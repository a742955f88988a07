namespace Vim9ify.Evaluator;

/// <summary>The settings under which a pattern is read. Its own <c>\c</c>, <c>\C</c> and <c>\m</c> win over them.</summary>
[Flags]
public enum RegexFlags
{
    /// <summary>Match case, with 'magic'.</summary>
    None = 0,

    /// <summary>As with 'ignorecase'.</summary>
    IgnoreCase = 1,

    /// <summary>As with 'nomagic'.</summary>
    NoMagic = 2,

    /// <summary>As with 'regexpengine' set to 1.</summary>
    OldEngine = 4,
}
