using Vim9ify.Cli.Files;
using Vim9ify.Rewrite;

namespace Vim9ify.Cli.Pipeline;

/// <summary>The order is that of rising weight.</summary>
internal enum Severity
{
    Note,
    Warning,
    Error,
}

/// <summary>Something to tell the user, in readable text and with the path as it is shown.</summary>
/// <param name="Kind">A stable word for programs, such as "legacy-function".</param>
internal sealed record Finding(string Path, int Line, int Column, Severity Severity, string Kind, string Rule, string Reason, string Advice = "")
{
    public const string Change = "change";
    public const string LegacyStatement = "legacy-statement";
    public const string LegacyFunction = "legacy-function";
    public const string LegacyFile = "legacy-file";
    public const string Skipped = "skipped";

    public bool IsKeptLegacy => Kind is LegacyStatement or LegacyFunction or LegacyFile;

    public string Level => Severity switch
    {
        Severity.Error => "error",
        Severity.Warning => "warning",
        _ => "note",
    };

    public string Message => Lead + Reason + (Advice.Length > 0 ? $"; {Advice}" : "");

    private string Lead => Kind switch
    {
        LegacyStatement => "statement kept legacy: ",
        LegacyFunction => "function kept legacy: ",
        LegacyFile => "file kept legacy: ",
        Skipped => "file skipped: ",
        "fault" => "file untouched after a fault in vim9ify; please report it: ",
        _ => "",
    };

    public static Finding Error(string path, string rule, string reason) => new(path, 1, 1, Severity.Error, "error", rule, reason);

    public static Finding From(Note note, string path, FileForm form)
    {
        var (severity, kind) = note.Kind switch
        {
            NoteKind.LegacyStatement => (Severity.Note, LegacyStatement),
            NoteKind.LegacyFunction => (Severity.Note, LegacyFunction),
            NoteKind.LegacyFile => (Severity.Note, LegacyFile),
            NoteKind.Skipped => (Severity.Warning, Skipped),
            NoteKind.Limit => (Severity.Error, "limit"),
            NoteKind.Fault => (Severity.Error, "fault"),
            _ => (Severity.Warning, "warning"),
        };
        return new(path, Math.Max(note.Line, 1), Math.Max(note.Column, 1), severity, kind, note.Rule, form.Readable(note.Reason), form.Readable(note.Advice));
    }
}
