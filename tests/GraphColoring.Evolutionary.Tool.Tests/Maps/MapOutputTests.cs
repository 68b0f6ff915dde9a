using System.Text.Json;
using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>A map written back with its colours, and drawn in the report.</summary>
public class MapOutputTests : MapTest
{
    [Fact]
    public void All_but_the_colours_is_written_back_byte_for_byte()
    {
        const string Point = """{"type":"Feature","id":"p","geometry":{"type":"Point","coordinates":[1.50,2e0]}}""";
        string before = Map("{ \"größe\": 1.10 }", "null", "{}", "{\"color\": 9}");
        string after = Map("{ \"größe\": 1.10,\"color\":0 }", "{\"color\":1}", "{\"color\":2}", "{\"color\": 3}")
            .Replace("]]]}}],", "]]]},\"properties\":{\"color\":4}}],");
        Write("map.geojson", before);
        Write("pins.csv", "node,color\nr0,0\nr1,1\nr2,2\nr3,3\nlast,4\n");

        var outcome = Run("color ~/map.geojson --fixed ~/pins.csv --output ~/out.geojson").Expect(0);

        Assert.Equal(after, Read("out.geojson"));
        Assert.Contains("replace the numbers that the map has in 'color'", outcome.Messages);

        static string Map(params string[] properties) => Collection(
        [
            Point,
            .. properties.Select((own, x) => FeatureWith($"\"id\":\"r{x}\",\"properties\":{own}", Box(x, 0, x + 1, 1))),
            FeatureWith("\"id\":\"last\"", Box(4, 0, 5, 1)),
        ])[..^1] + ",\r\n  \"crs\": {\"name\": \"\\u0041\"}}\n";
    }

    [Fact]
    public void A_maps_own_color_is_kept_and_a_dropped_region_has_null()
    {
        WriteMap(
            FeatureWith("\"properties\":{\"name\":\"A\",\"color\":\"#f00\"}", Box(0, 0, 1, 1)),
            Region("B", Box(1, 0, 2, 1)));

        var outcome = Run("color ~/map.geojson --colors 1 --drop-cost 1 --output ~/out.geojson --report ~/map.html");
        JsonElement[] properties = [.. JsonElement.Parse(Read("out.geojson")).GetProperty("features").EnumerateArray()
            .Select(feature => feature.GetProperty("properties"))];

        Assert.Contains("so 'color_2' is used", outcome.Expect(0).Messages);
        Assert.Equal("#f00", properties[0].GetProperty("color").GetString());
        Assert.Equal(["0", "null"], properties.Select(own => own.GetProperty("color_2").GetRawText()).Order());
        Assert.Matches("<path [^>]*><title>[AB]: dropped", Read("map.html"));
    }

    [Fact]
    public void The_report_draws_each_region_with_north_up_and_its_holes_open()
    {
        WriteMap(
            Region("<b>North", Box(1000, 70, 1107, 140)),
            Region("South", Box(1000, 0, 1107, 70), Box(1010, 10, 1020, 20)));

        Run("color ~/map.geojson --report ~/map.html").Expect(0);
        var paths = Regex.Matches(Read("map.html"), "<path d=\"([^\"]*)\" fill=\"(hsl[^\"]*)\"><title>(.*?):")
            .ToDictionary(path => path.Groups[3].Value, path => (Line: $"{path.Groups[1]}", Fill: $"{path.Groups[2]}"));

        Assert.Equal("M0,350 535,350 535,0 0,0Z", paths["&lt;b&gt;North"].Line);
        Assert.Equal("M0,700 535,700 535,350 0,350ZM50,650 100,650 100,600 50,600Z", paths["South"].Line);
        Assert.Equal(2, paths.Values.DistinctBy(path => path.Fill).Count());
    }

    [Fact]
    public void The_other_commands_take_a_map_too()
    {
        WriteMap(Region("A", Box(0, 0, 1, 1)), Region("B", Box(1, 1, 2, 2)));
        Write("same.csv", "node,color\nA,0\nB,0\n");

        Run("verify ~/map.geojson ~/same.csv").Expect(0);
        Run("verify ~/map.geojson ~/same.csv --corners").Expect(1);
        Run("train ~/map.geojson --corners --held-back 0 --generations 1 --output ~/program.json").Expect(0);
        Run("apply ~/program.json ~/map.geojson --corners --output ~/out.geojson").Expect(0);

        Assert.Contains("\"color\":1", Read("out.geojson"));
    }
}
