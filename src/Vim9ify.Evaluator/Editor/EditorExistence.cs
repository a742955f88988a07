using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>Answers exists() for what belongs to the editor.</summary>
internal static class EditorExistence
{
    public static int Of(Editor editor, string what) => what switch
    {
        [':', .. var command] => OfCommand(editor, command.TrimEnd(' ', '\t')),
        ['#', '#', .. var name] => AutocmdEvents.Contains(name) ? 1 : 0,
        ['#', .. var autocommand] => editor.Autocommands.Exists(autocommand) ? 1 : 0,
        ['&' or '+', .. var name] => Options.Find((name is ['l' or 'g', ':', .. var bare] ? bare : name).TrimEnd(' ', '\t')) is { IsHidden: false } ? 1 : 0,
        _ => 0,
    };

    /// <summary>2 for a full name, 1 for a shortened one, and 3 for one that is ambiguous.</summary>
    private static int OfCommand(Editor editor, string name)
    {
        if (ExCommands.Find(name is "2match" or "3match" ? "match" : name) is { } builtin && !(builtin.Name == "Print" && editor.HasUserCommand(name)))
        {
            return name.EndsWith(builtin.Name, StringComparison.Ordinal) ? 2 : 1;
        }

        return editor.UserCommands.Matching(name) switch { [] => 0, [var only] => only.Name == name ? 2 : 1, _ => 3 };
    }
}
