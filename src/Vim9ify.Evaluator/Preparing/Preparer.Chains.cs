using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

// Subscripts and calls.
internal sealed partial class Preparer
{
    /// <summary>What a subscript or a call is applied to; null for a call of a name, and for anything else.</summary>
    private static Expr? LinkBefore(Expr link) => link switch
    {
        CallExpr { Callee: not (NameExpr or CurlyNameExpr) } call => call.Callee,
        MethodCallExpr method => method.Receiver,
        _ => ContainerOf(link),
    };

    private ArgumentList Arguments(Expr[] arguments) => new(arguments.Length <= Calling.MostArguments || IsCompiled
        ? Expressions(arguments)
        : [new FailingNode(740, "Too many arguments for function")]);

    private ExpressionNode Chain(Expr last)
    {
        var links = new List<Expr>();
        Expr head = last;
        while (LinkBefore(head) is { } before && (head == last || !IsCompiled || checks!.CheckOf(head) is null))
        {
            links.Add(head);
            head = before;
        }

        if (links.Count == 0)
        {
            var call = (CallExpr)last;
            return (ExpressionNode?)Folded(call) ?? Call(call.Callee, Arguments(call.Arguments), call.Arguments);
        }

        links.Reverse();
        if (ImportedItem(links[0], isCalled: links is [_, CallExpr, ..]) is { } export)
        {
            return links.Count == 1 ? export : new ChainNode(export, Steps(links[1..]), mode);
        }

        ExpressionNode first = Expression(head);
        Step[] steps = Steps(links);
        ExpressionNode chain = steps is [IndexStep index] ? new IndexNode(first, index) : new ChainNode(first, steps, mode);
        if (links[0] is not MemberExpr member || head is not NameExpr name || !MayBeImport(name) || member.End - member.Name.Length - 1 != name.End)
        {
            return chain;
        }

        var item = new ImportedItemNode(NameOf(name), member.Name);
        return new ImportChoiceNode(NameOf(name), steps.Length == 1 ? item : new ChainNode(item, steps[1..], mode), chain);
    }

    /// <summary>Legacy code names an import with s:. In a legacy file that needs an <c>:import</c> in the same file.</summary>
    private bool MayBeImport(NameExpr name) => IsVim9
        ? name.Scope is '\0' or 's' && SlotOf(name) < 0
        : name.Scope == 's' && (!source.IsFile || source.HasImports);

    private Step[] Steps(List<Expr> links)
    {
        var steps = new Step[links.Count];
        ArgumentList? following = null;
        for (int i = links.Count - 1; i >= 0; i--)
        {
            ArgumentList? arguments = links[i] is CallExpr call ? Arguments(call.Arguments) : null;
            steps[i] = links[i] switch
            {
                IndexExpr index => new IndexStep(Expression(index.Index), mode),
                SliceExpr slice => new SliceStep(Optional(slice.From), Optional(slice.To), mode, IsCompiled && checks!.TypeOf(slice.Target)?.Kind == Analysis.TypeKind.List),
                MemberExpr member => ResolvedMember(member, following is not null) ?? Member(member, following),
                MethodCallExpr method => new MethodStep(Method(method)),
                _ => new CallStep(arguments!, mode),
            };
            following = arguments;
        }

        return steps;
    }

    private CallNode Method(MethodCallExpr method) => IsCompiled || method.Callee is NameExpr or CurlyNameExpr
        ? Call(method.Callee, Arguments(method.Arguments), [method.Receiver, .. method.Arguments])
        : new ComputedMethodNode(Expression(method.Callee), Arguments(method.Arguments), method.Callee is ParenExpr or LambdaExpr ? null : source.TextOf(method.Callee));

    /// <param name="arguments">Those of a call right after the member.</param>
    private MemberStep Member(MemberExpr member, ArgumentList? arguments)
    {
        var word = new NameExpr { Name = member.Name, Start = member.End - member.Name.Length, End = member.End };
        bool isNumber = char.IsAsciiDigit(member.Name[0]);
        ExpressionNode? operand = !member.MayBeConcat || IsVim9 ? null
            : isNumber ? new ConstantNode(Coercion.ParseNumber(member.Name))
            : arguments is not null ? Call(word, arguments)
            : Variable(word);
        return new MemberStep(member.Name, mode) { AsOperand = operand, OperandTakesCall = arguments is not null && !isNumber, IsCalled = arguments is not null };
    }

    private ConstantNode? Folded(CallExpr call) => IsCompiled && call is { Callee: NameExpr { Scope: '\0', Name: "exists_compiled" }, Arguments: [StringExpr what] }
        ? new ConstantNode(Value.FromFlag(scope!.Exists(what.Value) == true))
        : null;

    private CallNode Call(Expr callee, ArgumentList arguments, Expr[]? written = null)
    {
        if (ImportedItem(callee, isCalled: true) is { } export)
        {
            return new ComputedCallNode(export, arguments);
        }

        if (IsCompiled && checks!.MethodOf(callee) is { IsStatic: false } own && callee is NameExpr)
        {
            return new OwnBuiltinCallNode(own.Name, arguments);
        }

        if (callee is not NameExpr name || ResolvedMember(name) is not null || (SlotOf(name) >= 0 && !(name.Name is [>= 'a' and <= 'z', ..])))
        {
            return new ComputedCallNode(Expression(callee), arguments);
        }

        if (name.Scope == '\0' && !funcrefNames.Contains(name.Name) && BuiltinFunction.Find(name.Name) is { } builtin)
        {
            string? code = IsCompiled ? EmbeddedCode(name.Name, written ?? []) : null;
            builtin = code is not null && name.Name == "substitute" ? new BuiltinFunction(builtin.Info, MatchingBuiltins.SubstituteCompiled) : builtin;
            var call = new BuiltinCallNode(builtin, arguments, mode);
            return locals is not null && code is not null ? new ExposingCallNode(call, LocalsIn(code)) : call;
        }

        if (name.Scope == 's' && mode == Mode.Vim9 && source.Tree.Dialect == Dialect.Vim9 && source.IsFile && source.Text[name.Start] == 's')
        {
            return new ComputedCallNode(Variable(name), arguments);
        }

        return new NamedCallNode(new Name(name.Scope, name.Name, mode), arguments, IsCompiled ? (scope as ScriptScope)?.FindGlobalDef(name) : null);
    }

    /// <summary>The expression in a literal argument that Vim compiles along with the def.</summary>
    private static string? EmbeddedCode(string builtin, Expr[] arguments) => (builtin, arguments) switch
    {
        ("substitute", [_, _, StringExpr { Value: ['\\', '=', ..] } replacement, ..]) => replacement.Value,
        ("search" or "searchpos" or "searchpair" or "searchpairpos", [_, _, _, _, StringExpr skip, ..]) => skip.Value,
        _ => null,
    };

    private Dictionary<string, int> LocalsIn(string code) =>
        locals!.VisibleNames().Distinct().Where(name => code.Contains(name, StringComparison.Ordinal)).ToList().ToDictionary(name => name, locals.Find);
}
