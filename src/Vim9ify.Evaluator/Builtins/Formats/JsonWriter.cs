using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>json_encode() and js_encode().</summary>
internal sealed class JsonWriter(Interpreter vim, bool isJavaScript)
{
    private const int MaxDepth = 1000;

    private readonly StringBuilder _text = new();
    private readonly HashSet<object> _open = new(ReferenceEqualityComparer.Instance);

    [Builtin("json_encode")]
    public static Value EncodeJson(Interpreter vim, ReadOnlySpan<Value> args) => new JsonWriter(vim, isJavaScript: false).Encode(args[0]);

    [Builtin("js_encode")]
    public static Value EncodeJavaScript(Interpreter vim, ReadOnlySpan<Value> args) => new JsonWriter(vim, isJavaScript: true).Encode(args[0]);

    private string Encode(Value value)
    {
        Write(value, inDict: false);
        vim.Budget.Reserve(_text.Length);
        return _text.ToString();
    }

    private void Write(Value value, bool inDict)
    {
        vim.Budget.Step();
        vim.Budget.CheckSize(_text.Length);
        switch (value.Kind)
        {
            case ValueKind.Number:
                _text.Append(value.AsNumber);
                break;
            case ValueKind.Float:
                _text.Append(ValueText.Float(value.AsFloat) switch { "nan" => "NaN", "inf" => "Infinity", "-inf" => "-Infinity", var digits => digits });
                break;
            case ValueKind.Bool:
                _text.Append(value.AsBool ? "true" : "false");
                break;
            case ValueKind.Special:
                _text.Append(value.IsNone && isJavaScript && !inDict ? "" : "null");
                break;
            case ValueKind.String:
                WriteString(value.AsString);
                break;
            case ValueKind.Blob:
                WriteList(Sequences.ItemsOf(vim, value));
                break;
            case ValueKind.List:
                WriteList(value.AsList);
                break;
            case ValueKind.Dict:
                WriteDict(value.AsDict);
                break;
            case ValueKind.Void:
                throw Arguments.Internal();
            default:
                throw new VimError(1161, $"Cannot json encode a {value.Kind.ToString().ToLowerInvariant()}");
        }
    }

    /// <summary>False for a container inside itself, which is written as empty.</summary>
    private bool Open(object container) =>
        _open.Count < MaxDepth ? _open.Add(container) : throw new LimitException($"JSON is nested deeper than the limit of {MaxDepth}");

    private void WriteList(VimList list)
    {
        _text.Append('[');
        if (Open(list))
        {
            for (var i = 0; i < list.Count; i++)
            {
                Write(list[i], inDict: false);

                // JavaScript ignores one comma at the end, so a last item that is left out needs its own.
                _text.Append(i < list.Count - 1 || (isJavaScript && list[i].IsNone) ? "," : "");
            }

            _open.Remove(list);
        }

        _text.Append(']');
    }

    private void WriteDict(VimDict dict)
    {
        _text.Append('{');
        if (Open(dict))
        {
            var separator = "";
            foreach (var item in dict)
            {
                _text.Append(separator);
                WriteKey(item.Key);
                Write(item.Value, inDict: true);
                separator = ",";
            }

            _open.Remove(dict);
        }

        _text.Append('}');
    }

    private void WriteKey(string key)
    {
        if (isJavaScript && key.Length > 0 && char.IsAsciiLetter(key[0]) && key.All(c => char.IsAsciiLetterOrDigit(c) || c == '_'))
        {
            _text.Append(key);
        }
        else
        {
            WriteString(key);
        }

        _text.Append(':');
    }

    private void WriteString(string text)
    {
        _text.Append('"');
        for (int i = 0, length; i < text.Length; i += length)
        {
            length = Utf8.CharLength(text, i);
            _text.Append(text[i] switch
            {
                '\b' => @"\b",
                '\t' => @"\t",
                '\n' => @"\n",
                '\f' => @"\f",
                '\r' => @"\r",
                '"' => "\\\"",
                '\\' => @"\\",
                < ' ' => $"\\u{(int)text[i]:x4}",
                >= '\x80' when length == 1 => Utf8.Encode(0xFFFD),
                _ => text.AsSpan(i, length),
            });
        }

        _text.Append('"');
    }
}
