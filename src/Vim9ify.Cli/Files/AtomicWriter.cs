using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Vim9ify.Cli.Files;

/// <summary>Writes each file beside its place and then renames it, so that it is wholly old or wholly new at every moment.</summary>
internal sealed class AtomicWriter : IDisposable
{
    private const string TempPrefix = ".vim9ify-";
    private const string TempSuffix = ".tmp";
    private const PosixSignal FileSizeExceeded = (PosixSignal)25;

    /// <summary>Never disposed: .NET handles the signal on another thread, which may come to it after the last write.</summary>
    private static PosixSignalRegistration? fileSizeHandler;

    private readonly ReaderWriterLockSlim writing = new();
    private readonly ConcurrentDictionary<string, bool> swept = new();
    private readonly List<PosixSignalRegistration> handlers = [];

    public AtomicWriter()
    {
        // A signal waits for the writes under way, and lets no other start before it ends the process.
        foreach (var signal in new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP })
        {
            handlers.Add(PosixSignalRegistration.Create(signal, _ => writing.TryEnterWriteLock(TimeSpan.FromSeconds(5))));
        }

        if (!OperatingSystem.IsWindows())
        {
            // The write then fails like one to a full disk, in place of killing the process.
            fileSizeHandler ??= PosixSignalRegistration.Create(FileSizeExceeded, context => context.Cancel = true);
        }
    }

    /// <summary>Replaces a file that still holds <paramref name="expected"/>, and keeps its mode and owner.</summary>
    public void Replace(string path, byte[] expected, byte[] bytes)
    {
        // A rename asks only for the folder's permission.
        var status = new FileInfo(path);
        if (status.IsReadOnly)
        {
            throw new IOException("the file is read-only");
        }

        File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        string folder = Path.GetDirectoryName(path)!;
        if (swept.TryAdd(folder, true))
        {
            SweepLeftovers(folder);
        }

        Place(path, temp =>
        {
            using (var stream = Open(temp, like: status))
            {
                FileOwner.Copy(path, temp);
                CopyMode(status, stream);
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            if (!File.ReadAllBytes(path).AsSpan().SequenceEqual(expected))
            {
                throw new IOException("the file changed after it was read");
            }
        });
    }

    /// <summary>Makes a new file with the mode of <paramref name="source"/>, and with its contents unless others are given.</summary>
    public void Create(string path, FileInfo source, byte[]? bytes) => Place(path, temp =>
    {
        using var stream = Open(temp, like: source);
        CopyMode(source, stream);
        if (bytes is not null)
        {
            stream.Write(bytes);
        }
        else if (source.Length > 0)
        {
            using var original = source.OpenRead();
            original.CopyTo(stream);
        }
    });

    public void Dispose() => handlers.ForEach(handler => handler.Dispose());

    private static FileStream Open(string temp, FileInfo like)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, Share = FileShare.ReadWrite, BufferSize = 0 };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = like.Exists ? like.UnixFileMode : throw new FileNotFoundException();
        }

        return new FileStream(temp, options);
    }

    /// <summary>The umask may have taken bits from the mode that the file was created with.</summary>
    private static void CopyMode(FileInfo source, FileStream stream)
    {
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(stream.SafeFileHandle, source.UnixFileMode);
        }
    }

    /// <summary>Removes what a killed run left behind.</summary>
    private static void SweepLeftovers(string folder)
    {
        foreach (string path in Directory.GetFiles(folder, $"{TempPrefix}*{TempSuffix}"))
        {
            if (int.TryParse(Path.GetFileName(path).Split('-')[1], out int id) && !IsRunning(id))
            {
                File.Delete(path);
            }
        }
    }

    private static bool IsRunning(int id)
    {
        try
        {
            Process.GetProcessById(id).Dispose();
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private void Place(string path, Action<string> fill)
    {
        string temp = Path.Join(Path.GetDirectoryName(path), $"{TempPrefix}{Environment.ProcessId}-{Random.Shared.NextInt64():x}{TempSuffix}");
        writing.EnterReadLock();
        try
        {
            fill(temp);
            File.Move(temp, path, overwrite: true);
        }
        catch when (File.Exists(temp))
        {
            File.Delete(temp);
            throw;
        }
        finally
        {
            writing.ExitReadLock();
        }
    }
}
