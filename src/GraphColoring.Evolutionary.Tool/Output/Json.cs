using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>What the commands' JSON has in common.</summary>
internal static class Json
{
    public static JsonWriterOptions Options => new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static void Print(
        Terminal terminal, string format, IEnumerable<string> warnings, Action<Utf8JsonWriter> body)
    {
        using (var json = new Utf8JsonWriter(terminal.Output, Options))
        {
            json.WriteStartObject();
            json.WriteString("format", format);
            json.WriteNumber("version", 1);
            body(json);
            json.WriteStrings("warnings", warnings);
            json.WriteEndObject();
        }

        terminal.Output.Write("\n"u8);
        terminal.Output.Flush();
    }

    public static void WriteRun(this Utf8JsonWriter json, EvolutionResult run)
    {
        json.WriteString("stopReason", Wording.Kebab(run.StopReason));
        json.WriteNumber("seed", run.Seed);
        json.WriteNumber("generations", run.Generations);
        json.WriteNumber("seconds", Math.Round(run.Elapsed.TotalSeconds, 3));
    }

    public static void WriteNumberOrNull(this Utf8JsonWriter json, string name, int? number)
    {
        if (number is { } value)
        {
            json.WriteNumber(name, value);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    public static void WritePairs(
        this Utf8JsonWriter json, string name, IEnumerable<(string First, string Second)> pairs)
    {
        json.WriteStartArray(name);
        foreach (var (first, second) in pairs)
        {
            json.WriteStartArray();
            json.WriteStringValue(first);
            json.WriteStringValue(second);
            json.WriteEndArray();
        }

        json.WriteEndArray();
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (string value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }
}
