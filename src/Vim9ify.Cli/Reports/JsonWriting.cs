using System.Text.Json;
using Vim9ify.Cli.Terminal;

namespace Vim9ify.Cli.Reports;

internal static class JsonWriting
{
    /// <summary>The default encoder escapes all but printable ASCII, so the document is safe on a terminal too.</summary>
    public static void Document(Screen screen, Action<Utf8JsonWriter> writeProperties)
    {
        using (var json = new Utf8JsonWriter(screen.Stream, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            writeProperties(json);
            json.WriteEndObject();
        }

        screen.WriteLine();
    }

    public static void Object(this Utf8JsonWriter json, string name, Action writeProperties)
    {
        json.WriteStartObject(name);
        writeProperties();
        json.WriteEndObject();
    }

    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeProperties)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeProperties(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void Strings(this Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (string item in items)
        {
            json.WriteStringValue(item);
        }

        json.WriteEndArray();
    }
}
