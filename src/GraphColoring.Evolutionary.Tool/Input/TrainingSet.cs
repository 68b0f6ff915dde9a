namespace GraphColoring.Evolutionary.Tool;

/// <summary>Graphs from files, to train on.</summary>
/// <param name="Graphs">The graphs, in the order of their files.</param>
/// <param name="HasNames">Whether nodes are matched from file to file by name, and not by number.</param>
internal sealed record TrainingSet(IReadOnlyList<Graph<string>> Graphs, bool HasNames)
{
    /// <summary>The narrowest class that holds them all, once each has the nodes of all.</summary>
    public GraphClass Class
    {
        get
        {
            int nodeCount = HasNames ? Graphs.SelectMany(graph => graph.Nodes).Distinct().Count() : Graphs[0].NodeCount;
            double pairCount = Math.Max(1, GraphGenerator.PairCount(nodeCount));
            var densities = Graphs.Select(graph => graph.EdgeCount / pairCount).ToArray();
            return new(nodeCount, densities.Min(), densities.Max());
        }
    }

    public static TrainingSet Read(string[] paths, InputFiles files)
    {
        var documents = Array.ConvertAll(paths, files.Graph);
        foreach (var (path, document) in paths.Zip(documents))
        {
            files.WarnOfUnusedLists(path, document);
        }

        var graphs = Array.ConvertAll(documents, document => document.Graph);
        bool hasNames = documents.Any(NamesItsNodes);
        if (!hasNames && Array.FindIndex(graphs, graph => graph.NodeCount != graphs[0].NodeCount) is >= 0 and var odd)
        {
            throw new BadInputException(
                $"A program is for one size, but {InputFiles.NameOf(paths[0])} has {graphs[0].NodeCount} nodes and "
                + $"{InputFiles.NameOf(paths[odd])} has {graphs[odd].NodeCount}.");
        }

        return new(graphs, hasNames);
    }

    public EvolvePResult Train(EvolvePOptions options, RunMonitor monitor) => HasNames
        ? EvolveP.Run(Graphs, options, monitor, monitor.Token)
        : EvolveP.Run(Graphs.Select(graph => graph.Indexed), options, monitor, monitor.Token);

    private static bool NamesItsNodes(GraphDocument document) =>
        document.Format is not (GraphFormat.Dimacs or GraphFormat.DimacsBinary or GraphFormat.Metis
            or GraphFormat.MatrixMarket or GraphFormat.MatrixRows or GraphFormat.Graph6 or GraphFormat.Sparse6);
}
