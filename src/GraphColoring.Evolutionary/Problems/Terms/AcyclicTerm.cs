using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Counts the edges that close a cycle in two colours. It spans each two-coloured part of the graph by a breadth-first
/// tree, and each edge that is left over closes one.
/// </summary>
internal sealed class AcyclicTerm(double? cost) : TwoColorTerm("acyclic", TwoColorRule.Acyclic, cost)
{
    // A badly coloured mesh has many long cycles. So that the count stays linear, the later ones get only their edge.
    private const long MostNamesPerArc = 4;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Count(Placements answer, Tally tally)
    {
        var forests = new Forests(answer.Graph, new Fans(answer.Graph, answer.Colors), tally);
        var offsets = answer.Graph.Offsets;
        for (int node = 0; node < answer.Graph.NodeCount; node++)
        {
            for (int arc = offsets[node]; arc < offsets[node + 1]; arc++)
            {
                forests.GrowFrom(node, arc);
            }
        }
    }

    public override string Describe(Placements answer, int[] nodes) =>
        $"A cycle through {answer.Names(nodes)} has only {ColorsOf(answer, nodes)}.";

    /// <summary>The trees. A node is in one for each of its fans, so the fans are what they join.</summary>
    private sealed class Forests(Graph graph, Fans fans, Tally tally)
    {
        private readonly bool[] _isReached = new bool[graph.Arcs.Length];
        private readonly int[] _places = new int[graph.Arcs.Length];

        // The present tree in breadth-first order, with the place of each one's parent.
        private readonly List<(int Node, int Fan, int Parent)> _tree = [];
        private long _namesLeft = MostNamesPerArc * graph.Arcs.Length;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void GrowFrom(int root, int rootFan)
        {
            // Every cycle passes through fans of several arcs, so no tree need begin at any other.
            if (fans.Of(rootFan) != rootFan || fans.After(rootFan) == Fans.None || _isReached[rootFan])
            {
                return;
            }

            _tree.Clear();
            Reach(root, rootFan, parent: -1);
            for (int place = 0; place < _tree.Count; place++)
            {
                var (node, fan, _) = _tree[place];
                for (int arc = fan; arc != Fans.None; arc = fans.After(arc))
                {
                    int neighbor = graph.Arcs[arc];
                    int back = fans.Of(graph.ArcOf(neighbor, node));
                    if (!_isReached[back])
                    {
                        Reach(neighbor, back, place);
                    }
                    else if (_places[back] > place)
                    {
                        tally.Add(1, _namesLeft > 0 ? Cycle(place, _places[back]) : [node, neighbor]);
                    }
                }
            }
        }

        private void Reach(int node, int fan, int parent)
        {
            (_isReached[fan], _places[fan]) = (true, _tree.Count);
            _tree.Add((node, fan, parent));
        }

        /// <summary>The nodes on the way through the tree from one place to another.</summary>
        private int[] Cycle(int from, int to)
        {
            List<int> up = [];
            Stack<int> down = [];
            while (from != to)
            {
                if (from > to)
                {
                    up.Add(_tree[from].Node);
                    from = _tree[from].Parent;
                }
                else
                {
                    down.Push(_tree[to].Node);
                    to = _tree[to].Parent;
                }
            }

            _namesLeft -= up.Count + down.Count;
            return [.. up, _tree[from].Node, .. down];
        }
    }
}
