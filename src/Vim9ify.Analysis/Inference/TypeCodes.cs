using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>Reads the two sides of a comparison with type().</summary>
internal static class TypeCodes
{
    public static Expr? Tested(Expr expr) => expr.BuiltinName() == "type" && expr.Arguments() is [var tested] && tested is not (StringExpr or NumberExpr or ListExpr or DictExpr or FloatExpr) ? tested : null;

    /// <summary>The kinds that a result of type() stands for, however it is written.</summary>
    public static Kinds KindsOf(Expr code) => code switch
    {
        NumberExpr { Value: 0 } or NameExpr { Scope: 'v', Name: "t_number" } => Kinds.Number,
        NumberExpr { Value: 1 } or NameExpr { Scope: 'v', Name: "t_string" } => Kinds.String,
        NumberExpr { Value: 2 } or NameExpr { Scope: 'v', Name: "t_func" } => Kinds.Func,
        NumberExpr { Value: 3 } or NameExpr { Scope: 'v', Name: "t_list" } => Kinds.List,
        NumberExpr { Value: 4 } or NameExpr { Scope: 'v', Name: "t_dict" } => Kinds.Dict,
        NumberExpr { Value: 5 } or NameExpr { Scope: 'v', Name: "t_float" } => Kinds.Float,
        NumberExpr { Value: 6 } or NameExpr { Scope: 'v', Name: "t_bool" } => Kinds.Bool,
        NameExpr { Scope: 's' } when code.Variable()?.Sources is [var only and not NameExpr] => KindsOf(only),
        _ when code.BuiltinName() == "type" => code.Arguments() switch
        {
            [NumberExpr] => Kinds.Number,
            [StringExpr] => Kinds.String,
            [ListExpr] => Kinds.List,
            [DictExpr] => Kinds.Dict,
            [FloatExpr] => Kinds.Float,
            [var sample] when sample.BuiltinName() == "function" => Kinds.Func,
            _ => Kinds.None,
        },
        _ => Kinds.None,
    };
}
