using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

/// <summary>Vim9 cannot remove a variable of a script or a function, nor lock a local one.</summary>
[Rule(Id)]
internal static class Unlet
{
    public const string Id = "unlet";

    public static string? Write(Writer w, VariableListStatement list)
    {
        var (kept, commands) = (new List<string>(), new List<string>());
        foreach (var place in list.Places)
        {
            var variable = place.Variable() is { Kind: not VariableKind.Global, IsInDict: false } own ? own : null;
            if (list.Name == "delfunction")
            {
                kept.AddRange(Deleted(w, place));
            }
            else if (list.Name == "unlet" && variable is not null)
            {
                w.Applied(Id);
                commands.AddRange(Existence.IsOptional(w.Plan, variable) && !variable.IsLocal && variable.References.Exists(use => use.Access == Access.Lock) ? [$"unlockvar 1 {w.Names.Of(variable)}"] : []);
                commands.AddRange(Existence.IsOptional(w.Plan, variable) ? [$"{w.Names.Of(variable)} = {Existence.Unset(variable)}"] : []);
            }
            else if (list.Name == "unlet" && CurlyNames.HasComputedScope(place))
            {
                w.KeepsLegacyText(new Reason(Id, "it removes a variable through legacy code, because the scope is computed", "keep the values in a dict"));
                commands.Add($"{Statements.Head(w, list)}execute '{(list.Bang ? "silent! " : "")}legacy unlet' {CurlyNames.Name(w, (CurlyNameExpr)place)}");
            }
            else if (list is { Name: "unlet", Bang: true } && (place is not (NameExpr or EnvironmentExpr) || place.Variable()?.IsInDict == true))
            {
                w.Applied(Id);
                commands.Add($"silent! unlet {Assignments.Place(w, place)}");
            }
            else if (list.Name == "unlockvar" && variable is null && place.Variable() is not null && list.Modifiers.Length == 0)
            {
                // Legacy passes over a variable that does not exist.
                w.Applied(Id);
                commands.Add($"silent! {CommandNames.WithHead(w, list)} {(list.Depth is { } levels ? levels + " " : "")}{Assignments.Place(w, place)}");
            }
            else if (variable is not { IsLocal: true } || w.Plan.Promoted.Contains(variable))
            {
                kept.Add(Assignments.Place(w, place).Text);
            }
        }

        if (kept.Count > 0)
        {
            commands.Insert(0, $"{CommandNames.WithHead(w, list)} {(list.Depth is { } depth ? depth + " " : "")}{string.Join(' ', kept)}");
        }

        w.Prelude.AddRange(commands.SkipLast(1));
        return commands.Count > 0 ? commands[^1] : w.Place.IsOneLine ? "execute ''" : null;
    }

    private static string[] Deleted(Writer w, Expr function)
    {
        if (function is not NameExpr name)
        {
            throw new Reason(Id, "it deletes a function by a computed name", "delete it by a fixed name").Refuse();
        }

        w.Applied(Id);
        return name.Scope == 's' ? [] : [name.Name.Contains('#') ? name.Name : "g:" + name.Name];
    }
}
