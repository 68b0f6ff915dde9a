namespace GraphColoring.Evolutionary;

/// <summary>
/// Makes a result of the findings of a run that goes on. Findings are immutable, so any thread can do that at any
/// time, and the search does not wait for it.
/// </summary>
internal static class InterimResult
{
    /// <summary>The result for a plain graph. The first of the findings has the best colouring.</summary>
    public static EvolveAOResult Of(Graph graph, Migrant[] findings, RunSummary summary)
    {
        var (colors, bounds, _) = (ColoringMigrant)findings[0];
        foreach (var other in findings.Cast<ColoringMigrant>())
        {
            bounds = bounds.With(other.Bounds.Clique).With(other.Bounds.Other);
        }

        return new(new AcyclicOrientation(graph, colors), bounds.Clique.Nodes, bounds.Best, summary);
    }

    /// <summary>The result for a problem; null if no answer keeps its rules and its cap yet.</summary>
    public static OptimizeResult<TNode>? Of<TNode>(
        Graph<TNode> graph, NumberedProblem problem, Migrant[] findings, RunSummary summary)
        where TNode : notnull
    {
        var best = new Incumbent(problem);
        Array.ForEach(findings, migrant => best.Take((ProblemMigrant)migrant));
        bool keepsNumbers = problem.Model.WarmStart is not null || problem.Model.HasCosts;
        return best.IsFound ? new(graph, best, keepsNumbers ? best.Answer : best.WithoutGaps(), summary) : null;
    }
}
