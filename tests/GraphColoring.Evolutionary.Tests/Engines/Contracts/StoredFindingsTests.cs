namespace GraphColoring.Evolutionary.Tests;

public class StoredFindingsTests
{
    [Fact]
    public void Version_2_opens_whole_and_is_what_an_island_writes()
    {
        byte[] stored = File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Stored", "findings-v2.bin"));
        var graph = TestGraphs.Path(3).WithNames([0, 1, 2]);
        var problem = new ProblemReader<int>(graph, new() { MaxColors = 2, Spread = [3] }).Read();
        using var reader = new BinaryReader(new MemoryStream(stored));

        var findings = ProblemMigrant.Read(reader, problem, () => []);

        Assert.Equal([0, 1, 0], findings.Answer!.Colors);
        Assert.Equal((6, 2, true), (findings.Answer.Value, findings.Bound.Size, findings.IsCostProven));
        Assert.Equal(stored, Checkpoint.Bytes(findings.Write));
    }
}
