namespace GraphColoring.Evolutionary;

/// <summary>
/// The problem of the moment: to colour what is hard of the kernel with one colour fewer than the best.
/// </summary>
internal sealed class Level
{
    /// <param name="kernel">The kernel.</param>
    /// <param name="colors">Its best colouring.</param>
    /// <param name="mayReduce">Whether to keep only the k-core's components that still have too many colours.</param>
    public Level(Kernel kernel, int[] colors, bool mayReduce)
    {
        (Kernel, KernelColors) = (kernel, colors);
        K = FirstFit.CountColors(colors) - 1;
        Reduction = Reduction.None(kernel.Graph);
        if (mayReduce)
        {
            var core = Reduction.ToCore(kernel.Graph, kernel.Cores, K);
            Reduction = core.Without(Components.WithinColors(core.Remainder, core.Restrict(colors), K));
        }

        Start = new AcyclicOrientation(Graph, SmallestClassLast(Reduction.Restrict(colors), K + 1));
    }

    public Kernel Kernel { get; }

    public int[] KernelColors { get; }

    /// <summary>The number of colours that it aims at.</summary>
    public int K { get; }

    public Reduction Reduction { get; }

    /// <summary>The graph that the operators see. If it is empty, the reduction alone saves a colour.</summary>
    public Graph Graph => Reduction.Remainder;

    /// <summary>The best colouring, with its smallest class as layer k.</summary>
    public AcyclicOrientation Start { get; }

    /// <summary>The graph, or its densest part if it is too large for an <see cref="ExactSearch"/>.</summary>
    public Graph DensestPart => field ??= Graph.NodeCount <= ExactSearch.MaxNodeCount
        ? Graph
        : Kernel.Graph.Subgraph([.. Kernel.Cores.SmallestLast.Take(ExactSearch.MaxNodeCount).Order()]);

    /// <summary>About the <see cref="Work"/> of reading the graph once.</summary>
    public long Size => (10L * Graph.NodeCount) + Graph.Arcs.Length;

    /// <summary>A new individual: first-fit in a random order.</summary>
    public AcyclicOrientation Founder(RandomStream random) =>
        new(Graph, FirstFit.Color(Graph, random.NextPermutation(Graph.NodeCount)));

    private static int[] SmallestClassLast(int[] colors, int colorCount)
    {
        var classes = new Buckets(colors, colorCount);
        int smallest = Enumerable.Range(0, colorCount).Reverse().MinBy(color => classes[color].Length);
        int last = colorCount - 1;
        return Array.ConvertAll(colors, color => color == smallest ? last : color == last ? smallest : color);
    }
}
