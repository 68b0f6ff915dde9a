using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The components of a problem with costs: the sets of slots that no edge or rule joins. Of two answers, each part can
/// be taken from the one where it is cheaper, so a search need not be lucky in all parts at once.
/// </summary>
/// <remarks>
/// Where drops are the only cost, a node with fewer neighbours than colours always finds one. Such nodes are set aside
/// first, which splits a long function into its crowded places.
/// </remarks>
internal sealed class IndependentParts
{
    private const Shape Handles = Shape.Lists | Shape.Drops | Shape.NodeCosts | Shape.Clashes | Shape.PairCosts
        | Shape.PairRewards | Shape.PairBans | Shape.Separations | Shape.Pairs | Shape.Counters | Shape.Patterns
        | Shape.SetFunctions;

    private readonly ShapeModel _model;
    private readonly int[] _parts;
    private readonly List<int> _aside = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private IndependentParts(ShapeModel model)
    {
        _model = model;
        var sets = new DisjointSets(model.NodeCount);
        bool[] isAside = SetAside();
        for (int node = 0; node < model.NodeCount; node++)
        {
            foreach (int neighbor in isAside[node] ? [] : model.Graph.Neighbors(node))
            {
                sets.Join(node, isAside[neighbor] ? node : neighbor);
            }
        }

        foreach (int[] slots in model.General.SelectMany(SetsOf))
        {
            Array.ForEach(slots, slot => sets.Join(slots[0], slot));
        }

        _parts = [.. isAside.Select((isFree, slot) => isFree ? -1 : sets.LeaderOf(slot))];
    }

    /// <summary>Null if the problem has a rule about all its slots, or only one part with more than one.</summary>
    public static IndependentParts? Of(ShapeModel model) => model.HasCosts && model.HasOnly(Handles)
        && new IndependentParts(model) is var parts
        && parts._parts.Where(part => part >= 0).CountBy(part => part).Count(part => part.Value > 1) > 1
            ? parts
            : null;

    /// <summary>The cheaper of two answers in each part; null if that is one of them throughout.</summary>
    public int[]? Mix(Recount one, Recount other)
    {
        double[] gains = [.. CostsOf(one).Zip(CostsOf(other), (first, second) => first - second)];
        if (!gains.Any(gain => gain > 0) || !gains.Any(gain => gain < 0))
        {
            return null;
        }

        int[] colors = [.. _parts.Select((part, slot) => part < 0 ? -1 : (gains[part] > 0 ? other : one).Colors[slot])];
        int[] seenBy = FirstFit.Blank(_model.PaletteSize!.Value + 1);
        foreach (int node in _aside.AsEnumerable().Reverse())
        {
            foreach (int neighbor in _model.Graph.Neighbors(node))
            {
                seenBy[colors[neighbor] + 1] = node;
            }

            colors[node] = ColorsOf(node).First(color => seenBy[color + 1] != node);
        }

        return colors;
    }

    private static IEnumerable<int[]> SetsOf(GeneralShape shape) => shape switch
    {
        PairShape pairs => pairs.Rows.Select(row => new[] { row.First, row.Second }),
        SetShape sets => sets.Rows.Select(row => row.Slots),
        _ => [((SetFunction)shape).Slots],
    };

    private IEnumerable<int> ColorsOf(int node) => _model.Lists[node] ?? Enumerable.Range(0, _model.PaletteSize!.Value);

    private bool[] SetAside()
    {
        bool[] isAside = new bool[_model.NodeCount];
        if (!_model.HasOnly(Shape.Lists | Shape.Drops))
        {
            return isAside;
        }

        int[] spare = [.. isAside.Select((_, node) => ColorsOf(node).Count() - _model.Graph.Degree(node))];
        _aside.AddRange(Enumerable.Range(0, spare.Length).Where(node => spare[node] > 0));
        for (int next = 0; next < _aside.Count; next++)
        {
            isAside[_aside[next]] = true;
            foreach (int neighbor in _model.Graph.Neighbors(_aside[next]))
            {
                if (++spare[neighbor] == 1)
                {
                    _aside.Add(neighbor);
                }
            }
        }

        return isAside;
    }

    private double[] CostsOf(Recount answer)
    {
        double[] costs = new double[_parts.Length];
        foreach (var term in answer.Problem.Terms.Where(term => term.Cost > 0))
        {
            foreach (var fault in Tally.Of(term, answer.Placements, listsCosts: true).Violations)
            {
                if (fault.Nodes is [var first, ..] && _parts[first] >= 0)
                {
                    costs[_parts[first]] += fault.Amount * term.Cost!.Value;
                }
            }
        }

        return costs;
    }
}
