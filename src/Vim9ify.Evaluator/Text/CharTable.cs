namespace Vim9ify.Evaluator;

/// <summary>The characters below 256 that an option such as 'iskeyword' names.</summary>
public sealed class CharTable
{
    private readonly bool[] _members = new bool[256];

    private CharTable()
    {
    }

    /// <summary>The default 'iskeyword'.</summary>
    public static CharTable DefaultKeyword { get; } = Parse("@,48-57,_,192-255")!;

    /// <summary>The default 'isident'.</summary>
    public static CharTable DefaultIdentifier => DefaultKeyword;

    /// <summary>The default 'isfname', with the characters that UTF-8 always adds.</summary>
    public static CharTable DefaultFileName { get; } = Parse("@,48-57,/,.,-,_,+,,,#,$,%,~,=,160-255")!;

    /// <summary>Whether the table holds the character.</summary>
    public bool Contains(int code) => (uint)code < 256 && _members[code];

    /// <summary>Reads an option value; gives null if it is not valid.</summary>
    public static CharTable? Parse(string value)
    {
        var table = new CharTable();
        for (var i = 0; i < value.Length;)
        {
            var include = value[i] != '^' || i + 1 == value.Length;
            i += include ? 0 : 1;
            var first = ReadCharacter(value, ref i);
            var last = -1;
            if (i + 1 < value.Length && value[i] == '-')
            {
                i++;
                last = ReadCharacter(value, ref i);
            }

            var endsBadly = i < value.Length && (value[i] != ',' || i + 1 == value.Length);
            if (first is <= 0 or > 255 || (last != -1 && last < first) || last > 255 || endsBadly)
            {
                return null;
            }

            table.Set(first, last, include);
            for (i++; i < value.Length && value[i] == ' '; i++)
            {
                // Blanks after a comma mean nothing.
            }
        }

        return table;
    }

    private static int ReadCharacter(string value, ref int index)
    {
        if (!char.IsAsciiDigit(value[index]))
        {
            var code = Utf8.Decode(value, index, out var length);
            index += length;
            return code;
        }

        var number = 0;
        for (; index < value.Length && char.IsAsciiDigit(value[index]); index++)
        {
            number = Math.Min((number * 10) + value[index] - '0', 1000);
        }

        return number;
    }

    private void Set(int first, int last, bool include)
    {
        var letters = first == '@' && last == -1;
        (first, last) = letters ? (1, 255) : (first, Math.Max(first, last));
        for (var code = first; code <= last; code++)
        {
            if (!letters || Unicode.IsLower(code) || Unicode.IsUpper(code))
            {
                _members[code] = include;
            }
        }
    }
}
