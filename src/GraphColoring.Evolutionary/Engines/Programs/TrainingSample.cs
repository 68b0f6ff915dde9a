namespace GraphColoring.Evolutionary;

/// <summary>The graphs that a run of <see cref="EvolveP"/> learns from.</summary>
/// <param name="Graphs">Graphs of one size, in which a number always stands for the same node.</param>
/// <param name="Identify">Says what the run's checkpoint belongs to.</param>
internal sealed record TrainingSample(Graph[] Graphs, Func<RunIdentity> Identify)
{
    /// <summary>Makes the sample once the run has begun. Its arguments were checked before.</summary>
    public delegate TrainingSample Source(EvolvePOptions options, EvolutionRun run);

    /// <summary>Whether a stop came before all graphs were drawn.</summary>
    public bool IsCutShort { get; private init; }

    /// <summary>The name of each node number, if there are names.</summary>
    public string[]? NodeNames { get; private init; }

    public static Source Given(IEnumerable<Graph> graphs)
    {
        var all = AtLeastOne(graphs);
        if (Array.FindIndex(all, graph => graph.NodeCount != all[0].NodeCount) is >= 0 and var odd)
        {
            throw new ArgumentException(
                $"A program is for one size, but graph 0 has {all[0].NodeCount} nodes and graph {odd} has "
                + $"{all[odd].NodeCount}.",
                nameof(graphs));
        }

        return (options, _) => Of(all, options);
    }

    /// <summary>Numbers the nodes of all graphs together, as they first appear.</summary>
    public static Source Given<TNode>(IEnumerable<Graph<TNode>> graphs)
        where TNode : notnull
    {
        var all = AtLeastOne(graphs);
        var nodes = new NodeIndex<TNode>(all[0].Comparer);
        int[][] places = [.. all.Select(graph => graph.Nodes.Select(nodes.Add).ToArray())];
        string[]? names = NodePlaces.TryName(nodes.Nodes);
        if (names is null
            && Array.FindIndex(places, own => !NodePlaces.AreInOrder(own, all[0].NodeCount)) is >= 0 and var odd)
        {
            throw new ArgumentException(
                $"Graph {odd} does not list the same nodes in the same order as graph 0, and ToString does not tell "
                + "the nodes apart. Override it, or build every graph with one list as the 'nodes' argument.",
                nameof(graphs));
        }

        return (options, _) =>
        {
            Graph[] aligned = [.. all.Zip(places, (graph, own) => NodePlaces.Move(graph.Indexed, own, nodes.Count))];
            return Of(aligned, options) with { NodeNames = names };
        };
    }

    public static Source Drawn(GraphClass graphClass)
    {
        ArgumentNullException.ThrowIfNull(graphClass);
        return (options, run) => Draw(graphClass, options, run);
    }

    private static TGraph[] AtLeastOne<TGraph>(IEnumerable<TGraph> graphs)
        where TGraph : class
    {
        ArgumentNullException.ThrowIfNull(graphs);
        TGraph[] all = [.. graphs];
        foreach (var graph in all)
        {
            ArgumentNullException.ThrowIfNull(graph, nameof(graphs));
        }

        return all.Length > 0 ? all : throw new ArgumentException("There is no graph.", nameof(graphs));
    }

    private static TrainingSample Of(Graph[] graphs, EvolvePOptions options) => new(graphs, () => new(
        nameof(EvolveP), graphs.Aggregate(0UL, (hash, graph) => Fingerprint.Of(graph, hash)), options.Settings));

    private static TrainingSample Draw(GraphClass graphClass, EvolvePOptions options, EvolutionRun run)
    {
        var drawn = new Graph?[options.SampleSize];
        run.Workers.For(drawn.Length, (index, _) =>
            drawn[index] = run.Stop.IsRequested ? null : graphClass.TryDraw(index, run.Seed, run.Stop));

        // A score needs a graph. One without bounds on its variance takes only linear time.
        Graph[] graphs = drawn.Any(graph => graph is not null)
            ? [.. drawn.OfType<Graph>()]
            : [.. new GraphClass(graphClass.NodeCount, graphClass.MinDensity, graphClass.MaxDensity)
                .Sample(1, run.Seed)];
        return new(graphs, Identify) { IsCutShort = graphs.Length < drawn.Length };

        // The seed and these settings decide the graphs, so even a run that drew few knows its checkpoint.
        RunIdentity Identify() => new(nameof(EvolveP), 0, [
            RunIdentity.Setting(nameof(GraphClass), graphClass.ToString()),
            RunIdentity.Setting(nameof(options.SampleSize), options.SampleSize),
            .. options.Settings,
        ]);
    }
}
