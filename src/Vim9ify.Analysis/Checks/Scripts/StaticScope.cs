using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>What a script's text declares, as seen from one of its blocks.</summary>
internal sealed class StaticScope(ScriptItems script, StaticScope? parent = null) : ICompileScope
{
    public Dictionary<string, VariableSymbol> Variables { get; } = [];

    public bool IsVim9Script => script.IsVim9;

    public StaticScope OpenBlock() => new(script, this);

    public VariableSymbol? FindVariable(string name) => Variables.GetValueOrDefault(name) ?? parent?.FindVariable(name);

    public FunctionSymbol? FindFunction(string name) => script.Functions.GetValueOrDefault(name)?.Symbol;

    public FunctionSymbol? FindGlobalFunction(string name) => script.GlobalFunctions.GetValueOrDefault(name)?.Symbol;

    public ImportSymbol? FindImport(string name) => script.Imports.Contains(name) ? new ImportSymbol(null) : null;

    public bool HasUserCommand(string name) => script.Commands.Exists(command => command.StartsWith(name, StringComparison.Ordinal));

    public bool? HasFeature(string feature) => script.HasFeature(feature);

    public bool? Exists(string what) => what switch
    {
        ['*', >= 'a' and <= 'z', ..] when !what.AsSpan().ContainsAny(':', '#') => BuiltinTable.Find(what[1..]) is { IsAvailable: true },
        ['&' or '+', .. var option] => EditorTypes.OfOption(option) is not null,
        ['v', ':', .. var variable] => EditorTypes.OfVimVariable(variable) is not null,
        ['*', .. var function] => script.Functions.ContainsKey(function),
        [':', .. var command] => script.Commands.Contains(command) || ExCommands.Find(command) is not null,
        _ => FindVariable(what) is not null,
    };
}
