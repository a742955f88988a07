namespace Vim9ify.Evaluator;

/// <summary>Reads a printf() format, and checks that positional arguments are used consistently.</summary>
internal sealed class FormatParser(string format)
{
    /// <summary>The largest width, precision or position.</summary>
    public const int Largest = 6400;

    // The use of each positional argument so far; null stands for a width or precision.
    private Dictionary<int, FormatSpecifier?>? _uses;
    private bool _anyInOrder;
    private int _index;

    /// <summary>The highest position that the format names; 0 if it takes its arguments in order.</summary>
    public int PositionCount { get; private set; }

    private char Current => _index < format.Length ? format[_index] : '\0';

    /// <summary>The items in order. The last one holds only the text at the end.</summary>
    public List<FormatSpecifier> Parse(int argumentCount)
    {
        var items = new List<FormatSpecifier>();
        while (format.IndexOf('%', _index) is >= 0 and var percent)
        {
            var item = new FormatSpecifier { TextBefore = format[_index..percent] };
            _index = percent + 1;
            Read(item);
            items.Add(item);
        }

        items.Add(new FormatSpecifier { TextBefore = format[_index..] });
        for (var position = 1; position <= PositionCount; position++)
        {
            if (!_uses!.ContainsKey(position))
            {
                throw new VimError(1501, $"format argument {position} unused in $-style format: {format}");
            }

            if (position > argumentCount)
            {
                throw new VimError(1503, $"Positional argument {position} out of bounds: {format}");
            }
        }

        return items;
    }

    private void Read(FormatSpecifier item)
    {
        if (format.AsSpan(_index).TrimStart("0123456789") is ['$', ..])
        {
            item.Argument = Current is '0' or '$' ? throw InvalidSpecifier() : ReadPosition();
        }

        for (; Current is '0' or '-' or '+' or ' ' or '#' or '\''; _index++)
        {
            item.PadWithZeros |= Current == '0';
            item.AlignLeft |= Current == '-';
            item.Alternate |= Current == '#';
            item.PositiveSign = Current == '+' ? "+" : Current == ' ' && item.PositiveSign.Length == 0 ? " " : item.PositiveSign;
        }

        (item.Width, item.WidthArgument) = ReadAmount();
        if (Current == '.')
        {
            _index++;
            (item.Precision, item.PrecisionArgument) = ReadAmount();
        }

        item.Size = format.AsSpan(_index) switch { ['l', 'l', ..] => "ll", ['l', ..] => "l", ['h', ..] => "h", _ => "" };
        _index += item.Size.Length;
        item.Conversion = Current;
        _index = Math.Min(_index + 1, format.Length);
        if (item.Argument != FormatSpecifier.NextArgument)
        {
            Use(item.Argument, item.TakesArgument ? item : throw Mixed());
        }
        else if (item.TakesArgument)
        {
            UseNext();
        }
    }

    private (int Amount, int? Argument) ReadAmount()
    {
        if (Current != '*')
        {
            var amount = ReadNumber();
            return Current == '$' && char.IsAsciiDigit(format[_index - 1]) ? throw InvalidSpecifier() : (amount, null);
        }

        _index++;
        if (!char.IsAsciiDigit(Current))
        {
            UseNext();
            return (0, FormatSpecifier.NextArgument);
        }

        var position = ReadPosition();
        Use(position > 0 ? position : throw InvalidSpecifier(), null);
        return (0, position);
    }

    private int ReadPosition()
    {
        var position = ReadNumber();
        _index += Current == '$' ? 1 : throw InvalidSpecifier();
        _uses ??= [];
        return _anyInOrder ? throw Mixed() : position;
    }

    private int ReadNumber()
    {
        if (!char.IsAsciiDigit(Current))
        {
            return 0;
        }

        var number = IntegerText.Parse(format.AsSpan(_index), 10, skipQuotes: false, out var length);
        _index += length;
        return number <= Largest ? (int)number : throw new VimError(1510, $"Value too large: {format[(_index - length).._index]}");
    }

    private void UseNext() => _anyInOrder = _uses is null ? true : throw Mixed();

    private void Use(int position, FormatSpecifier? item)
    {
        if (_uses!.TryGetValue(position, out var earlier))
        {
            var (before, now) = (earlier?.TypeName ?? "int", item?.TypeName ?? "int");
            if ((earlier is null || item is null) && (earlier ?? item) is { } value && (value.Size != "" || value.Conversion is not ('d' or 'i')))
            {
                throw new VimError(1502, $"Positional argument {position} used as field width reused as different type: {before}/{now}");
            }

            if (before != now)
            {
                throw new VimError(1504, $"Positional argument {position} type used inconsistently: {now}/{before}");
            }
        }

        _uses[position] = item;
        PositionCount = Math.Max(PositionCount, position);
    }

    private VimError InvalidSpecifier() => new(1505, $"Invalid format specifier: {format}");

    private VimError Mixed() => new(1500, $"Cannot mix positional and non-positional arguments: {format}");
}
