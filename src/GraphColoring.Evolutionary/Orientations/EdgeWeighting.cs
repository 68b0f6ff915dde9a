namespace GraphColoring.Evolutionary;

/// <summary>The <see cref="EdgeWeightingSearch"/> as an operator.</summary>
internal sealed class EdgeWeighting : ResumableSearchOperator
{
    public override string Id => "EdgeWeighting";

    public override bool Fits(Graph graph, int k) => graph.EdgeCount < MaxTableEntries;

    protected override LocalSearch Find(Workspace workspace, Graph graph, int vectorBits) =>
        workspace.Get(graph, static graph => new EdgeWeightingSearch(graph));
}
