using System.Runtime;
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
    private const int MapPages = 23;
    private const int MergeSmallPages = 25;

    /// <summary>About what analysing a byte of script allocates, and rewriting it again.</summary>
    private const int BytesPerScriptByte = 60;

    private static bool isReserved;
    private static nuint start;

    public static unsafe void Reserve()
    {
        isReserved = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes > 4L * SmallObjectBytes && TrySuspendCollections();
        if (!isReserved || !OperatingSystem.IsLinux())
        {
            return;
        }

        // The heap grows upwards from a new object. All calls are hints, which change no contents and may fail.
        fixed (byte* next = new byte[1])
        {
            start = (nuint)next / PageBytes * PageBytes;
            _ = Advise(start, 2 * SmallObjectBytes, UseHugePages);
            _ = Advise(start, PageBytes, MergeSmallPages);
        }
    }

    /// <summary>Has the system clear the pages that a conversion will need, so that it does not wait for them.</summary>
    /// <param name="scriptBytes">The bytes to analyse plus the bytes to rewrite.</param>
    public static void Prepare(long scriptBytes)
    {
        long wanted = start == 0 ? 0 : Math.Min(scriptBytes * BytesPerScriptByte, SmallObjectBytes);

        // One page a call, since no thread can start during one.
        for (long offset = GC.GetTotalAllocatedBytes() / PageBytes * PageBytes; offset < wanted; offset += PageBytes)
        {
            _ = Advise(start + (nuint)offset, PageBytes, MapPages);
        }
    }

    /// <summary>Whether converting this much script is likely to need no collection.</summary>
    public static bool HasRoomFor(long scriptBytes) => scriptBytes * BytesPerScriptByte <= SmallObjectBytes;

    /// <summary>Collects now and sets the memory aside again. That is cheap between plugins, when no tree is alive.</summary>
    public static void Renew()
    {
        if (!isReserved)
        {
            return;
        }

        if (GCSettings.LatencyMode == GCLatencyMode.NoGCRegion)
        {
            GC.EndNoGCRegion();
        }

        // In a partial collection, dead large arrays would keep all the trees alive.
        GC.Collect();
        isReserved = TrySuspendCollections();
    }

    private static bool TrySuspendCollections() => GC.TryStartNoGCRegion(SmallObjectBytes + LargeObjectBytes, LargeObjectBytes);

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nuint address, nuint length, int advice);
}
