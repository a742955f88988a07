using System.Runtime.InteropServices;

namespace Vim9ify.Cli.Files;

/// <summary>Keeps a replaced file with its owner, which matters when root converts a checkout, as in a container.</summary>
internal static partial class FileOwner
{
    private const int WorkingFolder = -100;
    private const uint UserAndGroup = 0x18;

    /// <summary>Does what it may: only root can give a file away.</summary>
    public static void Copy(string source, string target)
    {
        try
        {
            if (OperatingSystem.IsLinux() && Statx(WorkingFolder, source, 0, UserAndGroup, out var status) == 0)
            {
                _ = Chown(target, status.User, status.Group);
            }
        }
        catch (EntryPointNotFoundException)
        {
            // An old C library has no statx().
        }
    }

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(int folder, string path, int flags, uint mask, out Status status);

    [LibraryImport("libc", EntryPoint = "lchown", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Chown(string path, uint user, uint group);

    /// <summary>struct statx, which unlike struct stat has one layout on every architecture.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private readonly struct Status
    {
        [FieldOffset(20)]
        public readonly uint User;

        [FieldOffset(24)]
        public readonly uint Group;
    }
}
