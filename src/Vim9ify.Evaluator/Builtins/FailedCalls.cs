using Vim9ify.Analysis;

namespace Vim9ify.Evaluator;

/// <summary>What a builtin gives in legacy script after an error, when the expression goes on.</summary>
internal static class FailedCalls
{
    public static Value ResultOf(string builtin, ReadOnlySpan<Value> args, VimType declared) => builtin switch
    {
        "abs" or "byteidx" or "byteidxcomp" or "charidx" or "index" or "indexof" or "match" or "matchend" or "rand" or "strgetchar"
            or "stridx" or "strridx" or "strutf16len" or "utf16idx" => -1,
        "add" => 1,
        "base64_decode" or "base64_encode" or "blob2str" or "flatten" or "flattennew" or "str2blob" => 0,
        "get" when args.Length > 2 && !args[0].IsFunc => args[2],
        "items" or "values" => new VimList(),
        "map" or "mapnew" or "filter" when args[0].IsString => "",
        "map" or "filter" or "foreach" => args[0],
        "matchstrpos" => VimList.Wrap(args[0].IsList ? ["", -1, -1, -1] : ["", -1, -1]),
        "repeat" => args[0].IsList ? new VimList() : args[0].IsBlob ? new VimBlob() : "",
        "sort" or "uniq" when args[0].IsList && Locking.Of(args[0]) == Locks.None => args[0],
        _ => Typing.Default(declared),
    };
}
