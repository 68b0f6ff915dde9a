using System.Text.Json;
using System.Text.Json.Nodes;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>What the tests of JSON share. Their texts have ' for ".</summary>
internal static class Serializing
{
    public static JsonSerializerOptions Web { get; } = new(JsonSerializerDefaults.Web);

    public static T Read<T>(string json, JsonSerializerOptions? options = null) =>
        JsonSerializer.Deserialize<T>(json.Replace('\'', '"'), options ?? Web)!;

    public static JsonNode Tree<T>(T value, JsonSerializerOptions? options = null) =>
        JsonNode.Parse(JsonSerializer.Serialize(value, options ?? Web))!;

    public static T Again<T>(T value, JsonSerializerOptions? options = null) =>
        JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value, options), options)!;

    public static void AssertJson(string expected, JsonNode? actual) =>
        Assert.Equal(JsonNode.Parse(expected.Replace('\'', '"'))?.ToJsonString(), actual?.ToJsonString());

    public static Stream StreamOf<T>(T value) => new MemoryStream(JsonSerializer.SerializeToUtf8Bytes(value));
}
