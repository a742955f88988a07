using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>What scripts print, on its way to the world, a redirection or execute().</summary>
public sealed class Messages(Interpreter vim)
{
    private const int HistoryLength = 500;

    private readonly List<string> history = [];
    private StringBuilder? captured;
    private bool capturesSilentErrors;
    private StringBuilder? redirected;
    private Action<string>? endRedirection;

    /// <summary>How many <c>:silent</c> apply.</summary>
    internal int Silence { get; set; }

    internal bool IsCapturing => captured is not null;

    internal List<string> History => history;

    /// <summary>Shows a line, or with <see cref="MessageKind.Continued"/> more of the last one.</summary>
    public void Show(string text, MessageKind kind = MessageKind.Echo)
    {
        vim.Budget.Reserve(text.Length);
        Record(text, kind != MessageKind.Continued);
        if (Silence == 0)
        {
            Remember(kind == MessageKind.Message ? text : null);
            vim.World.Show(vim, kind, text);
        }
    }

    /// <summary>Gives what some work prints, as execute() does.</summary>
    public string Capture(Action work, bool silent = true)
    {
        var text = new StringBuilder();
        (StringBuilder? outer, int silence) = (captured, Silence);
        (captured, Silence) = (text, Silence + (silent ? 1 : 0));
        try
        {
            work();
            return text.ToString();
        }
        finally
        {
            (captured, Silence) = (outer, silence);
        }
    }

    /// <summary>Spells out what Vim cannot show, such as ^A and &lt;80&gt;.</summary>
    /// <param name="keepsLayout">Tabs and line breaks stay, as in <c>:echo</c>.</param>
    internal string Printable(string text, bool keepsLayout)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var shown = new StringBuilder();
        for (ReadOnlySpan<char> rest = text; !rest.IsEmpty;)
        {
            int end = keepsLayout && rest.IndexOfAny("\n\r\t") is >= 0 and int found ? found : rest.Length;
            shown.Append(EscapingBuiltins.ToPrintable(vim, [rest[..end].ToString()]).AsString).Append(rest[end..Math.Min(end + 1, rest.Length)]);
            rest = rest[Math.Min(end + 1, rest.Length)..];
        }

        return shown.ToString();
    }

    /// <param name="isExpected">The error is one that assert_fails() waits for.</param>
    internal void ShowError(VimError error, bool isSilent, bool isExpected)
    {
        if (isSilent ? capturesSilentErrors || captured is null : !isExpected)
        {
            if (captured is not null || redirected is not null)
            {
                Record(Heading(), startsLine: true);
                Record(error.Message, startsLine: true);
            }
        }

        if (!isSilent && !isExpected)
        {
            Remember(error.Message);
            vim.World.ShowError(vim, error);
        }
    }

    /// <summary>Sets whether errors under <c>:silent!</c> reach execute(), and gives the setting before.</summary>
    internal bool CaptureSilentErrors(bool captures)
    {
        (bool before, capturesSilentErrors) = (capturesSilentErrors, captures);
        return before;
    }

    /// <summary>Ends any redirection, and starts one whose text goes to <paramref name="end"/> unless that is null.</summary>
    internal void Redirect(Action<string>? end)
    {
        (StringBuilder? text, Action<string>? earlier) = (redirected, endRedirection);
        (redirected, endRedirection) = (null, null);
        earlier?.Invoke(text!.ToString());
        (redirected, endRedirection) = (end is null ? null : new StringBuilder(), end);
    }

    internal void Save(Snapshot snapshot)
    {
        snapshot.KeepItems(history);
        snapshot.OnRestore(() => (redirected, endRedirection) = (null, null));
    }

    private string Heading() => $"Error detected while processing {CallStack.Describe(vim.Frame)}:\nline {CallStack.Named(vim.Frame).RelativeLine,4}:";

    private void Record(string text, bool startsLine)
    {
        if ((captured ?? redirected) is { } target)
        {
            vim.Budget.CheckSize(target.Append(startsLine ? "\n" : "").Append(text).Length);
        }
    }

    private void Remember(string? text)
    {
        if (text is not null)
        {
            history.RemoveRange(0, history.Count >= HistoryLength ? 1 : 0);
            history.Add(text);
        }
    }
}
