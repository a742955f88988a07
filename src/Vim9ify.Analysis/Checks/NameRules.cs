using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>Which names Vim9 allows for variables and parameters.</summary>
public static class NameRules
{
    public static bool IsReserved(string name) => name is "true" or "false" or "null" or "null_blob" or "null_dict" or "null_function"
        or "null_list" or "null_partial" or "null_string" or "null_channel" or "null_job" or "super" or "this";

    internal static bool IsCapitalized(string name) => name.Length > 0 && char.IsAsciiLetterUpper(name[0]);

    internal static string Spelling(NameExpr name) => name.Scope == '\0' ? name.Name : $"{name.Scope}:{name.Name}";

    /// <summary>The name of the object variable that a constructor's parameter sets, or null for an ordinary parameter.</summary>
    public static string? MemberSetBy(Parameter parameter) => parameter.Name.StartsWith("this.", StringComparison.Ordinal) ? parameter.Name[5..] : null;

    internal static void RequireUnreserved(string name, Node at)
    {
        if (IsReserved(name))
        {
            throw new CompileFailure(at, 1034, $"Cannot use reserved name {name}");
        }
    }

    internal static void RequireFuncrefName(string name, Node at)
    {
        if (!IsCapitalized(name) && !name.Contains('#'))
        {
            throw new CompileFailure(at, 704, $"Funcref variable name must start with a capital: {name}");
        }
    }
}
