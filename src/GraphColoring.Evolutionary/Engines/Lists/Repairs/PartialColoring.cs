using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A proper colouring of some nodes within their lists, whose changes can be undone. A node grows heavier each time
/// that it loses its colour, so that a search turns to others.
/// </summary>
internal sealed class PartialColoring
{
    /// <summary>The weight of a fixed node, which no number of other nodes outweighs.</summary>
    public const long Immovable = 1L << 32;

    private readonly ListProblem _problem;
    private readonly long[] _weights;
    private readonly long[] _demand;
    private readonly long[] _costs;
    private readonly Stack<(int Node, int Color)> _undoLog = [];

    public PartialColoring(ListProblem problem, int[] start)
    {
        _problem = problem;
        Colors = [.. start];
        _weights = Array.ConvertAll(problem.Fixed, color => color == FirstFit.Uncolored ? 1 : Immovable);
        _demand = new long[problem.Numbers.Length];
        _costs = new long[problem.Numbers.Length];
    }

    public int[] Colors { get; }

    public long WeightOf(int node) => _weights[node];

    /// <summary>The weight of the evicted nodes that list the colour.</summary>
    public long DemandFor(int color) => _demand[color];

    public void Assign(int node, int color)
    {
        _undoLog.Push((node, FirstFit.Uncolored));
        Recolor(node, color);
    }

    public void Evict(int node)
    {
        _undoLog.Push((node, Colors[node]));
        _weights[node]++;
        Recolor(node, FirstFit.Uncolored);
    }

    public void Commit() => _undoLog.Clear();

    /// <summary>Brings back the colours of the last <see cref="Commit"/>. The weights stay.</summary>
    public void Undo()
    {
        while (_undoLog.TryPop(out var change))
        {
            Recolor(change.Node, change.Color);
        }
    }

    /// <summary>
    /// The open colour that the node may have and that evicts the least weight: the first that evicts nothing, or else
    /// any of the equals. Its cost is <see cref="Immovable"/> if there is none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Color, long Cost) CheapestColor(int node, OpenColors open, ref RandomStream random)
    {
        AddNeighborsToCosts(node, +1);
        (int Color, long Cost) best = (FirstFit.Uncolored, Immovable);
        int ties = 0;
        foreach (int color in _problem.ListOf(node) ?? open.AsSpan())
        {
            if (!open.Contains(color) || _costs[color] > best.Cost)
            {
                continue;
            }

            ties = _costs[color] < best.Cost ? 1 : ties + 1;
            best = random.Next(ties) == 0 ? (color, _costs[color]) : best;
            if (best.Cost == 0)
            {
                break;
            }
        }

        AddNeighborsToCosts(node, -1);
        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddNeighborsToCosts(int node, int sign)
    {
        foreach (int neighbor in _problem.Graph.Neighbors(node))
        {
            if (Colors[neighbor] != FirstFit.Uncolored)
            {
                _costs[Colors[neighbor]] += sign * _weights[neighbor];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Recolor(int node, int color)
    {
        Colors[node] = color;
        long change = color == FirstFit.Uncolored ? _weights[node] : -_weights[node];
        foreach (int listed in _problem.ListOf(node) ?? [])
        {
            _demand[listed] += change;
        }
    }
}
