using System.Numerics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Finds slots that must all differ in their colour or their block, and have too few between them. Slots that must be
/// the same count as one. From each in turn it grows a clique by the neighbour that adds the fewest values.
/// </summary>
internal sealed class TightClique(Choices choices, Domains domains, Narrowing narrowing, By by)
{
    // The growing of cliques ends here, which only a dense graph of thousands of nodes reaches.
    private const long MostWork = 200 * Work.Millisecond;
    private const int WorkPerCandidate = 25;

    // A larger set has too many pairs to list, and is left to the count of its places.
    private const int LargestSet = 100;

    private readonly DisjointSets _tied = new(choices.Model.NodeCount);

    /// <summary>The slots, and a clause that says what they lack; null if none were found.</summary>
    public (int[] Slots, string Why)? Find(Effort effort)
    {
        foreach (var tie in narrowing.Pairs.Where(row => row is { Min: 0, Max: 0, Function: null }
            && (row.By == by || row.By == By.Color)))
        {
            _tied.Join(tie.First, tie.Second);
        }

        (int First, int Second)[] apart =
            [.. PairsApart().Select(pair => (_tied.LeaderOf(pair.First), _tied.LeaderOf(pair.Second)))];
        if (apart.Where(pair => pair.First == pair.Second).ToArray() is [var loop, ..])
        {
            return (MembersOf([loop.First]),
                $"These nodes must have the same {Ground.Noun(by)}, but two of them must differ");
        }

        var graph = Graph.FromEdges(choices.Model.NodeCount, apart);
        int[] valueOf = choices.ValuesBy(by);
        int[][] values = [.. Enumerable.Range(0, graph.NodeCount).Select(slot => graph.Degree(slot) == 0
            ? []
            : domains.ValuesOf(slot).Select(value => valueOf[value]).Distinct().ToArray())];
        var marks = Array.ConvertAll(values, own => own.Aggregate(0UL, (bits, value) => bits | (1UL << value)));
        long end = effort.Work + MostWork;
        return choices.Needed.Where(slot => values[slot].Length <= graph.Degree(slot) && graph.Degree(slot) > 0)
            .OrderBy(slot => values[slot].Length).TakeWhile(_ => effort.Work < end && !effort.IsStopped)
            .Select(Grow).FirstOrDefault(lack => lack is not null);

        (int[], string)? Grow(int seed)
        {
            List<int> clique = [seed];
            HashSet<int> union = [.. values[seed]];
            ulong mark = marks[seed];
            int[] candidates = graph.Neighbors(seed).ToArray();
            while (clique.Count <= union.Count && clique.Count + candidates.Length > union.Count)
            {
                effort.Count((long)WorkPerCandidate * candidates.Length);

                // The marks only guide the choice, so it does no harm that values beyond 63 share their bits.
                int next = candidates.MinBy(slot =>
                    (BitOperations.PopCount(marks[slot] & ~mark), values[slot].Length, -graph.Degree(slot)));
                clique.Add(next);
                union.UnionWith(values[next]);
                mark |= marks[next];
                candidates = Array.FindAll(candidates, slot => graph.HasEdge(slot, next));
            }

            return clique.Count <= union.Count ? null : (
                MembersOf([.. clique]),
                $"These nodes need {clique.Count} different {Ground.Noun(by)}s, but may have only {union.Count}");
        }
    }

    private IEnumerable<(int First, int Second)> PairsApart() => narrowing.Pairs
        .Where(row => row.Function is null && row.AmountOf(0, 0) > 0 && (row.By == by || row.By == By.Block))
        .Select(row => (row.First, row.Second))
        .Concat(by == By.Block ? [] : narrowing.Edges.Edges)
        .Concat(SetsApart()
        .SelectMany(set => set.SelectMany((slot, place) => set[..place].Select(other => (other, slot)))))
        .Where(pair => !choices.Model.MayDrop(pair.Item1) && !choices.Model.MayDrop(pair.Item2));

    /// <summary>The sets that may have one slot for each value, such as a student with one exam a day.</summary>
    private IEnumerable<int[]> SetsApart() => choices.Rules.OfType<SetShape>()
        .Where(shape =>
        shape.Form is CountForm { Windows: null, IsWeighted: false } form && (form.By == by || form.By == By.Block))
        .SelectMany(shape => shape.Rows).Where(row => row is { Max: <= 1, Slots.Length: <= LargestSet })
        .Select(row => row.Slots);

    private int[] MembersOf(HashSet<int> leaders) =>
        Array.FindAll(choices.Needed, slot => leaders.Contains(_tied.LeaderOf(slot)));
}
