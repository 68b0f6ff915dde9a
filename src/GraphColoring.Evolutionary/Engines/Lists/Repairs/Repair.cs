using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Completes a partial colouring within the lists and a limit on the colours, disturbing it little. A waiting node
/// takes an open colour that is free, or else opens another, or else evicts its lightest neighbours. If it may have no
/// open colour at all, the colour that is least missed closes to make room.
/// </summary>
internal sealed class Repair
{
    // It is only a first try, so it gets a few hundred moves a node, and no more time than a user would notice.
    private const long BudgetPerElement = 5000;
    private const long MaxBudget = 20 * Work.Millisecond;

    // On top of that, a huge graph can have a share of its nodes moved.
    private const long LinearBudgetPerElement = 10;

    private const int WorkPerMove = 50;
    private const int WorkPerNeighbor = 12;
    private const int WorkPerColor = 4;

    private readonly ListProblem _problem;
    private readonly WorkMeter _meter;
    private readonly PartialColoring _coloring;
    private readonly ColorTurnover _turnover;
    private readonly Queue<int> _waiting = [];
    private RandomStream _random;

    /// <param name="problem">The problem.</param>
    /// <param name="start">A proper partial colouring within the lists, which has all fixed nodes.</param>
    /// <param name="limit">The most colours to use, no fewer than are forced.</param>
    /// <param name="random">Breaks ties.</param>
    /// <param name="meter">Counts the work.</param>
    public Repair(ListProblem problem, int[] start, int limit, RandomStream random, WorkMeter meter)
    {
        _problem = problem;
        _random = random;
        _meter = meter;
        _coloring = new PartialColoring(problem, start);
        Open = new OpenColors(problem, limit, start.Distinct().Where(color => color != FirstFit.Uncolored).Order());
        _turnover = new ColorTurnover(problem, _coloring, Open, meter);

        foreach (int node in MostConstrainedFirst(problem, start))
        {
            meter.Count(problem.ListOf(node)?.Length ?? 0);
            Evict(node);
        }

        MakeRoom(0);
    }

    /// <summary>The colours in use. After a failure, they are a promising palette for a stronger search.</summary>
    public OpenColors Open { get; }

    /// <summary>The work that it may do, beyond one move for each waiting node.</summary>
    public long Budget
    {
        get
        {
            long elements = _problem.Graph.NodeCount + (long)_problem.Graph.EdgeCount;
            return Math.Min(MaxBudget, BudgetPerElement * elements) + (LinearBudgetPerElement * elements);
        }
    }

    /// <summary>Returns the colouring, or null if the budget ran out.</summary>
    public int[]? TryComplete()
    {
        long end = _meter.Done + Budget + _waiting.Sum(WorkOfMove);
        while (_waiting.Count > 0 && _meter.Done < end && TryPlaceNext(mayClose: true))
        {
            _coloring.Commit();
        }

        return _waiting.Count == 0 ? _coloring.Colors : null;
    }

    /// <summary>
    /// Gives each waiting node one ejection chain of at most that length, until the meter reads
    /// <paramref name="end"/>. A chain that fails is undone. Returns whether no node is left waiting.
    /// </summary>
    public bool TryChains(int length, long end)
    {
        List<int> left = [.. _waiting];
        _waiting.Clear();
        left.RemoveAll(node => _meter.Done < end && TryChain(node, length));
        left.ForEach(_waiting.Enqueue);
        return left.Count == 0;
    }

    /// <summary>The uncoloured nodes: short lists first and free nodes last, and equals by falling degree.</summary>
    private static int[] MostConstrainedFirst(ListProblem problem, int[] start)
    {
        int[] nodes = Array.FindAll(FirstFit.ByFallingDegree(problem.Graph), node => start[node] == FirstFit.Uncolored);
        int free = problem.ListedColorCount + 1;
        int[] choices = Array.ConvertAll(nodes, node => problem.ListOf(node)?.Length ?? free);
        return new Buckets(choices, free + 1, nodes).Items;
    }

    private long WorkOfMove(int node) => WorkPerMove
        + ((long)WorkPerNeighbor * _problem.Graph.Degree(node))
        + ((long)WorkPerColor * (_problem.ListOf(node)?.Length ?? 0));

    private bool TryChain(int node, int length)
    {
        _coloring.Commit();
        _waiting.Enqueue(node);
        for (int step = 0; step < length && TryPlaceNext(mayClose: false); step++)
        {
            if (_waiting.Count == 0)
            {
                return true;
            }
        }

        _waiting.Clear();
        _coloring.Undo();
        return false;
    }

    // The first repair is over before tiered compilation would get to it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryPlaceNext(bool mayClose)
    {
        int node = _waiting.Peek();
        _meter.Count(WorkOfMove(node));
        if (ChooseColor(node, mayClose) is not { } color)
        {
            return false;
        }

        _coloring.Assign(_waiting.Dequeue(), color);
        foreach (int neighbor in _problem.Graph.Neighbors(node))
        {
            if (_coloring.Colors[neighbor] == color)
            {
                Evict(neighbor);
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? ChooseColor(int node, bool mayClose)
    {
        var (color, cost) = _coloring.CheapestColor(node, Open, ref _random);
        bool isStuck = cost >= PartialColoring.Immovable;
        bool mayOpen = Open.Room > 0 || (isStuck && mayClose && Open.Limit > _problem.Forced.Length);
        if (cost > 0 && mayOpen && _turnover.MostWantedClosedColor(node) is { } fresh)
        {
            MakeRoom(1);
            Open.Open(fresh);
            return fresh;
        }

        return isStuck ? null : color;
    }

    private void Evict(int node)
    {
        _coloring.Evict(node);
        _waiting.Enqueue(node);
    }

    /// <summary>Closes colours until so many more may open, and evicts their nodes.</summary>
    private void MakeRoom(int room)
    {
        if (Open.Room >= room)
        {
            return;
        }

        Open.Close(_turnover.LeastMissedColors(room - Open.Room, ref _random));
        foreach (int node in _problem.Nodes)
        {
            if (_coloring.Colors[node] is not FirstFit.Uncolored and var color && !Open.Contains(color))
            {
                Evict(node);
            }
        }
    }
}
