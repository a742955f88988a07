using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>Code from strings, parsed and prepared once for each text.</summary>
internal sealed class StringCache
{
    private const int Capacity = 4096;
    private const int CharactersPerStep = 4;

    private readonly Dictionary<(string Text, int Form), ExpressionNode> expressions = [];
    private readonly Dictionary<(string Text, int Form), Block> commands = [];

    public ExpressionNode Expression(Interpreter vim, string text)
    {
        ParseOptions options = OptionsFor(vim, text, out int form);
        if (!expressions.TryGetValue((text, form), out ExpressionNode? node))
        {
            node = Parser.ParseExpression(text, options, out Diagnostic? error) is { } syntax
                ? new Preparer(Source.Of(text), vim.IsVim9 ? Mode.Vim9 : Mode.Legacy).Expression(syntax)
                : new FailingNode(error!.Number, error.Message);
            Add(expressions, (text, form), node);
        }

        return node;
    }

    public Block Commands(Interpreter vim, string text, bool areLines)
    {
        ParseOptions options = OptionsFor(vim, text, out int form) with { LinesAreSeparate = areLines };
        form = areLines ? -form : form;
        if (!commands.TryGetValue((text, form), out Block? block))
        {
            SyntaxTree tree = Parser.ParseCommands(text, options);
            block = new Preparer(new Source(tree, isFile: false), vim.IsVim9 ? Mode.Vim9 : Mode.Legacy).Body(tree.Root.Body);
            Add(commands, (text, form), block);
        }

        return block;
    }

    /// <summary>The steps are charged on a hit too, so that they do not depend on what ran before.</summary>
    private static ParseOptions OptionsFor(Interpreter vim, string text, out int form)
    {
        vim.Budget.Step(text.Length / CharactersPerStep);
        form = vim.IsVim9 ? 9 : vim.Frame.Version;
        return new ParseOptions(vim.IsVim9 ? Dialect.Vim9 : Dialect.Legacy, vim.Frame.Version);
    }

    private static void Add<T>(Dictionary<(string, int), T> cache, (string, int) key, T code)
    {
        if (cache.Count >= Capacity)
        {
            cache.Clear();
        }

        cache[key] = code;
    }
}
