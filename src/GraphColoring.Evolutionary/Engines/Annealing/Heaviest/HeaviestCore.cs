namespace GraphColoring.Evolutionary;

/// <summary>
/// The nodes that decide the cost, numbered from the heaviest down. A node is set aside if it has fewer neighbours than
/// there are floors of its weight or more: some class that is paid for anyway then has a place for it.
/// </summary>
internal sealed class HeaviestCore
{
    private const int WorkPerArc = 10;

    private readonly Graph _whole;
    private readonly int[] _nodes;
    private readonly int[] _aside;

    /// <param name="model">A problem that has <see cref="ClassLimits"/>.</param>
    /// <param name="limits">Those.</param>
    /// <param name="order">Its nodes by <see cref="HeaviestFirst.Order"/>.</param>
    /// <param name="meter">Counts the work, and abandons it if the run is stopped.</param>
    public HeaviestCore(ShapeModel model, ClassLimits limits, int[] order, WorkMeter meter)
    {
        (_whole, Limits, MostClasses) = (model.Graph, limits, model.PaletteSize!.Value);
        Bound = CeilingBound.Of(_whole, model.NodeWeights, limits, order, meter);

        // A class with a limit may be full.
        _aside = limits == ClassLimits.None ? SetAside(model.NodeWeights, order, meter) : [];
        _nodes = [.. order.Except(_aside)];
        Graph = Renumbered(meter);
        Weights = Array.ConvertAll(_nodes, node => model.NodeWeights[node]);
        Heights = Array.ConvertAll(Weights, HeightOf);
    }

    public Graph Graph { get; }

    public int NodeCount => _nodes.Length;

    public double[] Weights { get; }

    /// <summary>Each node's <see cref="HeightOf"/>.</summary>
    public float[] Heights { get; }

    public ClassLimits Limits { get; }

    public int MostClasses { get; }

    public CeilingBound Bound { get; }

    /// <summary>A weight as moves are priced with it: as a share of the largest.</summary>
    public float HeightOf(double weight) => weight > 0 ? (float)(weight / Weights[0]) : 0;

    /// <summary>A colouring of a core, with its classes numbered from the highest ceiling down.</summary>
    public static int[] ByFallingCeiling(int[] colors)
    {
        var numberOf = colors.Distinct().Index().ToDictionary(color => color.Item, color => color.Index);
        return Array.ConvertAll(colors, color => numberOf[color]);
    }

    /// <summary>The core's part of an answer, <see cref="ByFallingCeiling"/>.</summary>
    public int[] PartOf(int[] answer) => ByFallingCeiling(Array.ConvertAll(_nodes, node => answer[node]));

    /// <summary>The ceilings of a colouring of the core, from the highest down.</summary>
    public double[] CeilingsOf(int[] colors) =>
        HeaviestFirst.CeilingsOf(colors, Weights, Enumerable.Range(0, NodeCount));

    /// <summary>Their sum in that order, which is rounded alike for all answers that have those ceilings.</summary>
    public double CostOf(int[] colors) => CeilingsOf(colors).Aggregate(0.0, (sum, ceiling) => sum + ceiling);

    /// <summary>The answer that has a colouring of the core, at the same cost.</summary>
    public int[] Extend(int[] colors)
    {
        int[] answer = FirstFit.Blank(_whole.NodeCount);
        CopyInto(answer, ByFallingCeiling(colors));
        FirstFit.Extend(_whole, answer, [.. _aside.AsEnumerable().Reverse()]);
        return answer;
    }

    /// <summary>Gives each node of the core its value in an array for the whole graph.</summary>
    private void CopyInto(int[] whole, int[] values)
    {
        for (int node = 0; node < values.Length; node++)
        {
            whole[_nodes[node]] = values[node];
        }
    }

    /// <summary>The nodes in the order in which they can go. The cliques that show the floors must stay.</summary>
    private int[] SetAside(double[] weights, int[] order, WorkMeter meter)
    {
        int[] spare = new int[order.Length];
        int sureClasses = 0;
        foreach (int node in order)
        {
            while (sureClasses < Bound.Floors.Length && Bound.Floors[sureClasses] >= weights[node])
            {
                sureClasses++;
            }

            spare[node] = sureClasses - _whole.Degree(node);
        }

        List<int> aside = [.. order.Where(node => spare[node] > 0 && !Bound.IsWitness[node])];
        for (int next = 0; next < aside.Count; next++)
        {
            meter.Count(WorkPerArc * _whole.Degree(aside[next]));
            foreach (int neighbor in _whole.Neighbors(aside[next]))
            {
                if (++spare[neighbor] == 1 && !Bound.IsWitness[neighbor])
                {
                    aside.Add(neighbor);
                }
            }
        }

        return [.. aside];
    }

    private Graph Renumbered(WorkMeter meter)
    {
        int[] numberOf = FirstFit.Blank(_whole.NodeCount);
        CopyInto(numberOf, [.. Enumerable.Range(0, NodeCount)]);
        int[] offsets = new int[NodeCount + 1];
        ForEachArc((from, _) => offsets[from + 1]++);
        for (int node = 0; node < NodeCount; node++)
        {
            offsets[node + 1] += offsets[node];
        }

        // Each arc is entered at its far end, so that all rows come out sorted.
        var (arcs, ends) = (new int[offsets[^1]], offsets[..^1]);
        ForEachArc((from, to) => arcs[ends[to]++] = from);
        return new(offsets, arcs);

        void ForEachArc(Action<int, int> visit)
        {
            for (int node = 0; node < NodeCount; node++)
            {
                meter.Count(WorkPerArc * _whole.Degree(_nodes[node]));
                foreach (int neighbor in _whole.Neighbors(_nodes[node]))
                {
                    if (numberOf[neighbor] >= 0)
                    {
                        visit(node, numberOf[neighbor]);
                    }
                }
            }
        }
    }
}
