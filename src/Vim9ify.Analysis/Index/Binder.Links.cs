using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>Ties calls to the functions that they run, once all files are bound.</summary>
internal sealed partial class Binder
{
    private void LinkCall(Expr call, NameExpr name, ResultUse use)
    {
        var site = new CallSite(_routine, call.Arguments(), use, _isInText);
        var (statement, isDeferred, isVim9) = (_statement, _isDeferred, _dialect == Dialect.Vim9);
        LinkFunction(name, name.Scope, name.Name, function =>
        {
            function.Callers.Add(site);
            for (var i = 0; i < Math.Min(function.Parameters.Count, site.Arguments.Length); i++)
            {
                function.Parameters[i].Sources.Add(site.Arguments[i]);
            }
        });

        if (name.Scope != 's' && !(isVim9 && name.Scope == '\0'))
        {
            return;
        }

        // A script variable that holds a funcref wins over a function of its name, and may be set further down.
        Later(() =>
        {
            if (script.Variables.TryGetValue(name.Name, out var variable)
                && (name.Facts().Functions.Count == 0 || variable.Sources.Exists(source => source is LambdaExpr || source.BuiltinName() is "function" or "funcref")))
            {
                var isOnly = name.Facts().Functions.Count == 0;
                (name.Facts().Variable, name.Facts().Operand) = isOnly ? (variable, null) : ((Variable?)null, (Variable?)variable);
                variable.IsCalled = true;
                variable.References.Add(new Reference(isOnly ? Access.Read : Access.Exists, statement, site.Caller, name, isDeferred));
            }
        });
    }

    private void LinkFunction(Node mention, char scope, string name, Action<Routine> onFound, bool mayRun = true)
    {
        var (caller, offset, isDeferred, isVim9, isRepeated) = (_routine.Host, _statement.Start, _isDeferred, _dialect == Dialect.Vim9, IsRepeated);
        Later(() =>
        {
            var locals = scope == 's' || (isVim9 && scope == '\0') ? script.LocalFunctions.GetValueOrDefault(name) : null;
            var functions = mention.Facts().Functions = locals ?? (scope == 's' ? [] : index.Functions(name));
            foreach (var function in functions)
            {
                onFound(function);
                if (!isDeferred && mayRun)
                {
                    NoteRun(caller, function, offset, isRepeated);
                }
            }
        });
    }

    /// <summary>A call of a member may run every method with that key, and one with a computed key every method of the script.</summary>
    private void LinkMethods(Expr callee)
    {
        if (_isDeferred || callee is not (MemberExpr or IndexExpr))
        {
            return;
        }

        var (caller, offset, key) = (_routine.Host, _statement.Start, (callee as MemberExpr)?.Name ?? (callee as IndexExpr)?.Index.Literal());
        var isRepeated = IsRepeated;
        Later(() =>
        {
            foreach (var method in key is null ? script.Functions.FindAll(function => function.IsMethod) : index.Methods.GetValueOrDefault(key) ?? [])
            {
                NoteRun(caller, method, offset, isRepeated);
            }
        });
    }

    private void NoteRun(Routine caller, Routine function, int offset, bool isRepeated)
    {
        function.RunsInLoop |= isRepeated;
        caller.Callees.Add(function);
        if (caller.IsTopLevel && function.Script == script)
        {
            function.FirstUseWhileLoading = Math.Min(function.FirstUseWhileLoading, offset);
        }
    }

    private void Later(Action link)
    {
        if (_isInText)
        {
            link();
        }
        else
        {
            script.Links.Add(link);
        }
    }
}
