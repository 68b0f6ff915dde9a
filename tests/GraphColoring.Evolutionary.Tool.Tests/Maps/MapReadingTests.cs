using System.IO.Compression;
using System.Text;

namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>How a map is recognised, how its regions are named, and what is refused.</summary>
public class MapReadingTests : MapTest
{
    private static readonly string Two = Collection(Region("Öst", Box(0, 0, 1, 1)), Region("B", Box(1, 0, 2, 1)));

    [Fact]
    public void A_map_is_known_by_its_content_under_any_name_and_in_any_wrapping()
    {
        Write("plain.json", Two);
        Write("sorted.txt", Two.Replace("\"type\":\"FeatureCollection\",", "\"bbox\":[0,0,2,1],"));
        File.WriteAllText(Folder.PathOf("wide.json"), Two, Encoding.Unicode);
        File.WriteAllText(Folder.PathOf("latin.json"), Two, Encoding.Latin1);
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            gzip.Write(Encoding.UTF8.GetBytes(Two));
        }

        File.WriteAllBytes(Folder.PathOf("packed.json.gz"), packed.ToArray());
        packed.Position = 0;
        using var pipe = new GZipStream(packed, CompressionMode.Decompress);

        Assert.All(
            ["~/plain.json", "~/sorted.txt", "~/wide.json", "~/packed.json.gz", "~/latin.json --encoding latin1", "-"],
            file => Assert.Equal(
                ["0: Öst", "1: B", "2 regions from a map, named by 'name'; 1 pair is neighbours."],
                Run($"color {file}", pipe).Expect(0).Lines[..3]));
        Assert.Contains("--encoding", Run("color ~/latin.json").Expect(2).Messages);
    }

    [Theory]
    [InlineData("""{"type":["features"],"features":["type","Feature"],"Feature":["features"]}""", 2)]
    [InlineData("""{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":"a","target":"b"}],"type":"Polygon"}""", 1)]
    public void Other_JSON_is_no_map(string text, int edgeCount) =>
        Assert.Equal(edgeCount, Run("color - --json", text).Expect(0).Number("edgeCount"));

    [Theory]
    [InlineData(""" "id":#,"properties":{"name":"N#"} """, "", "1")]
    [InlineData(""" "id":#,"properties":{"name":"N#"} """, "--labels", "N1")]
    [InlineData(""" "id":#,"properties":{"name":"N#"} """, "--name-property name", "N1")]
    [InlineData(""" "id":"f#","properties":{"name":"N#"} """, "--name-property id", "f1")]
    [InlineData(""" "id":0,"properties":{"code":"C#","NAME":"N#"} """, "", "N1")]
    [InlineData(""" "properties":{"fid":1#,"code":"C#","name":"Same","ward_name":"W#"} """, "", "W1")]
    [InlineData(""" "properties":{"area":#.5,"fid":1#,"nom":"N#"} """, "", "N1")]
    [InlineData(""" "properties":{"area":#.5,"fid":1#} """, "", "11")]
    [InlineData(""" "properties":{"area":#.5,"color":7#} """, "", "1")]
    public void Regions_are_named_by_what_tells_them_apart(string members, string options, string first)
    {
        WriteMap(Enumerable.Range(1, 2).Select(x => FeatureWith(members.Replace("#", $"{x}"), Box(x, 0, x + 1, 1))));

        Assert.Equal(first, Run($"color ~/map.geojson --json {options}").Expect(0).Colors.Keys.First());
    }

    [Fact]
    public void A_point_is_passed_over_and_a_feature_that_may_have_been_a_region_is_a_doubt()
    {
        WriteMap(
            """{"type":"Feature","geometry":{"type":"Point","coordinates":[0,0]}}""",
            Region("A", Box(0, 0, 1, 1)),
            """{"type":"Feature","geometry":null,"properties":{"name":"Lost"}}""",
            Region("Flat", Ring(0, 0, 1, 0, 2, 0)));

        var outcome = Run("color ~/map.geojson --json").Expect(0);

        Assert.Equal(["A"], outcome.Colors.Keys);
        Assert.Contains("Points are no regions, and get no colour: feature 1.", outcome.Messages);
        Assert.EndsWith("features 3 and 4.", Assert.Single(outcome.Strings("doubts")));
    }

    [Theory]
    [InlineData("\"B\"", "\"Öst\"", "--name-property name", "features 1 and 2 share the name 'Öst'")]
    [InlineData("\"B\"", "null", "--name-property name", "it is missing in feature 2")]
    [InlineData("B", "B", "--name-property NAME", "no region has it. It can be 'name'.")]
    [InlineData("\"B\"", "\"\\ud800\"", "", "A text in the map is damaged")]
    [InlineData("}}]}", "}}", "", "line 2: The JSON is malformed or cut short")]
    [InlineData("[2,1]", "[2,\"1\"]", "", "Feature 2: Expected a coordinate, but found '\"1\"'")]
    [InlineData("[2,1]", "[2,1e999]", "", "Feature 2: Expected a coordinate")]
    [InlineData("[2,1]", "[2]", "", "Feature 2: Expected a position")]
    [InlineData("\"Polygon", "\"MultiPolygon", "", "Feature 1: Expected a position")]
    [InlineData("Polygon", "Circle", "", "no geometry of the type 'Circle'")]
    [InlineData("Polygon", "MultiLineString", "", "The map has no regions")]
    [InlineData("{\"name\":\"B\"}", "7", "", "Feature 2: Expected an object of properties")]
    [InlineData("FeatureCollection", "Topology", "", "This is TopoJSON")]
    [InlineData("features", "geometries", "", "no list of 'features'")]
    [InlineData("B", "B", "--max-nodes 1", "--max-nodes")]
    [InlineData("B", "B", "--max-edges 0", "--max-edges")]
    [InlineData("B", "B", "--max-bytes 100", "--max-bytes")]
    [InlineData("B", "B", "--header yes", "--header is for tables")]
    [InlineData("B", "B", "--tolerance -1", "--tolerance takes a number from 0")]
    [InlineData("B", "B", "--edges --output ~/out.geojson", "--edges colours their borders")]
    public void A_fault_is_refused_with_its_cause(string sound, string faulty, string options, string cause)
    {
        Write("map.geojson", Two.Replace(sound, faulty));

        Assert.Contains(cause, Assert.Single(Run($"color ~/map.geojson {options}").Expect(2).MessageLines));
    }

    [Theory]
    [InlineData("--corners", "--corners is for maps")]
    [InlineData("--tolerance 1", "--tolerance is for maps")]
    [InlineData("--output ~/out.geojson", "GeoJSON is written only for a map")]
    public void What_needs_a_map_is_refused_without_one(string options, string cause) =>
        Assert.Contains(cause, Assert.Single(Run($"color - {options}", Exams).Expect(2).MessageLines));
}
