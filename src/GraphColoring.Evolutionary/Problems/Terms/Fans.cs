using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Sorts an answer's arcs into fans, in linear time. A fan is the arcs from one node to one other colour, and is known
/// by its first arc. Arcs that clash or have an uncoloured end are in none.
/// </summary>
internal sealed class Fans
{
    public const int None = -1;

    private readonly int[] _firsts;
    private readonly int[] _nexts;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Fans(Graph graph, int[] numbers)
    {
        var offsets = graph.Offsets;
        var arcs = graph.Arcs;
        int[] colors = AsPlaces(numbers);
        int[] latest = new int[colors.Length];
        Array.Fill(latest, None);
        (_firsts, _nexts) = (new int[arcs.Length], new int[arcs.Length]);
        for (int node = 0; node < colors.Length; node++)
        {
            for (int arc = offsets[node]; arc < offsets[node + 1]; arc++)
            {
                (_firsts[arc], _nexts[arc]) = (None, None);
                if (colors[arcs[arc]] is >= 0 and var color && colors[node] >= 0 && colors[node] != color)
                {
                    bool isFirst = latest[color] < offsets[node];
                    _firsts[arc] = isFirst ? arc : _firsts[latest[color]];
                    _nexts[isFirst ? arc : latest[color]] = isFirst ? None : arc;
                    latest[color] = arc;
                }
            }
        }
    }

    /// <summary>An arc's fan, or <see cref="None"/>.</summary>
    public int Of(int arc) => _firsts[arc];

    /// <summary>The next arc of the same fan, or <see cref="None"/>.</summary>
    public int After(int arc) => _nexts[arc];

    /// <summary>Any other arc of the same fan, or <see cref="None"/>.</summary>
    public int Beside(int arc) => _firsts[arc] == arc ? _nexts[arc] : _firsts[arc];

    /// <summary>The colours, numbered anew from 0 if they are too high to be places in a table.</summary>
    private static int[] AsPlaces(int[] numbers)
    {
        if (!numbers.AsSpan().ContainsAnyExceptInRange(Placements.Dropped, numbers.Length - 1))
        {
            return numbers;
        }

        Dictionary<int, int> places = [];
        return Array.ConvertAll(numbers, number => number == Placements.Dropped ? number
            : places.TryAdd(number, places.Count) ? places.Count - 1
            : places[number]);
    }
}
