using Vim9ify.Rewrite;

namespace Vim9ify.Cli.Files;

/// <summary>A file as it was read, and its text as the converter takes it.</summary>
internal sealed class ScriptFile
{
    public const int MaxBytes = 16 << 20;

    /// <param name="name">The path inside the plugin.</param>
    /// <param name="realPath">The full path, with every symbolic link followed.</param>
    public ScriptFile(string name, string realPath, byte[] bytes)
    {
        Name = name;
        RealPath = realPath;
        Bytes = bytes;
        if (bytes.Length > MaxBytes)
        {
            Obstacle = new Note(name, 1, 1, NoteKind.Limit, "file-size", "the file is larger than the limit of 16 MiB", "split it");
        }
        else if (NotAScript.Detect(bytes) is { } found)
        {
            Obstacle = new Note(name, found.Line, 1, NoteKind.Skipped, found.Cause, found.Reason, found.Advice);
        }
        else
        {
            (Form, Text) = FileForm.Strip(bytes);
        }
    }

    public string Name { get; }

    public string RealPath { get; }

    public byte[] Bytes { get; }

    public FileForm Form { get; } = FileForm.Plain;

    public string Text { get; } = "";

    /// <summary>Why the converter never sees the file.</summary>
    public Note? Obstacle { get; }

    /// <param name="isNamed">The user named the file, so it may be a pipe. A walk never opens one, as it could block.</param>
    /// <param name="knownLength">The length that a listing of the folder gave.</param>
    public static ScriptFile Read(string name, string realPath, bool isNamed, long? knownLength = null)
    {
        // Pipes and devices have no length.
        long length = knownLength ?? new FileInfo(realPath).Length;
        if (length == 0 && !isNamed)
        {
            return new ScriptFile(name, realPath, []);
        }

        using var stream = new FileStream(realPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        return new ScriptFile(name, realPath, ReadUpToLimit(stream, length));
    }

    /// <summary>Stops one byte past the limit.</summary>
    public static byte[] ReadUpToLimit(Stream stream, long expectedLength = 0)
    {
        byte[] bytes = new byte[Math.Min(expectedLength > 0 ? expectedLength : 4096, MaxBytes) + 1];
        int count = 0;
        while (true)
        {
            count += stream.ReadAtLeast(bytes.AsSpan(count), bytes.Length - count, throwOnEndOfStream: false);
            if (count < bytes.Length || count > MaxBytes)
            {
                return bytes[..count];
            }

            Array.Resize(ref bytes, Math.Min(count * 2, MaxBytes + 1));
        }
    }
}
