using Vim9ify.Evaluator;

namespace Vim9ify.Tests.Editing;

/// <summary>Runs random editing commands in the model and in real Vim, and compares all that they leave behind.</summary>
public class EditingDifferentialTests
{
    private const string Helpers = """
        function Reset(lines)
          execute "normal! \<Esc>"
          silent enew!
          set ic& scs& ws& sw& et& ts& sr& js& gd& magic& report& shortmess+=s
          execute "normal! fa"
          silent! s/^$/r/
          let @/ = 'b'
          for name in split('a 1 2 -')
            call setreg(name, [])
          endfor
          let @" = 'u'
          call setline(1, a:lines)
          call setpos("''", [0, 1, 1, 0])
        endfunction
        function State()
          " Some Ex commands leave the cursor past the end of its line until Vim next checks it.
          call setpos('.', getpos('.'))
          let registers = join(map(split('" a 1 2 -'), 'getregtype(v:val) . getreg(v:val)'), '|')
          " Which end of a tab is wanted depends on the moment at which Vim works it out.
          let cursor = getcurpos()[1 : getline('.')[col('.') - 1] == "\t" ? 2 : 4]
          return [getline(1, '$'), join(cursor), join(getpos("'a")[1:2] + getpos("'<")[1:2] + getpos("'>")[1:2]), registers]
        endfunction

        """;

    [Fact]
    public void RandomEditsLeaveWhatVimLeaves()
    {
        var modelled = new List<(string Script, string[] Commands, string[] Shown)>();
        int count = 0;
        Seeded.ForAll(RandomEdits.Sessions, 400, session =>
        {
            count++;
            string script = ScriptOf(session.Lines, session.Commands);
            try
            {
                modelled.Add((script, session.Commands, States(Modelled.Run(Helpers + script))));
            }
            catch (NotModelledException)
            {
                // That is an honest answer; the share of them is checked below.
            }
        });

        var differences = new List<string>();
        foreach (var batch in modelled.Chunk(500))
        {
            string[] expected = States(RealVim.Run(Helpers + string.Concat(batch.Select(each => each.Script))));
            differences.AddRange(batch.Zip(expected.Chunk(batch[0].Commands.Length), (each, states) => Difference(each.Commands, states, each.Shown)).OfType<string>());
            Assert.Equal(batch.Sum(each => each.Commands.Length), expected.Length);
        }

        Assert.True(differences.Count == 0, $"{differences.Count} of {modelled.Count} differ:\n{string.Join('\n', differences.OrderBy(text => text.Length).Take(40))}");
        Assert.InRange(modelled.Count, count * 0.9, count);
    }

    // Vim also writes to the screen what is typed, so the states stand between markers.
    private static string[] States(string[] output) => [.. string.Concat(output).Split("@@").Where((_, index) => index % 2 == 1)];

    private static string? Difference(string[] commands, string[] expected, string[] actual)
    {
        int step = expected.AsSpan().CommonPrefixLength(actual);
        return expected.SequenceEqual(actual) ? null
            : $"{Quoted(string.Join(" | ", commands.Take(step + 1).Skip(3)))}\n  from {expected.ElementAtOrDefault(step - 1)}\n  Vim  {expected.ElementAtOrDefault(step)}\n  ours {actual.ElementAtOrDefault(step)}";
    }

    // Patterns are put back when a function ends, so the commands run at script level.
    private static string ScriptOf(string[] lines, string[] commands) =>
        $"silent! s/^$/r/\ncall Reset([{string.Join(", ", lines.Select(line => $"\"{line}\""))}])\n" + string.Concat(commands.Select(command => $"""
            try
              let said = filter(split(execute({Quoted(command)}), '\n'), 'v:val !~ "^Error detected\\|^line "')
            catch
              let said = matchstr(v:exception, 'E\d\+')
            endtry
            echo '@@' . strtrans(string(State() + [@/, said])) . '@@'

            """));

    private static string Quoted(string text) => $"\"{string.Concat(text.Select(c => c is '\\' or '"' ? $"\\{c}" : c < ' ' ? $"\\x{(int)c:x2}" : $"{c}"))}\"";
}
