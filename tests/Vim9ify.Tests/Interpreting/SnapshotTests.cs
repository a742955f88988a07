using Vim9ify.Evaluator;

namespace Vim9ify.Tests.Interpreting;

public sealed class SnapshotTests
{
    private const string Plugin = """
        let s:seen = {'list': [1], 'blob': 0z01}
        function! s:counter()
          let n = 0
          return {-> execute('let n += 1') . n}
        endfunction
        let s:Next = s:counter()
        def Compiled(): any
          return lib#Loads()
        enddef
        function! Step()
          call add(s:seen.list, 2)
          call add(s:seen.blob, 2)
          let s:seen[len(s:seen)] = s:Next()
          lockvar s:seen
          let g:made = exists('g:made') + exists('*Made') + filereadable('file')
          execute "function Made()\nendfunction"
          call writefile([], 'file')
          return string([s:seen, g:made, Compiled(), {-> 0}])
        endfunction
        """;

    private const string Library = """
        vim9script
        var loads = get(g:, 'loads', 0) + 1
        g:loads = loads
        export def Loads(): number
          return loads
        enddef
        """;

    [Fact]
    public void EachRunAfterARestoreIsTheSame()
    {
        Interpreter vim = Load();
        Snapshot snapshot = vim.Save();
        var runs = new List<(string Result, long Steps)>();
        for (int i = 0; i < 3; i++)
        {
            snapshot.Restore();
            vim.Budget.Reset(new Limits());
            Assert.Null(vim.Attempt(() => runs.Add((vim.Call("Step", []).AsString, vim.Budget.StepsUsed)), asInTry: true));
        }

        Assert.Equal("[{'list': [1, 2], '2': '1', 'blob': 0z0102}, 0, 1, function('<lambda>2')]", runs[0].Result);
        Assert.Single(runs.Distinct());
    }

    [Fact]
    public void ObjectsAndStaticVariablesAreRestored()
    {
        const string Script = """
            vim9script
            class Tally
              static var total = 0
              var own = 0
              var marks: list<number>
              def Add(): string
                total += 1
                this.own += 1
                this.marks->add(total)
                return string([total, this.own, this.marks])
              enddef
            endclass
            g:Add = Tally.new().Add
            """;
        var vim = new Interpreter(files: new VirtualFiles(new MemoryFileSource(new Dictionary<string, string> { ["/p/tally.vim"] = Script }), "/p"));
        Assert.Null(vim.Attempt(() => vim.Source("tally.vim"), asInTry: true));
        Snapshot snapshot = vim.Save();
        vim.Evaluate("g:Add()");
        Assert.Equal("[2, 2, [1, 2]]", vim.Evaluate("g:Add()").AsString);
        snapshot.Restore();
        Assert.Equal("[1, 1, [1]]", vim.Evaluate("g:Add()").AsString);
    }

    [Fact]
    public void ARunThatALimitEndedLeavesNothingBehind()
    {
        Interpreter vim = Load();
        Snapshot snapshot = vim.Save();
        vim.Budget.Reset(new Limits { Steps = 1000 });
        Assert.Throws<LimitException>(() => vim.Attempt(() => vim.Execute("try | silent! call map([1], 'execute(\"while 1 | endwhile\")') | endtry")));
        snapshot.Restore();
        vim.Budget.Reset(new Limits());
        Assert.Equal(121, vim.Attempt(() => vim.Evaluate("v:val"))?.Number);
    }

    [Fact]
    public void TheLinesThatRunAreReported()
    {
        Interpreter vim = Load();
        var lines = new List<string>();
        vim.OnLine = (script, line) => lines.Add($"{script.Id}:{line}");
        vim.Attempt(() => vim.Call("Compiled", []));
        Assert.Equal("1:8 2:1 2:2 2:3 2:4 2:5", string.Join(' ', lines));
    }

    private static Interpreter Load()
    {
        var files = new MemoryFileSource(new Dictionary<string, string> { ["/p/plugin/p.vim"] = Plugin, ["/p/autoload/lib.vim"] = Library });
        var vim = new Interpreter(files: new VirtualFiles(files, "/p"));
        vim.Editor.SetOption("runtimepath", '\0', "/p");
        Assert.Null(vim.Attempt(() => vim.Source("plugin/p.vim"), asInTry: true));
        return vim;
    }
}
