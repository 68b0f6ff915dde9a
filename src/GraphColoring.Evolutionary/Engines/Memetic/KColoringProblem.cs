namespace GraphColoring.Evolutionary;

/// <summary>
/// The problem of the moment: to colour what is hard of the reduced graph with k colours, one fewer than the best.
/// </summary>
internal sealed class KColoringProblem
{
    /// <param name="reduced">The reduced graph.</param>
    /// <param name="colors">Its best colouring.</param>
    /// <param name="mayReduce">Whether to keep only the k-core's components that still have too many colours.</param>
    public KColoringProblem(ReducedGraph reduced, int[] colors, bool mayReduce)
    {
        Reduced = reduced;
        ReducedColors = colors;
        K = FirstFit.CountColors(colors) - 1;
        Reduction = Reduction.None(reduced.Graph);
        if (mayReduce)
        {
            var core = Reduction.ToCore(reduced.Graph, reduced.Cores, K, reduced.IsThrifty);
            int[] done = Components.WithinColors(core.Remainder, core.Restrict(colors), K);
            Reduction = core.Without(done, reduced.IsThrifty);
        }

        Start = new AcyclicOrientation(Graph, SmallestClassLast(Reduction.Restrict(colors), K + 1));
    }

    public ReducedGraph Reduced { get; }

    public int[] ReducedColors { get; }

    /// <summary>The number of colours that it aims at. A node in layer k or above counts as uncoloured.</summary>
    public int K { get; }

    public Reduction Reduction { get; }

    /// <summary>The graph that the operators see. If it is empty, the reduction alone saves a colour.</summary>
    public Graph Graph => Reduction.Remainder;

    /// <summary>The best colouring, with its smallest class as layer k.</summary>
    public AcyclicOrientation Start { get; }

    /// <summary>The graph, or its densest part if it is too large for an <see cref="ExactSearch"/>.</summary>
    public Graph DensestPart => field ??= Graph.NodeCount <= ExactSearch.MaxNodeCount
        ? Graph
        : Reduced.Graph.Subgraph([.. Reduced.Cores.SmallestLast.Take(ExactSearch.MaxNodeCount).Order()]);

    /// <summary>The <see cref="Work"/> of one pass over the graph.</summary>
    public long WorkPerPass => GraphWork.ToRead(Graph);

    /// <summary>Whether another island's problem asks for as many colours on the same nodes.</summary>
    public bool IsSameAs(KColoringProblem other) =>
        K == other.K && ReferenceEquals(Reduced, other.Reduced) && Reduction.KeepsSameNodesAs(other.Reduction);

    /// <summary>First-fit in a random order.</summary>
    public AcyclicOrientation RandomIndividual(RandomStream random) =>
        new(Graph, FirstFit.Color(Graph, random.NextPermutation(Graph.NodeCount)));

    /// <summary>Reads a saved individual. One that outlasts its problem is of all the reduced graph.</summary>
    public AcyclicOrientation ReadIndividual(BinaryReader reader)
    {
        int[] layers = reader.ReadNumbers();
        return AcyclicOrientation.FromLayers(layers.Length == Reduced.Graph.NodeCount ? Reduced.Graph : Graph, layers);
    }

    /// <summary>An individual as a partial colouring of the user's graph, which any island can read.</summary>
    public int[] InWholeGraph(AcyclicOrientation individual)
    {
        int[] ofReduced = Reduction.Spread(PartialLayers.ToColors(individual, K), FirstFit.Uncolored);
        return Reduced.Reduction.Spread(ofReduced, FirstFit.Uncolored);
    }

    /// <summary>The reverse of <see cref="InWholeGraph"/>; null if the colouring is not proper.</summary>
    public AcyclicOrientation? FromWholeGraph(int[] colors)
    {
        int[] own = Reduction.Restrict(Reduced.Reduction.Restrict(colors));
        own = Array.ConvertAll(own, color => color >= 0 && color < K ? color : FirstFit.Uncolored);
        var individual = PartialLayers.ToOrientation(Graph, own, K);
        return Graph.FindConflicts(own) is [] ? individual : null;
    }

    private static int[] SmallestClassLast(int[] colors, int colorCount)
    {
        var classes = new Buckets(colors, colorCount);
        int smallest = Enumerable.Range(0, colorCount).Reverse().MinBy(color => classes[color].Length);
        int last = colorCount - 1;
        return Array.ConvertAll(colors, color => color == smallest ? last : color == last ? smallest : color);
    }
}
