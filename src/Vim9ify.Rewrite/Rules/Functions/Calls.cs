using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>A def binds each call when it compiles. A function that may be missing or replaced then is called by name.</summary>
[Rule(Id)]
internal static class Calls
{
    public const string Id = "late-calls";

    public static Code Write(Writer w, Expr call, ResultUse use = ResultUse.Value)
    {
        if (call.BuiltinName() is { } builtin)
        {
            return BuiltinCalls.Write(w, call, builtin, use);
        }

        var (callee, arguments) = (call.Callee()!, call.Arguments());
        if (callee is CurlyNameExpr curly)
        {
            return ByName(FunctionReferences.Computed(w, curly), Array.ConvertAll(arguments, w.Value));
        }

        if (callee is not NameExpr name || name.Variable() is not null || name.Scope is 'a' or 'v')
        {
            var function = w.Value(callee);
            var isCallable = call is CallExpr ? callee is not NameExpr || function.Text is [>= 'A' and <= 'Z', ..] or [_, ':', ..] || function.Text.Contains('.') : callee is NameExpr && char.IsAsciiLetterUpper(function.Text[0]);
            var values = Array.ConvertAll(arguments, w.Value);
            return Methods.NeedsRebinding(w, callee) ? w.Applied(Methods.Id, ByName(function, values))
                : isCallable ? WithArguments(w, call, function, values)
                : callee is MemberExpr or IndexExpr or LambdaExpr or ParenExpr ? Code.Call(function.At(Precedence.Atom), values)
                : ByName(function, values);
        }

        var functions = name.Facts().Functions;
        if (name.Facts().Operand is { } standIn)
        {
            var own = w.Names.Of(standIn);
            return w.Applied(Id, ByName(Code.Choice(Existence.Test(w.Plan, standIn, own), own, FunctionReferences.Name(w, 's', name.Name, functions)), Array.ConvertAll(arguments, w.Value)));
        }

        var signature = functions is [var only] && only.Script == w.Script && !w.Plan.IsLegacy(only) && !only.IsVim9 ? w.Plan.SignatureOf(only) : null;
        var written = signature is null ? Array.ConvertAll(arguments, w.Value) : arguments.Select((argument, i) => i < functions[0].Parameters.Count && signature.TypeOf(functions[0].Parameters[i]) == "bool" ? w.Bool(argument, isDeclared: true) : w.Value(argument)).ToArray();
        var code = DirectName(w, name, arguments) is { } direct ? WithArguments(w, call, direct, written) : w.Applied(Id, ByName(FunctionReferences.Name(w, name.Scope, name.Name, functions), written));
        return code with { IsBool = signature?.ReturnType == "bool" };
    }

    public static Code ByName(Code function, IEnumerable<Code> arguments) => Code.Call("call", function, Code.List(arguments));

    /// <summary>Writes a call or a method call in the layout that it had.</summary>
    public static Code WithArguments(Writer w, Expr call, Code callee, Code[] arguments)
    {
        if (call is not MethodCallExpr method)
        {
            return callee.Then(Precedence.Atom, WhiteSpace.Brackets(w, call.Callee()!.End, "(", ((CallExpr)call).Arguments, arguments, ")", call.End).Text);
        }

        var (function, position) = (callee.At(Precedence.Atom), call.ReceiverPosition());
        if (function.AsSpan().ContainsAny(':', '<') || arguments.Length != method.Arguments.Length + 1)
        {
            return Code.Call(function, arguments);
        }

        var gap = w.IsInFileText && w.Text.AsSpan(method.Receiver.End, method.Callee.Start - method.Receiver.End).Contains('\n') ? Continuation.Break(w, method.Receiver.End, method.Callee.Start) : "";
        var others = arguments.Where((_, i) => i != position).ToArray();
        return arguments[position].Then(Precedence.Atom, $"{gap}->{function}{WhiteSpace.Brackets(w, method.Callee.End, "(", method.Arguments, others, ")", call.End)}");
    }

    /// <summary>The script-local functions exist whenever the code at hand is compiled or run.</summary>
    public static bool AreDefined(Writer w, IReadOnlyList<Routine> functions)
    {
        var caller = w.Place.Routine.Host;
        while (caller.Parent is { IsTopLevel: false } parent)
        {
            caller = parent;
        }

        var (start, firstRun) = caller.IsTopLevel ? (w.Statement.Start, w.Place.IsDeferred ? int.MaxValue : w.Statement.Start) : (caller.Syntax.Start, caller.FirstUseWhileLoading);
        var covers = functions.Any(function => function.Enclosing is [] || (function.Enclosing[^1].Start <= start && start < function.Enclosing[^1].OwnBody()[^1].End))
            || (functions.Count > 1 && functions[0].Enclosing is [IfStatement { Alternatives: [.., { Condition: null }] } choice, ..] && functions.Count == choice.Alternatives.Length + 1);
        return covers && functions.All(function => function.Parent!.IsTopLevel && function.Syntax.Start < firstRun && !LoadGuards.MayLeaveBetween(w.Plan, caller.Definition ?? w.Statement, function.Definition!));
    }

    private static string? DirectName(Writer w, NameExpr name, Expr[] arguments)
    {
        var functions = name.Facts().Functions;
        var fits = !w.Place.IsCompiled || functions.All(function => arguments.Length >= function.RequiredArguments && (function.IsVariadic || arguments.Length <= function.Parameters.Count));
        if (name.Scope != 's')
        {
            if (!fits || (w.Place.IsCompiled && MayBeReplaced(w, name, functions)))
            {
                return null;
            }

            // The bare name of an export would find a global function of that name first.
            return name.Name.Contains('#') || name.Name.StartsWith('<') ? name.Name : "g:" + name.Name;
        }

        if (functions.Count == 0 || !fits)
        {
            return null;
        }

        var local = w.Names.Of(functions[0]);
        return w.Names.FormOf(functions[0]) switch
        {
            FunctionForm.Nested => local,
            _ when w.Place.IsMapping => "<SID>" + local,
            FunctionForm.Local => !w.Place.IsCompiled || AreDefined(w, functions) ? local : null,
            _ => !w.Place.Routine.Host.IsTopLevel && !FunctionNaming.IsRedefined(functions) && AreDefined(w, functions) ? "s:" + local : null,
        };
    }

    /// <summary>A compiled call goes on calling the old def after a legacy function has taken its name.</summary>
    private static bool MayBeReplaced(Writer w, NameExpr name, IReadOnlyList<Routine> functions) =>
        name.Name.StartsWith('<') || w.IsStrict || functions.Any(function => function.IsDeleted || function.IsReplaceableDefault())
        || FunctionNaming.IsRedefined(functions) || (functions.Count == 0 && !name.Name.Contains('#') && w.Plan.Index.LoadsFunctionsOnDemand);
}
