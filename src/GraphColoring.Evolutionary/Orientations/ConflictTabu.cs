namespace GraphColoring.Evolutionary;

/// <summary>The <see cref="ConflictTabuSearch"/> as an operator.</summary>
internal sealed class ConflictTabu : LocalSearchOperator
{
    public override string Id => "ConflictTabu";

    public override bool Fits(Graph graph, int k) => MoveTableFits(graph, k);

    protected override LocalSearch Find(Workspace workspace, Graph graph, int vectorBits) =>
        OnMoveTable(workspace, graph, vectorBits, static (graph, table) => new ConflictTabuSearch(graph, table));
}
