using System.Runtime.InteropServices;

namespace Vim9ify.Evaluator;

public sealed class VimBlob
{
    /// <summary>The null blob. It is shared, and must never be changed.</summary>
    public static readonly VimBlob Null = new() { IsNull = true, Lock = Locks.Fixed };

    public VimBlob()
    {
    }

    public VimBlob(ReadOnlySpan<byte> bytes) => Bytes.AddRange(bytes);

    public List<byte> Bytes { get; } = [];

    public Span<byte> Span => CollectionsMarshal.AsSpan(Bytes);

    public int Count => Bytes.Count;

    public bool IsNull { get; private init; }

    public Locks Lock { get; set; }
}
