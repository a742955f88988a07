using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

internal sealed partial class Binder
{
    /// <summary>Binding a call that stays legacy text.</summary>
    private bool _isInText;

    private void BindName(NameExpr name, Access access)
    {
        if (name.Name.Length == 0)
        {
            BindWholeScope(name, access);
        }
        else if (Resolve(name.Scope, name.Name) is { } variable)
        {
            Refer(name, variable, access);
        }
        else if (name.Scope == 'a' && name.Name is "firstline" or "lastline")
        {
            Block(ObstacleKind.RangeArguments);
        }
        else if (name.Scope == 'a')
        {
            UseExtras(name);
        }
        else if (_dialect == Dialect.Vim9 && name.Scope != 'v')
        {
            LinkFunction(name, name.Scope, name.Name, function => function.Escapes = true);
        }
    }

    private void UseExtras(Expr use)
    {
        var owner = _routine;
        while (owner.IsExpressionString || (!owner.IsVariadic && owner.SeesOuterLocals && !owner.IsLambda))
        {
            owner = owner.Parent!;
        }

        // Every legacy lambda takes extra arguments, whether or not it says so.
        owner.IsVariadic |= owner.IsLambda;
        use.Facts().Routine = owner;
        owner.ExtraUses.Add(use);
    }

    private void BindWholeScope(NameExpr scope, Access access)
    {
        if (scope.Scope is 'l' or 'a')
        {
            Block(ObstacleKind.ScopeAsDict, $"{scope.Scope}:");
        }
        else if (scope.Scope == 's')
        {
            ComputeScriptVariable(access);
        }
    }

    /// <summary>Binds g:[key], get(s:, key) and the like, which name a variable when the key is fixed.</summary>
    private void BindScopeItem(Expr item, NameExpr scope, Expr key, Access access)
    {
        var name = key.Literal() ?? key.Integer()?.ToString();
        if (scope.Scope == 'a' && (name is null ? key is not StringExpr && key.Any(node => node is NumberExpr) : char.IsAsciiDigit(name.FirstOrDefault())))
        {
            UseExtras(item);
        }
        else if (name is { Length: > 0 } && Resolve(scope.Scope, name) is { } variable)
        {
            Refer(item, variable, access);
            return;
        }
        else
        {
            BindWholeScope(scope, access);
        }

        Bind(key);
    }

    private void BindCurlyName(CurlyNameExpr curly, Access access)
    {
        BindChildren(curly);
        var start = (curly.Parts[0] as StringExpr)?.Value ?? "";
        if (curly is { Scope: 'a', Parts: [BraceExpr] })
        {
            UseExtras(curly);
        }
        else if (curly.Scope == 's')
        {
            ComputeScriptVariable(access, start, (curly.Parts[^1] as StringExpr)?.Value ?? "");
        }
        else if (curly.Scope is 'l' or 'a' || (curly.Scope == '\0' && !_routine.Host.IsTopLevel && !MayBeScoped(curly, start)))
        {
            Block(ObstacleKind.ComputedLocal);
        }
        else if (curly is { Scope: '\0', Parts: [BraceExpr, .., StringExpr { Value: not [':', ..] and var suffix }] })
        {
            // The computed start may be a scope, and "s:" among the script's strings may be that scope.
            Later(() => script.ComputedVariables.AddRange(script.Texts.Exists(text => text.Text == "s:") ? [("", suffix, true)] : []));
        }
        else if (curly is { Scope: '\0', Parts: [BraceExpr { Inner: var name }] } && _routine.Host is { IsTopLevel: false } host)
        {
            var offset = _statement.Start;
            Later(() => host.Obstacle ??= TextSources.Of(name).Exists(host.Locals.ContainsKey) ? new Obstacle(ObstacleKind.ComputedLocal, offset) : null);
        }
    }

    private static bool MayBeScoped(CurlyNameExpr curly, string start) =>
        start.Length == 0 || curly.Parts.Any(part => part is StringExpr text && text.Value.AsSpan().ContainsAny('#', ':'));

    private void ComputeScriptVariable(Access access, string prefix = "", string suffix = "") =>
        script.ComputedVariables.Add((prefix, suffix, access is Access.Write or Access.Update or Access.Loop));

    private void Block(ObstacleKind kind, string detail = "") => _routine.Host.Obstacle ??= new Obstacle(kind, _statement.Start, detail);

    private Variable? Resolve(char scope, string name)
    {
        switch (scope)
        {
            case 's':
                return script.Variable(name);
            case 'g' or 'b' or 'w' or 't':
                return index.Global(scope, name);
            case 'a':
                return FindArgument(name);
            case 'v':
                return name is "key" or "val" ? Visible().FirstOrDefault(routine => routine.IsExpressionString && routine.Parameters.Count == 2)?.Parameters[name == "key" ? 0 : 1] : null;
        }

        if (name.Contains('#'))
        {
            return index.Global('g', name);
        }

        if (_dialect == Dialect.Vim9)
        {
            return FindLocal(_routine, name) ?? script.Variables.GetValueOrDefault(name);
        }

        if (scope == '\0' && VimVariables.Find(name) is { IsCompat: true } && ReadsCompatNames)
        {
            return null;
        }

        var host = _routine.Host;
        return FindLocal(_routine, name) ?? (host.IsTopLevel || host.IsVim9 ? index.Global('g', name) : host.Declare(VariableKind.Local, name));
    }

    /// <summary>From scriptversion 3 on, count and version are ordinary names.</summary>
    private bool ReadsCompatNames => _readsCompatNames ??= script.Tree.Dialect == Dialect.Legacy && !script.Tree.Root.Body.Any(
        statement => statement.Name == "scriptversion" && script.Tree.Text[statement.ArgumentStart] is '3' or '4');

    private bool? _readsCompatNames;

    internal static Variable? FindLocal(Routine from, string name)
    {
        for (var routine = from; ; routine = routine.Parent!)
        {
            var hasBareParameters = routine.IsVim9 || (routine.IsLambda && !routine.IsExpressionString);
            var found = routine.Locals.GetValueOrDefault(name) ?? (hasBareParameters ? routine.FindParameter(name) : null);
            if (found is not null || !routine.SeesOuterLocals)
            {
                return found;
            }
        }
    }

    private Variable? FindArgument(string name)
    {
        for (Routine? routine = _routine; routine is not null; routine = routine.SeesOuterLocals ? routine.Parent : null)
        {
            if (!routine.IsLambda && routine.FindParameter(name) is { } parameter)
            {
                return parameter;
            }
        }

        return null;
    }

    private IEnumerable<Routine> Visible()
    {
        for (Routine? routine = _routine; routine is not null; routine = routine.SeesOuterLocals ? routine.Parent : null)
        {
            yield return routine;
        }
    }

    private void Refer(Expr place, Variable variable, Access access)
    {
        place.Facts().Variable = variable;
        if (_isInText)
        {
            return;
        }

        variable.References.Add(new Reference(access, _statement, _routine, place, _isDeferred));
        if (!variable.IsLocal)
        {
            return;
        }

        var sets = access is Access.Write or Access.Update or Access.Loop;
        variable.IsNamedInText |= _isHosted && !variable.Owner!.IsLambda;
        variable.IsShared |= sets && (_isHosted || variable.Owner != _routine);
        for (var inner = _routine; inner != variable.Owner; inner = inner.Parent!)
        {
            variable.IsCaptured |= inner.Escapes || !inner.IsLambda;
        }
    }
}
