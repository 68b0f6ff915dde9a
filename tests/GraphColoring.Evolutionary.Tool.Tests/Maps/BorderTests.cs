using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>Which regions of a map are neighbours.</summary>
public class BorderTests : MapTest
{
    [Fact]
    public void A_corner_counts_only_on_request()
    {
        WriteMap(
            Region("A", Box(0, 0, 1, 1)), Region("B", Box(1, 0, 2, 1)),
            Region("C", Box(0, 1, 1, 2)), Region("D", Box(1, 1, 2, 2)), Region("Island", Box(5, 5, 6, 6)));

        Assert.Equal(("A-B A-C B-D C-D", ""), Neighbors());
        Assert.Equal(("A-B A-C B-D C-D", ""), Neighbors("--tolerance 0.1"));
        Assert.Equal(("A-B A-C A-D B-C B-D C-D", ""), Neighbors("--corners"));
    }

    [Fact]
    public void A_border_needs_no_common_corner_even_where_rounding_moves_it_off_the_line()
    {
        WriteMap(
            Region("Slope", Ring(0, 0, 1, 3, -1, 3)),
            Region("Low", Ring(0.1, 0.1 * 3, 2, 0.3, 2, 1, 1.0 / 3, 1)),
            Region("High", Ring(0.7, 2.1, 2, 2.1, 2, 2.9, 2.9 / 3, 2.9)));

        Assert.Equal(("Slope-High Slope-Low", ""), Neighbors());
    }

    [Fact]
    public void Holes_and_separate_parts_have_borders_too()
    {
        string parts = $$$"""
            {"properties":{"name":"Parts"},"geometry":{"type":"GeometryCollection","geometries":[
            {"type":"MultiPolygon","coordinates":[[{{{Box(9, 0, 10, 1)}}}],[{{{Box(20, 0, 21, 1)}}}]]},
            {"type":"Point","coordinates":[4,4]}]}}
            """;
        WriteMap(
            Region("Land", Box(0, 0, 9, 9), Box(1, 1, 2, 2), Box(4, 4, 8, 8)),
            Region("Enclave", Box(1, 1, 2, 2)), Region("InLake", Box(5, 5, 6, 6)),
            parts, Region("Far", Box(21, 0, 22, 1)));

        Assert.Equal(("Land-Enclave Land-Parts Parts-Far", ""), Neighbors());
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 1e-3)]
    [InlineData(3, 1e5)]
    public void A_grid_with_slipped_corners_is_a_doubt_whose_advice_gives_the_true_neighbours(int seed, double unit)
    {
        var random = new Random(seed);
        (int X, int Y)[] cells = [.. Enumerable.Range(0, 25).Select(index => (index / 5, index % 5))];
        WriteMap(cells.Select(cell => Region($"{cell.X}{cell.Y}", Ring(
        [
            .. Slipped(cell.X, cell.Y), .. Slipped(cell.X + 1, cell.Y),
            .. Slipped(cell.X + 1, cell.Y + 1), .. Slipped(cell.X, cell.Y + 1),
        ]))));

        string advice = Regex.Match(Neighbors().Doubts, @"--tolerance \S+(?= gives 40 pairs)").Value;

        Assert.Equal((Within(squaredDistance: 1), ""), Neighbors(advice));
        Assert.Equal((Within(squaredDistance: 2), ""), Neighbors($"--corners --tolerance {unit / 100}"));

        // The grid is turned, so that no side follows an axis.
        double[] Slipped(int x, int y) =>
        [
            unit * ((0.8 * x) - (0.6 * y) + (random.NextDouble() / 1000)),
            unit * ((0.6 * x) + (0.8 * y) + (random.NextDouble() / 1000)),
        ];

        string Within(int squaredDistance) => string.Join(' ',
            from one in cells
            from other in cells
            where one.CompareTo(other) < 0
            where Math.Pow(one.X - other.X, 2) + Math.Pow(one.Y - other.Y, 2) <= squaredDistance
            select $"{one.X}{one.Y}-{other.X}{other.Y}");
    }

    [Fact]
    public void A_narrow_gap_is_a_doubt_until_a_tolerance_settles_it()
    {
        WriteMap(Region("A", Box(0, 0, 1, 1)), Region("B", Box(1.001, 0, 2, 1)), Region("C", Box(2.2, 0, 3, 1)));

        Assert.Equal(
            ("", "'A' and 'B' nearly meet, but were not taken for neighbours. --tolerance 0.002 gives 1 pair of "
                + "neighbours, and --tolerance 0 accepts the map as it is."),
            Neighbors());
        Assert.Equal(("A-B", ""), Neighbors("--tolerance 0.002"));
        Assert.Equal(("", ""), Neighbors("--tolerance 0"));
    }

    [Fact]
    public void A_corner_that_is_nearly_met_is_a_doubt_only_where_corners_count()
    {
        WriteMap(Region("A", Box(0, 0, 1, 1)), Region("B", Box(1.001, 1.001, 2, 2)));

        Assert.Equal(("", ""), Neighbors());
        Assert.Contains("nearly meet", Neighbors("--corners").Doubts);
    }

    [Fact]
    public void A_thin_region_between_two_others_is_no_gap()
    {
        WriteMap(Region("A", Box(0, 0, 1, 1)), Region("Road", Box(1, 0, 1.001, 1)), Region("B", Box(1.001, 0, 2, 1)));

        Assert.Equal(("A-Road Road-B", ""), Neighbors());
        Assert.Equal(("A-Road Road-B", ""), Neighbors("--tolerance 0.01"));
    }

    [Fact]
    public void Regions_that_overlap_are_neighbours_and_a_doubt()
    {
        WriteMap(
            Region("Land", Box(0, 0, 9, 9)), Region("Town", Box(1, 1, 2, 2)),
            Region("Bar", Box(20, 4, 29, 5)), Region("Post", Box(24, 0, 25, 9)));

        var (pairs, doubts) = Neighbors();

        Assert.Equal("Bar-Post Land-Town", pairs);
        Assert.StartsWith("'Land' and 'Town' overlap, as does 1 more pair, and were taken for neighbours.", doubts);
        Assert.Equal((pairs, ""), Neighbors("--tolerance 0.1"));
        Assert.Contains("overlap", Run("color ~/map.geojson --tolerance 0.1").Messages);
    }

    [Fact]
    public void The_globe_closes_at_180_degrees_whether_or_not_a_region_is_cut_there()
    {
        WriteMap(
            Region("East", Box(170, 0, 180, 10)), Region("West", Box(-180, 0, -170, 10)),
            Region("Uncut", Box(178, 20, -178, 30)), Region("Beyond", Box(-178, 20, -170, 30)),
            Region("Isle", Ring(179, 41, 180, 40, -180, 40, -179, 41, -180, 42, 180, 42)),
            Region("Greenwich", Box(-5, 22, 5, 50)),
            Region("Band", Box(-180, -90, 180, -60)), Region("Cape", Box(0, -60, 10, -50)));

        Assert.Equal(("Band-Cape East-West Uncut-Beyond", ""), Neighbors());
    }

    [Fact]
    public void An_outline_that_crosses_itself_or_is_left_open_keeps_its_borders()
    {
        WriteMap(
            Region("Bow", Ring(0, 0, 2, 2, 2, 0, 0, 2)),
            Region("Left", "[[-1,0,7],[-0.0,0,7],[-0.0,2,7],[-1,2,7]]"),
            Region("Right", Box(2, 0, 3, 2)));

        Assert.Equal(("Bow-Left Bow-Right", ""), Neighbors());
        Assert.Contains("were repaired: feature 1.", Run("color ~/map.geojson").Messages);
    }
}
