using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

// The script variables and imported items that compiled code names.
internal sealed partial class Preparer
{
    private ExpressionNode ScriptVariable(NameExpr name, ExpressionNode read) =>
        IsCompiled && name.Scope == '\0' && scope is ScriptScope { IsVim9Script: true } live && live.FindVariable(name.Name) is { } variable
            ? new CheckedVariableNode(live.Script, name.Name, variable.Type, read)
            : read;

    private ExpressionNode? ImportedItem(Expr link, bool isCalled)
    {
        if (!IsCompiled || link is not MemberExpr { Target: NameExpr { Scope: '\0' } name } member || SlotOf(name) >= 0
            || scope is not ScriptScope live || live.Script.Imports.GetValueOrDefault(name.Name)?.Script is not { } imported)
        {
            return null;
        }

        if (live.FindImport(name.Name)!.Script is not { } loaded)
        {
            return new LateExportNode(imported, member.Name, isCalled);
        }

        var read = new ImportedItemNode(NameOf(name), member.Name);
        return loaded.FindVariable(member.Name) is { } variable ? new CheckedVariableNode(imported, member.Name, variable.Type, read) : read;
    }
}
