using System.Text.RegularExpressions;
using Vim9ify.Rewrite;

namespace Vim9ify.Cli.Pipeline;

/// <summary>Looks for signs that a plugin supports Neovim or Vim 8, which cannot run Vim9 script.</summary>
internal static partial class OtherEditors
{
    public static string? FindSign(IReadOnlyList<SourceFile> files, bool hasLua, Func<string, string> display)
    {
        foreach (var file in files)
        {
            if (Sign().Match(file.Text) is { Success: true } match)
            {
                return $"{display(file.Path)}:{file.Text.AsSpan(0, match.Index).Count('\n') + 1}";
            }
        }

        return hasLua ? $"{display("lua")}/" : null;
    }

    [GeneratedRegex("""has\(['"](?:nvim|patch-[78]\.)|nvim_[a-z_]{1,40}\(|v:version ?[<>]=?[#?]? ?[78]0\d\b""")]
    private static partial Regex Sign();
}
