namespace Vim9ify.Tests.Differential;

public enum Subject
{
    Expressions,
    Patterns,
    Functions,
}

/// <summary>The three ways in which Vim runs code.</summary>
public enum Dialect
{
    Legacy,
    Vim9Script,
    Vim9Def,
}

/// <summary>Makes small scripts, each of which prints one line: its number, and a value or an error.</summary>
internal sealed class CaseGenerator(Dice dice, Dialect dialect, bool forVim91)
{
    /// <summary>What a case prints in a Vim whose two pattern engines disagree about it, or run out of memory, so that there is no right answer.</summary>
    public const string Undecided = "'undecided'";

    /// <summary>Follows each answer, since Vim may print more on the same line.</summary>
    public const string End = " <end>";

    private const string VariableKinds = "nslwd";

    private static readonly string[] Statements =
    [
        "let vn = $n", "let vn += $n", "let vn -= $i", "let vs = $s", "let vs ..= $s", "let vl = $l", "let vl += $l", "let vl[$i] = $n", "let vw = $w",
        "let vd[$s] = $n", "let vd.a = $n", "let [vn, vs] = [$n, $s]", "let [vn; vl] = $l", "call add(vl, $n)", "call add(vw, $s)",
        "call extend(vd, $d)", "unlet vl[$i]", "unlet vd[$s]",
    ];

    private readonly ExpressionGenerator _expressions = new(dice, dialect != Dialect.Legacy, forVim91);
    private readonly PatternGenerator _patterns = new(dice, withFaults: forVim91);
    private int _loops;

    /// <summary>The lines that a script of these cases starts with.</summary>
    public string Header => dialect == Dialect.Legacy ? "" : "vim9script\n";

    public string Make(Subject subject, int number)
    {
        var (body, result) = subject switch
        {
            Subject.Expressions => ("", _expressions.Make('a', dice.Between(2, 4))),
            Subject.Patterns => ("", PatternUse()),
            _ => (FunctionBody(), "[vn, vs, vl, vw, vd]"),
        };
        var (definition, inTry) = dialect switch
        {
            Dialect.Legacy => ($"function Case{number}() abort\n{body}return {result}\nendfunction\n", ""),
            Dialect.Vim9Def => ($"def Case{number}(): any\n{body}return {result}\nenddef\n", ""),
            _ => ("", body),
        };
        var value = dialect == Dialect.Vim9Script ? result : $"Case{number}()";
        var error = forVim91 ? @"strtrans(matchstr(v:exception, 'E\d\+:\|^thrown'))" : "'error'";
        string Print(string text) => $"echo '{number}: ' .. {text} .. '{End}'\n";

        return $"{definition}try\n{inTry}{Print($"strtrans(string({value}))")}catch /E363:/\n{Print($"string({Undecided})")}catch\n{Print(error)}endtry\n";
    }

    private string PatternUse()
    {
        var (text, pattern, replacement) = (_patterns.Text(), _patterns.Pattern(), _patterns.Replacement());
        string Use(string used) =>
            $"[matchstrpos({text}, {used}), matchlist({text}, {used})[1 : 3], substitute({text}, {used}, {replacement}, 'g')]";

        return $"{Use(pattern)} ==# {Use($@"'\%#=1' .. {pattern}")} ? {Use(pattern)} : {Undecided}";
    }

    private string FunctionBody()
    {
        _expressions.Variables = "";
        var declarations = dialect == Dialect.Legacy
            ? "let vn = $n\nlet vs = $s\nlet vl = $l\nlet vw = $w\nlet vd = $d\n"
            : "var vn: number = $n\nvar vs: string = $s\nvar vl: list<number> = $l\nvar vw: list<string> = $w\nvar vd: dict<number> = $d\n";
        declarations = _expressions.Fill(declarations, depth: 0);
        _expressions.Variables = VariableKinds;
        return declarations + Block(depth: 2, inLoop: false);
    }

    private string Block(int depth, bool inLoop) => dice.Join(1, 3, "", () => Statement(depth, inLoop));

    private string Statement(int depth, bool inLoop)
    {
        var item = $"item{_loops++}";

        // Values that double in each round of nested loops would not fit in memory.
        string Inner(bool loops = false) => (loops ? Line("let [vs, vl, vw] = [vs[: 9], vl[: 5], vw[: 5]]") : "") + Block(depth - 1, inLoop || loops);

        return dice.Between(depth > 0 ? 0 : 40, 99) switch
        {
            < 15 => $"{Condition("if")}{Inner()}{Condition("elseif")}{Inner()}else\n{Inner()}endif\n",
            < 25 => $"{Line($"for {item} in $l[: 3]")}{Line($"let vn += {item}")}{Inner(loops: true)}endfor\n",
            < 30 => $"{Line($"for {item} in $s[: 3]")}{Line($"let vs ..= {item}")}{Inner(loops: true)}endfor\n",
            < 33 => $"{(dialect == Dialect.Legacy ? "let" : "var")} {item} = 0\nwhile {item} < 3\n{Line($"let {item} += 1")}{Inner(loops: true)}endwhile\n",
            < 40 => $"try\n{Inner()}catch /thrown\\|E684/\n{Inner()}{Finally()}endtry\n",
            < 44 => $"{Line("if $t")}{dice.Pick<string>(inLoop ? ["break", "continue"] : ["throw 'thrown'"])}\nendif\n",
            _ => Line(dice.Pick(Statements)),
        };
    }

    /// <summary>In a def, Vim 9.0 loses an error in a :catch that has a :finally after it.</summary>
    private string Finally() => forVim91 || dialect != Dialect.Vim9Def ? "finally\n" + Line("let vs ..= 'f'") : "";

    /// <summary>Vim 9.0 cannot compile an unpacking in a branch that a constant rules out, so there it gets no constant.</summary>
    private string Condition(string keyword) => Line(forVim91 ? $"{keyword} $t" : $"{keyword} [$t][0]");

    private string Line(string form) =>
        _expressions.Fill(dialect != Dialect.Legacy && form.Split(' ', 2) is ["let" or "call", var rest] ? rest : form, dice.Between(0, 2)) + "\n";
}
