using System.Numerics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Colours one component of a <see cref="ListReduction"/> at a time, or proves that it cannot be done, by
/// backtracking with forward checking: the node with the fewest choices first, and of equals the one of highest
/// degree. It opens colours as it needs them, within the limit.
/// </summary>
internal sealed class Backtracking(ListReduction reduction, WorkMeter meter)
{
    // The next node is chosen among so many, so that a large component takes linear time if it never backtracks. They
    // are in breadth-first order, which puts those with coloured neighbours first.
    private const int Lookahead = 400;

    private const int WorkPerComponent = 2000;
    private const int WorkPerStep = 20;
    private const int WorkPerCandidate = 3;
    private const int WorkPerNeighbor = 3;

    private readonly Graph _graph = reduction.Graph;

    // Each node's colours that no neighbour has, and the nodes that lost one, the latest on top.
    private readonly ulong[] _domains = new ulong[reduction.Graph.NodeCount];
    private readonly Stack<int> _undoLog = [];

    /// <summary>The fixed colours, and the latest that were found for each component.</summary>
    public int[] Colors { get; } = [.. reduction.Fixed];

    /// <summary>Whether the component can be coloured; null if that is not known within the budget.</summary>
    /// <param name="component">Its nodes.</param>
    /// <param name="open">The colours that are open already. It stays as it is.</param>
    /// <param name="budget">The work that it may do, beyond one step for each node.</param>
    public bool? TryColor(int[] component, OpenColors open, long budget)
    {
        meter.Count(WorkPerComponent);
        if (ColorMasks.TryCreate(reduction, component, open, meter) is not { } masks)
        {
            return null;
        }

        foreach (int node in component)
        {
            meter.Count(WorkPerStep + _graph.Degree(node) + (reduction.Lists[node]?.Length ?? 0));
            _domains[node] = masks.DomainOf(node);
        }

        _undoLog.Clear();
        return Search([.. component], masks, budget);
    }

    private static ulong LowestBit(ulong mask) => mask & (~mask + 1);

    private bool? Search(int[] order, ColorMasks masks, long budget)
    {
        var steps = new Step[order.Length];
        steps[0] = ChooseNode(order, masks, used: 0);
        long end = meter.Done + budget;
        for (int depth = 0, deepest = 0; depth >= 0 && meter.Done < end;)
        {
            long before = meter.Done;
            if (!TryNextColor(order[depth], ref steps[depth], masks))
            {
                depth--;
                continue;
            }

            ulong used = steps[depth].Used | steps[depth].Color;
            if (++depth == order.Length)
            {
                Record(order, steps, masks);
                return true;
            }

            steps[depth] = ChooseNode(order.AsSpan(depth), masks, used);
            if (depth > deepest)
            {
                deepest = depth;
                end += meter.Done - before;
            }
        }

        return meter.Done < end ? false : null;
    }

    /// <summary>Brings the most constrained of the nodes to their front.</summary>
    private Step ChooseNode(Span<int> nodes, ColorMasks masks, ulong used)
    {
        ulong usable = masks.Usable(used);
        int best = 0;
        int fewest = int.MaxValue;
        int place = 0;

        // A node with no more than one choice cannot be a wrong one to take.
        for (; place < Math.Min(nodes.Length, Lookahead) && fewest > 1; place++)
        {
            int choices = BitOperations.PopCount(_domains[nodes[place]] & usable);
            if (choices < fewest || (choices == fewest && _graph.Degree(nodes[place]) > _graph.Degree(nodes[best])))
            {
                best = place;
                fewest = choices;
            }
        }

        meter.Count(WorkPerStep + (WorkPerCandidate * place));
        (nodes[0], nodes[best]) = (nodes[best], nodes[0]);
        return new Step { Used = used, Untried = _domains[nodes[0]] & usable, UndoMark = _undoLog.Count };
    }

    /// <summary>Takes back the step's colour, and tries any other: first those that take no room.</summary>
    private bool TryNextColor(int node, ref Step step, ColorMasks masks)
    {
        while (_undoLog.Count > step.UndoMark)
        {
            _domains[_undoLog.Pop()] |= step.Color;
        }

        if (step.Untried == 0)
        {
            return false;
        }

        ulong open = step.Untried & (step.Used | masks.Open);
        step.Color = LowestBit(open != 0 ? open : step.Untried);
        step.Untried &= ~step.Color;
        meter.Count((long)WorkPerNeighbor * _graph.Degree(node));
        foreach (int neighbor in _graph.Neighbors(node))
        {
            if ((_domains[neighbor] & step.Color) != 0)
            {
                _domains[neighbor] &= ~step.Color;
                _undoLog.Push(neighbor);
            }
        }

        return true;
    }

    private void Record(int[] order, Step[] steps, ColorMasks masks)
    {
        for (int depth = 0; depth < order.Length; depth++)
        {
            Colors[order[depth]] = masks.ColorOf(steps[depth].Color);
        }
    }

    /// <summary>One node in the search: the colours used above it, its own, and those yet to be tried.</summary>
    private record struct Step(ulong Used, ulong Color, ulong Untried, int UndoMark);
}
