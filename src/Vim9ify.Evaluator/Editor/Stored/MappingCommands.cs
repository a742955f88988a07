using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>The commands that define and remove mappings and abbreviations.</summary>
internal static class MappingCommands
{
    private static readonly string[] Verbs = ["noremap", "unmap", "mapclear", "map", "noreabbrev", "unabbreviate", "unabbrev", "abclear", "abbreviate", "abbrev"];

    public static bool Run(Interpreter vim, ExCommand command)
    {
        string name = command.Name;
        if (Array.Find(Verbs, verb => name.EndsWith(verb, StringComparison.Ordinal) && name.Length <= verb.Length + 1) is not { } verb)
        {
            return false;
        }

        bool isAbbreviation = verb.Contains("ab", StringComparison.Ordinal);
        var modes = Mappings.ModesOf(name != verb ? name[0] : command.Bang || isAbbreviation ? '!' : ' ');
        if (command.Syntax is MapStatement syntax)
        {
            var written = (command.Text(syntax.KeysStart, syntax.KeysEnd).Replace("\\|", "|"), command.Text(syntax.ActionStart, syntax.End).Replace("\\|", "|"));
            string action = written.Item2.Equals("<Nop>", StringComparison.OrdinalIgnoreCase) ? "" : KeyText.Translate(vim, written.Item2);
            Define(vim, new Mapping(modes, KeyText.Translate(vim, written.Item1), action, written, Origin.Of(vim))
            {
                Buffer = syntax.Attributes.Contains("buffer") ? vim.Editor.Buffer : null,
                IsAbbreviation = isAbbreviation,
                Remaps = !verb.StartsWith("nore", StringComparison.Ordinal),
                Attributes = syntax.Attributes,
            });
            return true;
        }

        bool clears = verb.EndsWith("clear", StringComparison.Ordinal);
        if (!clears && !verb.StartsWith("un", StringComparison.Ordinal))
        {
            return false;
        }

        string argument = command.Argument.Replace("\\|", "|");
        TextBuffer? buffer = null;
        while (argument.IndexOf('>') is var close && argument[..(close + 1)] is "<buffer>" or "<silent>" or "<script>" or "<special>" or "<expr>" or "<nowait>" or "<unique>")
        {
            buffer = argument[1] == 'b' ? vim.Editor.Buffer : buffer;
            argument = argument[(close + 1)..].TrimStart(' ', '\t');
        }

        string keys = clears == (argument.Length == 0) ? KeyText.Translate(vim, argument) : throw Arguments.Invalid();
        bool found = vim.Editor.Mappings.Remove(modes, each => each.Buffer == buffer && each.IsAbbreviation == isAbbreviation && (clears || each.Keys == keys));
        return found || clears ? true : throw (isAbbreviation ? new VimError(24, "No such abbreviation") : new VimError(31, "No such mapping"));
    }

    private static void Define(Interpreter vim, Mapping mapping)
    {
        var mappings = vim.Editor.Mappings;
        bool IsSame(Mapping other) => other.Keys == mapping.Keys && other.IsAbbreviation == mapping.IsAbbreviation;

        vim.Budget.Step(mappings.All.Count / 16);
        if (mapping.Attributes.Contains("unique")
            && mappings.In(mapping.Modes, mapping.IsAbbreviation).FirstOrDefault(other => IsSame(other) && (other.Buffer is null || mapping.Buffer is not null)) is { } old)
        {
            bool isGlobal = old.Buffer != mapping.Buffer;
            string kind = (isGlobal, mapping.IsAbbreviation) switch { (true, true) => "Global abbreviation", (true, false) => "Global mapping", (_, true) => "Abbreviation", _ => "Mapping" };
            throw new VimError((isGlobal ? 225 : 227) - (mapping.IsAbbreviation ? 1 : 0), $"{kind} already exists for {mapping.Keys}");
        }

        mappings.Remove(mapping.Modes, other => IsSame(other) && other.Buffer == mapping.Buffer);
        mappings.All = mappings.All.Insert(0, mapping);
    }
}
