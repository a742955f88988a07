using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>What exists() answers.</summary>
internal static class Existence
{
    public static int Of(Frame frame, string what)
    {
        Interpreter vim = frame.Vim;
        int answer = what switch
        {
            [] => 0,
            ['$', .. var name] => vim.Environment.ContainsKey(name) ? 1 : 0,
            ['?', .. var name] => Analysis.BuiltinTable.Find(name) is null ? 0 : 1,
            ['*', .. var name] => HasFunction(frame, name) ? 1 : 0,
            [':' or '#' or '&' or '+', ..] => vim.Editor.Exists(what),
            _ => HasVariable(frame, what) ? 1 : 0,
        };
        return answer != 0 || !vim.World.Exists(vim, what) ? answer : what[0] == ':' ? 2 : 1;
    }

    /// <summary>Reads a variable's name with its subscripts, and gives the text after them.</summary>
    public static PlaceNode? ParsePlace(Frame frame, string text, out string rest)
    {
        int end = PathEnd(text);
        rest = text[end..];
        Mode mode = frame.Current.Mode == Mode.Legacy ? Mode.Legacy : Mode.Vim9;
        var options = new ParseOptions(mode == Mode.Legacy ? Dialect.Legacy : Dialect.Vim9, Math.Max(2, frame.Version));
        return Parser.ParseExpression(text[..end], options, out _) is { } syntax and (NameExpr or CurlyNameExpr or MemberExpr or IndexExpr or SliceExpr)
            ? new Preparer(Source.Of(text), mode).Place(syntax)
            : null;
    }

    private static int PathEnd(string text)
    {
        int end = 0;
        for (int depth = 0; end < text.Length; end++)
        {
            char c = text[end];
            if (depth == 0 && !char.IsAsciiLetterOrDigit(c) && c is not ('_' or '#' or '.' or '[' or '{') && !(c == ':' && end == 1))
            {
                break;
            }

            depth += c is '[' or '{' ? 1 : c is ']' or '}' ? -1 : 0;
        }

        return end;
    }

    private static bool HasFunction(Frame frame, string text)
    {
        text = (text.IndexOf('(', text.LastIndexOf('}') + 1) is >= 0 and int open ? text[..open] : text).TrimEnd();
        if (text.Contains('{'))
        {
            return ParsePlace(frame, text, out _) is VariablePlace curly && frame.Vim.Functions.Find(frame, curly.NameIn(frame)) is not null;
        }

        if (text.AsSpan().ContainsAny('.', '['))
        {
            return TryEvaluate(frame, text) is { IsFunc: true } value && frame.Vim.Functions.Resolve(value.AsFunc) is not null;
        }

        Name name = Name.Parse(text, frame.Current.Mode);
        if (name.Scope == 's' && text[0] == 's' && name.Mode != Mode.Legacy && frame.Script.IsVim9)
        {
            throw new VimError(1268, $"Cannot use s: in Vim9 script: {text}");
        }

        return name.Find(frame) is { Value.IsFunc: true } variable
            ? frame.Vim.Functions.Resolve(variable.Value.AsFunc) is not null
            : frame.Vim.Functions.Find(frame, name) is not null || BuiltinFunction.Find(text) is not null;
    }

    private static bool HasVariable(Frame frame, string text)
    {
        text = text.TrimEnd();
        if (text.Length == 0 || PathEnd(text) < text.Length && !text.Contains('(') || char.IsAsciiDigit(text[0]))
        {
            return false;
        }

        if (text.AsSpan().ContainsAny(".[{("))
        {
            return TryEvaluate(frame, text) is not null;
        }

        Name name = Name.Parse(text, frame.Current.Mode);
        return name.IsAutoload ? (name.Find(frame) ?? name.AskWorld(frame)) is not null : name.TryRead(frame, out _) || name.FindImport(frame) is not null;
    }

    private static Value? TryEvaluate(Frame frame, string text)
    {
        int version = frame.Version;
        frame.Version = Math.Max(2, version);
        ExpressionNode expression = frame.Vim.PrepareExpression(text);
        frame.Version = version;
        try
        {
            return expression.Evaluate(frame);
        }
        catch (VimError error) when (error.ExceptionText is null && error.Number < 1300)
        {
            // Vim keeps quiet about what is missing, but not about misusing a class.
            return null;
        }
    }
}
