using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

internal sealed class ImportNode(ImportStatement syntax, ExpressionNode path) : StatementNode
{
    public override Flow Run(Frame frame)
    {
        if (!frame.IsSourcing)
        {
            throw new VimError(1094, "Import can only be used in a script");
        }

        Value value = path.Evaluate(frame);
        string file = value.IsString && value.AsString.Length > 0
            ? value.AsString
            : throw new VimError(1071, $"Invalid string for :import: {Source.RestOfLine(syntax.Path.Start)}");
        ScriptState imported = Load(frame, file);
        if (imported == frame.Script)
        {
            throw new VimError(1088, "Script cannot import itself");
        }

        string name = syntax.Alias ?? NameOf(file);
        CheckUnused(frame, name, imported);
        frame.Script.Imports[name] = new Import(imported, syntax.IsAutoload, frame.Script.Sourcings);
        return Flow.Next;
    }

    private static string NameOf(string file)
    {
        string tail = file[(file.LastIndexOf('/') + 1)..];
        return !tail.EndsWith(".vim", StringComparison.Ordinal) ? throw new VimError(1257, $"Imported script must use \"as\" or end in .vim: {tail}")
            : tail.Length == 4 ? throw new VimError(1261, "Cannot import .vim without using \"as\"")
            : tail[..^4];
    }

    private static void CheckUnused(Frame frame, string name, ScriptState imported)
    {
        ScriptState script = frame.Script;
        if (script.Imports.Values.Any(import => import.Script == imported && import.Sourcing == script.Sourcings))
        {
            throw new VimError(1262, $"Cannot import the same script twice: {imported.Path}");
        }

        if (script.Variables.ContainsKey(name))
        {
            throw new VimError(1054, $"Variable already declared in the script: {name}");
        }

        if (script.Imports.GetValueOrDefault(name)?.Sourcing == script.Sourcings || script.FindFunction(name) is not null)
        {
            throw new VimError(1073, $"Name already defined: {name}");
        }
    }

    private ScriptState Load(Frame frame, string file)
    {
        Interpreter vim = frame.Vim;
        string? found = file[0] is '.' or '/'
            ? Paths.Combine(frame.Script.Folder, file)
            : vim.Scripts.FindInRuntime((syntax.IsAutoload ? "autoload/" : "import/") + file).FirstOrDefault();
        if (found is null || !vim.Files.IsFile(found))
        {
            throw syntax.IsAutoload && found is not null
                ? new VimError(282, $"Cannot read from \"{found}\"")
                : new VimError(1053, $"Could not import \"{file}\"");
        }

        ScriptState script = vim.Scripts.Register(found);
        if (script.Sourcings == 0 && !syntax.IsAutoload)
        {
            vim.Scripts.Source(found);
        }

        return script;
    }
}
