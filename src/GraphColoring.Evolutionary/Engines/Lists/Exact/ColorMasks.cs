using System.Numerics;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The colours that matter to one component, as the bits of a word. <see cref="TwinColors"/> are neighbouring bits,
/// and come into use in order.
/// </summary>
internal sealed class ColorMasks
{
    private const int WordLength = 64;
    private const int WorkPerColor = 300;

    private readonly ListReduction _reduction;
    private readonly int[] _colors;
    private readonly ulong _all;
    private readonly ulong _firstTwins;
    private readonly int _room;

    private ColorMasks(ListReduction reduction, int[][] twins, OpenColors open)
    {
        _reduction = reduction;
        _colors = [.. twins.SelectMany(colors => colors)];
        _all = MaskOf(_colors);
        _firstTwins = MaskOf(Array.ConvertAll(twins, colors => colors[0]));
        _room = open.Room;
        Open = MaskOf(Array.FindAll(_colors, open.Contains));
    }

    /// <summary>The colours that were open before this component, and so take no room.</summary>
    public ulong Open { get; }

    /// <summary>Returns null if the colours do not fit in a word.</summary>
    public static ColorMasks? TryCreate(ListReduction reduction, int[] component, OpenColors open, WorkMeter meter)
    {
        // Twins beyond these could all be traded for the first ones, by first-fit.
        int enough = Math.Min(component.Length, component.Max(reduction.Graph.Degree) + 1);
        var lists = component.Select(node => reduction.Lists[node] ?? reduction.FixedAround(node));
        var twins = new TwinColors(lists, meter);
        meter.Count((long)WorkPerColor * twins.Listed.Count);
        int[] popularity = reduction.Palette.Problem.Popularity;
        IEnumerable<int> colors = twins.Listed.OrderByDescending(color => popularity[color]).ThenBy(color => color);
        if (component.Any(node => reduction.Lists[node] is null))
        {
            var closed = reduction.Palette.Undecided.Where(color => !open.Contains(color));
            colors = colors.Concat(Unlisted(open.InOrder)).Concat(Unlisted(closed));
        }

        int[][] groups =
        [
            .. colors.Where(color => open.Contains(color) || open.Room > 0)
                .GroupBy(color => (Group: twins.GroupOf(color), IsOpen: open.Contains(color)))
                .Select(group => group.Take(group.Key.IsOpen ? enough : Math.Min(enough, open.Room)).ToArray()),
        ];
        return groups.Sum(group => group.Length) <= WordLength ? new ColorMasks(reduction, groups, open) : null;

        IEnumerable<int> Unlisted(IEnumerable<int> some) => some.Where(color => !twins.IsListed(color)).Take(enough);
    }

    /// <summary>The colours that a node may have, before any of its component has one.</summary>
    public ulong DomainOf(int node) =>
        _reduction.Lists[node] is { } list ? MaskOf(list) : _all & ~MaskOf(_reduction.FixedAround(node));

    /// <summary>The colours that are worth trying next, when the component has used these.</summary>
    public ulong Usable(ulong used)
    {
        ulong inTurn = used | (used << 1) | _firstTwins;
        return BitOperations.PopCount(used & ~Open) < _room ? inTurn : inTurn & (used | Open);
    }

    /// <summary>The colour of a mask's lowest bit.</summary>
    public int ColorOf(ulong mask) => _colors[BitOperations.TrailingZeroCount(mask)];

    private ulong MaskOf(int[] colors)
    {
        ulong mask = 0;
        foreach (int color in colors)
        {
            mask |= _colors.IndexOf(color) is >= 0 and var bit ? 1UL << bit : 0;
        }

        return mask;
    }
}
