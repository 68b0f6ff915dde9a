using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Seeks a star colouring by Metropolis moves among whole colourings, at a fixed temperature. The energy counts the
/// clashes, and the paths of four nodes in two colours. Its table has an entry for each node and colour.
/// </summary>
internal sealed class StarAnnealer(Graph graph)
{
    // Prices from 1.5 to 3 paths did equally well.
    private const int ClashPrice = 2;

    // A node that is not at fault only drifts, so it is not worth a look at every colour.
    private const int ColorsToDrift = 8;

    private const int WorkPerNode = 40;
    private const int WorkPerColor = 6;
    private const int WorkPerNeighbor = 2;
    private const int WorkPerPath = 8;

    private readonly int[] _colors = new int[graph.NodeCount];

    // For each node and colour, how many neighbours have it, and the exclusive or of those.
    private (int Count, int Members)[] _table = [];
    private int _stride;
    private long _work;

    public long Energy { get; private set; }

    /// <summary>
    /// Goes on until the effort is spent, with a colour fewer whenever the energy is 0. Also returns the last star
    /// colouring that it found.
    /// </summary>
    public (int[] Colors, int ColorCount, int[]? Found) Run(
        int[] colors, int colorCount, double temperature, RandomStream random, Effort effort)
    {
        Load(colors, colorCount);
        int[]? found = null;
        while (!effort.IsSpent && (Energy > 0 || colorCount > 1))
        {
            if (Energy == 0)
            {
                EmptyLastClass(--colorCount);
            }
            else
            {
                Step(colorCount, temperature, ref random);
            }

            found = Energy == 0 ? [.. _colors] : found;
            effort.CountMove(_work);
            _work = 0;
        }

        return ([.. _colors], colorCount, found);
    }

    private void Load(int[] colors, int colorCount)
    {
        colors.CopyTo(_colors, 0);
        (_stride, Energy, _work) = (colorCount, 0, WorkPerPath * GraphWork.ToRead(graph));
        Array.Clear(_table);
        _table = _table.Length < colors.Length * _stride ? new (int, int)[colors.Length * _stride] : _table;
        for (int node = 0; node < colors.Length; node++)
        {
            Announce(node, change: 1);
        }

        foreach (var (one, other) in graph.Edges)
        {
            Energy += colors[one] == colors[other]
                ? ClashPrice
                : (At(one, colors[other]).Count - 1L) * (At(other, colors[one]).Count - 1);
        }
    }

    private void EmptyLastClass(int last)
    {
        foreach (int node in Enumerable.Range(0, _colors.Length).Where(node => _colors[node] == last))
        {
            var (price, color) = Enumerable.Range(0, last).Min(color => (Price(node, color, long.MaxValue), color));
            Move(node, color, price - Price(node, last, long.MaxValue));
        }
    }

    /// <summary>Gives a random node the first colour after a random one that the temperature allows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step(int colorCount, double temperature, ref RandomStream random)
    {
        int node = random.Next(_colors.Length);
        long present = Price(node, _colors[node], long.MaxValue);
        long limit = present + (long)(-temperature * PortableMath.Log(1 - random.NextDouble()));
        int color = random.Next(colorCount);
        _work += WorkPerNode;
        for (int left = present > 0 ? colorCount : ColorsToDrift; left > 0; left--)
        {
            if (color != _colors[node] && Price(node, color, limit) is var price && price <= limit)
            {
                Move(node, color, price - present);
                return;
            }

            color = color + 1 == colorCount ? 0 : color + 1;
        }
    }

    /// <summary>The energy that a node would have a part in with a colour, counted until it is above a limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Price(int node, int color, long limit)
    {
        int own = _colors[node] == color ? 1 : 0;
        long price = ClashPrice * At(node, color).Count;
        var neighbors = graph.Neighbors(node);
        int seen = 0;
        for (; seen < neighbors.Length && price <= limit; seen++)
        {
            int neighbor = neighbors[seen];
            var (count, members) = At(neighbor, color);
            if (count > own && _colors[neighbor] is var other && other != color)
            {
                price += (At(node, other).Count - 1L) * (count - own);
                price += count - own == 1
                    ? PathsBeyond(node, members ^ (own * node), other)
                    : PathsFrom(node, color, neighbor);
            }
        }

        _work += WorkPerColor + (WorkPerNeighbor * seen);
        return price;
    }

    /// <summary>The two-coloured paths that would begin at a node, and go on through one neighbour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long PathsFrom(int node, int color, int neighbor)
    {
        long paths = 0;
        foreach (int third in graph.Neighbors(neighbor))
        {
            paths += _colors[third] == color && third != node ? PathsBeyond(node, third, _colors[neighbor]) : 0;
        }

        _work += graph.Degree(neighbor);
        return paths;
    }

    /// <summary>The ways to end a path at its third node's neighbours, other than its first two nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PathsBeyond(int first, int third, int color)
    {
        _work += WorkPerPath;
        return At(third, color).Count - (_colors[first] == color && graph.HasEdge(first, third) ? 2 : 1);
    }

    private void Move(int node, int color, long change)
    {
        Announce(node, change: -1);
        _colors[node] = color;
        Announce(node, change: 1);
        Energy += change;
        _work += 2L * WorkPerNeighbor * graph.Degree(node);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Announce(int node, int change)
    {
        foreach (int neighbor in graph.Neighbors(node))
        {
            ref var entry = ref At(neighbor, _colors[node]);
            entry = (entry.Count + change, entry.Members ^ node);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref (int Count, int Members) At(int node, int color) => ref _table[(node * _stride) + color];
}
