using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

internal sealed partial class Binder
{
    private void BindCall(Expr call, ResultUse use)
    {
        var callee = call.Callee()!;
        if (callee is NameExpr name && CalledVariable(name) is { } variable)
        {
            variable.IsCalled = true;
            Refer(name, variable, Access.Read);
        }
        else if (call.BuiltinName() is { } builtin)
        {
            BindBuiltin(call, builtin, call.Arguments(), use);
            return;
        }
        else if (callee is NameExpr function)
        {
            LinkCall(call, function, use);
        }
        else if (callee is CurlyNameExpr curly)
        {
            BindChildren(curly);
            curly.Facts().IsCallee = true;
            if (curly.Scope == 's')
            {
                script.ComputedFunctionPrefixes.Add((curly.Parts[0] as StringExpr)?.Value ?? "");
            }
        }
        else
        {
            callee.Facts().IsCallee = true;
            Bind(callee);
            LinkMethods(callee);
        }

        Array.ForEach(call.Arguments(), argument => Bind(argument));
    }

    private Variable? CalledVariable(NameExpr name) => name.Scope switch
    {
        '\0' when _dialect == Dialect.Vim9 => FindLocal(_routine, name.Name) is { } local && char.IsAsciiLetterUpper(name.Name[0]) ? local : null,
        '\0' => BuiltinTable.Find(name.Name) is null ? FindLocal(_routine, name.Name) : null,
        'a' or 'l' or 'b' or 'w' or 't' or 'v' => Resolve(name.Scope, name.Name),
        _ => null,
    };

    private bool IsRepeated => _routine is { IsLambda: true, Escapes: false } || _blocks.Exists(block => block is ForStatement or WhileStatement);

    private void BindBuiltin(Expr call, string builtin, Expr[] arguments, ResultUse use)
    {
        var bound = 0;
        if (builtin is "get" or "has_key" && arguments is [NameExpr { Name: "" } scope, var key, ..])
        {
            BindScopeItem(call, scope, key, builtin == "get" && scope.Scope == 's' && key.Literal() is null ? Access.Read : Access.Exists);
            bound = 2;
        }
        else if (builtin == "exists" && arguments is [var argument])
        {
            BindExists(call, argument);
            return;
        }

        for (var i = bound; i < arguments.Length; i++)
        {
            BindArgument(builtin, i, arguments[i]);
        }

        switch (builtin, arguments)
        {
            case ("type", [var tested]):
                tested.Variable()?.IsTypeTested = true;
                break;
            case ("call", [var function, ..]):
                LinkMethods(function);
                break;
            case ("empty", [var tested]):
                tested.Variable()?.IsTestedForEmpty = true;
                break;
            case ("add" or "insert" or "extend", [var container, var item, ..]):
                RootOf(container).Variable()?.Sources.Add(item);
                if (container is NameExpr { Scope: 's', Name: "" })
                {
                    ComputeScriptVariable(Access.Write);
                }

                break;
            case ("getbufvar" or "getwinvar" or "gettabvar" or "setbufvar" or "setwinvar" or "settabvar", [_, StringExpr { Value: [not '&', ..] } name, ..]):
                call.Facts().Variable = index.Global(builtin[3], name.Value);
                break;
            case ("expand", [StringExpr { Value: var what }, ..]) when what.Contains("<SID>") || (!_routine.Host.IsTopLevel && what is "<sfile>" or "<stack>"):
                script.ComputedFunctionPrefixes.Add("");
                break;
            case ("pyeval" or "py3eval" or "pyxeval" or "luaeval" or "perleval" or "rubyeval", [var code, ..]):
                CheckInterpreterCode(Template.Of(code).Text);
                break;
        }
    }

    private void BindArgument(string builtin, int position, Expr argument)
    {
        var role = BuiltinRoles.RoleOf(builtin, position);
        var resultUse = role == CodeRole.Skip || builtin is "filter" or "indexof" ? ResultUse.Condition : ResultUse.Value;
        if (argument is LambdaExpr lambda)
        {
            BindLambda(lambda, resultUse, escapes: BuiltinRoles.CallbackArity(builtin, position) is null);
        }
        else if (role == CodeRole.FunctionName && argument is StringExpr name && FunctionNames.Split(name.Value) is var (scope, bare) && bare.Length > 0)
        {
            LinkFunction(name, scope, bare, function => function.Escapes = true);
        }
        else if (role is CodeRole.None or CodeRole.FunctionName || _dialect == Dialect.Vim9 || _isInText)
        {
            Bind(argument);
        }
        else if (!TryBindEmbedded(builtin, role, argument, resultUse))
        {
            Bind(argument);
            if (role == CodeRole.Commands && argument is ListExpr list)
            {
                Array.ForEach(list.Items, item => AddTextSite(item, Template.Of(item), isExpression: false));
            }
            else if (role != CodeRole.Replacement)
            {
                AddTextSite(argument, Template.Of(argument), role != CodeRole.Commands);
            }
            else
            {
                var site = new TextSite(Template.Of(argument), _routine, _statement, IsExpression: false, IsReplacement: true);
                argument.Facts().Template = site.Template;
                script.TextSites.Add(site);
            }
        }
    }

    private void BindExists(Expr call, Expr argument)
    {
        if (_dialect == Dialect.Legacy && argument.Literal() is ['*', .. var function] && FunctionNames.Split(function) is var (scope, bare) && bare.Length > 0)
        {
            LinkFunction(argument, scope, bare, found => found.IsExistenceTested = true, mayRun: false);
            if (scope is '\0' or 'l' or 'a' && Resolve(scope == '\0' ? 'l' : scope, bare) is { IsLocal: true } local && (local.References.Count > 0 || scope != '\0'))
            {
                Refer(argument, local, Access.Read);
            }
            else if (scope == '\0' && _routine.Host.Locals.TryGetValue(bare, out var unused) && unused.References.Count == 0)
            {
                _routine.Host.Locals.Remove(bare);
            }

            return;
        }

        if (_dialect == Dialect.Legacy && argument.Literal()?.TrimStart('*') is { Length: > 0 } text && (char.IsAsciiLetter(text[0]) || text[0] is '_' or '{')
            && Parser.ParseExpression(text, new ParseOptions(), out _) is { } parsed && (argument.Literal() == text || parsed is MemberExpr or IndexExpr))
        {
            argument.Facts().Embedded = new EmbeddedExpression(text, parsed);
            parsed.Walk(node => (node as MemberExpr)?.MayBeConcat = false);
            BindTarget(parsed, Access.Exists, null);
            var root = RootOf(parsed);
            if (root != parsed && root.Variable() is { } container)
            {
                Refer(root, container, container.Kind == VariableKind.Script ? Access.Exists : Access.Read);
            }

            return;
        }

        Bind(argument);
        var template = argument.Facts().Template = Template.Of(argument);
        if (template.Text is ['s', ':', ..])
        {
            var name = string.Concat(template.Text.Skip(2).TakeWhile(c => char.IsAsciiLetterOrDigit(c) || c == '_'));
            if (Holes.IsHole(template.Text.ElementAtOrDefault(2 + name.Length)))
            {
                ComputeScriptVariable(Access.Exists, name);
            }
            else
            {
                script.Variable(name).IsInDict = true;
            }
        }
        else if (template.Text is ['l' or 'a', ':', ..])
        {
            Block(ObstacleKind.ComputedLocal);
        }
        else if (Holes.IsHole(template.Text.FirstOrDefault()) && _dialect == Dialect.Legacy && !_isInText)
        {
            script.TextSites.Add(new TextSite(template, _routine, _statement, IsExpression: true));
        }
    }
}
