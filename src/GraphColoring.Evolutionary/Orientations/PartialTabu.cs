namespace GraphColoring.Evolutionary;

/// <summary>The <see cref="PartialTabuSearch"/> as an operator.</summary>
internal sealed class PartialTabu : ResumableSearchOperator
{
    public override string Id => "PartialTabu";

    public override bool FindsPlantedColorings => true;

    public override bool Fits(Graph graph, int k) => MoveTableFits(graph, k);

    protected override LocalSearch Find(Workspace workspace, Graph graph, int vectorBits) =>
        OnMoveTable(workspace, graph, vectorBits, static (graph, table) => new PartialTabuSearch(graph, table));
}
