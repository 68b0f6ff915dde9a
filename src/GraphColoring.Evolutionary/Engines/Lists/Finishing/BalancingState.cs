namespace GraphColoring.Evolutionary;

/// <summary>The colouring that <see cref="Balancing"/> changes, and the work that it has left to do so.</summary>
internal sealed class BalancingState
{
    // Enough for a graph of DIMACS size to run out of steps, and for a larger one to have some ten passes.
    private const long BaseBudget = 30 * Work.Millisecond;
    private const long BudgetPerNode = 1000;
    private const long BudgetPerEdge = 30;

    // A run that its time limit ends is still balanced, with this share of the linear budget: a pass or two.
    private const int ShareOnceStopped = 8;

    private const int WorkPerNode = 20;
    private const int WorkPerChainNode = 100;
    private const int WorkPerMove = 50;
    private const int WorkPerLookup = 3;

    private readonly ListProblem _problem;
    private readonly int[] _colors;
    private readonly StopSignal _stop;
    private readonly long _linearBudget;

    // The colours of the latest node's neighbours hold the number of its visit.
    private readonly long[] _seenAt;
    private long _visit;
    private long _work;

    public BalancingState(ListProblem problem, int[] colors, StopSignal stop)
    {
        _problem = problem;
        _colors = colors;
        _stop = stop;
        Sizes = new ClassSizes(colors, problem.Numbers.Length);
        _seenAt = new long[problem.Numbers.Length];
        _linearBudget = (BudgetPerNode * colors.Length) + (BudgetPerEdge * problem.Graph.EdgeCount);
    }

    public ClassSizes Sizes { get; }

    public ReadOnlySpan<int> Colors => _colors;

    public bool HasBudget => _work < Math.Max(BaseBudget, _linearBudget / ShareOnceStopped)
        || (_work < BaseBudget + _linearBudget && !_stop.IsRequested);

    public bool Allows(int node, int color) => _problem.Allows(node, color);

    /// <summary>The connected part of two classes around a node; empty if that was visited already.</summary>
    public List<int> KempeChain(int first, int large, int small, HashSet<int> visited)
    {
        List<int> chain = visited.Add(first) ? [first] : [];
        for (int index = 0; index < chain.Count; index++)
        {
            _work += WorkPerChainNode + ((long)WorkPerLookup * _problem.Graph.Degree(chain[index]));
            foreach (int neighbor in _problem.Graph.Neighbors(chain[index]))
            {
                if ((_colors[neighbor] == large || _colors[neighbor] == small) && visited.Add(neighbor))
                {
                    chain.Add(neighbor);
                }
            }
        }

        return chain;
    }

    /// <summary>Looks at a node's neighbours, for <see cref="IsFree"/>.</summary>
    public void Visit(int node)
    {
        _work += WorkPerNode + ((long)WorkPerLookup * _problem.Graph.Degree(node));
        _visit++;
        foreach (int neighbor in _problem.Graph.Neighbors(node))
        {
            _seenAt[_colors[neighbor]] = _visit;
        }
    }

    /// <summary>Whether the node that was visited last may have a colour, and no neighbour has it.</summary>
    public bool IsFree(int node, int color)
    {
        _work += WorkPerLookup;
        return _seenAt[color] != _visit && _problem.Allows(node, color);
    }

    public Buckets Classes()
    {
        _work += WorkPerLookup * ((long)_colors.Length + _seenAt.Length);
        return new Buckets(_colors, _seenAt.Length);
    }

    /// <summary>Recolours a node, and returns the colour that it had.</summary>
    public int Move(int node, int color)
    {
        int old = _colors[node];
        _colors[node] = color;
        Sizes.Move(old, color);
        _work += WorkPerMove;
        return old;
    }
}
