using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

// Operands and operators.
internal sealed partial class Preparer
{
    private const int LevelsBetweenStackChecks = 32;

    /// <summary>The left part of a row that has been searched for doubtful dots, so that a long row is searched only once.</summary>
    private Expr? searchedRow;

    public ExpressionNode Expression(Expr expr) =>
        IsCompiled && checks!.CheckOf(expr) is { } check ? new TypeCheckNode(Unchecked(expr), check) : Unchecked(expr);

    private ExpressionNode? Optional(Expr? expr) => expr is null ? null : Expression(expr);

    private ExpressionNode[] Expressions(Expr[] exprs) => Array.ConvertAll(exprs, Expression);

    private ExpressionNode Unchecked(Expr expr)
    {
        bool isDeep = ++nesting % LevelsBetweenStackChecks == 0;
        if (isDeep)
        {
            StackGuardNode.Check();
        }

        ExpressionNode node = expr switch
        {
            NumberExpr number => new ConstantNode(number.Value),
            StringExpr text => new ConstantNode(text.Value),
            FloatExpr number => new ConstantNode(Value.FromFloat(number.Value)),
            BlobExpr blob => new BlobNode(blob.Value),
            NameExpr name => Variable(name),
            CurlyNameExpr curly => Curly(curly),
            InterpolatedStringExpr text => new InterpolationNode(Expressions(text.Parts), mode, isName: false),
            BraceExpr brace => Expression(brace.Inner),
            ParenExpr paren => Expression(paren.Inner),
            OptionExpr option => new OptionNode(option.Scope, option.Name, mode),
            EnvironmentExpr variable => new EnvironmentNode(variable.Name),
            RegisterExpr register => new RegisterNode(register.Register == '@' ? '"' : register.Register),
            ListExpr list => new ListNode(Expressions(list.Items)),
            HeredocExpr heredoc => new ListNode(Expressions(heredoc.Lines)),
            DictExpr dict => new DictNode(Array.ConvertAll(dict.Entries, entry => (Expression(entry.Key), Expression(entry.Value))), mode),
            UnaryExpr unary => DottedSum(unary) ?? Unary(unary),
            BinaryExpr binary => Binary(binary),
            TernaryExpr ternary => Ternary(ternary),
            LambdaExpr lambda => Lambda(lambda),
            CastExpr cast => IsCompiled ? Expression(cast.Operand) : new CastNode(cast.Type, Expression(cast.Operand)),
            IndexExpr or SliceExpr or MemberExpr or CallExpr or MethodCallExpr => Chain(expr),
            _ => new FailingNode(15, $"Invalid expression: \"{source.TextOf(expr)}\""),
        };
        nesting--;
        return isDeep && node is not (ChainNode or ConstantNode) ? new StackGuardNode(node) : node;
    }

    private static Value? Predefined(string name) => name switch
    {
        "true" => Value.True,
        "false" => Value.False,
        "null" => Value.Null,
        "null_string" => Value.NullString,
        "null_list" => Value.NullList,
        "null_dict" => Value.NullDict,
        "null_blob" => Value.NullBlob,
        "null_function" => Value.NullFunction,
        "null_partial" => Value.NullPartial,
        "null_job" => Value.NullJob,
        "null_channel" => Value.NullChannel,
        "null_object" => Value.NullObject,
        "null_class" => Value.NullClass,
        _ => (Value?)null,
    };

    /// <summary>The slot of a def's local, or -1.</summary>
    private int SlotOf(NameExpr name) => IsCompiled && name.Scope == '\0' && locals is not null ? locals.Find(name.Name) : -1;

    private Name NameOf(NameExpr name)
    {
        bool isLocal = legacy is not null && mode == Mode.Legacy && name.Name is [not ('<' or (>= '0' and <= '9')), ..] && !name.Name.Contains('#')
            && (name.Scope == 'l' || (name.Scope == '\0' && !Name.IsOldVimVariableName(name.Name)));
        return new Name(name.Scope, name.Name, mode) { Slot = isLocal ? legacy!.SlotOf(name.Name) : -1 };
    }

    private ExpressionNode Variable(NameExpr syntax)
    {
        if (IsVim9 && syntax.Scope == '\0' && Predefined(syntax.Name) is { } constant)
        {
            return new ConstantNode(constant);
        }

        if (SlotOf(syntax) is >= 0 and int local)
        {
            return new LocalNode(local);
        }

        if (ResolvedMember(syntax) is { } member)
        {
            return new StaticMemberNode(member);
        }

        Name name = NameOf(syntax);
        return syntax switch
        {
            _ when name.Slot >= 0 => new LegacyLocalNode(name, name.Slot),
            { Scope: '\0', Name: "this" or "super" } when IsCompiled => new ThisNode(),
            { Scope: '\0', Name: "_" } when IsVim9 => new FailingNode(1181, "Cannot use an underscore here"),
            { Scope: 's', Name.Length: > 0 } when mode == Mode.Vim9 && source.Tree.Dialect == Dialect.Vim9 && source.IsFile && source.Text[syntax.Start] == 's' =>
                new FailingNode(1268, $"Cannot use s: in Vim9 script: {source.RestOfLine(syntax.Start)}"),
            { Scope: 'a' } when legacy is not null && int.TryParse(syntax.Name, out int number) && syntax.Name != "000" => new ExtraArgumentNode(name, number),
            { Scope: 'a' } when legacy is { IsLambda: false } && Array.FindIndex(legacy.Parameters, parameter => parameter.Name == syntax.Name) is >= 0 and int slot =>
                new LegacyLocalNode(name, slot),
            { Scope: 'v' } when PredefinedVariables.IsFromOutside(syntax.Name) => new OutsideVariableNode(name),
            _ => ScriptVariable(syntax, new NameNode(name, source, syntax.Start)),
        };
    }

    private CurlyNameNode Curly(CurlyNameExpr curly)
    {
        ExpressionNode[] parts = Expressions(curly.Parts);
        return new CurlyNameNode(new InterpolationNode(curly.Scope == '\0' ? parts : [new ConstantNode($"{curly.Scope}:"), .. parts], mode, isName: true), mode);
    }

    private ExpressionNode Unary(UnaryExpr unary)
    {
        ExpressionNode operand = Expression(unary.Operand);
        return unary.Operator == '-' && operand is ConstantNode { Value.IsNumber: true } constant
            ? new ConstantNode(-constant.Value.AsNumber)
            : mode == Mode.Vim9 && unary is { Operator: '!', Operand: not UnaryExpr } && source.Text.AsSpan(0, unary.Start) is not [.., '!'] ? new ScriptNotNode(operand)
            : new UnaryNode(unary.Operator, operand, IsVim9);
    }

    private ExpressionNode Ternary(TernaryExpr ternary) => checks?.ConstantCondition(ternary.Condition) is { } constant
        ? Expression(constant ? ternary.Then : ternary.Else)
        : new TernaryNode(Expression(ternary.Condition), Expression(ternary.Then), Expression(ternary.Else), IsVim9);

    private ExpressionNode Binary(BinaryExpr binary) => binary.Operator switch
    {
        BinaryOperator.Falsy => new FalsyNode(Expression(binary.Left), Expression(binary.Right)),
        BinaryOperator.Or or BinaryOperator.And => new LogicalNode(binary.Operator == BinaryOperator.Or, Expression(binary.Left), Expression(binary.Right), IsVim9),
        > BinaryOperator.NotEqual and <= BinaryOperator.IsNot when ComparesWithSpecial(binary) =>
            new SpecialComparisonNode(Expression(binary.Left), Expression(binary.Right)),
        <= BinaryOperator.IsNot => new ComparisonNode(binary.Operator, binary.Case, Expression(binary.Left), Expression(binary.Right), mode),
        >= BinaryOperator.Add when DottedSum(binary) is { } sum => sum,
        BinaryOperator.Concat => Concatenation(binary),
        _ => new ArithmeticNode(binary.Operator, Expression(binary.Left), Expression(binary.Right), mode),
    };

    /// <summary>One side is known to be null or none, and the other to be something else. Vim folds two literals by other rules.</summary>
    private bool ComparesWithSpecial(BinaryExpr binary) => IsCompiled && (checks?.TypeOf(binary.Left), checks?.TypeOf(binary.Right)) is ({ } left, { } right)
        && (left.Kind == TypeKind.Special) != (right.Kind == TypeKind.Special) && !left.IsAnyOrUnknown && !right.IsAnyOrUnknown
        && !(IsLiteral(binary.Left) && IsLiteral(binary.Right));

    private static bool IsLiteral(Expr expr) => expr is StringExpr or NumberExpr or FloatExpr or BlobExpr or NameExpr { Scope: 'v' }
        || (expr is NameExpr name && Predefined(name.Name) is not null) || (expr is ParenExpr paren && IsLiteral(paren.Inner));

    private ConcatNode Concatenation(BinaryExpr last)
    {
        var parts = new List<Expr>();
        Expr first = last;
        for (; first is BinaryExpr { Operator: BinaryOperator.Concat } link; first = link.Left)
        {
            parts.Add(link.Right);
        }

        parts.Add(first);
        parts.Reverse();
        return new ConcatNode(Expressions([.. parts]), mode);
    }

    /// <summary>The row of operands, if a dot in one of them would group them otherwise by being a concatenation.</summary>
    private DottedSumNode? DottedSum(Expr root)
    {
        bool wasSearched = root == searchedRow;
        searchedRow = (root as BinaryExpr)?.Left is BinaryExpr { Operator: >= BinaryOperator.Add } left ? left : null;
        if (IsVim9 || wasSearched)
        {
            return null;
        }

        var row = new List<(BinaryOperator Operator, string Signs, Expr Operand)>();
        var pending = new Stack<(BinaryOperator Operator, Expr Operand)>([(BinaryOperator.Concat, root)]);
        while (pending.TryPop(out var next))
        {
            if (next.Operand is BinaryExpr { Operator: >= BinaryOperator.Add } binary)
            {
                pending.Push((binary.Operator, binary.Right));
                pending.Push((next.Operator, binary.Left));
                continue;
            }

            string signs = string.Empty;
            for (; next.Operand is UnaryExpr unary; next.Operand = unary.Operand)
            {
                signs = unary.Operator + signs;
            }

            row.Add((next.Operator, signs, next.Operand));
        }

        bool Regroups(int i) => HasDoubtfulDot(row[i].Operand)
            && (row[i].Signs.Length > 0 || row[i].Operator != BinaryOperator.Concat || (i + 1 < row.Count && row[i + 1].Operator >= BinaryOperator.Multiply));
        return Enumerable.Range(0, row.Count).Any(Regroups)
            ? new DottedSumNode([.. row.Select(item => new DottedSumNode.Operand(item.Operator, item.Signs, Expression(item.Operand)))])
            : null;
    }

    private static bool HasDoubtfulDot(Expr? link)
    {
        while (link is not (null or MemberExpr { MayBeConcat: true }))
        {
            link = LinkBefore(link);
        }

        return link is not null;
    }
}
