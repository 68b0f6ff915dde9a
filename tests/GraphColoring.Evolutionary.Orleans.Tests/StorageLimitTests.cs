namespace GraphColoring.Evolutionary.Tests;

/// <summary>Items of any size in a storage that takes only small ones.</summary>
public class StorageLimitTests : ClusterTest
{
    private const int Piece = StoredItem.PieceBytes;

    [Fact]
    public async Task A_problem_of_several_chunks_is_searched_and_then_cleared_away()
    {
        await StartSilos(1);

        // Its weights make it large, though it is quick to search.
        var edges = GraphGenerator.Random(400, 0.9, seed: 1).Edges;
        var graph = Graph.FromWeightedPairs(edges.Select(edge => (edge.First, edge.Second, 1.0 + (edge.First % 3))));
        var problem = new ColoringProblem<int> { MaxColors = 20, ClashCost = 1 };
        var result = await EvolveAO.OptimizeAsync(graph, problem, On("run", generations: 1));

        Assert.Equal(StopReason.GenerationLimit, result.StopReason);
        Assert.Contains("run+chunk+1", Storage.Reads);
        Assert.DoesNotContain(Log, line => line.Contains("too large"));

        await Store.ClearSearch("run", new RunRecord([], ChunkCount: 2, Deadline: null));
        Assert.DoesNotContain(Storage.Items.Keys, key => key.Contains("chunk"));
    }

    [Fact]
    public async Task An_item_holds_its_last_whole_write_and_leaves_nothing_behind()
    {
        await StartSilos(1);
        var item = Store.Record("item");
        foreach (var (length, values) in new[] { (Piece, 1), (Piece + 1, 3), (4 * Piece, 5), (2 * Piece, 3), (9, 1) })
        {
            await item.Write(Bytes(length));

            Assert.Equal(Bytes(length), await Store.Record("item").Read());
            Assert.Equal(values, Storage.Items.Count);
        }

        // Each of these is another silo's, which knows no ETag.
        await Store.Record("item").Write(Bytes(2 * Piece));
        Storage.Refuses = key => key.EndsWith("+3", StringComparison.Ordinal);
        await Assert.ThrowsAsync<StorageException>(() => Store.Record("item").Write(Bytes(5 * Piece)));
        Assert.Equal(Bytes(2 * Piece), await item.Read());

        Storage.Items.TryRemove("item+piece+0+0", out _);
        Assert.Null(await item.Read());

        await Store.Record("item").Clear();
        Assert.Empty(Storage.Items);
    }

    private static byte[] Bytes(int length)
    {
        byte[] bytes = new byte[length];
        new Random(length).NextBytes(bytes);
        return bytes;
    }
}
