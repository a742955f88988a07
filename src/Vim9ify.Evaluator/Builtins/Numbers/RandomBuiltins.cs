namespace Vim9ify.Evaluator;

/// <summary>rand() and srand(): xoshiro128**, seeded by SplitMix32. Without a seed the numbers are the world's.</summary>
internal static class RandomBuiltins
{
    [Builtin("srand")]
    public static Value Seed(Interpreter vim, ReadOnlySpan<Value> args) =>
        args.Length > 0 ? StateFrom((uint)vim.ToNumber(args[0]))
        : vim.State<Generator>().TestSeed is { } seed ? StateFrom(seed)
        : vim.CallWorld("srand", args);

    [Builtin("rand")]
    public static Value Random(Interpreter vim, ReadOnlySpan<Value> args)
    {
        if (args.Length > 0)
        {
            return args[0].Reference is VimList { Count: 4 } state && state.All(item => item.IsNumber)
                ? Next(state)
                : throw Arguments.Invalid(vim.ToText(args[0]));
        }

        var generator = vim.State<Generator>();
        generator.State ??= generator.TestSeed is { } seed ? StateFrom(seed) : null;
        return generator.State is null ? vim.CallWorld("rand", args) : Next(generator.State);
    }

    [Builtin("test_srand_seed")]
    public static Value SetTestSeed(Interpreter vim, ReadOnlySpan<Value> args)
    {
        vim.State<Generator>().TestSeed = args.Length > 0 ? (uint)vim.ToNumber(args[0]) : null;
        return 0;
    }

    private static VimList StateFrom(uint seed)
    {
        var state = new VimList(4);
        for (var i = 0; i < 4; i++)
        {
            var mixed = seed += 0x9E3779B9;
            mixed = (mixed ^ (mixed >> 16)) * 0x85EBCA6B;
            mixed = (mixed ^ (mixed >> 13)) * 0xC2B2AE35;
            state.Add(mixed ^ (mixed >> 16));
        }

        return state;
    }

    private static long Next(VimList state)
    {
        var (x, y, z, w) = ((uint)state[0].AsNumber, (uint)state[1].AsNumber, (uint)state[2].AsNumber, (uint)state[3].AsNumber);
        state[0] = x ^ w ^ y;
        state[1] = y ^ z ^ x;
        state[2] = z ^ x ^ (y << 9);
        state[3] = uint.RotateLeft(w ^ y, 11);
        return uint.RotateLeft(y * 5, 7) * 9;
    }

    private sealed class Generator
    {
        public uint? TestSeed { get; set; }

        public VimList? State { get; set; }
    }
}
