namespace Vim9ify.Syntax;

/// <summary>
/// Nests a flat run of commands into blocks. Vim runs no part of a block whose header is bad, so such a block becomes one
/// ErrorStatement. A bad elseif or catch becomes a clause without a condition that holds the error.
/// </summary>
internal sealed class BlockBuilder(ErrorLog errors, int outerDepth, bool isCompiled)
{
    private readonly List<OpenBlock> open = [];
    private readonly List<Statement> statements = [];

    public int Depth => outerDepth + open.Count;

    public bool IsAtTop => open.Count == 0;

    public bool IsInBraces => open.Exists(block => block.Kind == "{");

    public void Add(Statement statement)
    {
        switch (statement.Name)
        {
            case "if" or "while" or "for" or "try" or "{":
                if (Depth >= Parser.MaxDepth)
                {
                    throw new TooDeepException(statement.Start);
                }

                open.Add(new OpenBlock(statement, statements.Count, errors.Count));
                break;
            case "elseif" or "else":
                AddClause(statement, "if", statement.Name == "else" ? 581 : 582);
                break;
            case "catch" or "finally":
                AddClause(statement, "try", statement.Name == "catch" ? 603 : 606);
                break;
            case "endif" or "endwhile" or "endfor" or "endtry" or "}" when statement is KeywordStatement closer:
                Close(closer);
                break;
            default:
                statements.Add(statement);
                break;
        }
    }

    /// <summary>Ends the blocks that are still open, and gives the outermost statements.</summary>
    public Statement[] Finish()
    {
        AbandonDownTo(0);
        return [.. statements];
    }

    private void AddClause(Statement clause, string kind, int withoutBlock)
    {
        if (!Reach(kind))
        {
            Reject(clause, withoutBlock);
            return;
        }

        var block = open[^1];
        int misplaced = (block.Clauses is [.., var last] ? last.Name : "", clause.Name) switch
        {
            ("else", "else") => 583,
            ("else", "elseif") => 584,
            ("finally", "catch") => 604,
            ("finally", "finally") => 607,
            _ => 0,
        };
        if (misplaced != 0)
        {
            Reject(clause, misplaced);
            return;
        }

        EndBody(block);
        block.Clauses ??= [];
        if (clause is BlockStatement good)
        {
            block.Clauses.Add(good);
            return;
        }

        BlockStatement holder = clause.Name switch { "catch" => new CatchClause(), "finally" => new FinallyClause(), _ => new ElseClause() };
        (holder.Name, holder.Dialect) = (clause.Name, clause.Dialect);
        holder.Start = holder.End = holder.HeaderEnd = holder.NameStart = holder.NameEnd = holder.ArgumentStart = clause.Start;
        block.Clauses.Add(holder);
        statements.Add(clause);
    }

    private void Close(KeywordStatement closer)
    {
        string kind = closer.Name == "}" ? "{" : closer.Name[3..];
        if (open is [.., { Kind: "while" or "for" } loop] && kind is "while" or "for" && loop.Kind != kind && closer.Dialect == Dialect.Legacy)
        {
            Reject(closer, kind == "for" ? 732 : 733);
            EndBlock(null);
        }
        else if (Reach(kind))
        {
            EndBlock(closer);
        }
        else
        {
            Reject(closer, kind switch { "if" => 580, "try" => 602, "{" => isCompiled ? 1025 : 1128, _ => 588 });
        }
    }

    /// <summary>Makes the nearest block of a kind the innermost one, if there is any.</summary>
    private bool Reach(string kind)
    {
        int index = open.Count - 1;
        while (index >= 0 && open[index].Kind != kind)
        {
            index--;
        }

        if (index >= 0)
        {
            AbandonDownTo(index + 1);
        }

        return index >= 0;
    }

    private void AbandonDownTo(int count)
    {
        while (open.Count > count)
        {
            var block = open[^1];
            EndBlock(null);
            int number = block.Kind switch { "if" => 171, "try" => 600, "{" => 1026, _ => 170 };
            errors.AddStructure(new Diagnostic(block.Header is ErrorStatement bad ? bad.End : block.Header.Start, number, SyntaxMessages.Format(number, ["end" + block.Kind], "")));
        }
    }

    private void Reject(Statement statement, int number)
    {
        string opener = statement.Name == "endfor" ? "for" : "while";
        var error = new Diagnostic(statement.Start, number, SyntaxMessages.Format(number, [statement.Name, opener], ""));
        errors.AddStructure(error);
        statements.Add(new ErrorStatement
        {
            Error = error,
            Start = statement.Start,
            End = statement.End,
            Name = statement.Name,
            NameStart = statement.NameStart,
            NameEnd = statement.NameEnd,
            ArgumentStart = statement.ArgumentStart,
            Dialect = statement.Dialect,
        });
    }

    private void EndBody(OpenBlock block)
    {
        var body = new Statement[statements.Count - block.FirstStatement];
        statements.CopyTo(block.FirstStatement, body, 0, body.Length);
        statements.RemoveRange(block.FirstStatement, body.Length);
        var owner = block.Clauses is [.., var clause] ? clause : block.Header;
        owner.End = body is [.., var last] ? last.End : owner.End;
        _ = owner switch
        {
            IfStatement part => part.Body = body,
            ElseClause part => part.Body = body,
            WhileStatement part => part.Body = body,
            ForStatement part => part.Body = body,
            TryStatement part => part.Body = body,
            CatchClause part => part.Body = body,
            FinallyClause part => part.Body = body,
            ScopeStatement part => part.Body = body,
            _ => body,
        };
    }

    private void EndBlock(KeywordStatement? closer)
    {
        var block = open[^1];
        open.RemoveAt(open.Count - 1);
        EndBody(block);
        var header = block.Header;
        header.End = closer?.End ?? (block.Clauses is [.., var last] ? last.End : header.End);
        switch (header)
        {
            case IfStatement statement:
                statement.Alternatives = block.Clauses is null ? [] : [.. block.Clauses.OfType<ElseClause>()];
                statement.Closer = closer;
                break;
            case TryStatement statement:
                statement.Catches = block.Clauses is null ? [] : [.. block.Clauses.OfType<CatchClause>()];
                statement.Finally = block.Clauses?[^1] as FinallyClause;
                statement.Closer = closer;
                break;
            case WhileStatement statement:
                statement.Closer = closer;
                break;
            case ForStatement statement:
                statement.Closer = closer;
                break;
            case ScopeStatement statement:
                (statement.Name, statement.IsClosed) = ("", closer is not null);
                break;
            default:
                errors.Truncate(Math.Min(block.ErrorCount, errors.Count));
                break;
        }

        statements.Add(header);
    }

    private sealed record OpenBlock(Statement Header, int FirstStatement, int ErrorCount)
    {
        public string Kind { get; } = Header.Name;

        public List<BlockStatement>? Clauses { get; set; }
    }
}
