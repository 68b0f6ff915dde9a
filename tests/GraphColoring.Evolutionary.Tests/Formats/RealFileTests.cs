using System.Globalization;

namespace GraphColoring.Evolutionary.Tests;

public class RealFileTests
{
    [DataTheory]
    [InlineData("formats", "expected.csv")]
    [InlineData("graphs", "index.csv")]
    public void Every_listed_file_has_its_stated_counts_or_is_refused(string folder, string index)
    {
        string[][] rows = [.. SharedData.Rows($"{folder}/{index}")];

        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            string path = SharedData.PathOf($"{folder}/{row[0]}");
            if (row[1] == "")
            {
                Files.AssertRefused(row[0], () => GraphFile.Read(path));
                return;
            }

            var graph = GraphFile.Read(path);
            int[] counts = [.. row[1..3].Select(cell => int.Parse(cell, CultureInfo.InvariantCulture))];
            Assert.Equal(counts, new[] { graph.NodeCount, graph.EdgeCount });
        });
    }

    [DataFact]
    public void Every_sample_is_recognised_by_its_content_alone() =>
        Assert.All(SharedData.Rows("formats/expected.csv").Where(row => row[1] != ""), row => Files.AssertSame(
            GraphFile.Read(PathOf(row[0])), Files.Load(File.ReadAllBytes(PathOf(row[0]))).Graph.Indexed));

    [DataTheory]
    [InlineData("queen5_5.col")]
    [InlineData("2-Insertions_3.col")]
    public void Binary_DIMACS_equals_its_text(string name) => Files.AssertSame(
        GraphFile.Read(SharedData.PathOf($"graphs/small/{name}")), GraphFile.Read(PathOf($"{name}.b")));

    [DataTheory]
    [InlineData("zero-based.col", "Line 24904: There is a node 0")]
    [InlineData("doubled-count.col", "twice the 736 listed")]
    [InlineData("qwhdec.order5.holes10.1.col", "a plain graph drops those limits")]
    [InlineData("bcsstk01.mtx", "and 47 more: A self-loop")]
    public void A_plain_graph_tells_what_was_dropped(string name, string warning) =>
        Assert.Contains(warning, string.Join('\n', GraphFile.Read(PathOf(name)).Warnings));

    [DataFact]
    public void A_matrix_that_is_not_square_points_to_its_rows()
    {
        Files.AssertRefused("10 x 43", () => GraphFile.Read(PathOf("jac_pat.mtx")));
        Files.AssertRefused("MatrixRows", () => GraphFile.Read(PathOf("jac_pat.mtx")));
        Assert.Equal(43, GraphFile.Read(PathOf("jac_pat.mtx"), new() { Format = GraphFormat.MatrixRows }).NodeCount);
    }

    [DataFact]
    public void A_spreadsheet_keeps_its_names() => Assert.Equal(
        ["Álgebra", "Physics; lab", "Chemistry", "=History", "Drawing"],
        GraphFile.Load(PathOf("clashes-excel.csv")).Graph.Nodes);

    private static string PathOf(string name) => SharedData.PathOf($"formats/{name}");
}
