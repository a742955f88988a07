using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

public enum VariableKind : byte { Local, Parameter, Script, Global }

public enum Access : byte { Read, Condition, Write, Update, Loop, Exists, Unlet, Lock }

/// <summary>One mention of a variable, in the innermost statement of the file that holds it.</summary>
public sealed record Reference(Access Access, Statement Statement, Routine Routine, Expr Place, bool IsDeferred);

public sealed class Variable(VariableKind kind, string name, Routine? owner)
{
    public VariableKind Kind => kind;

    /// <summary>Without its scope, except for globals.</summary>
    public string Name => name;

    /// <summary>The function of a local or a parameter.</summary>
    public Routine? Owner => owner;

    public Cell Cell { get; } = new();

    public List<Reference> References { get; } = [];

    /// <summary>The expressions that are assigned, passed or added to it.</summary>
    public List<Expr> Sources { get; } = [];

    /// <summary>The index of a local or a parameter among those of its function.</summary>
    public int Slot { get; init; }

    /// <summary>Set by a closure or by code in a string, so its kind does not follow the order of statements.</summary>
    public bool IsShared { get; set; }

    /// <summary>Read by a lambda or a closure that may outlive the statement.</summary>
    public bool IsCaptured { get; set; }

    /// <summary>Named by code that Vim runs without compiling it into the function.</summary>
    public bool IsNamedInText { get; set; }

    /// <summary>The statements that run such code.</summary>
    public List<int> TextOffsets => field ??= [];

    public bool IsSetInText { get; set; }

    /// <summary>A script variable that is also reached by a computed name, or that text removes or tests for.</summary>
    public bool IsInDict { get; set; }

    public bool IsTypeTested
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                Cell.Notify(Aspects.Hints);
            }
        }
    }

    /// <summary>Given to empty(), so a caller may pass any empty value in its place.</summary>
    public bool IsTestedForEmpty { get; set; }

    /// <summary>Given to str2nr() or matched against digits, so a caller may pass a number or its text.</summary>
    public bool IsParsed { get; set; }

    public bool IsCalled { get; set; }

    /// <summary>Already declared by Vim9 code.</summary>
    public bool IsVim9 { get; set; }

    /// <summary>The kinds that a parameter must have for the uses that every call reaches.</summary>
    public Kinds Demand
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                owner?.Result.Notify(Aspects.Demands);
            }
        }
    }

    /// <summary>The kinds of the literals that the plugin's tests pass for a parameter.</summary>
    public Kinds TestedKinds { get; set; }

    public Kinds TestedItemKinds { get; set; }

    /// <summary>A test passes something whose kind its text does not show.</summary>
    public bool IsTestedWithOthers { get; set; }

    /// <summary>A parameter that also gets values from callers which the analysis cannot see, so that <see cref="Sources"/> are not all.</summary>
    public bool IsOpen { get; set; }

    /// <summary>What <see cref="ReadOnlyLists"/> has found.</summary>
    internal bool? OnlyReadsLists { get; set; }

    public bool IsUnused => References.Count == 0 && !IsNamedInText && owner?.Obstacle is null;

    public bool IsLocal => kind is VariableKind.Local or VariableKind.Parameter;

    /// <summary>The dict that a method was called on.</summary>
    public bool IsSelf => name == "self" && kind == VariableKind.Local && owner!.IsMethod;

    public bool IsAssigned => IsSetInText || References.Exists(reference => reference.Access is Access.Write or Access.Loop);
}
