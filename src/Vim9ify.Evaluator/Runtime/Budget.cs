namespace Vim9ify.Evaluator;

/// <summary>What a run may use. All is counted, not timed, so a run ends at the same point on every machine.</summary>
public sealed record Limits
{
    /// <summary>Commands, loop rounds and calls, plus the work of builtins and patterns.</summary>
    public long Steps { get; init; } = 500_000_000;

    /// <summary>Nested calls, sourced scripts and executed strings. Vim's own 'maxfuncdepth' applies too.</summary>
    public int Depth { get; init; } = 1000;

    /// <summary>The bytes of any one value.</summary>
    public long Memory { get; init; } = 1L << 30;

    /// <summary>
    /// Whether <see cref="Memory"/> also bounds the whole process's heap. That is not repeatable, and suits only a
    /// process with one interpreter. Without it the steps bound the heap, because making a value costs steps.
    /// </summary>
    public bool WatchHeap { get; init; }
}

/// <summary>Counts a run's work against its <see cref="Limits"/>.</summary>
public sealed class Budget(Limits limits)
{
    private const long StepsBetweenChecks = 1 << 18;
    private const int BytesPerStep = 256;
    private const int BytesPerItem = 16;
    private const long LargestValue = 1_000_000_000;

    private long granted;
    private long remaining;

    public Limits Limits { get; private set; } = limits;

    public long StepsUsed => granted - remaining;

    /// <summary>Starts counting afresh.</summary>
    public void Reset(Limits newLimits)
    {
        Limits = newLimits;
        granted = 0;
        remaining = 0;
    }

    public void Step()
    {
        if (--remaining < 0)
        {
            Refill();
        }
    }

    public void Step(long count)
    {
        remaining -= Math.Clamp(count, 0, long.MaxValue / 4);
        if (remaining < 0)
        {
            Refill();
        }
    }

    /// <summary>Call this before making a string or blob whose length the script chooses.</summary>
    public void Reserve(long bytes)
    {
        if ((ulong)bytes >= BytesPerStep)
        {
            CheckSize(bytes);
            Step(bytes / BytesPerStep);
        }
    }

    /// <summary>Call this before making a list whose length the script chooses.</summary>
    public void ReserveItems(long count) => Reserve((ulong)count > LargestValue ? long.MaxValue : count * BytesPerItem);

    /// <summary>Fails if a value of this size is too large, and costs no steps.</summary>
    public void CheckSize(long bytes)
    {
        if ((ulong)bytes > (ulong)Math.Min(Limits.Memory, LargestValue))
        {
            throw OutOfMemory();
        }
    }

    private LimitException OutOfMemory() => new($"the script needs more than the limit of {Limits.Memory >> 20} MiB of memory");

    private void Refill()
    {
        long used = StepsUsed;
        if (used > Limits.Steps)
        {
            throw new LimitException($"the script did not end within the limit of {Limits.Steps} steps");
        }

        // At the first step the heap holds nothing of the script, and there is no line to report.
        if (Limits.WatchHeap && granted > 0 && GC.GetTotalMemory(false) > Limits.Memory && GC.GetTotalMemory(true) > Limits.Memory)
        {
            throw OutOfMemory();
        }

        remaining = Math.Min(StepsBetweenChecks, Limits.Steps - used);
        granted = used + remaining;
    }
}
