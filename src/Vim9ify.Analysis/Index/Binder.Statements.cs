using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>Resolves the names of one script and records how each is used.</summary>
internal sealed partial class Binder(PluginIndex index, ScriptInfo script)
{
    private readonly List<BlockStatement> _blocks = [];
    private Routine _routine = script.TopLevel;
    private Statement _statement = new CommentStatement();
    private Dialect _dialect = script.Tree.Dialect;

    /// <summary>Inside a command, autocommand, mapping or option, which runs later and outside any function.</summary>
    private bool _isDeferred;

    /// <summary>Inside the body of :global or :windo, which Vim runs from its text.</summary>
    private bool _isHosted;

    public void BindScript()
    {
        DeclareVim9Items(script.Tree.Root.Body);
        Bind(script.Tree.Root.Body);
    }

    /// <summary>Binds a call that was cut out of a string or a mapping.</summary>
    public void BindCallInText(Expr call, Statement statement, ResultUse use)
    {
        (_statement, _dialect, _isDeferred, _isInText) = (statement, Dialect.Legacy, true, true);
        Bind(call, use);
    }

    /// <summary>Vim9 code names script variables without a scope, also above their declaration.</summary>
    private void DeclareVim9Items(Statement[] statements)
    {
        foreach (var declaration in statements.OfType<AssignStatement>().Where(IsVim9Declaration))
        {
            foreach (var name in declaration.Targets.Items.Select(target => target.Place).OfType<NameExpr>().Where(name => name.Scope == '\0'))
            {
                script.Variable(name.Name).IsVim9 = true;
            }
        }
    }

    private static bool IsVim9Declaration(AssignStatement assign) => assign is { Dialect: Dialect.Vim9, Name: "var" or "final" or "const" };

    private void Bind(Statement[] statements)
    {
        foreach (var statement in statements)
        {
            Bind(statement);
        }
    }

    private void Bind(Statement statement)
    {
        if (!_isDeferred && !_isHosted)
        {
            _statement = statement;
        }

        _dialect = statement.Dialect;
        _routine.Host.Nodes.Add(statement);
        switch (statement)
        {
            case CommentStatement:
                break;
            case FunctionStatement function:
                BindFunction(function);
                break;
            case BlockStatement block:
                BindBlock(block);
                break;
            case AssignStatement assign:
                BindAssignment(assign);
                break;
            case ExpressionStatement { Value: { } value }:
                Bind(value, statement.Name is "call" or "eval" or "defer" or "" ? ResultUse.Discarded : ResultUse.Value);
                if (statement.Name == "return")
                {
                    _routine.Results.Add(value);
                }

                break;
            case ExpressionListStatement list:
                Array.ForEach(list.Values, value => Bind(value));
                _routine.Host.Echoes |= list.Name != "execute";
                if (list.Name == "execute")
                {
                    AddTextSite(list, Template.Of(list.Values), isExpression: false);
                }

                break;
            case VariableListStatement list:
                BindListed(list);
                break;
            case RedirStatement redir:
                BindTarget(redir.Place, redir.Append ? Access.Update : Access.Write, null);
                redir.Place.Variable()?.IsShared = true;
                break;
            case HostStatement host:
                BindHost(host);
                break;
            default:
                BindCommand(statement);
                break;
        }
    }

    private void BindBlock(BlockStatement block)
    {
        _blocks.Add(block);
        if (block is ForStatement loop)
        {
            Bind(loop.Items);
            Array.ForEach(loop.Targets.Items, target => BindTarget(target.Place, Access.Loop, loop.Items, declares: loop.Dialect == Dialect.Vim9));
            Bind(loop.Body);
        }
        else
        {
            block.ForEachChild(child =>
            {
                if (child is Statement statement)
                {
                    Bind(statement);
                }
                else if (child is Expr condition)
                {
                    Bind(condition, ResultUse.Condition);
                }
            });
        }

        _blocks.RemoveAt(_blocks.Count - 1);
    }

    private void BindAssignment(AssignStatement assign)
    {
        if (assign.Value is not null)
        {
            var setsSwitch = assign.Targets.Items is [{ Place: OptionExpr { Name: var name } }] && Options.Find(name)?.Type == OptionType.Bool;
            Bind(assign.Value, setsSwitch ? ResultUse.Condition : ResultUse.Value);
        }

        var access = assign.Operator is AssignOperator.Assign or AssignOperator.Heredoc or AssignOperator.None ? Access.Write : Access.Update;
        foreach (var target in assign.Targets.Items)
        {
            BindTarget(target.Place, access, assign.Value, IsVim9Declaration(assign));
            if (target.Place is MemberExpr key && assign.Value is MemberExpr copied)
            {
                index.CopiedMembers.Append(key.Name, copied);
            }

            if (target.Place is OptionExpr option && assign.Value is { } value)
            {
                BindOptionValue(option.Name, value, access);
            }
        }
    }

    private void BindListed(VariableListStatement list) => Array.ForEach(list.Places, place => BindListed(list.Name, place));

    private void BindListed(string command, Expr place)
    {
        if (command != "delfunction")
        {
            BindTarget(place, command == "unlet" ? Access.Unlet : Access.Lock, null);
        }
        else if (place is NameExpr name)
        {
            LinkFunction(name, name.Scope, name.Name, function => function.IsDeleted = true, mayRun: false);
        }
        else
        {
            Bind(place);
        }
    }

    private void BindFunction(FunctionStatement function)
    {
        var outerBlocks = _blocks.ToArray();
        var routine = new Routine(script, _routine, function) { IsVim9 = function.IsDef, Enclosing = outerBlocks };
        function.Facts().Routine = routine;
        Register(routine, function);
        _blocks.Clear();
        var outer = (_routine, _statement);
        _routine = routine;
        _dialect = function.IsDef ? Dialect.Vim9 : Dialect.Legacy;
        DeclareParameters(function.Parameters);
        Bind(function.Body);
        (_routine, _statement) = outer;
        _blocks.AddRange(outerBlocks);
    }

    private void Register(Routine routine, FunctionStatement function)
    {
        script.Functions.Add(routine);
        if (function.FunctionName is not NameExpr name || _blocks.Exists(block => block is ClassStatement))
        {
            routine.Visibility = function.FunctionName is CurlyNameExpr ? Visibility.Computed : Visibility.Member;
            if (function.FunctionName is CurlyNameExpr curly)
            {
                curly.Facts().IsCallee = true;
                BindChildren(curly);
            }
            else if (function.FunctionName is not NameExpr)
            {
                Bind(function.FunctionName);
            }

            if (function.FunctionName is MemberExpr member)
            {
                index.Methods.Append(member.Name, routine);
            }

            return;
        }

        routine.Name = name.Name;
        var isLocal = name.Scope == 's' || (name.Scope == '\0' && function.Dialect == Dialect.Vim9 && !name.Name.Contains('#'));
        routine.Visibility = isLocal ? Visibility.Script : name.Name.Contains('#') ? Visibility.Autoload : Visibility.Global;
        if (isLocal)
        {
            script.LocalFunctions.Append(name.Name, routine);
        }

        if (function.Access.HasFlag(MemberModifiers.Export))
        {
            (routine.Name, routine.Visibility) = (script.AutoloadPrefix + name.Name, Visibility.Autoload);
        }

        if (routine.IsPublic)
        {
            index.AddFunction(routine);
        }
    }

    private void DeclareParameters(Parameter[] parameters)
    {
        foreach (var parameter in parameters)
        {
            if (parameter.IsVariadic)
            {
                _routine.IsVariadic = true;
                if (parameter.Name.Length > 0)
                {
                    _routine.Declare(VariableKind.Local, parameter.Name).IsSetInText = true;
                }

                continue;
            }

            var variable = _routine.Declare(VariableKind.Parameter, parameter.Name);
            parameter.Facts().Variable = variable;
            if (parameter.Default is { } value)
            {
                Bind(value);
                variable.Sources.Add(value);
            }
            else
            {
                _routine.RequiredArguments++;
            }
        }
    }

    private void BindHost(HostStatement host)
    {
        if (host is UserCommandStatement command)
        {
            index.Commands.Append(command.CommandName, command);
            script.Commands.Add(command);
            AddText(host.ArgumentStart, host.BodyStart);
            foreach (var attribute in command.Attributes)
            {
                if (attribute.Value?.Split(',') is ["custom" or "customlist", var completer] && FunctionNames.Split(completer) is (var scope, [_, ..] bare))
                {
                    LinkFunction(attribute, scope, bare, function => function.KindsFromVim = [Kinds.String, Kinds.String, Kinds.Number], mayRun: false);
                }
            }
        }

        index.LoadsFunctionsOnDemand |= host is AutocmdStatement { Events: [var name] } && AutocmdEvents.Find(name) == "FuncUndefined";
        var outer = (_routine, _isDeferred, _isHosted);
        if (host is GlobalStatement or LoopingStatement)
        {
            _isHosted = true;
        }
        else
        {
            (_routine, _isDeferred) = (script.TopLevel, true);
        }

        Bind(host.Body);
        (_routine, _isDeferred, _isHosted) = outer;
    }
}
