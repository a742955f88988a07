using Vim9ify.Evaluator;

namespace Vim9ify.Tests.Editing;

public class EditorRobustnessTests
{
    [Fact]
    public void OddCommandsGiveVimsErrorsAndNoFault()
    {
        var faults = new List<(string Place, string Commands)>();
        Seeded.ForAll(RandomEdits.OddSessions, 600, commands =>
        {
            var vim = new Interpreter(new Indifferent(), limits: new Limits { Steps = 100_000 });
            int done = 0;
            var fault = Record.Exception(() => Array.ForEach(commands, _ => vim.Attempt(() => vim.Execute(commands[done++]))));
            if (fault is not (null or RunEndedException))
            {
                faults.Add(($"{fault.Message} {fault.StackTrace!.Split('\n').First(line => line.Contains("Vim9ify"))}", string.Join(" | ", commands[1..done]).Replace("\r", "^M")));
            }
        });
        Assert.True(faults.Count == 0, string.Join('\n', faults.OrderBy(fault => fault.Commands.Length).DistinctBy(fault => fault.Place).Select(fault => $"{fault.Place}\n{fault.Commands}")));
    }

    /// <summary>Goes on after what is not modelled, as the equivalence check does.</summary>
    private sealed class Indifferent : World
    {
        public override Value CallBuiltin(Interpreter vim, string name, ReadOnlySpan<Value> arguments) => 0;

        public override void RunCommand(Interpreter vim, ExCommand command)
        {
        }
    }
}
