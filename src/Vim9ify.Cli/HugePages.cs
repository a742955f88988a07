using System.Runtime.InteropServices;

namespace Vim9ify.Cli;

/// <summary>
/// Sets memory aside for a run, and asks Linux to back it with pages of 2 MiB. Most runs end before they need a
/// collection, and the page faults of a heap that grows by 4 KiB would take longer than the conversion.
/// </summary>
internal static partial class HugePages
{
    private const int SmallObjectBytes = 192 << 20;
    private const int LargeObjectBytes = 24 << 20;
    private const int PageBytes = 2 << 20;
    private const int UseHugePages = 14;
    private const int MergeSmallPages = 25;

    public static unsafe void Reserve()
    {
        bool hasRoom = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes > 4L * SmallObjectBytes;
        if (!hasRoom || !GC.TryStartNoGCRegion(SmallObjectBytes + LargeObjectBytes, LargeObjectBytes) || !OperatingSystem.IsLinux())
        {
            return;
        }

        // The heap grows upwards from a new object. Both calls are hints, which change no contents and may fail.
        fixed (byte* next = new byte[1])
        {
            nuint page = (nuint)next / PageBytes * PageBytes;
            _ = Advise(page, 2 * SmallObjectBytes, UseHugePages);
            _ = Advise(page, PageBytes, MergeSmallPages);
        }
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nuint address, nuint length, int advice);
}
