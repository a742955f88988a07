using System.Text;
using Vim9ify.Cli.Files;

namespace Vim9ify.Cli.Terminal;

/// <summary>Buffered standard output or standard error, in UTF-8, with colours where they are wanted.</summary>
internal sealed class Screen(Stream stream, bool isTerminal, bool hasColor)
{
    public Stream Stream { get; } = new BufferedStream(stream, 1 << 16);

    public bool IsTerminal => isTerminal;

    public bool HasColor => hasColor;

    /// <param name="when">The value of --color.</param>
    public static Screen ForOutput(Host host, string when) => For(host, host.Output, host.OutputIsTerminal, when);

    public static Screen ForErrors(Host host, string when) => For(host, host.Errors, host.ErrorsIsTerminal, when);

    /// <summary>Text from a script or a file name goes through <see cref="SafeText"/> first.</summary>
    public void Write(string text, string style = Style.None) =>
        Stream.Write(Encoding.UTF8.GetBytes(hasColor && style != Style.None && text.Length > 0 ? $"\e[{style}m{text}\e[0m" : text));

    public void WriteLine(string text = "", string style = Style.None)
    {
        Write(text, style);
        Stream.WriteByte((byte)'\n');
    }

    /// <summary>The exact bytes, except on a terminal, which would obey the control characters among them.</summary>
    public void WriteScript(byte[] bytes)
    {
        if (!isTerminal)
        {
            Stream.Write(bytes);
            return;
        }

        foreach (string line in FileForm.Readable(bytes).TrimEnd('\n').Split('\n'))
        {
            WriteLine(SafeText.Line(line));
        }
    }

    public void Flush() => Stream.Flush();

    private static Screen For(Host host, Stream stream, bool isTerminal, string when) => new(
        stream,
        isTerminal,
        when == "always" || (when == "auto" && isTerminal && string.IsNullOrEmpty(host.Variable("NO_COLOR")) && host.Variable("TERM") != "dumb"));
}
