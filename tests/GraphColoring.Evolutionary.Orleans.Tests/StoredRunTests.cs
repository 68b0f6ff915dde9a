using System.Text.Json;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>
/// What a storage held of three runs when their only silo died: one of each kind, by that name, with one island and a
/// limit of 50 generations.
/// </summary>
public class StoredRunTests : ClusterTest
{
    [Fact]
    public async Task Runs_of_format_version_1_go_on_from_where_they_were()
    {
        await Restore("runs-v1.json");
        await StartSilos(1);
        foreach (var (kind, saved) in new[] { ("plain", 17), ("lists", 18), ("costs", 1022) })
        {
            var (result, value) = await Problems.Run(kind, On(kind) with { Seed = null });

            Assert.Equal((StopReason.GenerationLimit, 50, 1), (result.StopReason, result.Generations, result.Seed));
            Assert.InRange(value, 0, saved);
            Assert.DoesNotContain("generation 0.", Log.Single(line => line.Contains($"{kind}: island 0 begins")));
        }
    }

    /// <summary>The file holds the problem of the run "plain" in pieces of 2,000 bytes.</summary>
    [Fact]
    public async Task An_item_in_pieces_of_version_2_is_read()
    {
        await Restore("runs-v1.json");
        await StartSilos(1);
        byte[]? whole = await Store.Chunk("plain", 0).Read();

        await Restore("pieces-v2.json");

        Assert.Equal(whole, await Store.Chunk("plain", 0).Read());
        Assert.Contains("plain+chunk+0+piece+1+1", Storage.Reads);
    }

    [Fact]
    public async Task A_problem_in_whole_chunks_of_a_mebibyte_is_read_and_cleared()
    {
        await StartSilos(1);
        byte[] problem = new byte[(1 << 20) + 5];
        new Random(1).NextBytes(problem);
        foreach (var (index, chunk) in problem.Chunk(1 << 20).Index())
        {
            string text = Convert.ToBase64String(chunk);
            Storage.Items[$"old+chunk+{index}"] = $$$"""
                {"$id":"1","$type":"GraphColoring.Evolutionary.StoredBytes, GraphColoring.Evolutionary.Orleans",
                "Bytes":{"$type":"System.Byte[], System.Private.CoreLib","$value":"{{{text}}}"}}
                """;
        }

        byte[]? read = await Store.ReadProblem("old", new(RunSettings.HashOf(problem), problem.Length, new()));
        await Store.ClearSearch("old", new RunRecord([], ChunkCount: 2, Deadline: null));

        Assert.Equal(problem, read);
        Assert.Empty(Storage.Items);
    }

    private async Task Restore(string name)
    {
        string json = await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "Stored", name));
        foreach (var (key, item) in JsonSerializer.Deserialize<Dictionary<string, string>>(json)!)
        {
            Storage.Items[key] = item;
        }
    }
}
