using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>The commands that say how a script is to be read.</summary>
internal static class ScriptHeaders
{
    private const string VimCompatibility = "aABceFsz";

    public static void StartVim9(Frame frame, ExCommand command)
    {
        ScriptState script = frame.Script;
        if (!frame.IsSourcing)
        {
            throw new VimError(1038, "\"vim9script\" can only be used in a script");
        }

        if (frame.HasRunCommand)
        {
            throw new VimError(1039, "\"vim9script\" must be the first command in a script");
        }

        string[] words = command.Argument.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        if (words is not ([] or ["noclear"]))
        {
            throw words is ["noclear", "noclear", ..] ? new VimError(983, "Duplicate argument: noclear") : Arguments.Invalid(command.Argument);
        }

        if (script.Sourcings > 1 && words is [])
        {
            script.Variables.Clear();
            script.Clearings++;
            Array.ForEach([.. script.Functions.Values], frame.Vim.Functions.Remove);
        }

        script.IsVim9 = true;
        script.AutoloadPrefix = AutoloadPrefixOf(script.Path);
        frame.Version = 4;
        script.SavedCompatibility = frame.Vim.GetOption("cpoptions").AsString;
        frame.Vim.Editor.SetOption("cpoptions", '\0', VimCompatibility);
    }

    /// <summary>After a Vim9 script 'cpoptions' is as it was, unless the script is a vimrc.</summary>
    public static void RestoreCompatibility(Interpreter vim, ScriptState script)
    {
        if (script.SavedCompatibility is { } saved)
        {
            script.SavedCompatibility = null;
            vim.Editor.SetOption("cpoptions", '\0', saved);
        }
    }

    public static string? AutoloadPrefixOf(string path)
    {
        const string Folder = "/autoload/";
        int start = path.LastIndexOf(Folder, StringComparison.Ordinal);
        return start >= 0 && path.EndsWith(".vim", StringComparison.Ordinal) ? path[(start + Folder.Length)..^4].Replace('/', '#') + "#" : null;
    }

    public static void SetVersion(Frame frame, ExCommand command)
    {
        if (!frame.IsSourcing)
        {
            throw new VimError(984, ":scriptversion used outside of a sourced file");
        }

        if (command.IsVim9)
        {
            throw new VimError(1040, "Cannot use :scriptversion after :vim9script");
        }

        frame.Version = !int.TryParse(command.Argument, out int version) || version <= 0 ? throw Arguments.Invalid()
            : version > 4 ? throw new VimError(999, $"scriptversion not supported: {version}")
            : version;
    }

    public static void SetEncoding(Frame frame, ExCommand command)
    {
        if (!frame.IsSourcing)
        {
            throw new VimError(167, ":scriptencoding used outside of a sourced file");
        }

        if (!command.Tree.Root.Body.Contains(command.Syntax) && Converts(command.Argument) && !Utf8.IsAscii(command.Tree.Text.AsSpan(command.Syntax.End)))
        {
            throw frame.Vim.NotModelled(":scriptencoding inside a block");
        }
    }

    /// <summary>The script's text in UTF-8, as its <c>:scriptencoding</c> lines say; null if it is that already.</summary>
    public static string? Decode(Interpreter vim, SyntaxTree tree)
    {
        Statement[] headers = Array.FindAll(tree.Root.Body, statement => statement is RawStatement { Name: "scriptencoding" });
        string text = tree.Text;
        for (int i = headers.Length - 1; i >= 0; i--)
        {
            (int start, int end) = (headers[i].End, i + 1 < headers.Length ? headers[i + 1].Start : text.Length);
            string encoding = tree.Joined(headers[i].ArgumentStart, start);
            if (Converts(encoding) && !Utf8.IsAscii(text.AsSpan(start..end)))
            {
                string part = Encodings.Convert(vim, text[start..end], Encodings.CanonicalName(encoding), "utf-8", lossy: true)
                    ?? throw vim.NotModelled($"text in the encoding {encoding}");
                text = text[..start] + part + text[end..];
            }
        }

        return ReferenceEquals(text, tree.Text) ? null : text;
    }

    private static bool Converts(string encoding) => encoding.Length > 0 && Encodings.CanonicalName(encoding) != "utf-8";
}
