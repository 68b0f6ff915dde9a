namespace GraphColoring.Evolutionary;

/// <summary>
/// A backtracking search over orientations. It takes a node that no unplaced neighbour can go under, and either places
/// it or rules that out. As in Moffitt's MiniMalloc, a node only ever rests on another, and cliques give the bounds.
/// It works on the clique that has the fewest choices and has failed most often, so it meets the hard parts first.
/// </summary>
internal sealed class SkylineSearch(Spacing spacing, int[][] cliques)
{
    // A node in many cliques goes first. Each try draws how much its width counts too, and upsets the ranks by this.
    private const double Noise = 0.3;

    private const int WorkPerStep = 40;
    private const int WorkPerLook = 3;

    private readonly Skyline _skyline = new(spacing, cliques);
    private readonly Stack<(int Node, int Mark)> _placed = [];
    private readonly double[] _ranks = new double[spacing.NodeCount];

    /// <summary>The answer of the last try, if it found one.</summary>
    public int[] Offsets => [.. _skyline.Lowest];

    /// <summary>Tries to fit all nodes into a window.</summary>
    /// <param name="window">The window.</param>
    /// <param name="failures">How often each clique has failed, which it adds to.</param>
    /// <param name="deadEnds">How many dead ends it may meet.</param>
    /// <param name="random">Ranks the nodes.</param>
    /// <param name="effort">The limit.</param>
    public SolveOutcome Try(Window window, int[] failures, long deadEnds, RandomStream random, Effort effort)
    {
        Rank(ref random);
        _placed.Clear();
        for (bool fits = _skyline.Reset(window, effort); !effort.IsSpent;)
        {
            effort.CountMove(WorkPerStep);
            if (fits && NextNode(failures, effort) is var node)
            {
                if (node < 0)
                {
                    return SolveOutcome.Found;
                }

                fits = MayRest(node) ? Place(node) : Refuse(node);
                continue;
            }

            if (_skyline.Overfull is { } clique)
            {
                failures[clique] = Math.Min(failures[clique], int.MaxValue - 1) + 1;
            }

            if (_placed.Count == 0 || deadEnds-- == 0)
            {
                return _placed.Count == 0 ? SolveOutcome.Impossible : SolveOutcome.NotFound;
            }

            var last = _placed.Pop();
            _skyline.Undo(last.Mark);
            fits = Refuse(last.Node);
        }

        return SolveOutcome.NotFound;
    }

    private void Rank(ref RandomStream random)
    {
        double ofWidth = random.NextDouble() * random.NextDouble();
        for (int node = 0; node < _ranks.Length; node++)
        {
            _ranks[node] =
                PortableMath.Log(_skyline.CliqueCountOf(node)) + (ofWidth * PortableMath.Log(spacing.Widths[node]))
                + (Noise * random.NextDouble());
        }
    }

    /// <summary>
    /// The lowest node of the most urgent clique, or the node downhill from that; -1 if all are placed.
    /// </summary>
    private int NextNode(int[] failures, Effort effort)
    {
        var (urgent, most) = (-1, 0.0);
        int[] choices = _skyline.Choices;
        for (int clique = 0; clique < choices.Length; clique++)
        {
            double cube = (double)choices[clique] * choices[clique] * choices[clique];
            if (cube > 0 && failures[clique] + 1.0 > most * cube)
            {
                (urgent, most) = (clique, (failures[clique] + 1.0) / cube);
            }
        }

        effort.Count(WorkPerLook * choices.Length);
        int node = -1;
        foreach (int member in urgent < 0 ? [] : cliques[urgent])
        {
            node = Earlier(member, node);
        }

        for (int from = -1; node != from;)
        {
            from = node;
            effort.Count(WorkPerLook * spacing.LinksOf(from).Length);
            foreach (var link in spacing.LinksOf(from))
            {
                node = !link.Precedes && _skyline.Lowest[link.Other] < _skyline.Lowest[from] ? Earlier(link.Other, node)
                    : node;
            }
        }

        return node;
    }

    private int Earlier(int node, int other) => _skyline.IsPlaced(node) ? other
        : other < 0 ? node
        : _skyline.Lowest[node] != _skyline.Lowest[other]
            ? (_skyline.Lowest[node] < _skyline.Lowest[other] ? node : other)
        : _ranks[node] > _ranks[other] ? node : other;

    private bool MayRest(int node) => _skyline.Lowest[node] == _skyline.Rest[node] || MayHang(node);

    /// <summary>Whether a rule of order may hold a node up from a node that is not yet placed.</summary>
    private bool MayHang(int node)
    {
        foreach (var link in spacing.LinksOf(node))
        {
            if (link.Follows && !_skyline.IsPlaced(link.Other))
            {
                return true;
            }
        }

        return false;
    }

    private bool Place(int node)
    {
        _placed.Push((node, _skyline.Mark));
        return _skyline.Place(node);
    }

    /// <summary>
    /// A node that is not where it would rest must be above a neighbour that takes some of that room.
    /// </summary>
    private bool Refuse(int node)
    {
        long offset = MayHang(node) ? (long)_skyline.Lowest[node] + spacing.Unit : Starts.None;
        foreach (var link in spacing.LinksOf(node))
        {
            int other = _skyline.Lowest[link.Other];
            if (link.IsEdge && !_skyline.IsPlaced(link.Other) && other - _skyline.Rest[node] < link.Under)
            {
                offset = Math.Min(offset, (long)other + link.Over);
            }
        }

        return _skyline.Lift(node, offset);
    }
}
