using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

// Declarations and assignments.
internal sealed partial class FunctionChecker
{
    private void CheckAssignment(AssignStatement assignment)
    {
        if (assignment.Name == "let")
        {
            throw new CompileFailure(assignment, 1126, "Cannot use :let in Vim9 script");
        }

        if (isSkipping)
        {
            return;
        }

        var targets = assignment.Targets;
        if (!targets.IsUnpack)
        {
            if (targets.Items[0].Place is NameExpr { Scope: '\0', Name: "_" })
            {
                throw new CompileFailure(targets, 1181, "Cannot use an underscore here");
            }

            RequireKnownTarget(assignment);
            CheckTarget(assignment, targets.Items[0], null, 0);
            return;
        }

        var list = CheckUnpackedList(assignment);
        for (var i = 0; i < targets.Items.Length; i++)
        {
            if (targets.Items[i].Place is not NameExpr { Scope: '\0', Name: "_" })
            {
                var isRest = targets.HasRest && i == targets.Items.Length - 1;
                CheckTarget(assignment, targets.Items[i], Operand.Of(isRest ? list : list.Member), i + 1);
            }
        }
    }

    /// <summary>Without a variable of that name, Vim takes the first word of a bare assignment for a command.</summary>
    private void RequireKnownTarget(AssignStatement assignment)
    {
        if (assignment is { Name: "", Operator: < AssignOperator.Increment, Targets.Items: [{ Place: NameExpr { Scope: '\0' } name }] }
            && !IsVariable(name.Name) && !name.Name.Contains('#'))
        {
            var line = RestOfLine(name.Start);
            throw ExCommands.Find(name.Name)?.Name is "append" or "change" or "insert" or "k" or "t" or "xit"
                ? new CompileFailure(name, 1100, $"Command not supported in Vim9 script (missing :var?): {line}")
                : new CompileFailure(name, 476, $"Invalid command: {line}");
        }
    }

    private VimType CheckUnpackedList(AssignStatement assignment)
    {
        var expr = assignment.Value ?? throw new CompileFailure(assignment, 1080, "Invalid assignment");
        var value = Check(expr);
        if (value.Kind == TypeKind.Void)
        {
            throw VoidValue(expr);
        }

        var list = Need(value, VimType.ListOfAny, expr).Type;
        var needed = assignment.Targets.Items.Length - (assignment.Targets.HasRest ? 1 : 0);
        if (value.ItemCount is { } count && (assignment.Targets.HasRest ? count < needed : count != needed))
        {
            throw new CompileFailure(expr, 1093, $"Expected {needed} items but got {count}");
        }

        return list;
    }

    private static CompileFailure VoidValue(Node at) => new(at, 1031, "Cannot use void value");

    private void CheckTarget(AssignStatement assignment, Target target, Operand? unpacked, int position)
    {
        var isDeclaration = assignment.Name is "var" or "const" or "final";
        var destination = FindDestination(target.Place, isDeclaration ? assignment.Name : "");
        if (target.Type is not null && !isDeclaration && target.Place is NameExpr { Scope: 'g' or 'b' or 'w' or 't' })
        {
            throw CannotDeclare(target.Place, destination.Name);
        }

        if (target.Type is not null && isDeclaration && destination.Root is not OptionExpr)
        {
            var declared = scope.Resolve(target.Type);
            destination = destination with { RootType = declared, ValueType = declared };
        }

        if (assignment.Operator == AssignOperator.Concat && destination is { Depth: 0, RootType.Kind: not (TypeKind.String or TypeKind.Any) })
        {
            throw new CompileFailure(target, 1019, "Can only concatenate to string");
        }

        if (destination.IsNew)
        {
            CheckNewLocal(assignment, target, destination, unpacked, position);
            return;
        }

        if (isDeclaration && destination.Depth > 0)
        {
            throw IndexInDeclaration(target);
        }

        RequireAssignable(destination);
        RequireInitializer(assignment, hasType: target.Type is not null && destination.Root is not OptionExpr);
        Record(target, destination.ValueType);
        if (assignment.Operator >= AssignOperator.Add)
        {
            CheckCurrentValue(destination, assignment);
        }

        Node source = unpacked is null ? assignment.Value ?? (Node)target : target;
        var value = unpacked ?? (assignment.Value is null ? Operand.Folded(1) : Check(assignment.Value));
        var stored = assignment.Operator == AssignOperator.Heredoc ? value : CheckStoredValue(assignment, destination, value, source, position);
        if (assignment.Operator >= AssignOperator.Add)
        {
            CheckCompound(assignment.Operator, destination.ValueType, stored, source);
        }

        CheckSubscript(destination, value.Type, source);
    }

    private static CompileFailure IndexInDeclaration(Node at) => new(at, 1087, "Cannot use an index when declaring a variable");

    private static void RequireInitializer(AssignStatement assignment, bool hasType)
    {
        if (assignment.Operator == AssignOperator.None && (assignment.Name != "var" || !hasType))
        {
            throw assignment.Name switch
            {
                "final" => new CompileFailure(assignment, 1125, "Final requires a value"),
                "const" => new CompileFailure(assignment, 1021, "Const requires a value"),
                _ => new CompileFailure(assignment, 1022, "Type or initialization required"),
            };
        }
    }

    private void CheckNewLocal(AssignStatement assignment, Target target, Destination destination, Operand? unpacked, int position)
    {
        var name = destination.Name;
        if (assignment.Operator >= AssignOperator.Add)
        {
            throw new CompileFailure(target, 1020, $"Cannot use an operator on a new variable: {name}");
        }

        if (assignment.Name is not ("var" or "const" or "final"))
        {
            throw UnknownVariable(destination);
        }

        var type = destination.RootType;
        if (type.Kind == TypeKind.Func)
        {
            NameRules.RequireFuncrefName(name, target);
        }

        if (destination.Depth > 0)
        {
            throw IndexInDeclaration(target);
        }

        RequireInitializer(assignment, target.Type is not null);
        if (assignment.Value is not null)
        {
            Node source = unpacked is null ? assignment.Value : target;
            var value = unpacked ?? Check(assignment.Value);
            RequireValue(value.Type, source);
            if (value.Kind == TypeKind.Func)
            {
                NameRules.RequireFuncrefName(name, target);
            }

            if (target.Type is not null)
            {
                Need(value, type, source, position, isVariable: true, value.IsLiteral);
            }
            else
            {
                type = value.Kind == TypeKind.Void ? throw VoidValue(source) : Inferred(value.Type);
            }
        }

        Declare(name, type, assignment.Name == "const" ? Mutability.Const : assignment.Name == "final" ? Mutability.Final : Mutability.Variable, target);
        Record(target, type);
    }

    private static VimType Inferred(VimType type) =>
        type == VimType.EmptyList ? VimType.ListOfAny : type == VimType.EmptyDict ? VimType.DictOfAny : type == VimType.Unknown ? VimType.Any : type;

    private Operand CheckStoredValue(AssignStatement assignment, Destination destination, Operand value, Node source, int position)
    {
        RequireValue(value.Type, source);
        var expected = destination.ValueType;
        if (destination.Local is null)
        {
            var takesNumber = expected.Kind == TypeKind.Float || destination.Root is RegisterExpr { Register: '#' };
            return takesNumber && value.Kind == TypeKind.Number ? value : Need(value, expected, source);
        }

        if (value.Kind == TypeKind.Func && destination.Depth == 0)
        {
            NameRules.RequireFuncrefName(destination.Name, destination.Place);
        }

        return assignment.Operator != AssignOperator.Assign
            ? value
            : Need(value, destination.Place is SliceExpr ? destination.RootType : expected, source, position, isVariable: true, value.IsLiteral);
    }

    private void CheckCurrentValue(Destination destination, AssignStatement assignment)
    {
        if (destination is { Depth: 0, RootType.Kind: TypeKind.Object })
        {
            throw new CompileFailure(destination.Place, 1411, $"Missing dot after object \"{destination.Name}\"");
        }

        if (destination.Place is SliceExpr)
        {
            throw new CompileFailure(assignment, 1183, $"Cannot use a range with an assignment operator: {RestOfLine(destination.Place.Start)}");
        }

        if (destination.Place is IndexExpr)
        {
            Check(destination.Place);
        }
        else if (destination is { Depth: > 0, Place: MemberExpr member } && Check(member.Target) is { Kind: not (TypeKind.Class or TypeKind.Object) } container
            && !container.Type.IsAnyOrUnknown)
        {
            CheckIndex(container, member.Target, Operand.Of(VimType.String), member);
        }
        else if (destination is { Depth: 0, RootType.Kind: TypeKind.Class })
        {
            RequireValue(destination.RootType, destination.Place);
        }
    }

    private void CheckCompound(AssignOperator operation, VimType current, Operand value, Node source)
    {
        if (operation == AssignOperator.Concat)
        {
            RequireText(value.Type, source);
            return;
        }

        if (current.Kind != TypeKind.Float || value.Kind is not (TypeKind.Number or TypeKind.Any))
        {
            var checkedValue = Need(value, current, source);
            value = operation == AssignOperator.Add ? value : checkedValue;
        }

        var arithmetic = operation switch
        {
            AssignOperator.Add or AssignOperator.Increment => BinaryOperator.Add,
            AssignOperator.Multiply => BinaryOperator.Multiply,
            AssignOperator.Divide => BinaryOperator.Divide,
            AssignOperator.Remainder => BinaryOperator.Remainder,
            _ => BinaryOperator.Subtract,
        };
        CheckArithmetic(arithmetic, Operand.Of(current), value, source);
    }
}
