using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

// Literals, subscripts and casts.
internal sealed partial class FunctionChecker
{
    public Operand Check(Expr expr)
    {
        if (isSkipping)
        {
            return Operand.Any;
        }

        RequireStack(expr);
        var value = expr switch
        {
            NameExpr name => CheckName(name),
            StringExpr literal => Operand.Folded(VimType.String, literal.Value),
            NumberExpr literal => Operand.Folded(literal.Value),
            CallExpr call => CheckCall(call),
            BinaryExpr binary => CheckBinary(binary),
            MemberExpr member => CheckMember(member),
            IndexExpr index => CheckIndex(index),
            MethodCallExpr call => CheckMethodCall(call),
            UnaryExpr unary => CheckUnary(unary),
            ParenExpr paren => Check(paren.Inner),
            TernaryExpr ternary => CheckTernary(ternary),
            ListExpr list => CheckList(list),
            DictExpr dict => CheckDict(dict),
            SliceExpr slice => CheckSlice(slice),
            LambdaExpr when IsScriptLevel => Operand.Of(VimType.UnknownFunc),
            LambdaExpr { IsVim9: true } lambda => Operand.Of(new FunctionChecker(scope, text, result, this).CheckLambda(lambda)),
            FloatExpr literal => Operand.Folded(VimType.Float, literal.Value),
            BlobExpr literal => Operand.Folded(VimType.Blob, literal.Value),
            InterpolatedStringExpr interpolated => CheckInterpolation(interpolated),
            HeredocExpr heredoc => CheckHeredoc(heredoc),
            CastExpr cast => CheckCast(cast),
            OptionExpr option => Operand.Of(EditorTypes.OfOption(option.Name) ?? throw new CompileFailure(option, 113, $"Unknown option: {option.Name}")),
            RegisterExpr register => CheckRegister(register),
            EnvironmentExpr => Operand.Of(VimType.String),
            _ => Operand.Any,
        };
        Record(expr, value.Type);
        return value;
    }

    /// <summary>The reference Vim has no clipboard, and so lacks the registers * and +.</summary>
    private static Operand CheckRegister(RegisterExpr register) =>
        char.IsAsciiLetterOrDigit(register.Register) || "\"-_#/.%:=@".Contains(register.Register)
            ? Operand.Of(VimType.String)
            : throw InvalidRegister(register);

    private static CompileFailure InvalidRegister(RegisterExpr register) => new(register, 354, $"Invalid register name: '{register.Register}'");

    private Operand CheckInterpolation(InterpolatedStringExpr interpolated)
    {
        foreach (var part in interpolated.Parts)
        {
            if (part is BraceExpr brace && Check(brace.Inner) is { Type.IsContainer: false } value)
            {
                RequireText(value.Type, brace);
            }
        }

        return Operand.Loose(VimType.String);
    }

    private Operand CheckHeredoc(HeredocExpr heredoc)
    {
        foreach (var line in heredoc.Lines)
        {
            Check(line);
        }

        return new Operand(VimType.ListOfString, VimType.ListOfAny);
    }

    private static void RequireText(VimType type, Node at)
    {
        if (type.Kind is not (TypeKind.String or TypeKind.Number or TypeKind.Any or TypeKind.Unknown or TypeKind.Bool or TypeKind.Special or TypeKind.Float))
        {
            throw new CompileFailure(at, 1105, $"Cannot convert {type.KindName} to string");
        }
    }

    private Operand CheckList(ListExpr list)
    {
        var item = VimType.Unknown;
        var isLiteral = true;
        foreach (var expr in list.Items)
        {
            CheckItem(expr, ref item, ref isLiteral);
        }

        return new Operand(VimType.ListOf(item), VimType.ListOfAny, null, isLiteral) { ItemCount = list.Items.Length };
    }

    private Operand CheckDict(DictExpr dict)
    {
        var item = VimType.Unknown;
        var isLiteral = true;
        var keys = dict.Entries.Length > 1 ? new HashSet<string>() : null;
        foreach (var entry in dict.Entries)
        {
            var key = Check(entry.Key);
            RequireText(key.Type, entry.Key);
            if (keys is not null && key.Constant is string or long && !keys.Add(key.Constant.ToString()!))
            {
                throw new CompileFailure(entry, 721, $"Duplicate key in Dictionary: \"{key.Constant}\"");
            }

            CheckItem(entry.Value, ref item, ref isLiteral);
        }

        return new Operand(VimType.DictOf(item), VimType.DictOfAny, null, isLiteral);
    }

    private void CheckItem(Expr expr, ref VimType common, ref bool isLiteral)
    {
        var value = Check(expr);
        RequireValue(value.Type, expr);
        isLiteral &= value.IsLiteral;
        common = common.Kind == TypeKind.Any ? common : TypeRules.Common(value.Type, common);
    }

    private Operand CheckCast(CastExpr cast)
    {
        var wanted = scope.Resolve(cast.Type);
        var value = Check(cast.Operand).Unfolded();
        return TypeRules.Fit(wanted, value.Type, TypeUse.Cast) == TypeFit.Yes
            ? IsScriptLevel ? Operand.Any : value
            : TryNeed(value, wanted, cast.Operand, new RunTimeCheck(wanted), use: TypeUse.Cast)
                ?? throw new CompileFailure(TypeRules.Mismatch(cast.Start, wanted, value.Type));
    }

    private Operand CheckMember(MemberExpr member)
    {
        if (FindImport(member.Target) is { } import)
        {
            return CheckImported(import, member);
        }

        var target = CheckReceiver(member.Target);
        return CheckMemberOf(target, member);
    }

    private Operand CheckMemberOf(Operand target, MemberExpr member) => target.Kind switch
    {
        TypeKind.Any or TypeKind.Unknown => target.Unfolded(),
        TypeKind.Dict => Operand.Loose(ItemOf(target.Type)),
        TypeKind.Class or TypeKind.Object => CheckClassMember(target.Type, member),
        _ => throw new CompileFailure(member, 1229, $"Expected dictionary for using key \"{member.Name}\", but got {target.Type}"),
    };

    private static VimType ItemOf(VimType container) => container.Member.Kind == TypeKind.Unknown ? VimType.Any : container.Member;

    private Operand CheckIndex(IndexExpr expr) => CheckIndex(Check(expr.Target), expr.Target, Check(expr.Index), expr.Index);

    private Operand CheckIndex(Operand target, Node targetNode, Operand index, Node indexNode)
    {
        switch (target.Kind)
        {
            case TypeKind.Any or TypeKind.Unknown:
                if (index.Kind == TypeKind.String)
                {
                    Need(target, VimType.DictOfAny, targetNode);
                }

                return Operand.Any;
            case TypeKind.Dict:
                RequireText(index.Type, indexNode);
                break;
            case TypeKind.String or TypeKind.Blob or TypeKind.List:
                Need(index, VimType.Number, indexNode);
                break;
            default:
                throw NotIndexable(target.Type, targetNode);
        }

        return target.Kind switch
        {
            TypeKind.String => Operand.Of(VimType.String),
            TypeKind.Blob => Operand.Of(VimType.Number),
            _ => new Operand(ItemOf(target.Type), ItemOf(target.Declared.Kind == target.Kind ? target.Declared : target.Type)),
        };
    }

    private Operand CheckSlice(SliceExpr slice)
    {
        var target = Check(slice.Target);
        var from = slice.From is null ? Operand.Of(VimType.Number) : Check(slice.From);
        var to = slice.To is null ? Operand.Of(VimType.Number) : Check(slice.To);
        if (target.Kind == TypeKind.Dict || (target.Type.IsAnyOrUnknown && to.Kind == TypeKind.String))
        {
            throw new CompileFailure(slice, 719, "Cannot slice a Dictionary");
        }

        if (target.Kind is TypeKind.String or TypeKind.Blob or TypeKind.List)
        {
            Need(to, VimType.Number, slice.To ?? slice);
            Need(from, VimType.Number, slice.From ?? slice);
        }
        else if (!target.Type.IsAnyOrUnknown)
        {
            throw NotIndexable(target.Type, slice);
        }

        var type = target.Type.WithTraits(target.Type.Traits & ~TypeTraits.Const);
        return target.Kind is TypeKind.String or TypeKind.Blob
            ? Operand.Of(type)
            : new Operand(type, target.Declared.Kind == TypeKind.List ? VimType.ListOfAny : target.Declared);
    }

    private static CompileFailure NotIndexable(VimType type, Node at) => type.Kind switch
    {
        TypeKind.Func => new(at, 695, "Cannot index a Funcref"),
        TypeKind.Number or TypeKind.Float => new(at, 1107, "String, List, Dict or Blob required"),
        _ => new(at, 909, "Cannot index a special variable"),
    };
}
