namespace GraphColoring.Evolutionary.Tests;

/// <summary>A search that a later version might add to the portfolio. This is all that adding one takes.</summary>
internal sealed class AddedSearch : ResumableSearchOperator
{
    public override string Id => "Added";

    public bool HasRun { get; private set; }

    public override bool Fits(Graph graph, int k) => true;

    protected override LocalSearch Find(Workspace workspace, Graph graph, int vectorBits)
    {
        HasRun = true;
        return workspace.Get(graph, static graph => new NodeWeightingSearch(graph));
    }
}
