using Vim9ify.Cli.Files;
using Vim9ify.Rewrite;

namespace Vim9ify.Cli.Pipeline;

/// <summary>A wanted file and what became of it.</summary>
/// <param name="path">As reports show it.</param>
internal sealed class FileReport(string path, string fullPath, ScriptFile script, FileResult result, IReadOnlyList<FunctionVerdict> verdicts)
{
    private bool isUnsaved;

    public string Path => path;

    public string FullPath => fullPath;

    public ScriptFile Script => script;

    public FileResult Result => result;

    public byte[] NewBytes { get; } = result.Text == script.Text ? script.Bytes : script.Form.Restore(result.Text);

    public bool IsChanged => !isUnsaved && !NewBytes.AsSpan().SequenceEqual(script.Bytes);

    public int Defs => IsChanged ? result.Functions.Count(function => function.IsDef) : 0;

    /// <summary>By the function's first line. Empty when the check did not run.</summary>
    public IReadOnlyDictionary<int, FunctionVerdict> Verdicts { get; } = verdicts.DistinctBy(verdict => verdict.Line).ToDictionary(verdict => verdict.Line);

    /// <summary>The write failed, so the file no longer counts as converted.</summary>
    public void MarkUnsaved() => isUnsaved = true;
}
