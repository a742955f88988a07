using Vim9ify.Cli.Commands;

namespace Vim9ify.Cli.Terminal;

/// <summary>A bar on one line of the terminal, which appears once the work has taken a moment, and is wiped at the end.</summary>
internal sealed class ProgressBar : IDisposable
{
    private const int Width = 24;
    private const string WipeLine = "\r\e[K";
    private const int FirstDrawMilliseconds = 400;
    private const int RedrawMilliseconds = 100;

    private readonly Lock gate = new();
    private readonly Screen screen;
    private readonly int total;
    private readonly Timer timer;
    private int done;
    private bool isShown;
    private bool isOver;

    public ProgressBar(Screen screen, int total)
    {
        this.screen = screen;
        this.total = Math.Max(total, 1);
        timer = new Timer(_ => Draw(), null, FirstDrawMilliseconds, RedrawMilliseconds);
    }

    /// <summary>Null where no bar is wanted.</summary>
    public static ProgressBar? For(Invocation invocation, int total) =>
        invocation.Errors.IsTerminal && invocation.Verbosity != Verbosity.Quiet && invocation.Host.Variable("TERM") != "dumb" ? new(invocation.Errors, total) : null;

    public void Advance() => Interlocked.Increment(ref done);

    public void Draw()
    {
        lock (gate)
        {
            if (!isOver)
            {
                int count = Math.Min(done, total);
                Show($"{WipeLine}[{new string('#', (int)((long)Width * count / total)),-Width}] {count}/{total} files");
                isShown = true;
            }
        }
    }

    public void Dispose()
    {
        timer.Dispose();
        lock (gate)
        {
            isOver = true;
            if (isShown)
            {
                Show(WipeLine);
            }
        }
    }

    private void Show(string text)
    {
        try
        {
            screen.Write(text);
            screen.Flush();
        }
        catch (IOException)
        {
            // The terminal is gone, and the work can do without it.
            isOver = true;
        }
    }
}
