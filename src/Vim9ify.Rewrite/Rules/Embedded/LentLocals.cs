using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>A user command reads the locals of the function that runs it. So a legacy function runs it, with copies of them.</summary>
[Rule(Id)]
internal static class LentLocals
{
    public const string Id = "lent-locals";

    /// <summary>Null if the command reads no locals.</summary>
    public static string? Write(Writer w, Statement command)
    {
        if (command.Facts().Template is not { Lent: [_, ..] lent })
        {
            return null;
        }

        // No function can add to its a: scope, so the arguments become locals too.
        string Key(Variable variable) => variable.Kind == VariableKind.Parameter ? w.Names.OfParameter(variable) : variable.Name;
        var edits = lent.Where(use => use.Variable.Kind == VariableKind.Parameter).Select(use => new Edit(command.NameStart + use.Start, command.NameStart + use.End, "l:" + Key(use.Variable))).ToList();
        NamesInText.Rename(w, w.Text, command.ArgumentStart, command.End, edits);
        var text = UserCommandCalls.ContinuationLines().Replace(Edit.Apply(w.Text, command.Start, command.End, edits), "");
        var locals = lent.Select(use => use.Variable).Distinct().Select(variable => $"{Key(variable)}: {w.Names.Of(variable)}");
        w.KeepsLegacyText(new Reason(Id, $"a legacy function runs :{command.Name}, which cannot read the variables of a def", "call a function with the values"));
        return w.Call(Helper.RunWith, $"{{{string.Join(", ", locals)}}}", Code.Quote(text)).Text;
    }
}
