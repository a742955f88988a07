namespace Vim9ify.Syntax;

/// <summary>What decides how the text at the scanner is read.</summary>
internal record struct ParseMode
{
    /// <summary>The dialect of the enclosing script, function or block.</summary>
    public Dialect ScriptDialect { get; set; }

    /// <summary>The dialect of the current command, after its modifiers.</summary>
    public Dialect Dialect { get; set; }

    public int ScriptVersion { get; set; }

    /// <summary>The current command has the legacy modifier, which also goes back to scriptversion 1.</summary>
    public bool HasLegacyModifier { get; set; }

    public bool InFunction { get; set; }

    /// <summary>Vim compiles this code, and so words some errors differently.</summary>
    public bool IsCompiled { get; set; }

    /// <summary>Placeholders in angle brackets stand for the arguments of a user command.</summary>
    public bool InUserCommand { get; set; }

    /// <summary>The text is one string, in which a string literal or an argument can run on past a newline.</summary>
    public bool IsOneString { get; set; }
}
