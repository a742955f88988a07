using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Writes one file as Vim9 script, sending what fails down the ladder until the result passes the compile checks.</summary>
internal sealed class FileConverter(PluginIndex index, ScriptInfo script, ConvertOptions options)
{
    /// <summary>Each attempt settles at least one statement of every def that fails, so real files need only a few.</summary>
    private const int MostAttempts = 40;

    private readonly FilePlan _plan = new(index, script, options);

    public FileResult Convert(IReadOnlyList<Demotion> demotions)
    {
        Directives.Plan(_plan);
        (_plan.IsMixed ? (Action<FilePlan>)MixedFiles.Plan : LegacyFiles.Plan)(_plan);
        LegacyFunctions.Plan(_plan);
        ComputedVariables.Plan(_plan);
        foreach (var demotion in demotions)
        {
            Apply(demotion);
        }

        for (var attempt = 0; _plan.LegacyFile is null; attempt++)
        {
            _plan.Refresh();
            var writer = new Writer(_plan);
            var (text, toBodyOffset) = _plan.IsMixed ? MixedFiles.WriteScript(writer) : ScriptHeader.WriteScript(writer);
            if (!_plan.IsOutdated && _plan.LegacyFile is null)
            {
                CompileGate.Check(writer, text, toBodyOffset, givesUp: attempt >= MostAttempts / 2);
            }

            if (!_plan.IsOutdated && _plan.LegacyFile is null)
            {
                return Result(writer, text);
            }

            if (attempt == MostAttempts)
            {
                _plan.KeepFile(0, new Reason(CompileGate.Id, "no conversion of it passes Vim9's compile checks", "report this file as a bug"));
            }
        }

        var (offset, reason) = _plan.LegacyFile.Value;
        return new FileResult(script.Path, script.Tree.Text, [Note(offset, NoteKind.LegacyFile, reason)], [], [.. script.Functions.Where(function => !function.IsVim9 && !HelperFunctions.IsPart(function)).Select(function => Outcome(function, null))]);
    }

    private void Apply(Demotion demotion)
    {
        var reason = new Reason(demotion.Rule, demotion.Reason, "");
        if (script.Functions.Find(function => LineOf(function.Syntax.Start) == demotion.Line) is { } function)
        {
            _plan.KeepFunction(function, function.Syntax.Start, reason);
        }
        else if (Array.Find(script.Tree.Root.Body, statement => statement is not (BlockStatement or CommentStatement) && LineOf(statement.Start) == demotion.Line) is { } statement && !_plan.IsMixed)
        {
            _plan.Demote(statement, script.TopLevel, reason);
        }
        else
        {
            _plan.KeepFile(0, reason);
        }
    }

    private FileResult Result(Writer writer, string text)
    {
        var legacyFunctions = _plan.LegacyFunctions.Where(pair => !HelperFunctions.IsPart(pair.Key)).Select(pair => (pair.Key.Syntax, pair.Value)).ToList();
        var statements = _plan.LegacyStatements.Concat(writer.LegacyText).DistinctBy(pair => pair.Key)
            .Where(pair => !legacyFunctions.Exists(function => function.Syntax.Start <= pair.Key.Start && pair.Key.End <= function.Syntax.End));
        var notes = legacyFunctions.Select(function => Note(function.Value.Offset, NoteKind.LegacyFunction, function.Value.Reason))
            .Concat(statements.Select(pair => Note(pair.Key.Start, NoteKind.LegacyStatement, pair.Value)));
        return new FileResult(
            script.Path,
            text,
            [.. notes.OrderBy(note => note.Line).ThenBy(note => note.Column)],
            Changes(script.Tree.Lines, writer.AppliedRules),
            [.. script.Functions.Where(function => !function.IsVim9 && !HelperFunctions.IsPart(function)).Select(function => Outcome(function, writer))]);
    }

    /// <summary>Holds on to no tree, so that a finished plugin can be collected.</summary>
    private static IEnumerable<AppliedRule> Changes(LineMap lines, IEnumerable<(int Offset, string Rule)> applied) =>
        applied.Select(each => new AppliedRule(lines.Position(each.Offset).Line, each.Rule)).Distinct().OrderBy(change => change.Line);

    private FunctionOutcome Outcome(Routine function, Writer? writer)
    {
        var oldName = script.Tree.TextOf(function.Definition!.FunctionName);
        var newName = writer is null || (function.Visibility != Visibility.Script && (function.Visibility != Visibility.Member || _plan.IsLegacy(function))) ? oldName : _plan.Names.Of(function);
        return new(LineOf(function.Syntax.Start), oldName, newName, writer is not null && !_plan.IsLegacy(function));
    }

    private int LineOf(int offset) => script.Tree.Position(offset).Line;

    private Note Note(int offset, NoteKind kind, Reason reason)
    {
        var (line, column) = script.Tree.Position(offset);
        return new Note(script.Path, line, column, kind, reason.Rule, reason.Text, reason.Advice);
    }
}
