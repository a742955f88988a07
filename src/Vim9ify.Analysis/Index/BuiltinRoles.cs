using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>How a builtin treats a string argument that holds code or a name.</summary>
public enum CodeRole : byte
{
    None,

    /// <summary>An expression over v:key and v:val, or a callback that takes both.</summary>
    ItemExpression,

    /// <summary>An expression that says whether to skip a match.</summary>
    Skip,

    /// <summary>A replacement, which is an expression after a backslash and an equals sign.</summary>
    Replacement,

    Expression,
    Commands,
    FunctionName,
}

public static class BuiltinRoles
{
    public static CodeRole RoleOf(string builtin, int argument) => (builtin, argument) switch
    {
        ("map" or "mapnew" or "filter" or "indexof", 1) => CodeRole.ItemExpression,
        ("search" or "searchpos" or "searchpair" or "searchpairpos", 4) => CodeRole.Skip,
        ("substitute", 2) => CodeRole.Replacement,
        ("eval", 0) or ("readdir" or "readdirex", 1) => CodeRole.Expression,
        ("execute" or "assert_fails", 0) or ("win_execute" or "foreach", 1) => CodeRole.Commands,
        ("function" or "funcref" or "call" or "listener_add", 0) => CodeRole.FunctionName,
        ("sort" or "uniq" or "reduce" or "timer_start" or "prompt_setcallback" or "prompt_setinterrupt", 1) => CodeRole.FunctionName,
        _ => CodeRole.None,
    };

    /// <summary>The number of arguments with which the builtin calls a callback before it returns.</summary>
    public static int? CallbackArity(string builtin, int argument) => (builtin, argument) switch
    {
        ("map" or "mapnew" or "filter" or "indexof" or "foreach" or "sort" or "uniq" or "reduce", 1) => 2,
        ("substitute", 2) => 1,
        _ => RoleOf(builtin, argument) == CodeRole.Skip ? 0 : null,
    };

    public static bool ChangesFirstArgument(string? builtin) =>
        builtin is "add" or "insert" or "extend" or "remove" or "filter" or "map" or "sort" or "reverse" or "uniq" or "flatten";

    public static bool IsPure(string? builtin) => builtin is "len" or "strlen" or "empty" or "get" or "has" or "has_key" or "exists" or "type" or "string"
        or "line" or "col" or "getline" or "bufnr" or "winnr" or "tabpagenr" or "bufname" or "indent" or "tolower" or "toupper" or "escape" or "strpart"
        or "stridx" or "strridx" or "match" or "matchend" or "matchstr" or "index" or "min" or "max" or "abs" or "str2nr" or "char2nr" or "nr2char"
        or "shiftwidth" or "strwidth" or "strdisplaywidth" or "strchars" or "fnamemodify" or "trim" or "join" or "repeat" or "printf" or "submatch";

    /// <summary>Options whose value is an expression that runs in the dialect of the script that set it.</summary>
    public static bool IsExpressionOption(string name) => Options.Find(name)?.Name is "indentexpr" or "foldexpr" or "foldtext" or "includeexpr"
        or "formatexpr" or "balloonexpr" or "diffexpr" or "patchexpr" or "printexpr" or "charconvert";

    /// <summary>Keys of the dicts that builtins return, which a plugin may read without ever writing them.</summary>
    public static bool IsCommonKey(string key) => key is "lnum" or "col" or "bufnr" or "winnr" or "winid" or "tabnr" or "text" or "type" or "name" or "filename" or "line" or "id" or "nr"
        or "title" or "items" or "kind" or "cmd" or "word" or "lhs" or "rhs" or "mode" or "buffer" or "pattern" or "group" or "width" or "height" or "size" or "value" or "key" or "data";

    /// <summary>Keys of the option dicts of jobs, channels and popups whose value may name a function.</summary>
    public static bool IsCallbackKey(string? key) => key is "callback" or "out_cb" or "err_cb" or "exit_cb" or "close_cb";
}
