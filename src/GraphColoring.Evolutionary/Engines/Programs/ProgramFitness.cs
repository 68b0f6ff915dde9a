namespace GraphColoring.Evolutionary;

/// <summary>
/// Rates the programs of one reference sequence on the training graphs, on any thread and without allocating.
/// </summary>
/// <remarks>
/// Each graph is renumbered once, so that a program's steps are its node numbers. A graph too sparse for a bit matrix
/// keeps its adjacency lists, so memory stays linear.
/// </remarks>
internal sealed class ProgramFitness
{
    // A bit matrix of this many nodes takes 128 MB.
    private const int MaxMatrixNodes = 1 << 15;

    // Vectors read words so fast that a row of the matrix may be this much longer than an adjacency list.
    private const int SpareWordsPerRow = 8;

    // The work of colouring a node, beyond one unit for each word of its row or each of its neighbours.
    private const long WorkPerMatrixNode = 4;
    private const long WorkPerListNode = 10;

    private const int NodesPerWord = 64;

    private readonly FirstFitBatch[] _batches;
    private readonly (Graph Graph, int[] Order)[] _sparse;
    private readonly int _graphCount;

    private ProgramFitness(FirstFitBatch[] batches, (Graph, int[])[] sparse, int graphCount)
    {
        _batches = batches;
        _sparse = sparse;
        _graphCount = graphCount;
    }

    /// <summary>The vector width in bits. Every width gives the same counts.</summary>
    public int Width { get; set; } = MoveTable.WidestVector;

    /// <summary>Returns null if stopped.</summary>
    public static ProgramFitness? TryBuild(
        Graph[] graphs, ReferenceSequence reference, WorkerPool workers, StopSignal stop)
    {
        // Graphs of like density need like numbers of colours, so that a batch's loops are of like length.
        var groups =
            graphs.Where(SuitsMatrix).OrderBy(graph => graph.EdgeCount).Chunk(FirstFitBatch.MaxGraphs).ToArray();
        var sparse = graphs.Where(graph => !SuitsMatrix(graph)).Select(graph => (graph, Array.Empty<int>())).ToArray();
        var batches = new FirstFitBatch[groups.Length];
        workers.For(groups.Length + sparse.Length, (index, _) =>
        {
            if (stop.IsRequested)
            {
                return;
            }

            if (index < sparse.Length)
            {
                sparse[index] = WithOrder(sparse[index].graph);
            }
            else
            {
                batches[index - sparse.Length] =
                    new FirstFitBatch([.. groups[index - sparse.Length].Select(WithOrder)]);
            }
        });
        return stop.IsRequested ? null : new ProgramFitness(batches, sparse, graphs.Length);

        (Graph, int[]) WithOrder(Graph graph) => (graph, reference.NodesOf(graph));
    }

    /// <summary>The <see cref="Work"/> of running one program on a graph.</summary>
    public static long WorkOn(Graph graph) => SuitsMatrix(graph)
        ? graph.NodeCount * (WorkPerMatrixNode + (graph.NodeCount / NodesPerWord))
        : (WorkPerListNode * graph.NodeCount) + graph.Arcs.Length;

    /// <summary>The mean number of colours that a program needs.</summary>
    public double MeanColors(ColoringProgram program, Workspace workspace)
    {
        var scratch = workspace.Get((this, program.NodeCount), static key => new Scratch(key.Item1, key.NodeCount));
        long total = 0;
        foreach (var batch in _batches)
        {
            total += batch.CountColors(program.Sequence, scratch.Words, Width);
        }

        foreach (var (graph, order) in _sparse)
        {
            total += scratch.Lists.Run(graph, order, program.Sequence);
        }

        return (double)total / _graphCount;
    }

    private static bool SuitsMatrix(Graph graph) => graph.NodeCount is > 0 and <= MaxMatrixNodes
        && graph.NodeCount / NodesPerWord <= SpareWordsPerRow + (graph.EdgeCount / graph.NodeCount);

    private sealed class Scratch(ProgramFitness owner, int nodeCount)
    {
        public ulong[] Words { get; } = new ulong[owner._batches.Max(batch => (int?)batch.ScratchLength) ?? 0];

        public FirstFitLists Lists { get; } = new(nodeCount);
    }
}
