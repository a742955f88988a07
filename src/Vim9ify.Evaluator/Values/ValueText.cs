using System.Globalization;
using System.Text;

namespace Vim9ify.Evaluator;

/// <summary>Values as Vim prints them. Without an interpreter the form is legacy's, and no object's own method runs.</summary>
public static class ValueText
{
    private const int MaxDepth = 100;

    /// <summary>What string() gives.</summary>
    public static string Literal(Interpreter? vim, Value value) => new Printer(vim, forgetSeen: true).Print(value, bare: false);

    /// <summary>What <c>:echo</c> shows: a string has no quotes, and a container that occurs again is cut short.</summary>
    public static string Echo(Interpreter? vim, Value value) =>
        value.IsString ? value.AsString : new Printer(vim, forgetSeen: false).Print(value, bare: true);

    /// <summary>What join() and printf()'s %s make of an item: as string(), but a string or funcref stands bare.</summary>
    public static string Item(Interpreter? vim, Value value) =>
        value.IsString ? value.AsString : new Printer(vim, forgetSeen: true).Print(value, bare: true);

    public static string Quote(string text) => $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";

    /// <summary>A float as Vim's %g prints it: six decimals at most, and always one.</summary>
    public static string Float(double number)
    {
        if (!double.IsFinite(number))
        {
            return double.IsNaN(number) ? "nan" : number > 0 ? "inf" : "-inf";
        }

        double size = Math.Abs(number);
        bool plain = size == 0 || (size >= 0.001 && size < 10000000.0);
        string[] parts = number.ToString(plain ? "F6" : "e6", CultureInfo.InvariantCulture).Split('e');
        string digits = parts[0].TrimEnd('0');
        digits += digits.EndsWith('.') ? "0" : string.Empty;
        return plain ? digits : $"{digits}e{int.Parse(parts[1], CultureInfo.InvariantCulture)}";
    }

    private sealed class Printer(Interpreter? vim, bool forgetSeen)
    {
        private readonly StringBuilder text = new();
        private HashSet<object>? seen;
        private int depth;

        public string Print(Value value, bool bare)
        {
            Append(value, bare);
            vim?.Budget.Reserve(text.Length);
            return text.ToString();
        }

        private void Append(Value value, bool bare = false)
        {
            if (++depth > MaxDepth)
            {
                throw new VimError(724, "Variable nested too deep for displaying");
            }

            vim?.Budget.Step();
            vim?.Budget.CheckSize(text.Length);
            switch (value.Kind)
            {
                case ValueKind.String:
                    text.Append(bare ? value.AsString : Quote(value.AsString));
                    break;
                case ValueKind.List or ValueKind.Dict or ValueKind.Object:
                    AppendContainer(value, bare);
                    break;
                case ValueKind.Func:
                    AppendFunction(value.AsFunc, bare);
                    break;
                case ValueKind.Blob:
                    text.Append("0z").AppendJoin('.', value.AsBlob.Bytes.Chunk(4).Select(bytes => Convert.ToHexString(bytes)));
                    break;
                case ValueKind.Class:
                    text.Append(value.AsClass is { } type ? $"{type.Keyword} {type.Name}" : "class [unknown]");
                    break;
                case ValueKind.TypeAlias:
                    text.Append(value.AsTypeAlias.Name);
                    break;
                case ValueKind.Job or ValueKind.Channel:
                    string state = Coercion.ToText(value, vim9: false);
                    text.Append(bare || depth == 1 ? state : Quote(state));
                    break;
                default:
                    text.Append(Coercion.ToText(value, vim?.IsVim9 ?? false));
                    break;
            }

            depth--;
        }

        private void AppendContainer(Value value, bool bare)
        {
            object identity = value.Reference!;
            bool hasItems = identity is VimList { Count: > 0 } or VimDict { Count: > 0 } or VimObject { Members.Length: > 0 };
            if (hasItems && !(seen ??= new HashSet<object>(ReferenceEqualityComparer.Instance)).Add(identity))
            {
                text.Append(value.IsList ? "[...]" : value.IsDict ? "{...}" : $"object of {value.AsObject!.Class.Name} {{...}}");
                return;
            }

            switch (identity)
            {
                case VimList list:
                    AppendItems(list.Span);
                    break;
                case VimDict dict:
                    AppendEntries(dict.Select(item => (Quote(item.Key), item.Value)), bare: false);
                    break;
                case VimObject instance when vim is not null && instance.TryCallOwn(vim, "string", out Value own) && !own.IsNull:
                    text.Append(own.AsString);
                    break;
                case VimObject instance:
                    text.Append(instance.Class.IsEnum ? $"enum {instance.Class.Name}.{instance.Members[0].AsString} " : $"object of {instance.Class.Name} ");
                    AppendEntries(instance.Class.MemberNames.Zip(instance.Members), bare);
                    break;
                default:
                    text.Append("object of [unknown]");
                    break;
            }

            if (forgetSeen)
            {
                seen?.Remove(identity);
            }
        }

        private void AppendItems(ReadOnlySpan<Value> items)
        {
            text.Append('[');
            for (int i = 0; i < items.Length; i++)
            {
                text.Append(i > 0 ? ", " : string.Empty);
                Append(items[i]);
            }

            text.Append(']');
        }

        private void AppendEntries(IEnumerable<(string Key, Value Value)> entries, bool bare)
        {
            string separator = string.Empty;
            text.Append('{');
            foreach ((string key, Value value) in entries)
            {
                text.Append(separator).Append(key).Append(": ");
                Append(value, bare);
                separator = ", ";
            }

            text.Append('}');
        }

        private void AppendFunction(FuncRef function, bool bare)
        {
            if (function.IsNull)
            {
                text.Append(function.IsPartial || !bare ? "function('')" : "function()");
                return;
            }

            if (function is { Target: MethodFunction method, Receiver: not null })
            {
                string name = method.NameIn(function.Receiver);
                text.Append(bare ? name : $"function({Quote(name)})");
                return;
            }

            if (bare && !function.IsPartial)
            {
                text.Append(function.Name);
                return;
            }

            bool isGlobal = function.Target is not null && char.IsAsciiLetterUpper(function.Name[0]);
            text.Append("function(").Append(Quote(isGlobal ? "g:" + function.Name : function.Name));
            if (function.Arguments.Length > 0)
            {
                text.Append(", ");
                AppendItems(function.Arguments);
            }

            if (function.Self is not null)
            {
                text.Append(", ");
                Append(function.Self);
            }

            text.Append(')');
        }
    }
}
