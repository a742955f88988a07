using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

[Rule(Id)]
internal static class Definitions
{
    public const string Id = "def";

    public static void Write(Blocks blocks, FunctionStatement function)
    {
        var w = blocks.Writer;
        var routine = function.Facts().Routine!;
        if (w.Plan.IsLegacy(routine) || function.IsDef)
        {
            blocks.Put(function, LegacyFunctions.Write(w, routine), function.End, ownLine: true);
            return;
        }

        w.Applied(Id);
        var (outer, signature, form) = (w.Place, w.Plan.SignatureOf(routine), w.Names.FormOf(routine));
        if (form == FunctionForm.Global && outer.IsCompiled && function.Bang)
        {
            w.Prelude.Add($"silent! delfunction g:{routine.Name}");
        }

        var inner = outer with { Routine = routine, IsCompiled = true, IsReadAsLegacy = outer.IsReadAsLegacy || form is FunctionForm.Pinned or FunctionForm.Autoload };
        var parameters = w.At(inner with { IsOneLine = true }, () => string.Join(", ", Parameters(w, routine, signature)));
        blocks.Put(function, $"{Opening(w, routine, form)}({parameters}){(signature.ReturnType is { } type ? ": " + type : "")}", function.HeaderEnd, ownLine: true);

        w.Place = inner;
        var body = blocks.WriteHeaderComment(function.Body);
        foreach (var copy in LocalsAsScriptVariables.Copies(w, routine))
        {
            blocks.Add(copy, function, body);
        }

        blocks.Write(body);
        if (signature.NeedsFinalReturn)
        {
            w.Applied(Returns.Id);
            blocks.Add(Returns.Zero(signature), function, body);
        }

        w.Place = outer;
        var stored = function.FunctionName is MemberExpr ? $"\n{blocks.IndentAt(function.Start)}{Methods.Store(w, routine)}" : "";
        blocks.Put(function.Closer!, "enddef" + stored, function.Closer!.End, ownLine: true);
    }

    private static string Opening(Writer w, Routine function, FunctionForm form)
    {
        var name = w.Names.Of(function);
        var bang = function.Definition!.Bang && !w.Place.IsCompiled ? "!" : "";
        if (form != FunctionForm.Global)
        {
            w.Applied(form is FunctionForm.Exported or FunctionForm.Autoload ? ExportedFunctions.Id : FunctionNaming.Id);
        }

        return form switch
        {
            FunctionForm.Exported => $"export def {name}",
            FunctionForm.Autoload => $"legacy def! {name}",
            FunctionForm.Pinned => $"legacy def! s:{name}",
            FunctionForm.Global => $"def{bang} g:{name}",
            _ => $"def {name}",
        };
    }

    private static IEnumerable<string> Parameters(Writer w, Routine function, Signature signature)
    {
        if (Methods.SelfOf(function) is { } self)
        {
            yield return $"{w.Names.OfParameter(self)}: dict<any>";
        }

        var defaults = function.Definition!.Parameters.Where(parameter => !parameter.IsVariadic).Select(parameter => parameter.Default).Concat(signature.Optionals.Select(optional => optional.Sources[0]));
        foreach (var (parameter, value) in function.Parameters.Concat(signature.Optionals).Zip(defaults))
        {
            var (name, type) = (w.Names.OfParameter(parameter), signature.TypeOf(parameter));
            var code = value is null ? default : type == "bool" ? w.Bool(value, isDeclared: true) : w.Value(value);
            var isInferred = type is "string" or "number" or "bool" && (value is StringExpr || value.Integer() is not null);
            yield return value is null ? IgnoredArguments.Suits(w, parameter, type) ? w.Applied(IgnoredArguments.Id, "_").Text : $"{name}: {type}" : isInferred ? $"{name} = {code}" : $"{name}: {type} = {code}";
        }

        if (signature.Optionals.Count > 0)
        {
            w.Applied(DefaultArguments.Id);
        }

        if (function.IsVariadic && ExtraArguments.Parameter(w, function, signature) is { } rest)
        {
            yield return rest;
        }
    }
}
