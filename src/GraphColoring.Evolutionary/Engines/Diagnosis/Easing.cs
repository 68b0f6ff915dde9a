namespace GraphColoring.Evolutionary;

/// <summary>
/// Eases a problem with costs just so far that an answer keeps its rules, so that the engine can lower the cost from
/// there. Broken rows are left out, and a broken rule about all nodes gets a high price.
/// </summary>
internal static class Easing
{
    /// <summary>The eased problem, with the answer as its warm start.</summary>
    public static NumberedProblem Of(Recount answer)
    {
        var (problem, slots) = (answer.Problem, answer.Model.Ground.Slots);
        var broken = answer.Violations.ToLookup(rule => rule.Nodes.Select(slots.NodeOf).DefaultIfEmpty(-1).Min());
        var list = new RuleList(problem);
        var rules = list.On([.. Enumerable.Range(0, list.NodeCount)]).ToLookup(rule => rule.Source != RuleSource.Seats
            && (rule.Row.Nodes is [] ? answer.Violations : rule.Nodes.SelectMany(node => broken[node]))
                .Any(violation => list.Covers(rule, violation)));
        double price = 1 + Math.Abs(answer.Cost.Total);

        // Such a price needs a palette.
        var priced = rules[true]
            .Where(rule => rule.Source == RuleSource.Term && answer.Model.Ground.Palette is not null)
            .Select(rule => rule.Term with { Cost = price });
        var (weights, pins) = Lighten(answer);
        var eased = new ProblemParts(problem).WithCosts([.. rules[false]], [.. priced, .. pins], price, weights);
        return eased with { Model = eased.Model with { WarmStart = answer.Colors } };
    }

    /// <summary>
    /// Takes the excess of each overfull colour or room off its heaviest nodes. Where that takes several, they are kept
    /// in their place, as each would break a rule of its own elsewhere.
    /// </summary>
    private static (double[] Weights, List<Term> Pins) Lighten(Recount answer)
    {
        var (ground, graph) = (answer.Model.Ground, answer.Problem.InNumbers!.Value.Graph);
        double[] weights = [.. Enumerable.Range(0, graph.NodeCount).Select(graph.NodeWeight)];
        List<Term> pins = [];
        foreach (var overfull in answer.Violations.Where(rule => rule.Term is SeatsTerm))
        {
            double excess = overfull.Amount;
            int[] heaviestFirst = [.. overfull.Nodes.Select(ground.Slots.NodeOf).OrderByDescending(graph.NodeWeight)];
            bool takesSeveral = excess > graph.NodeWeight(heaviestFirst[0]);
            foreach (int node in heaviestFirst.TakeWhile(_ => excess > 0))
            {
                double relief = Math.Min(excess, weights[node]);
                (weights[node], excess) = (weights[node] - relief, excess - relief);
                pins.AddRange(takesSeveral ? PinsOf(node, answer.Placements) : []);
            }
        }

        return (weights, pins);
    }

    private static IEnumerable<Term> PinsOf(int node, Placements answer)
    {
        int[] slots = answer.Ground.Slots.Of(node);
        yield return Term.Allowed(node, slots.Select(slot => answer.Colors[slot]));
        if (answer.Ground.HasRooms)
        {
            yield return Term.Allowed(
                node, slots.Select(slot => answer.Ground.Rooms[answer.RoomOf(slot)].Name), By.Room);
        }
    }
}
