using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

// Assignments and the places that they set.
internal sealed partial class Preparer
{
    public PlaceNode Place(Expr place) => Place(place, null);

    private static Expr? ContainerOf(Expr place) => place switch
    {
        IndexExpr index => index.Target,
        SliceExpr slice => slice.Target,
        MemberExpr member => member.Target,
        _ => null,
    };

    private StatementNode Assignment(AssignStatement statement)
    {
        Declaration declaration = statement.Name switch { "var" => Declaration.Var, "final" => Declaration.Final, "const" => Declaration.Const, _ => Declaration.None };
        AssignOperator op = statement.Operator switch
        {
            AssignOperator.None or AssignOperator.Heredoc => AssignOperator.Assign,
            AssignOperator.Increment => AssignOperator.Add,
            AssignOperator.Decrement => AssignOperator.Subtract,
            var other => other,
        };
        Target first = statement.Targets.Items[0];
        if (statement.Operator == AssignOperator.None && MissingValue(statement, declaration) is { } missing)
        {
            return missing;
        }

        if (mode == Mode.Vim9 && MisusedDeclaration(statement, first) is { } misused)
        {
            return misused;
        }

        ExpressionNode value = statement.Value is { } written ? Expression(written)
            : statement.Operator == AssignOperator.None ? new DefaultValueNode(first.Type!, checks?.TypeOf(first))
            : new ConstantNode(1);
        if (IsCompiled && op != AssignOperator.Assign && !statement.Targets.IsUnpack)
        {
            value = Updated(first, op, value, checks!.TypeOf(statement.Value ?? first.Place));
            op = AssignOperator.Assign;
        }

        Targets targets = TargetsOf(statement.Targets, declaration != Declaration.None, op);
        var how = new Assignment(declaration, IsCompiled ? AssignOperator.Assign : op, (statement.Access & MemberModifiers.Export) != 0);
        var node = new AssignNode(targets, value, how);
        return mode == Mode.Vim9 && statement is { Name: "", Operator: < AssignOperator.Increment, Targets.IsUnpack: false }
            && first.Place is NameExpr { Scope: '\0' } name && !name.Name.Contains('#')
            ? new BareAssignNode(NameOf(name), Locate(node, statement, "var"), source.RestOfLine(statement.Start))
            : node;
    }

    private static FailingStatementNode? MissingValue(AssignStatement statement, Declaration declaration) => declaration switch
    {
        Declaration.Final => new(1125, "Final requires a value"),
        Declaration.Const => new(1021, "Const requires a value"),
        _ when statement.Targets.IsUnpack => new(1080, "Invalid assignment"),
        _ when statement.Targets.Items[0].Type is null => new(1022, "Type or initialization required"),
        _ => null,
    };

    private FailingStatementNode? MisusedDeclaration(AssignStatement statement, Target first) => first switch
    {
        _ when statement is { Name: "var", Operator: >= AssignOperator.Add } => new(1020, $"Cannot use an operator on a new variable: {source.TextOf(first.Place)}"),
        { Type: not null, Place: NameExpr { Scope: 'g' or 'b' or 'w' or 't' } } when statement.Name != "var" =>
            new(1304, $"Cannot use type with this variable: {source.RestOfLine(first.Start)}"),
        _ => null,
    };

    /// <summary>Compiled code reads the place, computes, and stores. Only two declared lists are joined in place, and Vim does not find an imported variable.</summary>
    private UpdateNode Updated(Target target, AssignOperator op, ExpressionNode operand, VimType? operandType) => new(
        CompoundAssignment.OperatorOf(op),
        target.Place is MemberExpr { Target: NameExpr { Scope: '\0' } root } item && SlotOf(root) < 0 && scope!.FindImport(root.Name) is not null
            ? new FailingNode(121, $"Undefined variable: {item.Name}")
            : Unchecked(target.Place),
        operand,
        inPlace: checks!.TypeOf(target)?.Kind == TypeKind.List && operandType?.Kind == TypeKind.List);

    private Targets TargetsOf(TargetList list, bool declares, AssignOperator op) =>
        new(Array.ConvertAll(list.Items, target => IsCompiled ? CompiledTarget(target, declares, op) : Place(target.Place, target.Type)), list.IsUnpack, list.HasRest, mode);

    private PlaceNode CompiledTarget(Target target, bool declares, AssignOperator op)
    {
        if (target.Place is NameExpr { Scope: '\0' } name && (declares || name.Name == "_") && !name.Name.Contains('#'))
        {
            locals!.Declare(name.Name);
        }

        PlaceNode place = Place(target.Place);
        VimType? type = checks!.TypeOf(target);
        RunTimeCheck? check = checks.CheckOf(target);
        if (op != AssignOperator.Assign)
        {
            place = new UpdatedPlace(place, CompoundAssignment.OperatorOf(op), Unchecked(target.Place));
        }

        bool stamps = type is { IsContainer: true } && target.Place is NameExpr && (target.Type is not null || !type.Member.IsAnyOrUnknown);
        return check is not null || stamps || type?.Kind is TypeKind.Bool or TypeKind.Float ? new TypedPlace(place, type, check) : place;
    }

    private PlaceNode Place(Expr place, TypeSyntax? type)
    {
        if (!IsCompiled)
        {
            return InterpretedPlace(place, type);
        }

        if (place is NameExpr { Scope: '\0' } name && SlotOf(name) is >= 0 and int slot)
        {
            return new LocalPlace(name.Name, slot);
        }

        if (MemberPlace(place) is { } member)
        {
            return member;
        }

        if (ContainerOf(place) is not { } container || InterpretedPlace(place, null) is not ItemPlace walk)
        {
            return InterpretedPlace(place, null);
        }

        Name? import = container is NameExpr { Scope: '\0' } root && SlotOf(root) < 0 ? NameOf(root) : null;
        return new CompiledItemPlace(Unchecked(container), SubscriptOf(place), walk, import);
    }

    private PlaceNode InterpretedPlace(Expr place, TypeSyntax? type)
    {
        string text = source.TextOf(place);
        switch (place)
        {
            case NameExpr { Scope: 's' } when type is null && mode == Mode.Vim9 && source.Tree.Dialect == Dialect.Vim9 && source.IsFile:
                return new InvalidPlace(text, 1268, $"Cannot use s: in Vim9 script: {source.RestOfLine(place.Start)}");
            case NameExpr name:
                return new VariablePlace(text, NameOf(name), null) { Type = type };
            case CurlyNameExpr curly:
                return new VariablePlace(text, null, Curly(curly));
            case OptionExpr option:
                return new OptionPlace(text, option.Scope, option.Name);
            case EnvironmentExpr variable:
                return new EnvironmentPlace(text, variable.Name);
            case RegisterExpr register:
                return new RegisterPlace(text, register.Register == '@' ? '"' : register.Register);
        }

        var subscripts = new List<Subscript>();
        Expr root = place;
        for (; ContainerOf(root) is { } container; root = container)
        {
            subscripts.Insert(0, SubscriptOf(root));
        }

        return subscripts.Count == 0 ? new InvalidPlace(text, 475, $"Invalid argument: {text}") : InterpretedPlace(root, null) switch
        {
            VariablePlace variable => new ItemPlace(text, variable, IsCompiled && root is NameExpr { Scope: '\0' } local ? SlotOf(local) : -1, [.. subscripts], mode),
            InvalidPlace invalid => invalid,
            _ => new InvalidPlace(text, 18, "Unexpected characters in :let"),
        };
    }

    private Subscript SubscriptOf(Expr place) => place switch
    {
        MemberExpr member => new Subscript(member.Name, null, null, IsRange: false),
        IndexExpr index => new Subscript(null, Expression(index.Index), null, IsRange: false),
        _ => new Subscript(null, Optional(((SliceExpr)place).From), Optional(((SliceExpr)place).To), IsRange: true),
    };
}
