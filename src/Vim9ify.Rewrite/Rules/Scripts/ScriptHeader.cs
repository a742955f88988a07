using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

[Rule(Id)]
internal static class ScriptHeader
{
    public const string Id = "vim9script";

    private const string Guard = "if !has('vim9script') || v:version < 900\n  finish\nendif\n";

    /// <summary>The converted file, and a function from its offsets to those of the writer's output; -1 in text that was added.</summary>
    public static (string Text, Func<int, int> ToBodyOffset) WriteScript(Writer w)
    {
        var source = w.Script.Tree.Text;
        var start = source.StartsWith("#!", StringComparison.Ordinal) ? source.IndexOf('\n') + 1 : 0;
        var blocks = new Blocks(w);
        w.Applied(Id);
        blocks.WriteScript(start);

        var dict = ComputedVariables.AreUsed(w.Script) ? ComputedVariables.Declaration(w) : "";
        var noClear = LoadGuards.NeedsNoClear(w) ? w.Applied(LoadGuards.Id, " noclear").Text : "";
        var header = $"{source[..start]}{(w.Plan.Options.Guard ? Guard : "")}vim9script{noClear}\n";
        return Assemble(header, w.Output.ToString(), dict + HelperFunctions.Write(w), Math.Clamp(blocks.HelperOffset, 0, w.Output.Length));
    }

    public static (string Text, Func<int, int> ToBodyOffset) Assemble(string header, string body, string helpers, int at)
    {
        helpers = helpers.Length > 0 && !body.AsSpan(0, at).EndsWith("\n\n") ? "\n" + helpers : helpers;
        helpers = helpers.Length > 0 && body.AsSpan(at) is [] or ['\n', ..] ? helpers[..^1] : helpers;
        return (
            string.Concat(header, body.AsSpan(0, at), helpers, body.AsSpan(at)),
            offset => offset - header.Length < at ? offset - header.Length : offset - header.Length - helpers.Length >= at ? offset - header.Length - helpers.Length : -1);
    }
}
