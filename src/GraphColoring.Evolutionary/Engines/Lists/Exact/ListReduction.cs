namespace GraphColoring.Evolutionary;

/// <summary>
/// Splits a list problem into fixed, easy and hard nodes. A node is easy if the palette is sure to have more colours
/// for it than its neighbours can take, once the easy ones before it are gone: the k-core's rule, for lists.
/// </summary>
internal sealed class ListReduction
{
    private const int WorkPerNode = 60;
    private const int WorkPerNeighbor = 5;
    private const int WorkPerColor = 4;

    private readonly WorkMeter _meter;
    private readonly bool[] _isHard;
    private readonly List<int> _easy = [];

    /// <param name="graph">The graph.</param>
    /// <param name="lists">Its lists, after <see cref="Propagation"/>.</param>
    /// <param name="palette">A palette that has chosen every fixed colour.</param>
    /// <param name="meter">Counts the work.</param>
    public ListReduction(Graph graph, int[]?[] lists, PartialPalette palette, WorkMeter meter)
    {
        Graph = graph;
        Lists = lists;
        Palette = palette;
        Fixed = ListProblem.FixedColorsOf(lists);
        _meter = meter;
        _isHard = Array.ConvertAll(Fixed, color => color == FirstFit.Uncolored);
        SetEasyNodesAside();
    }

    public Graph Graph { get; }

    public int[]?[] Lists { get; }

    public PartialPalette Palette { get; }

    public int[] Fixed { get; }

    public bool IsHard(int node) => _isHard[node];

    /// <summary>The hard nodes and their fixed neighbours, rising: all that the answer depends on.</summary>
    public int[] Core()
    {
        bool[] isKept = [.. _isHard];
        foreach (int node in HardNodes())
        {
            foreach (int neighbor in Visit(node))
            {
                isKept[neighbor] |= Fixed[neighbor] != FirstFit.Uncolored;
            }
        }

        return [.. Enumerable.Range(0, isKept.Length).Where(node => isKept[node])];
    }

    /// <summary>The components of the hard nodes, the smallest first, each in breadth-first order.</summary>
    public int[][] Components()
    {
        bool[] isUnreached = [.. _isHard];
        List<int[]> components = [];
        foreach (int root in HardNodes().Where(node => isUnreached[node]))
        {
            List<int> component = [root];
            isUnreached[root] = false;
            for (int next = 0; next < component.Count; next++)
            {
                foreach (int neighbor in Visit(component[next]))
                {
                    if (isUnreached[neighbor])
                    {
                        isUnreached[neighbor] = false;
                        component.Add(neighbor);
                    }
                }
            }

            components.Add([.. component]);
        }

        return [.. components.OrderBy(component => component.Length)];
    }

    /// <summary>The different colours of a node's fixed neighbours.</summary>
    public int[] FixedAround(int node) => [.. ColorsAround(node, Fixed)];

    /// <summary>Colours the easy nodes, given the others, within a completed palette.</summary>
    public void Extend(int[] colors, OpenColors palette)
    {
        // Colours that are in use come first, since fewer than the limit may do.
        var inUse = new OpenColors(Palette.Problem, palette.Limit, colors.Where(color => color != FirstFit.Uncolored));
        foreach (int node in Enumerable.Reverse(_easy))
        {
            var taken = ColorsAround(node, colors);
            var choices = ChoicesOf(node, inUse).Concat(ChoicesOf(node, palette));
            colors[node] = choices.First(color => !taken.Contains(color));
            inUse.Open(colors[node]);
        }
    }

    private IEnumerable<int> HardNodes() => Enumerable.Range(0, _isHard.Length).Where(IsHard);

    private IEnumerable<int> ChoicesOf(int node, OpenColors open) => Lists[node]?.Where(open.Contains) ?? open.InOrder;

    private void SetEasyNodesAside()
    {
        int[] slack = new int[Graph.NodeCount];
        foreach (int node in HardNodes())
        {
            slack[node] = Slack(node);
        }

        _easy.AddRange(HardNodes().Where(node => slack[node] > 0));
        for (int next = 0; next < _easy.Count; next++)
        {
            _isHard[_easy[next]] = false;
            foreach (int neighbor in Visit(_easy[next]))
            {
                if (_isHard[neighbor] && ++slack[neighbor] == 1)
                {
                    _easy.Add(neighbor);
                }
            }
        }
    }

    /// <summary>The colours that a node is sure to have left after all its neighbours have taken one.</summary>
    private int Slack(int node)
    {
        int unfixed = 0;
        foreach (int neighbor in Visit(node))
        {
            unfixed += _isHard[neighbor] ? 1 : 0;
        }

        // A list has lost the colours of fixed neighbours already.
        int taken = Lists[node] is null && unfixed < Graph.Degree(node) ? FixedAround(node).Length : 0;
        return Palette.Guarantees(Lists[node]) - taken - unfixed;
    }

    private HashSet<int> ColorsAround(int node, int[] colors)
    {
        HashSet<int> around = [];
        foreach (int neighbor in Visit(node))
        {
            if (colors[neighbor] != FirstFit.Uncolored)
            {
                around.Add(colors[neighbor]);
            }
        }

        return around;
    }

    /// <summary>A node's neighbours. It counts the work of going through them, and through the node's list.</summary>
    private ReadOnlySpan<int> Visit(int node)
    {
        long listLength = Lists[node]?.Length ?? 0;
        _meter.Count(WorkPerNode + ((long)WorkPerNeighbor * Graph.Degree(node)) + (WorkPerColor * listLength));
        return Graph.Neighbors(node);
    }
}
