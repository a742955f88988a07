using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

// The places that assignments, :redir, :unlet and :lockvar name.
internal sealed partial class FunctionChecker
{
    private static Expr? ContainerOf(Expr place) => place switch
    {
        IndexExpr index => index.Target,
        SliceExpr slice => slice.Target,
        MemberExpr member => member.Target,
        _ => null,
    };

    /// <param name="declarer">The declaring command, or empty.</param>
    private Destination FindDestination(Expr place, string declarer)
    {
        var root = place;
        Expr? firstSubscript = null;
        var depth = 0;
        while (ContainerOf(root) is { } container)
        {
            (firstSubscript, root) = (root, container);
            depth++;
        }

        var name = root is NameExpr named ? NameRules.Spelling(named) : TextOf(root);
        var destination = new Destination(place, root, name, depth);
        if (FindOuterDestination(root, declarer) is { } outerType)
        {
            destination = declarer == "var" ? throw CannotDeclare(root, name) : destination with { RootType = outerType };
        }
        else
        {
            if (name != "this" || firstSubscript is not MemberExpr)
            {
                NameRules.RequireUnreserved(name, root);
            }

            destination = FindNamedDestination(destination, firstSubscript, declarer.Length > 0);
        }

        var valueType = destination.Depth switch
        {
            0 => destination.RootType,
            1 when destination.RootType is { Kind: TypeKind.Class or TypeKind.Object, Class: { } } && declarer.Length == 0 =>
                FindWritableVariable(destination.RootType, place, isDirect: true).Type,
            1 when destination.RootType.IsContainer || destination.RootType.Kind == TypeKind.Func => destination.RootType.Member,
            _ => VimType.Any,
        };
        return destination with { ValueType = valueType };
    }

    /// <summary>The type of a destination that lies outside the script, or null for any other.</summary>
    private static VimType? FindOuterDestination(Expr root, string declarer) => root switch
    {
        OptionExpr when declarer is "const" or "final" => throw new CompileFailure(root, 996, "Cannot lock an option"),
        OptionExpr option => EditorTypes.TakesFunction(option.Name)
            ? VimType.Any
            : EditorTypes.OfOption(option.Name) ?? throw new CompileFailure(root, 113, $"Unknown option: &{option.Name}"),
        RegisterExpr register => register.Register == '.' ? throw InvalidRegister(register) : CheckRegister(register).Type,
        EnvironmentExpr => VimType.String,
        NameExpr { Scope: 'g' or 'b' or 'w' or 't' } => VimType.Any,
        NameExpr { Scope: 'v' } name when VimVariables.Find(name.Name) is { IsReadOnly: true } => throw ReadOnly("v:" + name.Name, root),
        NameExpr { Scope: 'v' } name => EditorTypes.OfVimVariable(name.Name) ?? throw new CompileFailure(root, 1001, $"Variable not found: v:{name.Name}"),
        _ => null,
    };

    private static CompileFailure ReadOnly(string name, Node at) => new(at, 46, $"Cannot change read-only variable \"{name}\"");

    private static CompileFailure UnknownVariable(Destination destination) => new(destination.Root, 1089, $"Unknown variable: {destination.Name}");

    internal static CompileFailure CannotDeclare(Expr root, string name) => root switch
    {
        OptionExpr => new(root, 1052, $"Cannot declare an option: {name}"),
        RegisterExpr => new(root, 1066, $"Cannot declare a register: {name}"),
        EnvironmentExpr => new(root, 1016, $"Cannot declare an environment variable: {name}"),
        _ => new(root, 1016, $"Cannot declare a {name[0] switch { 'g' => "global", 'b' => "buffer", 'w' => "window", 't' => "tab", _ => "v:" }} variable: {name}"),
    };

    private Destination FindNamedDestination(Destination destination, Expr? firstSubscript, bool isDeclaration)
    {
        var (name, root) = (destination.Name, destination.Root);
        if (FindLocal(name) is { } local)
        {
            return !isDeclaration ? destination with { Local = local, RootType = local.Type }
                : local.IsParameter ? throw new CompileFailure(root, 1006, $"{name} is used as an argument")
                : throw new CompileFailure(root, 1017, $"Variable already declared: {name}");
        }

        if (OwnClass?.FindInheritedStatic(name) is { } member)
        {
            RequireOwnStatic(member.Owner, name, root);
            Bind(root, member);
            return isDeclaration ? throw new CompileFailure(root, 1341, $"Variable already declared in the class: {name}")
                : member.Mutability != Mutability.Variable ? throw new CompileFailure(ClassErrors.ReadOnly(root.Start, member.Name, member.Owner))
                : destination with { RootType = member.Type };
        }

        if (root is NameExpr { Scope: 's' } scoped)
        {
            RequireLegacyScript(scoped);
            return isDeclaration ? throw new CompileFailure(root, 1101, $"Cannot declare a script variable in a function: {name}") : destination;
        }

        var variable = FindScriptVariable(name);
        var import = scope.FindImport(name);
        if (variable is null && import is null)
        {
            RequireUndefined(name, root);
            return destination with { IsNew = true };
        }

        if (isDeclaration)
        {
            throw new CompileFailure(root, 1054, $"Variable already declared in the script: {name}");
        }

        if (import is not null)
        {
            var item = firstSubscript as MemberExpr ?? throw new CompileFailure(root, 1258, $"No '.' after imported name: {RestOfLine(root.Start)}");
            variable = import.Script?.FindVariable(item.Name);
            destination = destination with { Name = item.Name, Depth = destination.Depth - 1 };
        }

        if (variable is { Mutability: Mutability.Const } || (variable is { Mutability: Mutability.Final } && destination.Depth == 0))
        {
            // The variables of a class can be set although the name of the class cannot.
            if (variable.Type.Kind != TypeKind.Class || destination.Depth == 0)
            {
                throw ReadOnly(destination.Name, root);
            }
        }

        return variable is null or { Type.Kind: TypeKind.Unknown } ? destination : destination with { RootType = variable.Type };
    }

    private static void RequireAssignable(Destination destination)
    {
        if (destination.IsNew)
        {
            throw UnknownVariable(destination);
        }

        if (destination is { Depth: 0, Local: { Mutability: not Mutability.Variable } local })
        {
            throw local.IsParameter
                ? new CompileFailure(destination.Root, 1090, $"Cannot assign to argument {local.Name}")
                : new CompileFailure(destination.Root, 1018, $"Cannot assign to a constant: {local.Name}");
        }
    }

    /// <summary>Checks the last subscript of a destination against its container.</summary>
    /// <param name="stored">The type of the value that is put there, or null if the item is removed.</param>
    private void CheckSubscript(Destination destination, VimType? stored, Node source)
    {
        if (destination.Depth == 0)
        {
            return;
        }

        var place = destination.Place;
        var kind = destination.Depth == 1 ? destination.RootType.Kind : TypeKind.Any;
        if (place is SliceExpr && stored is not null && kind is not (TypeKind.List or TypeKind.Blob or TypeKind.Any))
        {
            throw new CompileFailure(place, 1165, $"Cannot use a range with an assignment: {RestOfLine(place.Start)}");
        }

        switch (place)
        {
            case SliceExpr when kind == TypeKind.Dict:
                throw new CompileFailure(place, 1166, "Cannot use a range with a dictionary");
            case SliceExpr slice:
                CheckPosition(slice.From, kind is TypeKind.List or TypeKind.Blob);
                CheckPosition(slice.To, kind == TypeKind.List);
                break;
            case IndexExpr index when kind == TypeKind.Dict:
                RequireText(Check(index.Index).Type, index.Index);
                break;
            case IndexExpr index:
                CheckPosition(index.Index, kind == TypeKind.List);
                break;
            case MemberExpr when kind == TypeKind.List:
                Need(Operand.Of(VimType.String), VimType.Number, place);
                break;
        }

        if (destination.Depth > 1)
        {
            var container = Check(ContainerOf(place)!).Type;
            if (container is { Kind: TypeKind.Class or TypeKind.Object, Class: not null })
            {
                FindWritableVariable(container, place, isDirect: false);
            }
            else if (container.IsContainer && stored is not null)
            {
                Need(Operand.Of(stored), container.Member, source);
            }
        }
        else if (kind is not (TypeKind.List or TypeKind.Dict or TypeKind.Blob or TypeKind.Class or TypeKind.Object or TypeKind.Any))
        {
            throw new CompileFailure(place, 1141, "Indexable type required");
        }
    }

    private void CheckPosition(Expr? position, bool mustBeNumber)
    {
        if (position is not null && Check(position) is { Kind: not TypeKind.Special } value && mustBeNumber)
        {
            Need(value, VimType.Number, position);
        }
    }

    private void CheckUnlet(Expr place)
    {
        if (ContainerOf(place) is not null)
        {
            var destination = FindDestination(place, "");
            RequireAssignable(destination);
            if (destination.Depth == 0)
            {
                throw new CompileFailure(place, 1260, $"Cannot unlet an imported item: {TextOf(place)}");
            }

            CheckSubscript(destination, null, place);
        }
        else if (place is NameExpr { Scope: not ('g' or 'w' or 't' or 'b') } name && (scope.IsVim9Script || NameRules.Spelling(name) is not ['s', ..]))
        {
            throw new CompileFailure(place, 1081, $"Cannot unlet {NameRules.Spelling(name)}");
        }
    }

    private void CheckLock(Expr place)
    {
        if (place is NameExpr { Scope: '\0', Name: not "this" } name && FindLocal(name.Name) is { IsParameter: false })
        {
            throw new CompileFailure(place, 1178, "Cannot lock or unlock a local variable");
        }

        if (place is NameExpr { Scope: '\0' } bare && OwnClass?.FindInheritedStatic(bare.Name) is { } member)
        {
            Bind(place, member);
        }
    }

    /// <summary>A variable or the like, and how many subscripts follow it.</summary>
    private readonly record struct Destination(Expr Place, Expr Root, string Name, int Depth)
    {
        public VimType RootType { get; init; } = VimType.Any;

        /// <summary>The type of what the whole place holds. Vim follows only one subscript.</summary>
        public VimType ValueType { get; init; } = VimType.Any;

        public Local? Local { get; init; }

        public bool IsNew { get; init; }
    }
}
