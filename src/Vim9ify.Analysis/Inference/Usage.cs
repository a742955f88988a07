namespace Vim9ify.Analysis;

/// <summary>What code does with a value, here or where it is passed on to.</summary>
[Flags]
public enum Usage
{
    None = 0,
    AsString = 1,
    AsNumber = 2,

    /// <summary>Where a float works too.</summary>
    InArithmetic = 4,

    /// <summary>Where a string and a number both work.</summary>
    AsText = 8,
    AsList = 16,
    AsDict = 32,
    AsContainer = 64,
    Indexed = 128,
    ItemsAsStrings = 256,
    AsCondition = 512,
    TestedForEmpty = 1024,
    TestedForType = 2048,

    /// <summary>Seen only through a variable that also holds other values.</summary>
    Indirectly = 4096,

    /// <summary>As a line, for which a caller may also name a mark or the cursor.</summary>
    AsLine = 8192,

    /// <summary>Its items are used as lists or dicts.</summary>
    ItemsAsOthers = 16384,

    /// <summary>Its items are used as dicts, and in no other way.</summary>
    ItemsAsDicts = 65536,

    /// <summary>As a buffer, for which a caller may pass a number where the plugin passes text.</summary>
    AsId = 32768,
}
