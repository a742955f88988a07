using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>What the compile checks see of a running script.</summary>
internal sealed class ScriptScope(Interpreter vim, ScriptState script, BlockScope? block) : ICompileScope
{
    public ScriptState Script => script;

    public bool IsVim9Script => script.IsVim9;

    /// <summary>The type that interpreted code means by a written one.</summary>
    public static VimType Resolve(Frame frame, TypeSyntax syntax)
    {
        var resolver = new TypeResolver(new ScriptScope(frame.Vim, frame.Script, frame.Block));
        VimType type = resolver.Resolve(syntax);
        return resolver.Error is { } error ? throw Typing.Error(error) : type;
    }

    public VariableSymbol? FindVariable(string name)
    {
        if (script.FindVariable(name, VimDict.HashOf(name), block) is not { } variable || IsInOtherBlock(variable))
        {
            return null;
        }

        // A global with the script's autoload prefix is one of its items only if the script has exported it.
        if (variable.Key != name && (variable.Flags & VariableFlags.Exported) == 0)
        {
            return null;
        }

        Mutability mutability = (variable.Flags & VariableFlags.Const) != 0 ? Mutability.Const
            : (variable.Flags & VariableFlags.Final) != 0 ? Mutability.Final
            : Mutability.Variable;
        return new VariableSymbol(variable.Type ?? VimType.Any, mutability, (variable.Flags & VariableFlags.Exported) != 0);
    }

    public FunctionSymbol? FindFunction(string name) => script.FindFunction(name)?.SymbolIn(vim);

    public FunctionSymbol? FindGlobalFunction(string name) => vim.Functions.FindGlobal(name)?.SymbolIn(vim);

    /// <summary>The global def that a call is compiled against.</summary>
    public DefFunction? FindGlobalDef(NameExpr name) => name.Scope == 'g' || name.Name.Contains('#') ? vim.Functions.FindGlobal(name.Name) as DefFunction : null;

    public ImportSymbol? FindImport(string name) => script.Imports.TryGetValue(name, out Import? import)
        ? new ImportSymbol(import.Script.Sourcings == 0 ? null : new ScriptScope(vim, import.Script, null), import.IsAutoload) { Load = () => Loaded(import.Script) }
        : null;

    public bool HasUserCommand(string name) => vim.Editor.HasUserCommand(name) || vim.Probe?.ExpectsCommand(name) == true || vim.World.Exists(vim, ":" + name);

    public bool? HasFeature(string feature) => vim.Call("has", [feature]).AsNumber != 0;

    public bool? Exists(string what) => Existence.Of(new Frame(vim, script, MarkerNode.Start(Mode.Vim9)) { Block = block }, what) != 0;

    private ScriptScope Loaded(ScriptState imported)
    {
        imported.Load();
        return new ScriptScope(vim, imported, null);
    }

    /// <summary>A block that is running does not show its variables to a def from outside it.</summary>
    private bool IsInOtherBlock(Variable variable)
    {
        static bool Holds(BlockScope? scope, Variable variable) =>
            scope is not null && (scope.Variables.Find(variable.Key) == variable || Holds(scope.Parent, variable));

        for (Frame? frame = vim.Frame; frame is not null; frame = frame.Caller)
        {
            if (frame.IsSourcing && frame.Script == script)
            {
                return Holds(frame.Block, variable) && !Holds(block, variable);
            }
        }

        return false;
    }
}
