using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>The running frames as Vim's messages name them.</summary>
internal static class CallStack
{
    /// <summary>The nearest line of a file, which for code in a string is the command that runs it.</summary>
    public static Place? PlaceOf(Frame? frame)
    {
        while (frame is { Line: 0 })
        {
            frame = frame.Caller;
        }

        return frame is null ? null : new Place(frame.Script.Path, frame.Line);
    }

    /// <summary>The frame itself, or for a user command or an option's expression the one that runs it.</summary>
    public static Frame Named(Frame frame)
    {
        while (frame is { Function: null, IsSourcing: false, Title: null, Caller: { } caller })
        {
            frame = caller;
        }

        return frame;
    }

    /// <summary>An error in a lambda or a def is laid to the command that called it, unless compiled code has a <c>:try</c> for it.</summary>
    public static string CommandInErrors(Frame frame)
    {
        while (frame.Current.CommandInErrors is null && !(frame.Function is DefFunction && frame.Vim.TryLevel > frame.Entry.TryLevel))
        {
            frame = frame.Caller!;
        }

        return frame.Current.CommandInErrors ?? string.Empty;
    }

    /// <summary>The scripts, functions and autocommands that are running, outermost first.</summary>
    public static List<Frame> Frames(Frame innermost)
    {
        var frames = new List<Frame>();
        for (Frame frame = Named(innermost); frame.Caller is { } caller; frame = Named(caller))
        {
            frames.Add(frame);
        }

        frames.Reverse();
        return frames;
    }

    /// <param name="compiling">The function that the innermost frame is compiling.</param>
    public static string Describe(Frame innermost, string? compiling) => compiling is null
        ? Describe(innermost)
        : $"{Describe(innermost, withLastLine: true)}..{(Named(innermost).Function is null ? "function " : "")}{compiling}";

    public static string Describe(Frame innermost, bool withLastLine = false)
    {
        List<Frame> frames = Frames(innermost);
        var text = new StringBuilder(frames.Count > 0 ? "command line" : "");
        string lastKind = "";
        foreach (Frame frame in frames)
        {
            string kind = frame.Function is not null ? "function " : frame.IsSourcing ? "script " : "";
            text.Append("..").Append(kind == lastKind ? "" : kind).Append(NameOf(frame));
            text.Append((withLastLine || frame != frames[^1]) && frame.RelativeLine > 0 ? $"[{frame.RelativeLine}]" : "");
            lastKind = kind;
        }

        return text.ToString();
    }

    public static string Expand(Frame innermost, string item)
    {
        Frame frame = Named(innermost);
        return item switch
        {
            "<sfile>" when frame.IsSourcing => frame.Script.Path,
            "<sfile>" when frame.Function is not null && innermost.Vim.IsVim9 => throw new VimError(1245, "Cannot expand <sfile> in a Vim9 function"),
            "<sfile>" => Describe(frame),
            "<script>" => frame.Script.Path,
            "<stack>" => Describe(frame, withLastLine: true),
            "<slnum>" => frame.RelativeLine > 0 ? $"{frame.RelativeLine}" : "",
            "<sflnum>" => frame.Line > 0 ? $"{frame.Line}" : "",
            _ => innermost.Script.Id > 0 ? innermost.Script.Prefix : "",
        };
    }

    private static string NameOf(Frame frame) =>
        (frame.Function as MethodFunction)?.NameIn(frame.This.AsObject) ?? frame.Function?.Name ?? frame.Title ?? frame.Script.Path;
}
