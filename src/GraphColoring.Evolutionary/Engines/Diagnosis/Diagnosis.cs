namespace GraphColoring.Evolutionary;

/// <summary>What a run that ended without an answer can be asked afterwards, in the user's nodes.</summary>
internal sealed class Diagnosis<TNode>(Graph<TNode> graph, Incumbent best, int seed)
    where TNode : notnull
{
    // Nobody could act on more.
    private const int MostRules = 10_000;

    public Conflict<TNode>? FindConflict(DiagnosisLimit limit)
    {
        var core = SharedWorkers.OfProcess.OnCallersThread(new ConflictSearch(best, seed, limit).Find);
        var names = graph.NamesOf(core.Nodes);
        var ground = best.Model.Ground;
        return core.Rules.Length > MostRules ? null : new(
            [.. core.Rules.Select(rule =>
                new Rule<TNode>(rule, rule.Source == RuleSource.Seats ? names : graph.NamesOf(rule.Nodes), ground))],
            names,
            core.IsMinimal,
            NodeMarks.Fill(core.Reason, graph.NamesOf(core.NodesOfMarks)),
            RuleWording.Givens(core.Nodes.Zip(names, (node, name) => (node, $"{name}")), core.Rules, ground));
    }

    public Assignment<TNode> FindNearest(DiagnosisLimit limit) =>
        new(graph, SharedWorkers.OfProcess.OnCallersThread(new NearestSearch(best, seed, limit).Find));
}
