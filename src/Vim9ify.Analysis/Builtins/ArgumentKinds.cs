using static Vim9ify.Analysis.ValueKinds;

namespace Vim9ify.Analysis;

/// <summary>What each argument check of the builtin table accepts.</summary>
internal static class ArgumentKinds
{
    private const ValueKinds Text = ValueKinds.String;

    public static ValueKinds Of(string check) => check switch
    {
        "number" => Number,
        "string" => Text,
        "blob" => Blob,
        "job" => Job,
        "object" => ValueKinds.Object,
        "dict_any" => Dict,

        // For "bool" the number must be 0 or 1.
        "bool" or "bool_or_nr" => Bool | Number,
        "float_or_nr" => Float | Number,
        "string_or_nr" or "buffer" or "lnum" => Text | Number,
        "buffer_or_dict_any" => Text | Number | Dict,
        "list_any" or "list_any_mod" or "list_number" or "list_string" => List,
        "list_or_blob" or "list_or_blob_mod" => List | Blob,
        "list_or_dict" or "list_or_dict_mod" => List | Dict,
        "list_or_dict_or_blob_mod" => List | Dict | Blob,
        "list_or_dict_or_blob_or_string" or "list_or_dict_or_blob_or_string_mod" => List | Dict | Blob | Text,
        "string_or_list_string" or "string_or_list_any" => Text | List,
        "string_or_dict_any" or "dict_any_or_string" => Text | Dict,
        "string_or_blob" => Text | Blob,
        "string_or_list_or_dict" => Text | List | Dict,
        "string_list_or_blob" or "string_list_or_blob_mod" or "slice1" => Text | List | Blob,
        "str_or_nr_or_list" or "cursor1" => Text | Number | List,
        "filter_func" or "map_func" or "foreach_func" or "sort_how" or "callable" => Text | Func,
        "string_or_func" => Text | Func | Bool | Number,
        "chan_or_job" => Channel | Job,
        "get1" => Blob | List | Dict | Func,
        "len1" => Text | Number | Blob | List | Dict | ValueKinds.Object,
        "repeat1" => Text | Number | Blob | List,
        _ => All,
    };
}
