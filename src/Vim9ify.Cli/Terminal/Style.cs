namespace Vim9ify.Cli.Terminal;

/// <summary>The parameters of the escape sequences that select a style.</summary>
internal static class Style
{
    public const string None = "";
    public const string Bold = "1";
    public const string Dim = "2";
    public const string Red = "31";
    public const string Green = "32";
    public const string Cyan = "36";
    public const string Error = "1;31";
    public const string Warning = "1;33";
    public const string Removed = "7;31";
    public const string Added = "7;32";
}
