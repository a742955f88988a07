using System.Runtime.ExceptionServices;

namespace Vim9ify;

/// <summary>Threads with a stack deep enough for the most deeply nested script that is within the limits.</summary>
public static class Workers
{
    private const int StackBytes = 256 << 20;

    /// <summary>Shared by nested loops, so that one large plugin and many small ones both use every core.</summary>
    private static int idleCores = Environment.ProcessorCount - 1;

    public static T OnLargeStack<T>(Func<T> work)
    {
        T result = default!;
        var worker = new Worker(() => result = work());
        worker.Join();
        worker.Failure?.Throw();
        return result;
    }

    /// <summary>Does a chore during work that leaves a core idle.</summary>
    public static T Beside<T>(Action? chore, Func<T> work)
    {
        var worker = chore is null ? null : new Worker(chore);
        try
        {
            return work();
        }
        finally
        {
            worker?.Join();
            worker?.Failure?.Throw();
        }
    }

    /// <summary>The calling thread takes part, so it needs a large stack too.</summary>
    public static void ForEach<T>(IReadOnlyList<T> items, Action<T> work) => For(items.Count, index => work(items[index]));

    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        For(items.Count, index => results[index] = work(items[index]));
        return results;
    }

    /// <summary>Makes the results on all cores, and hands them on one at a time and in order while the rest are being made.</summary>
    public static void Pipe<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> make, Action<T, TResult> take)
        where TResult : class
    {
        var results = new TResult?[items.Count];
        var turn = new Lock();
        int next = 0;
        void TakeReady()
        {
            while (next < results.Length && Volatile.Read(ref results[next]) is { } result)
            {
                take(items[next++], result);
            }
        }

        For(items.Count, index =>
        {
            Volatile.Write(ref results[index], make(items[index]));
            if (turn.TryEnter())
            {
                try
                {
                    TakeReady();
                }
                finally
                {
                    turn.Exit();
                }
            }
        });
        TakeReady();
    }

    private static void For(int count, Action<int> work)
    {
        int taken = -1;
        void Help()
        {
            try
            {
                for (int index; (index = Interlocked.Increment(ref taken)) < count;)
                {
                    work(index);
                }
            }
            finally
            {
                Interlocked.Increment(ref idleCores);
            }
        }

        var helpers = new List<Worker>();
        for (int index; (index = Interlocked.Increment(ref taken)) < count;)
        {
            for (int waiting = count - index - 1; waiting > 0 && TakeCore(); waiting--)
            {
                helpers.Add(new Worker(Help));
            }

            work(index);
        }

        // While this thread waits, a loop inside a helper can have its core.
        Interlocked.Increment(ref idleCores);
        helpers.ForEach(helper => helper.Join());
        Interlocked.Decrement(ref idleCores);
        helpers.ForEach(helper => helper.Failure?.Throw());
    }

    private static bool TakeCore() =>
        Volatile.Read(ref idleCores) is > 0 and int idle && Interlocked.CompareExchange(ref idleCores, idle - 1, idle) == idle;

    private sealed class Worker
    {
        private readonly Thread thread;

        public Worker(Action work)
        {
            thread = new Thread(() => Run(work), StackBytes) { IsBackground = true };
            thread.Start();
        }

        public ExceptionDispatchInfo? Failure { get; private set; }

        public void Join() => thread.Join();

        private void Run(Action work)
        {
            try
            {
                work();
            }
            catch (Exception error)
            {
                Failure = ExceptionDispatchInfo.Capture(error);
            }
        }
    }
}
