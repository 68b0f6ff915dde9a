namespace GraphColoring.Evolutionary.Benchmarks;

internal sealed class TabuRateStep : IBenchmark
{
    public string Name => "tabu-rate";

    public string Usage => "FILE --k K [--bits 512] [--moves N] [--seeds 5]: a step of `kernel`; --bits 0 is scalar.";

    /// <summary>The conflict tabu's moves per second on one core, from a greedy start.</summary>
    public static double Rate(Graph graph, MoveTable table, int k, int moves, int seed)
    {
        var search = new ConflictTabuSearch(graph, table);
        var start = new SearchState(FirstFit.Blank(graph.NodeCount), []);
        search.Run(start, k, new RandomStream(0), new Effort(moves / 10, long.MaxValue, StopSignal.Never));

        var effort = new Effort(moves, long.MaxValue, StopSignal.Never);
        double seconds = Measure.Seconds(() => search.Run(start, k, new RandomStream((ulong)seed), effort));
        return effort.Moves / seconds;
    }

    public void Run(Arguments arguments)
    {
        var graph = GraphFile.Read(arguments.Folder);
        int bits = arguments.Number("bits", MoveTable.WidestVector);
        if (bits > MoveTable.WidestVector)
        {
            Child.Return(arguments.Seeds(5).Select(_ => double.NaN));
            return;
        }

        var table = bits == 0 ? new ListMoveTable(graph) : MoveTable.For(graph, bits);
        var (k, moves) = (arguments.Number("k", 2), arguments.Number("moves", 1_000_000));
        Child.Return(arguments.Seeds(5).Select(seed => Rate(graph, table, k, moves, seed)));
    }
}
