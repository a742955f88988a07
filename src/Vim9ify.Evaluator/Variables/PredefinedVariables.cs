using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Evaluator;

/// <summary>The v: variables of a fresh Vim.</summary>
internal static class PredefinedVariables
{
    public static void Fill(VimDict scope)
    {
        foreach (VimVariableInfo info in VimVariables.All)
        {
            if (info.Name is not ("key" or "val"))
            {
                scope.Add(new Variable(info.Name, InitialValue(info))
                {
                    Flags = VariableFlags.Fixed | (info.IsReadOnly ? VariableFlags.ReadOnly : VariableFlags.None),
                });
            }
        }
    }

    /// <summary>Whether the value tells of a real screen, process or installation, so that only the world can give it.</summary>
    public static bool IsFromOutside(string name) => name is "progpath" or "argv" or "colornames" or "echospace" or "python3_version";

    /// <summary>A v: variable keeps its type.</summary>
    public static Value Convert(Interpreter vim, Variable variable, Value value) => variable.Value.Kind switch
    {
        ValueKind.String => vim.ToText(value),
        ValueKind.Number => vim.ToNumber(value),
        _ when variable.Value.Kind == value.Kind => value,
        _ => throw new VimError(963, $"Setting v:{variable.Key} to value with wrong type"),
    };

    private static Value InitialValue(VimVariableInfo info) => info.Name switch
    {
        "true" => Value.True,
        "false" => Value.False,
        "null" => Value.Null,
        "none" or "exiting" => info.Name == "none" ? Value.None : Value.Null,
        "version" => Features.Version,
        "versionlong" => (Features.Version * 10000L) + Features.LastPatch,
        "count1" or "searchforward" or "hlsearch" or "vim_did_enter" => info.Name == "vim_did_enter" ? 0 : 1,
        "numbermax" => long.MaxValue,
        "numbermin" => long.MinValue,
        "numbersize" => 64,
        "maxcol" => int.MaxValue,
        "sizeofint" => 4,
        "sizeoflong" or "sizeofpointer" => 8,
        "register" => "\"",
        "progname" => "vim",
        "lang" or "ctype" or "lc_time" or "collate" => "C.UTF-8",
        "t_number" => (long)ValueKind.Number,
        "t_string" => (long)ValueKind.String,
        "t_func" => (long)ValueKind.Func,
        "t_list" => (long)ValueKind.List,
        "t_dict" => (long)ValueKind.Dict,
        "t_float" => (long)ValueKind.Float,
        "t_bool" => (long)ValueKind.Bool,
        "t_none" => (long)ValueKind.Special,
        "t_job" => (long)ValueKind.Job,
        "t_channel" => (long)ValueKind.Channel,
        "t_blob" => (long)ValueKind.Blob,
        "t_class" => (long)ValueKind.Class,
        "t_object" => (long)ValueKind.Object,
        "t_typealias" => (long)ValueKind.TypeAlias,
        "t_enum" => 15,
        "t_enumvalue" => 16,
        "event" or "completed_item" => new VimDict { Lock = Locks.Fixed },
        _ when info.Type.StartsWith("list", StringComparison.Ordinal) => new VimList(),
        _ when info.Type.StartsWith("dict", StringComparison.Ordinal) => new VimDict(),
        _ => info.Type == "string" ? string.Empty : (Value)0,
    };
}
