namespace GraphColoring.Evolutionary;

/// <summary>
/// Finds rules of order that go round in a circle, whatever the colours. It is Bellman and Ford's search for a cycle of
/// positive length, where an arc says how much higher one slot's colour must be than another's.
/// </summary>
internal static class OrderCycle
{
    // A few tens of milliseconds. Only a very long chain needs more, and it is left to the other proofs.
    private const long MostSteps = 20_000_000;

    public static Bound? Of(ShapeModel model)
    {
        (int From, int To, long Length)[] arcs =
        [
            .. model.General.OfType<PairShape>().SelectMany(shape => shape.Rows)
                .Where(row => row is { IsRule: true, By: By.Color, Function: null }
                    && !model.MayDrop(row.First) && !model.MayDrop(row.Second))
.SelectMany(row => row.Arcs),
        ];
        if (!arcs.Any(arc => arc.Length > 0))
        {
            return null;
        }

        long[] heights = new long[model.NodeCount];
        int[] below = FirstFit.Blank(model.NodeCount);
        for (long steps = 0; steps < MostSteps; steps += arcs.Length + heights.Length)
        {
            bool hasRisen = false;
            foreach (var (from, to, length) in arcs)
            {
                if (heights[from] + length > heights[to])
                {
                    (heights[to], below[to], hasRisen) = (heights[from] + length, from, true);
                }
            }

            if (!hasRisen)
            {
                return null;
            }

            if (CycleIn(below) is { } cycle)
            {
                return Bound.Naming(
                    Bound.NoneEnough, "The order that these nodes must keep goes round in a circle", cycle);
            }
        }

        return null;
    }

    /// <summary>Any cycle among the arcs that last raised each slot has a positive length.</summary>
    private static int[]? CycleIn(int[] below)
    {
        int[] walkOf = FirstFit.Blank(below.Length);
        for (int walk = 0; walk < below.Length; walk++)
        {
            int slot = walk;
            for (; slot >= 0 && walkOf[slot] < 0; slot = below[slot])
            {
                walkOf[slot] = walk;
            }

            if (slot >= 0 && walkOf[slot] == walk)
            {
                List<int> cycle = [slot];
                while (below[cycle[^1]] != slot)
                {
                    cycle.Add(below[cycle[^1]]);
                }

                return [.. cycle.Order()];
            }
        }

        return null;
    }
}
