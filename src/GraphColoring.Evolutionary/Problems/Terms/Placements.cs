using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>An answer as terms read it: each node's colour, its edges, and its classes.</summary>
internal sealed class Placements(Graph graph, int[] colors)
{
    /// <summary>The colour of a node that has none.</summary>
    public const int Dropped = -1;

    public Graph Graph => graph;

    public int[] Colors => colors;

    /// <summary>For each colour in use, the number of its nodes and the sum of their weights.</summary>
    public Dictionary<int, (int Size, double Load)> Classes => field ??= CountClasses();

    private ILookup<int, int> Members => field ??= Enumerable.Range(0, colors.Length).ToLookup(node => colors[node]);

    public int[] MembersOf(int color) => [.. Members[color]];

    /// <summary>Visits each edge whose ends both have a colour, with its lower node first, and its arc.</summary>
    public void ForEachEdge(Action<int, int, int> visit)
    {
        var offsets = graph.Offsets;
        var arcs = graph.Arcs;
        for (int node = 0; node < colors.Length; node++)
        {
            for (int arc = offsets[node]; colors[node] != Dropped && arc < offsets[node + 1]; arc++)
            {
                if (arcs[arc] > node && colors[arcs[arc]] != Dropped)
                {
                    visit(node, arcs[arc], arc);
                }
            }
        }
    }

    public int Distance(int first, int second) => Math.Abs(colors[first] - colors[second]);

    private Dictionary<int, (int Size, double Load)> CountClasses()
    {
        Dictionary<int, (int Size, double Load)> classes = [];
        for (int node = 0; node < colors.Length; node++)
        {
            ref var members = ref CollectionsMarshal.GetValueRefOrAddDefault(classes, colors[node], out _);
            members = (members.Size + 1, members.Load + graph.NodeWeight(node));
        }

        classes.Remove(Dropped);
        return classes;
    }
}
