using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Tells a map from other JSON by its beginning, as maps are often named <c>.json</c>.</summary>
internal static class GeoJsonStart
{
    // Only the first two can be read. The others are claimed too, so that they get the right advice.
    private static readonly string[] Types =
        ["FeatureCollection", "Feature", "GeometryCollection", "MultiPolygon", "Polygon", "Topology"];

    public static bool Recognizes(ReadOnlySpan<byte> head)
    {
        var json = new Utf8JsonReader(head, isFinalBlock: false, state: default);
        try
        {
            return json.Read() && json.TokenType == JsonTokenType.StartObject && HasMark(ref json);
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            return false;
        }
    }

    private static bool HasMark(ref Utf8JsonReader json)
    {
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            bool isType = json.ValueTextEquals("type"u8);
            bool isFeatures = json.ValueTextEquals("features"u8);
            if (json.ValueTextEquals("nodes"u8) || !json.Read())
            {
                return false;
            }

            // With sorted keys, the type comes after all the features.
            if ((isType && json.TokenType == JsonTokenType.String && Types.Contains(json.GetString()))
                || (isFeatures && BeginsWithFeature(json)))
            {
                return true;
            }

            if (!json.TrySkip())
            {
                return false;
            }
        }

        return false;
    }

    private static bool BeginsWithFeature(Utf8JsonReader json)
    {
        if (json.TokenType != JsonTokenType.StartArray || !json.Read() || json.TokenType != JsonTokenType.StartObject)
        {
            return false;
        }

        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            if (json.ValueTextEquals("geometry"u8))
            {
                return true;
            }

            if (!json.TrySkip())
            {
                break;
            }
        }

        return false;
    }
}
