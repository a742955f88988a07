using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

// What a bar means in a def. After some commands Vim does not compile the rest of the line, but leaves it to the interpreter.
internal sealed partial class FunctionChecker
{
    /// <summary>The end of the last line of which the compiler has not seen the rest.</summary>
    private int unseenUntil;

    /// <summary>Checks a statement that the compiler does not see, and says whether it was one.</summary>
    private bool CheckUnseen(Statement statement)
    {
        if (statement.Start >= unseenUntil)
        {
            return false;
        }

        if (statement.End > unseenUntil)
        {
            throw new CompileFailure(statement, 1028, $"Compiling :def function failed: a block cannot start after this bar: {RestOfLine(statement.Start)}");
        }

        result?.Interpreted.Add(statement);
        if (scope is StaticScope && !isSkipping && statement.Any(NeedsCompiler))
        {
            throw new CompileFailure(statement, 121, $"Undefined variable: what follows this bar runs outside the function: {RestOfLine(statement.Start)}");
        }

        return true;
    }

    private bool NeedsCompiler(Node node) =>
        node is Statement { Name: "return" or "break" or "continue" or "var" or "final" or "const" }
        || (node is NameExpr { Scope: '\0' } name && FindLocal(name.Name) is not null);

    private bool IsUnseen(Statement clause) => clause.Start < unseenUntil;

    private void CheckBarAfter(Statement statement)
    {
        var rest = text.AsSpan(Math.Min(statement.End, text.Length)).TrimStart(" \t");
        var isContinued = rest.StartsWith('\n') && rest.TrimStart(" \t\n\\").StartsWith('|');
        if (statement is BlockStatement || !(rest.StartsWith('|') || isContinued))
        {
            return;
        }

        var bar = text.IndexOf('|', statement.End);
        var failsAtBar = statement is { Dialect: Dialect.Vim9, Name: "unlet" or "lockvar" or "unlockvar" }
            || (statement is RawStatement { Dialect: Dialect.Vim9, Name: "put" or "iput" } && statement.ArgumentStart >= statement.End);
        if (failsAtBar && RestOfLine(bar + 1).TrimStart(' ', '\t') is not ("" or ['#', ..]) and var next)
        {
            throw new CompileFailure(statement, 488, $"Trailing characters: {next}");
        }

        if (!IsCompiledUpToBar(statement))
        {
            unseenUntil = EndOfLogicalLine(bar);
        }
    }

    private bool IsCompiledUpToBar(Statement statement) => statement switch
    {
        { Dialect: Dialect.Legacy } => statement.Name == "return",
        { Name: "delfunction" } => false,
        AssignStatement or ExpressionStatement or ExpressionListStatement or VariableListStatement or KeywordStatement or RedirStatement => true,
        { Name: "" or "put" or "iput" } => true,
        { Name: "redir" } when endedRedirection == statement => true,
        _ when isSkipping => false,
        SubstituteStatement substitute => substitute.Replacement is not null,
        { Name: "wincmd" } => !text.AsSpan(statement.ArgumentStart).StartsWith('g'),
        _ => ExCommands.Find(statement.Name) is { Name: not ("read" or "write") } command && command.Has(CommandFlags.Bar),
    };

    private int EndOfLogicalLine(int offset)
    {
        var end = text.IndexOf('\n', offset);
        while (end >= 0 && text.AsSpan(end + 1).TrimStart(" \t") is ['\\', ..] or ['|', not '|', ..])
        {
            end = text.IndexOf('\n', end + 1);
        }

        return end < 0 ? text.Length : end;
    }
}
