using System.Collections.Immutable;

namespace Vim9ify.Evaluator;

public sealed record UserCommand(string Name, string Body, Origin Origin)
{
    /// <summary>As -nargs gives it: one of 0 1 * ? +.</summary>
    public char ArgumentCount { get; init; } = '0';

    public bool TakesBang { get; init; }

    public bool EndsAtBar { get; init; }

    public bool TakesRegister { get; init; }

    public bool TakesRange { get; init; }

    /// <summary>A number before the arguments is a count too.</summary>
    public bool TakesCount { get; init; }

    /// <summary>Without a range it works on all lines.</summary>
    public bool DefaultsToAll { get; init; }

    /// <summary>Null if the range is no count.</summary>
    public long? DefaultCount { get; init; }

    /// <summary>What the range counts, as -addr gives it.</summary>
    public string? Address { get; init; }

    /// <summary>As -complete gives it.</summary>
    public string? Completion { get; init; }

    /// <summary>The body runs in the script that uses the command.</summary>
    public bool KeepsScript { get; init; }

    /// <summary>The body is a block, which is Vim9 in any script.</summary>
    public bool IsBlock { get; init; }

    /// <summary>Which sourcing of its script defined it.</summary>
    internal int Sourcing { get; init; }
}

/// <summary>The user commands that exist.</summary>
public sealed class UserCommands(Editor editor)
{
    /// <summary>A global command has buffer 0.</summary>
    public ImmutableDictionary<(int Buffer, string Name), UserCommand> All { get; internal set; } = ImmutableDictionary<(int, string), UserCommand>.Empty;

    /// <summary>The command with this name, or else all whose names start with it.</summary>
    public List<UserCommand> Matching(string name)
    {
        if (All.TryGetValue((editor.Buffer.Number, name), out var exact) || All.TryGetValue((0, name), out exact))
        {
            return [exact];
        }

        return [.. All.Where(pair => (pair.Key.Buffer == 0 || pair.Key.Buffer == editor.Buffer.Number) && name.Length > 0 && pair.Key.Name.StartsWith(name, StringComparison.Ordinal))
            .Select(pair => pair.Value)];
    }
}
