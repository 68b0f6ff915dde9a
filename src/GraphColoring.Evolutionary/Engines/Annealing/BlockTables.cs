using System.Numerics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The costs of people's days as tables. If no two slots of a set can share a colour, a mask of bits says all about the
/// set in a block. One table over those masks then holds the sum of all the set's terms, however many there are.
/// </summary>
internal sealed class BlockTables
{
    // Tables beyond this many prices in all would leave the processor's cache. Further sets keep their own trackers.
    private const int MostPrices = 1 << 17;

    private readonly ShapeModel _model;
    private readonly NumberedPalette _palette;
    private readonly List<double> _prices = [];
    private readonly Dictionary<SetForm, (int Block, int Mask)[][]> _windows = [];

    private BlockTables(ShapeModel model, SetShape[] shapes)
    {
        (_model, _palette) = (model, model.Ground.Palette!);
        var sets = shapes.SelectMany((shape, index) => shape.Rows.Select(row => new Use(index, shape.Form, row)))
            .Where(IsByBlocks)
            .GroupBy(use => string.Join(' ', use.Row.Slots.Order()))
            .Where(uses => AreAllApart(uses.First().Row.Slots));
        List<(int[] Slots, int[] Starts)> tabled = [];
        foreach (var alike in sets.GroupBy(PricesKey).OrderByDescending(alike => alike.Count()))
        {
            if (_prices.Count + (2 * _palette.BlockSizes.Sum(size => 1L << size)) <= MostPrices)
            {
                int[] starts = [.. _palette.BlockSizes.Select((_, block) => AddTable([.. alike.First()], block))];
                tabled.AddRange(alike.Select(uses => (uses.First().Row.Slots, starts)));
                Rows.UnionWith(alike.SelectMany(uses => uses).Select(use => use.Row));
            }
        }

        Prices = [.. _prices];
        Sets = [.. tabled.Select(set => set.Slots)];
        Starts = [.. _palette.BlockSizes.SelectMany((_, block) => tabled.Select(set => set.Starts[block]))];
        CostWhenEmpty = Starts.Sum(start => Prices[start]);
    }

    /// <summary>The rows of the model's shapes that these tables stand for.</summary>
    public HashSet<SetRow> Rows { get; } = new(ReferenceEqualityComparer.Instance);

    public int[][] Sets { get; }

    /// <summary>All tables, end to end.</summary>
    public double[] Prices { get; }

    /// <summary>
    /// Where each set's table begins, block by block. The low bits are 0, so a mask can be laid over them.
    /// </summary>
    public int[] Starts { get; }

    public double CostWhenEmpty { get; }

    /// <summary>Null if the model has no such cost.</summary>
    public static BlockTables? Of(ShapeModel model) =>
        model.Ground.Palette?.BlockSizes.All(size => size <= PatternTracker.LongestTabled) == true
        && new BlockTables(model, [.. model.General.OfType<SetShape>()]) is { Sets: not [] } tables
            ? tables
            : null;

    private static string PricesKey(IEnumerable<Use> uses) => string.Join(' ', uses.Select(
        use => FormattableString.Invariant($"{use.Shape} {use.Row.Min} {use.Row.Max} {use.Row.Weight}")));

    // A window that is not one block's comes apart only if each placement in it counts.
    private bool IsByBlocks(Use use) => double.IsFinite(use.Row.Weight) && use.Form switch
    {
        CountForm { IsWeighted: false, By: not By.Room } form =>
            use.Row is { Min: <= 0, Max: 0 } || Array.TrueForAll(WindowsOf(form), window => window.Length == 1),
        var form => form is PatternForm,
    };

    private bool AreAllApart(int[] slots) => slots.Index().All(first => slots.Take(first.Index).All(second =>
        _model.Graph.Neighbors(first.Item).BinarySearch(second) is >= 0 and var place
        && _model.Separation(_model.Graph.Offsets[first.Item] + place) > 0));

    /// <summary>Each window as the masks of the blocks that it touches.</summary>
    private (int Block, int Mask)[][] WindowsOf(CountForm form)
    {
        if (!_windows.TryGetValue(form, out var windows))
        {
            var values = form.Windows ?? [.. _model.Ground.Values(form.By)!.Select(value => new[] { value })];
            _windows[form] = windows = Array.ConvertAll(values, window => form.By == By.Block
                ? Array.ConvertAll(window, block => (block, (1 << _palette.BlockSizes[block]) - 1))
                : [.. window.Select(_palette.SeatOf).GroupBy(seat => seat.Block, seat => 1 << seat.Place)
                    .Select(block => (block.Key, block.Sum()))]);
        }

        return windows;
    }

    private int AddTable(Use[] uses, int block)
    {
        int size = _palette.BlockSizes[block];
        _prices.AddRange(new double[-_prices.Count & ((1 << size) - 1)]);
        int start = _prices.Count;
        var amounts = Array.ConvertAll(uses, use => AmountsOf(use, block));
        _prices.AddRange(Enumerable.Range(0, 1 << size).Select(
            mask => uses.Zip(amounts, (use, amountOf) => use.Row.Weight * amountOf(mask)).Sum()));
        return start;
    }

    private Func<int, double> AmountsOf(Use use, int block)
    {
        if (use.Form is not CountForm form)
        {
            return mask => ((PatternForm)use.Form).AmountOf(mask, _palette.BlockSizes[block]);
        }

        var parts = WindowsOf(form).SelectMany(window => window).Where(part => part.Block == block).ToArray();
        return mask => parts.Select(part => BitOperations.PopCount((uint)(mask & part.Mask)))
            .Sum(count => count == 0 && form.SkipsEmpty ? 0 : use.Row.Outside(count));
    }

    /// <summary>One term's row for a set.</summary>
    private sealed record Use(int Shape, SetForm Form, SetRow Row);
}
