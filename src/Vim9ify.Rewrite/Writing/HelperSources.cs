namespace Vim9ify.Rewrite;

internal enum Helper : byte
{
    ToNumber, ToText, ToLiteral, ToShown, ToLine, IndentOf, At, Bytes, Slice, Is, IsIgnoringCase, Equal, EqualIgnoringCase, Order, Divide, Remainder, Append, Callable, LegacyCall, LegacyRun, AsLegacy, SetByName, Method, RunWith,
}

/// <summary>How many kinds of value a helper must take. A file gets the narrowest form that serves all its calls.</summary>
internal enum Breadth : byte { Narrow, Wide, Any }

/// <summary>The text of each helper. A name after a dollar sign steps aside if the script has one like it.</summary>
internal static class HelperSources
{
    private const string Digits = @"!~ '^-\=\d' ? 0 : str2nr($text, $text =~? '^-\=0x' ? 16 : $text =~? '^-\=0b' ? 2 : $text =~? '^-\=0\%(o\|\o\+\d\@!\)' ? 8 : 10)";

    public static string Of(Helper helper, Breadth breadth = Breadth.Any) => (helper, breadth) switch
    {
        (Helper.ToNumber, Breadth.Narrow) => $"""
            def ToNumber($text: string): number
              return $text {Digits}
            enddef
            """,
        (Helper.ToNumber, Breadth.Wide) => General(helper).Replace("): any", "): number"),
        (Helper.ToText, not Breadth.Any) => General(helper).Replace("): any", "): string"),
        (Helper.LegacyCall, Breadth.Narrow) => General(helper).Replace("): any", "): number"),
        (Helper.IndentOf, Breadth.Narrow) => """
            def IndentOf($line: number): number
              return $line < 1 || $line > line('$') ? -1 : indent($line)
            enddef
            """,
        (Helper.At, Breadth.Narrow) => """
            def At($value: any, $index: number): any
              return type($value) == v:t_string || type($value) == v:t_number ? strpart('' .. $value, $index, 1) : $value[$index]
            enddef
            """,
        (Helper.Is or Helper.IsIgnoringCase, Breadth.Narrow) => $"""
            def {helper}($value: any, $text: string): bool
              return type($value) == v:t_string && $value =={(helper == Helper.Is ? "" : "?")} $text
            enddef
            """,
        (Helper.Equal, Breadth.Narrow) => """
            def Equal($value: any, $text: string): bool
              return type($value) == v:t_number ? $value == ToNumber($text)
                : type($value) == v:t_none ? $text == null : type($value) != v:t_func && ToText($value) == $text
            enddef
            """,
        _ => General(helper),
    };

    /// <summary>The breadth that a helper asks of those which it calls.</summary>
    public static Breadth Asked(Helper helper, Breadth breadth) => helper == Helper.ToLine ? Breadth.Wide : breadth;

    private static string General(Helper helper) => helper switch
    {
        Helper.ToNumber => $"""
            def ToNumber($value: any): any
              if type($value) == v:t_string
                return $value {Digits.Replace("$text", "$value")}
              endif
              return type($value) == v:t_bool || type($value) == v:t_none ? (!$value ? 0 : 1) : $value
            enddef
            """,
        Helper.ToText => """
            def ToText($value: any): any
              return type($value) == v:t_bool || type($value) == v:t_none ? 'v:' .. matchstr(string($value), '\a*$')
                : index([v:t_number, v:t_float, v:t_job, v:t_channel], type($value)) >= 0 ? string($value) : $value
            enddef
            """,
        Helper.ToLiteral => """
            def ToLiteral($value: any): string
              return substitute(string($value), '\v\C''[^'']*''|%(v:)@<!<(true|false|null)>', ($found) => $found[1] == '' ? $found[0] : 'v:' .. $found[1], 'g')
            enddef
            """,
        Helper.ToShown => """
            def ToShown($value: any): any
              return index([v:t_bool, v:t_none, v:t_list, v:t_dict], type($value)) >= 0 ? ToLiteral($value) : $value
            enddef
            """,
        Helper.ToLine => """
            def ToLine($value: any): any
              return type($value) == v:t_string && $value =~ '^\%([$.v]\|w[0$]\|''.\)' ? $value : ToNumber($value)
            enddef
            """,
        Helper.IndentOf => """
            def IndentOf($line: any): number
              return type($line) == v:t_number && ($line < 1 || $line > line('$')) ? -1 : indent($line)
            enddef
            """,
        Helper.At => """
            def At($value: any, $key: any): any
              return type($value) == v:t_dict ? $value[$key] : type($value) == v:t_string || type($value) == v:t_number ? strpart('' .. $value, str2nr('' .. $key), 1) : $value[type($key) == v:t_string ? str2nr($key) : $key]
            enddef
            """,
        Helper.Bytes => """
            def Bytes($text: string, $first: number, $last: number): string
              var $from = $first < 0 ? max([0, strlen($text) + $first]) : $first
              return strpart($text, $from, ($last < 0 ? strlen($text) + $last : $last) - $from + 1)
            enddef
            """,
        Helper.Slice => """
            def Slice($value: any, $first: number, $last: number): any
              if type($value) == v:t_string || type($value) == v:t_number
                return Bytes('' .. $value, $first, $last)
              endif
              return type($value) == v:t_list && $first < -len($value) ? [] : $value[$first : $last]
            enddef
            """,
        Helper.Is => """
            def Is($left: any, $right: any): bool
              return type($left) == type($right) && (index([v:t_list, v:t_dict, v:t_blob], type($left)) >= 0 ? $left is $right : $left == $right)
            enddef
            """,
        Helper.IsIgnoringCase => """
            def IsIgnoringCase($left: any, $right: any): bool
              return type($left) == v:t_string && type($right) == v:t_string ? $left ==? $right : Is($left, $right)
            enddef
            """,
        Helper.Equal => """
            def Equal($left: any, $right: any): bool
              if type($left) == type($right) || type($left) == v:t_func || type($right) == v:t_func
                return [$left] == [$right]
              elseif type($left) == v:t_number || type($right) == v:t_number
                return ToNumber($left) == ToNumber($right)
              endif
              return type($left) == v:t_none || type($right) == v:t_none ? $left == null && $right == null : '' .. ToText($left) == '' .. ToText($right)
            enddef
            """,
        Helper.EqualIgnoringCase => """
            def EqualIgnoringCase($left: any, $right: any): bool
              return type($left) == type($right) && type($left) != v:t_bool && type($left) != v:t_none ? $left ==? $right : Equal($left, $right)
            enddef
            """,
        Helper.Order => """
            def Order($left: any, $right: any): number
              var $pair: list<any> = type($left) == v:t_string && type($right) == v:t_string ? [$left, $right] : [ToNumber($left), ToNumber($right)]
              return $pair[0] < $pair[1] ? -1 : $pair[0] > $pair[1] ? 1 : 0
            enddef
            """,
        Helper.Divide => """
            def Divide($left: any, $right: any): any
              return $right != 0 || type($left + $right) == v:t_float ? $left / $right : $left > 0 ? v:numbermax : $left < 0 ? -v:numbermax : v:numbermin
            enddef
            """,
        Helper.Remainder => """
            def Remainder($left: number, $right: number): number
              return $right != 0 ? $left % $right : 0
            enddef
            """,
        Helper.Append => """
            def Append($left: any, $right: any): any
              return type($left) == v:t_list ? extend($left, $right) : ToNumber($left) + ToNumber($right)
            enddef
            """,
        Helper.Callable => """
            def Callable($value: any): any
              return type($value) != v:t_string ? $value : substitute(substitute($value, '\C^\ze\u\w*$', 'g:', ''), '^\%(s:\|<SID>\)', expand('<SID>'), '')
            enddef
            """,
        Helper.SetByName => """
            var $pending_value: list<any>
            def SetByName($name: string, $value: any)
              $pending_value = [$value]
              execute 'legacy let' $name '= s:$pending_value[0]'
            enddef
            """,
        Helper.Method => """
            # Only a legacy function is given the dict that it is called on.
            function $CallWithSelf(name, ...) dict abort
              return call(a:name, [self] + a:000)
            endfunction
            def Method($name: string): func
              return function($CallWithSelf, [expand('<SID>') .. $name])
            enddef
            """,
        Helper.RunWith => """
            # A user command can read the variables of a legacy function only.
            function RunWith(locals, command) abort
              call extend(l:, a:locals)
              execute a:command
            endfunction
            """,
        Helper.LegacyCall => """
            var $pending_call: list<any>
            def LegacyCall($builtin: string, ...$arguments: list<any>): any
              extend($pending_call, [$arguments, $builtin])
              execute 'legacy call add(s:$pending_call, call(remove(s:$pending_call, -1), remove(s:$pending_call, -1)))'
              return remove($pending_call, -1)
            enddef
            """,
        Helper.LegacyRun => """
            var $pending_run: list<any>
            def LegacyRun(...$arguments: list<any>)
              $pending_run = $arguments
              execute 'legacy call call("call", s:$pending_run)'
            enddef
            """,
        _ => """
            def AsLegacy($commands: string): string
              # The second form covers every command, but also the autocommands that they trigger.
              var $needs_all = $commands =~ '\v\C\n|%(\\@1<!\||do!?\s)\s*%(%(sil|noa|kee|loc|uns|san)\w*!?\s*)*%([^ a-zA-Z]|let|unl|cal|if|el|for|wh|ec|exe|thr)|<[gv]\a*!?/.*/'
              return $commands =~ '\v\C^[ :]*(\u[^|"#]*)?$' ? $commands : !$needs_all ? 'legacy :' .. $commands : 'legacy execute ' .. string($commands)
            enddef
            """,
    };
}
