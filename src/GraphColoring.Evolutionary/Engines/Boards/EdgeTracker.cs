using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Follows the edges whose ends must differ; each is an entry. It is not one of a board's own trackers, since one pass
/// over a slot's neighbours prices all its colours, and a search tells it only of the moves that it keeps.
/// </summary>
internal sealed class EdgeTracker : Tracker
{
    private const int WorkPerArc = 2;

    private readonly (int First, int Second)[] _edges;
    private readonly (int Other, int Entry)[][] _arcs;

    private EdgeTracker(Board board, (int First, int Second)[] edges)
        : base(board, edges.Length)
    {
        _edges = edges;
        _arcs = [.. board.Colors.Select((_, slot) => new (int, int)[board.Model.Graph.Degree(slot)])];
        int[] counts = new int[_arcs.Length];
        foreach (var (index, (first, second)) in edges.Index())
        {
            _arcs[first][counts[first]++] = (second, First + index);
            _arcs[second][counts[second]++] = (first, First + index);
        }

        _arcs = [.. _arcs.Select((arcs, slot) => arcs.Length == counts[slot] ? arcs : arcs[..counts[slot]])];
    }

    public static EdgeTracker Of(Board board) => new(board, [.. HardGraphOf(board.Model).Edges]);

    /// <summary>The edges whose ends may not share a colour.</summary>
    public static Graph HardGraphOf(ShapeModel model) => model.ForbidsClashes ? model.Graph : Graph.FromEdges(
        model.NodeCount, model.Graph.Edges.Where(
            edge => model.Separation(model.Graph.ArcOf(edge.First, edge.Second)) > 0));

    public override void Clear()
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Move(int slot, int fromColor, int fromRoom, int toColor, int toRoom)
    {
        int[] colors = Board.Colors;
        foreach (var (other, entry) in _arcs[slot])
        {
            Ledger.Set(entry, colors[other] == toColor && toColor < Board.Dropped ? 1 : 0, double.PositiveInfinity);
        }

        Ledger.Work += WorkPerArc * _arcs[slot].Length;
    }

    /// <summary>
    /// For each colour, and the two that are none, the weight of the edges that a slot would break there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Price(int slot, Span<double> prices)
    {
        int[] colors = Board.Colors;
        int[] weights = Ledger.Weights!;
        prices.Clear();
        foreach (var (other, entry) in _arcs[slot])
        {
            prices[colors[other]] += 1 + weights[entry];
        }

        prices[Board.Dropped..].Clear();
        Ledger.Work += (WorkPerArc * _arcs[slot].Length) + prices.Length;
    }

    public override void ListSlots(int entry, List<int> slots) =>
        slots.AddRange(_edges[entry].First, _edges[entry].Second);
}
