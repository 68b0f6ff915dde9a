namespace GraphColoring.Evolutionary;

/// <summary>The <see cref="AnnealingSearch"/> as an operator.</summary>
internal sealed class Annealing : ResumableSearchOperator
{
    public override string Id => "Annealing";

    // Without bits, finding a node that may drift means a scan of them all.
    public override bool Fits(Graph graph, int k) => MoveTable.SuitsBits(graph);

    protected override LocalSearch Find(Workspace workspace, Graph graph, int vectorBits) =>
        OnMoveTable(workspace, graph, vectorBits, static (graph, table) => new AnnealingSearch(graph, table));
}
