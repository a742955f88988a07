using System.Collections.Frozen;

namespace Vim9ify.Verify;

/// <summary>A kind of Vim, as has() tells it. Compiling a def settles has(), so each build needs a bench of its own.</summary>
internal sealed class Build
{
    private readonly FrozenDictionary<string, bool> answers;

    private Build(string? name, string[] present, string[] absent)
    {
        Name = name;
        answers = present.Concat(absent).ToFrozenDictionary(feature => feature, present.Contains, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The evaluator's own: a terminal on Linux, without other languages.</summary>
    public static Build Reference { get; } = new(null, [], []);

    public static Build Other { get; } = new(
        "gVim on Windows",
        [
            "win32", "win64", "gui", "gui_running", "gui_win32", "browse", "browsefilter", "toolbar", "balloon_eval", "clientserver", "clipboard",
            "python", "python3", "pythonx", "ruby", "perl", "lua", "tcl",
        ],
        ["unix", "linux", "fork", "fname_case"]);

    /// <summary>Null for the build that goes without saying.</summary>
    public string? Name { get; }

    /// <summary>Null where the evaluator's answer holds.</summary>
    public bool? Has(string feature) => answers.TryGetValue(feature, out bool has) ? has : null;
}
