using System.Text.RegularExpressions;
using Vim9ify.Analysis;
using Vim9ify.Syntax;

namespace Vim9ify.Rewrite;

internal enum Helper : byte
{
    ToNumber, ToText, ToLiteral, ToShown, ToLine, IndentOf, At, Bytes, Slice, Is, IsIgnoringCase, Equal, EqualIgnoringCase, Order, Divide, Remainder, Append, Callable, LegacyCall, LegacyRun, AsLegacy, SetByName, Method,
}

/// <summary>The small defs that do what legacy did by itself. A file gets each one that it uses, once.</summary>
internal static partial class HelperFunctions
{
    private static readonly Helper[]?[] Needs = new Helper[]?[Enum.GetValues<Helper>().Length];

    public static Helper[] WithNeeds(Helper helper) => Needs[(int)helper] ??=
        [.. Mention().Matches(SourceOf(helper)).Select(name => Enum.Parse<Helper>(name.Value)).Where(needed => needed != helper).SelectMany(WithNeeds), helper];

    /// <summary>An earlier conversion has added it.</summary>
    public static bool IsIn(ScriptInfo script, Helper helper) => script.TopLevel.IsVim9 && script.LocalFunctions.GetValueOrDefault(helper.ToString()) is [{ IsVim9: true } own]
        && Shape(script.Tree.TextOf(own.Syntax)) == Shape(SourceOf(helper)[SourceOf(helper).IndexOf("def ", StringComparison.Ordinal)..]);

    /// <summary>The legacy function that is a part of a helper.</summary>
    public static bool IsPart(Routine function) =>
        function is { IsMethod: true, Visibility: Visibility.Script, Script.TopLevel.IsVim9: true } && Shape(SourceOf(Helper.Method)).Contains(Shape(function.Script.Tree.TextOf(function.Syntax)), StringComparison.Ordinal);

    public static string Write(Writer w)
    {
        if (w.Helpers.Count == 0)
        {
            return "";
        }

        var text = string.Concat(w.Helpers.Where(helper => !IsIn(w.Script, helper)).Select(helper => Guarded(w, helper) + "\n\n"));
        text = Mention().Replace(text, name => w.Names.Of(Enum.Parse<Helper>(name.Value)));
        text = Parameter().Replace(text, name => w.Names.InHelper(name.Groups[1].Value));
        return Indent().Replace(text, w.Plan.IndentStep);
    }

    private static string Shape(string source) => string.Concat(source.Where(c => c is not (' ' or '\t' or '$' or '_')));

    /// <summary>A helper that runs other code may be in use when that code sources the script again.</summary>
    private static string Guarded(Writer w, Helper helper)
    {
        var source = SourceOf(helper);
        if (helper is not (Helper.LegacyCall or Helper.LegacyRun) || w.Script.AutoloadPrefix is not null || !w.Script.Functions.Exists(function => function.Enclosing.Length > 0))
        {
            return source;
        }

        var start = source.IndexOf("def ", StringComparison.Ordinal);
        return $"{source[..start]}if !exists('*{w.Names.Of(helper)}')\n  {source[start..].Replace("\n", "\n  ")}\nendif";
    }

    /// <summary>A name after a dollar sign steps aside if the script has one like it.</summary>
    private static string SourceOf(Helper helper) => helper switch
    {
        Helper.ToNumber => """
            def ToNumber($value: any): any
              if type($value) == v:t_string
                return $value !~ '^-\=\d' ? 0 : str2nr($value, $value =~? '^-\=0x' ? 16 : $value =~? '^-\=0b' ? 2 : $value =~? '^-\=0\%(o\|\o\+\d\@!\)' ? 8 : 10)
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
              return type($value) == v:t_string && $value =~ '^\%([.$v]\|w[0$]\|''.\)' ? $value : ToNumber($value)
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
              var $needs_all = $commands =~ '\v\C\n|%(\\@1<!\||do!?\s)\s*%(sil\w*!?\s*)?%([^ a-zA-Z]|let|unl|cal|if|el|for|wh|ec|exe|thr)|<[gv]\a*!?/.*/'
              return $commands =~ '\v\C^[ :]*(\u[^|"#]*)?$' ? $commands : !$needs_all ? 'legacy :' .. $commands : 'legacy execute ' .. string($commands)
            enddef
            """,
    };

    [GeneratedRegex(@"(?<!\$)\b[A-Z][A-Za-z]+(?=\()")]
    private static partial Regex Mention();

    [GeneratedRegex(@"\$([A-Za-z_]+)")]
    private static partial Regex Parameter();

    [GeneratedRegex(@"(?<=^ *)  ", RegexOptions.Multiline)]
    private static partial Regex Indent();
}
