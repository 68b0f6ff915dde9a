namespace GraphColoring.Evolutionary.Tests;

/// <summary>After NIST's description of the Matrix Market exchange formats.</summary>
public class MatrixMarketTests
{
    private const string Banner = "%%MatrixMarket matrix ";

    [Theory]
    [InlineData("coordinate pattern symmetric\n% note\n\n3 3 2\n2 1\n3 2\n")]
    [InlineData("COORDINATE Real General\n3 3 4\n1 2 1.5e0\n2 1 -1\n  2 3 0\n3 3 4\n")]
    [InlineData("coordinate integer skew-symmetric\n3 3 2\n2 1 4\n3 2 -4\n")]
    [InlineData("coordinate complex Hermitian\n3 3 2\n2 1 0 1\n3 2 1 0\n")]
    [InlineData("array real general\n3 3\n0\n1.5\n0\n0\n0\n0\n0.0\n2\n0\n")]
    [InlineData("array integer symmetric\n3 3\n9\n1\n0\n9\n1\n9\n")]
    [InlineData("array real skew-symmetric\n3 3\n1\n0\n-1\n")]
    [InlineData("array complex hermitian\n3 3\n0 0\n0 1\n0 0\n0 0\n1 0\n0 0\n")]
    public void Every_layout_field_and_symmetry_reads(string text) =>
        Assert.Equal("1-2 2-3", Files.Load(Banner + text).Show());

    [Theory]
    [InlineData("coordinate pattern general\n2 4 4\n1 1\n2 3\n1 2\n2 2\n", "1-2 2-3 4")]
    [InlineData("coordinate pattern symmetric\n3 3 2\n2 1\n3 2\n", "1-3 2")]
    [InlineData("array integer general\n2 3\n1\n0\n0\n1\n1\n0\n", "1-3 2")]
    public void Columns_that_share_a_row_conflict(string text, string graph) =>
        Assert.Equal(graph, Files.Load(Banner + text, new() { Format = GraphFormat.MatrixRows }).Show());

    [Theory]
    [InlineData("coordinate real symmetric\n2 2 1\n2 1\n", "no value was kept")]
    [InlineData("coordinate pattern symmetric\n2 2 1\n2 1 5\n", "value in a pattern matrix")]
    [InlineData("coordinate pattern general\n2 2 1\n2 1\n", "either side of the diagonal")]
    public void What_is_dropped_is_reported(string text, string warning) =>
        Files.Load(Banner + text).AssertWarns(warning);

    [Theory]
    [InlineData("coordinate real\n2 2 0\n", "Expected '%%MatrixMarket")]
    [InlineData("array pattern general\n2 2\n", "'pattern' is no field")]
    [InlineData("coordinate real upper\n2 2 0\n", "'upper' is no symmetry")]
    [InlineData("coordinate real symmetric\n2 3 0\n", "cannot be symmetric")]
    [InlineData("coordinate real general\n2 3 0\n", "MatrixRows")]
    [InlineData("coordinate real general\n% note\n", "cut short")]
    [InlineData("coordinate pattern general\n2 2 2\n1 2\n", "cut short")]
    [InlineData("coordinate pattern general\n2 2 1\n0 1\n", "Line 3: (0, 1) lies outside")]
    [InlineData("array real general\n2 2\n1\n1\n1\n", "cut short")]
    [InlineData("array real general\n1 1\n1\n1\n", "more values")]
    [InlineData("array real general\n2 2\n1 0\n0 1\n", "Expected one value")]
    public void A_malformed_file_is_refused(string text, string cause) =>
        Files.AssertRefused(cause, () => Files.Load(Banner + text));
}
