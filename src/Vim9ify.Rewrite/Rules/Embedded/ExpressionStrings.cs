using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>An expression in a string becomes a lambda, which sees the locals of a def.</summary>
[Rule(Id)]
internal static class ExpressionStrings
{
    public const string Id = "expression-strings";

    /// <summary>These builtins empty 'cpoptions' while they run. If a Vim9 script then loads, they free the old value, even the built-in default.</summary>
    private const string OwnCpoptions = "silent! &cpo = &cpo  # or Vim may crash when the next line loads a Vim9 script";

    public static Code Argument(Writer w, string builtin, int position, CodeRole role, Expr argument)
    {
        Func<Expr, Code> result = role == CodeRole.Skip || builtin is "filter" or "indexof" ? test => w.Bool(test, isDeclared: true)
            : builtin is "sort" or "uniq" ? w.AsNumber
            : role == CodeRole.Replacement ? text => Replacement(w, text)
            : builtin is "timer_start" or "foreach" ? call => call.Callee() is null ? w.Value(call) : Calls.Write(w, call, ResultUse.Discarded)
            : w.Value;
        var arity = BuiltinRoles.CallbackArity(builtin, position);
        if ((role == CodeRole.Replacement || builtin.StartsWith("searchpair", StringComparison.Ordinal)) && w.Place is { IsCompiled: true, IsOneLine: false } && MayLoadScript(w, argument.Facts().Embedded?.Expression ?? argument as LambdaExpr)
            && !w.Prelude.Contains(OwnCpoptions))
        {
            w.Prelude.Add(OwnCpoptions);
        }

        if (argument is LambdaExpr lambda)
        {
            return Lambdas.Write(w, lambda, builtin == "timer_start" ? 1 : arity, result);
        }

        if (argument.Facts().Embedded is { Lambda: { } routine } embedded)
        {
            return w.Applied(Id, w.Embedded(embedded, body => Lambdas.Write(w, routine, role == CodeRole.Replacement ? 0 : arity, " => ", () => result(body))));
        }

        return role switch
        {
            CodeRole.FunctionName when builtin is "sort" or "uniq" && argument.Integer() is { } flag => w.Applied(BuiltinCalls.Id, flag == 1 ? "'i'" : "''"),
            CodeRole.FunctionName => FunctionReferences.Argument(w, argument),
            CodeRole.Replacement => w.AsString(argument, allowsContainers: argument.Kinds().May(Kinds.Func)),
            _ => w.Value(argument),
        };
    }

    private static bool MayLoadScript(Writer w, Expr? callback) => callback is not null && callback.Any(node => node is Expr call
        && (call.BuiltinName() == "eval" || (call.Callee() is NameExpr name && name.Name.Contains('#') && name.Facts().Functions.All(function => function.Script != w.Script))));

    /// <summary>After \= a list stands for its lines.</summary>
    private static Code Replacement(Writer w, Expr text) => text.Kinds() == Kinds.List ? Code.Join([Code.Call("join", w.Value(text), "\"\\n\""), "\"\\n\""]) : Concatenation.Operand(w, text);
}
