namespace Vim9ify.Tests.Differential;

/// <summary>
/// The forms of expression, by the kind of value that they give. <c>$</c> and a letter is a hole for a kind: n number, i small
/// index, s string, f float, t truth, l list of numbers, w list of words, d dict, b blob, a any, p pattern, F format, J JSON text.
/// <c>$&lt;k, v|body$&gt;</c> is a lambda. A form that starts with <c>!</c> needs Vim 9.1.
/// <c>[$p][0]</c> keeps Vim from deciding a comparison while it compiles, which the compile checks do only for the plain ones.
/// </summary>
internal static class ExpressionForms
{
    public static readonly string[] JsonKeys = ["\"a\"", "\"b\"", "\"c\"", "\"\"", "\"é\"", "d", "1"];

    public static readonly string[] JsonAtoms =
    [
        "0", "-12", "007", "1.5", "-2e3", "1E+2", "true", "False", "null", "NaN", "-Infinity", "\"\"", "\"a b\"", @"""\n\t\\\/\q""",
        @"""\u00e9\ud83d\ude00""", "\"é\"", "''x''", "",
    ];

    public static readonly Dictionary<char, string[]> Literals = new()
    {
        ['n'] = ["0", "1", "2", "3", "7", "10", "65", "255", "(-1)", "(-5)", "0x1F", "1000", "233", "4611686018427387904"],
        ['i'] = ["0", "0", "1", "1", "2", "3", "5", "(-1)", "(-2)", "(-7)"],
        ['f'] = ["0.0", "0.5", "1.0", "2.5", "(-1.5)", "3.14159", "1.0e10", "1.0e-5", "123456.789"],
        ['t'] = ["v:true", "v:false", "0", "1"],
        ['s'] =
        [
            "''", "'a'", "'b'", "'abc'", "'Abc Def'", "' a  b '", "'a,b,,c'", "'12'", "'-0x1f'", "'017'", "'1.5e2x'", "'it''s'", "'éÉß'",
            "'日本語'", "'e\u0301x'", "'😀a'", "\"a\\tb\\n\"", "'a\\b'", "'/x/y.tar.gz'", "'../a/./b/'", "'.rc'", "'*.{c,h}'",
        ],
        ['l'] = ["[]", "[1]", "[3, 1, 2]", "[1, 1, 2, 10, -4]", "[97, 98, 233]"],
        ['w'] = ["[]", "['a']", "['b', 'a', 'B', 'a']", "['10', '9', '']"],
        ['d'] = ["{}", "{'a': 1}", "{'b': 2, 'a': 1, 'abc': 3, '12': 4}"],
        ['b'] = ["0z", "0z00", "0z0102FF", "0z616263"],
        ['p'] = ["'a'", "''", "','", @"'\s*'", @"'\w\+'", @"'\zs'", "'^.'", "'.$'", @"'\(.\)\(.\)'", @"'\u'", @"'[^a-z]\='"],
    };

    public static readonly Dictionary<char, string[]> Forms = new()
    {
        ['n'] =
        [
            "($n + $n)", "($n - $n)", "($n * $i)", "($n / 3)", "($n % 7)", "(-($n))", "($t ? $n : $n)", "($n ?? $n)", "$l[$i]", "$b[$i]", "$d['a']",
            "abs($n)", "and($n, $n)", "or($n, $n)", "xor($n, $n)", "invert($n)", "len($s)", "len($l)", "len($d)", "len($b)", "strlen($s)",
            "strchars($s)", "strchars($s, $t)", "strcharlen($s)", "strwidth($s)", "strdisplaywidth($s)", "char2nr($s)", "strgetchar($s, $i)",
            "byteidx($s, $i)", "byteidxcomp($s, $i)", "!charidx($s, $i, $t)", "!utf16idx($s, $i, $t, $t)", "!strutf16len($s, $t)",
            "!byteidx($s, $i, $t)", "stridx($s, $s)", "stridx($s, $s, $i)", "strridx($s, $s)", "strridx($s, $s, $i)", "match($s, $p)",
            "match($s, $p, $i)", "match($s, $p, $i, $i)", "match($w, $p, $i)", "matchend($s, $p, $i)", "str2nr($s)", "str2nr($s, 16)",
            "str2nr($s, 8)", "float2nr($f)", "max($l)", "min($l)", "max($d)", "count($l, $n)", "count($s, $s, $t)", "count($w, $s, $t, $i)",
            "index($l, $n)", "index($w, $s, $i, $t)", "index($b, $n, $i)", "get($l, $i, $n)", "get($d, $s, $n)", "get($b, $i)", "type($a)",
            "remove($l, $i)", "remove($d, $s)", "remove($b, $i)", "reduce($l, $<sum, v|sum + v$>, $n)", "!indexof($l, $<k, v|v > $i$>)",
            "charclass($s)", "rand(srand($n))", "($n / $i)", "($n % $i)", "(and($n, 255) << 3)", "(invert($n) >> 2)", "str2nr($s, 2)", "!str2nr($s, 10, $t)",
            "strdisplaywidth($s, 3)", "char2nr($s, $t)", "isinf($f)", "min($d)", "count($d, $n)", "match($w, $p, $i, $i)", "matchend($w, $p)",
            "!indexof($b, 'v:val > 1', {'startidx': $i})", "reduce($b, $<sum, v|sum + v$>)", "isabsolutepath($s)", "assert_equal($a, $a)",
        ],
        ['f'] =
        [
            "($f + $f)", "($f * $n)", "($n - $f)", "($f / $f)", "round($f)", "floor($f)", "ceil($f)", "trunc($f)", "sqrt($f)", "pow($f, $i)",
            "fmod($f, $f)", "exp($f)", "log($f)", "sin($f)", "atan2($f, $f)", "abs($f)", "str2float($s)", "cos($f)", "tanh($f)", "asin($f)",
            "log10($f)", "(-($f))",
        ],
        ['t'] =
        [
            "($n == $n)", "($n < $n)", "($f >= $n)", "($s == $s)", "($s ==? [$s][0])", "($s <# $s)", "($s >? [$s][0])", "($s =~# [$p][0])",
            "($s !~? [$p][0])", "($l == $l)", "($d != $d)", "($b == $b)", "($l is $l)", "(!$t)", "($t && $t)", "($t || $t)", "empty($a)",
            "has_key($d, $s)", "isnan($f)", "($a == [$a][0])", "([$a][0] != $a)", "!($a > [$a][0])", "($w ==? $w)", "($s is [$s][0])",
        ],
        ['s'] =
        [
            "($s .. $s)", "($s .. $n)", "$s[$i]", "$s[$i : $i]", "$s[: $i]", "$w[$i]", "($t ? $s : $s)", "($s ?? $s)", "string($a)", "!typename($a)",
            "strpart($s, $i)", "strpart($s, $i, $i)", "strpart($s, $i, $i, $t)", "strcharpart($s, $i, $i)", "strcharpart($s, $i, $i, $t)",
            "slice($s, $i, $i)", "toupper($s)", "tolower($s)", "trim($s)", "!trim($s, $s, $i)", "tr($s, 'abé', 'é-x')", "tr($s, $s, $s)",
            "repeat($s, $i)", "!reverse($s)", "escape($s, $s)", "shellescape($s, $t)", "fnameescape($s)", "strtrans($s)", "nr2char(and($n, 0xFFF))",
            "list2str($l)", "join($l)", "join($w, $s)", "matchstr($s, $p)", "matchstr($s, $p, $i, $i)", "substitute($s, $p, '<&>', 'g')",
            "substitute($s, $p, $s, '')", @"substitute($s, $p, '\=len(submatch(0))', 'g')", "substitute($s, $p, $<m|m[0] .. m[1]$>, 'g')",
            "printf('$Fd', $n)", "printf('$Fx|$Fo|$Fb', $n, $n, $n)", "printf('$Fs', $a)", "printf('$FS', $s)", "printf('$Ff', $f)",
            "printf('$Fg|$Fe', $f, $f)", "printf('%*d%%', $i, $n)", "!printf('%2$_s %1$_d', $n, $s)", "json_encode($a)", "js_encode($a)",
            "fnamemodify($s, ':h')", "fnamemodify($s, ':t:r')", "fnamemodify($s, ':e:e')", "fnamemodify($s, ':r:r:e')", "fnamemodify($s, ':h:h:t')",
            "simplify($s .. '/' .. $s)", "pathshorten($s, $i)", "glob2regpat($s)", "sha256($s)", "map($s, $<k, v|v .. k$>)",
            "filter($s, $<k, v|k != $i$>)", "!keytrans($s)", "reduce($s, $<sum, v|v .. sum$>, $s)", "mapnew($s, 'toupper(v:val)')", "!trim($s, $s)",
            "!base64_encode($b)", "iconv($s, 'latin1', 'utf-8')", "printf('$Fc|$FX|$FB', $i + 80, $n, $n)", "printf('%.*s', $i, $s)",
            "printf('$FG|$FE', $f, $n)", "join([$a, $a])", "($s .. $a)", "fnamemodify($s, ':s?a?b?:gs?\\.?/?')", "fnamemodify($s, ':t:S')",
            "matchstr($w, $p, $i)", "substitute($s, $p, '\\=[submatch(1), submatch(0, 1)]', '')", "get($w, $i, $s)",
        ],
        ['l'] =
        [
            "[$n, $n]", "($l + $l)", "$l[$i : $i]", "$l[$i :]", "range($i)", "range($i, $i)", "range($i, $i, $i)", "add($l, $n)", "insert($l, $n, $i)",
            "extend($l, $l)", "extendnew($l, $l, $i)", "remove($l, $i, $i)", "repeat($l, $i)", "reverse($l)", "sort($l)", "sort($l, 'n')",
            "sort($l, $<x, y|y % 5 - x % 5$>)", "uniq($l)", "slice($l, $i)", "slice($l, $i, $i)", "copy($l)", "deepcopy($l)", "str2list($s)",
            "blob2list($b)", "values($d)", "map($l, $<k, v|v * k$>)", "map($l, 'v:val + 1')", "filter($l, $<_, v|v > $i$>)",
            "mapnew($w, $<_, v|len(v)$>)", "flattennew([$l, [$l]])", "sort($l, 'N')", "uniq($l, $<x, y|x % 2 - y % 2$>)",
            "!foreach($l, $<_, v|v$>)", "srand($n)", "insert($l, $n)", "!test_null_list()",
        ],
        ['w'] =
        [
            "[$s, $s]", "split($s)", "split($s, $p)", "split($s, $p, $t)", "matchlist($s, $p)", "keys($d)", "sort($w)", "sort($w, 'i')",
            "uniq($w, 'i')", "reverse($w)", "add($w, $s)", "filter($w, '!empty(v:val)')", "mapnew($l, $<_, v|string(v)$>)", "$w[: $i]",
            "sort($w, 'n')", "sort($w, 'l')", "!sort($w, 'N')", "!blob2str($b)", "matchlist($s, $p, $i, $i)", "extend($w, $w, $i)", "slice($w, $i, $i)",
        ],
        ['d'] =
        [
            "{'x': $n, 'y': $n}", "extend($d, $d)", "extend($d, $d, 'keep')", "extendnew($d, $d, 'error')", "filter($d, $<k, v|v != $i$>)",
            "map($d, $<k, v|len(k) + v$>)", "copy($d)", "deepcopy($d, $t)", "mapnew($d, 'v:val * 2')", "!test_null_dict()",
        ],
        ['b'] =
        [
            "($b + $b)", "$b[$i : $i]", "list2blob($l)", "add($b, $i)", "insert($b, $n, $i)", "reverse($b)", "!repeat($b, $i)", "!slice($b, $i, $i)",
            "remove($b, $i, $i)", "filter($b, 'v:val > 1')", "mapnew($b, $<k, v|v + k$>)", "!str2blob($w)", "!base64_decode($s)", "!test_null_blob()",
        ],
        ['a'] =
        [
            "$n", "$s", "$f", "$t", "$l", "$w", "$d", "$b", "v:null", "[$a, $a]", "{'k': $a}", "items($d)", "!items($s)", "matchstrpos($s, $p, $i)",
            "matchstrpos($w, $p)", "!matchstrlist($w, $p)", "json_decode(json_encode($a))", "js_decode(js_encode($a))", "!json_decode($s)",
            "sort([$a, $a, $a])", "eval(string($l))", "call('len', [$s])", "$s->split()->len()", "!json_decode($J)", "!js_decode($J)",
            "!items($l)", "flattennew([$a, [$a, [$a]]], $i)", "uniq([$a, $a])", "index([$a, $a], $a)", "deepcopy($a)", "v:none", "function('len')",
            "function('add', [$l])", "!test_null_string()", "!matchstrlist($w, $p, {'submatches': v:true})", "sort([$f, $n, $f], 'f')", "eval(string($a))",
        ],
    };
}
