namespace Vim9ify.Analysis;

/// <summary>A set of the kinds of value that type() tells apart.</summary>
[Flags]
public enum ValueKinds
{
    None = 0,
    Number = 1,
    String = 2,
    Float = 4,
    Bool = 8,
    Special = 16,
    List = 32,
    Dict = 64,
    Func = 128,
    Blob = 256,
    Job = 512,
    Channel = 1024,
    Object = 2048,
    All = 4095,
}
