namespace GraphColoring.Evolutionary;

/// <summary>The shape that can state anything: a price for the colours of a set of nodes.</summary>
/// <param name="Nodes">The set.</param>
/// <param name="Price">
/// Takes the set's colours in its order, with <see cref="Placements.Dropped"/> for a dropped node. Infinity forbids
/// them. It is called from several threads at once.
/// </param>
internal sealed record SetFunction(int[] Nodes, Func<ReadOnlySpan<int>, double> Price)
{
    private const int MostNodesOnStack = 128;

    // An estimate for a function that allocates a little and reads each colour a few times.
    private const int WorkPerCall = 100;
    private const int WorkPerNode = 20;

    /// <summary>A price that it promises never to be below. By default it promises nothing.</summary>
    public double LeastPrice { get; init; } = double.NegativeInfinity;

    /// <summary>The <see cref="Evolutionary.Work"/> of one call.</summary>
    public long Work => WorkPerCall + ((long)WorkPerNode * Nodes.Length);

    /// <summary>The price in a search's state; null while one of its nodes is still waiting for a choice.</summary>
    /// <param name="choices">Each node's choice, or a negative number if it is waiting.</param>
    /// <param name="colorOf">The colour that each choice stands for.</param>
    public double? PriceOf(int[] choices, int[] colorOf)
    {
        var colors = Nodes.Length <= MostNodesOnStack ? stackalloc int[Nodes.Length] : new int[Nodes.Length];
        for (int place = 0; place < colors.Length; place++)
        {
            if (choices[Nodes[place]] < 0)
            {
                return null;
            }

            colors[place] = colorOf[choices[Nodes[place]]];
        }

        return Price(colors);
    }
}
