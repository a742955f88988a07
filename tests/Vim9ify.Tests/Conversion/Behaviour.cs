using System.Text.RegularExpressions;

namespace Vim9ify.Tests.Conversion;

/// <summary>Has real Vim say whether a converted plugin does what the original does.</summary>
internal static class Behaviour
{
    /// <summary>Converts the folder "old" into "new", and compares the messages and the final buffer.</summary>
    /// <param name="entry">The script to source. A relative path lies inside the plugin.</param>
    public static void AssertKept(TempFolder folder, string entry, params string[] flags)
    {
        string[] before = Observe(folder.PathOf("old"), entry);
        Assert.DoesNotContain(before, line => Regex.IsMatch(line, @"^(E\d+:|Error detected)"));

        var outcome = Tool.Run(folder, ["convert", "old", "--out", "new", .. flags]);

        Assert.True(outcome.ExitCode == 0, outcome.Errors);
        Assert.Equal(string.Join('\n', before), string.Join('\n', Observe(folder.PathOf("new"), entry)));
    }

    private static string[] Observe(string root, string entry) =>
        [.. RealVim.Run($"set rtp^={root}\nsource {Path.Combine(root, entry)}\necho 'buffer:' getline(1, '$')\n").Select(line => line.Replace(root, "ROOT"))];
}
