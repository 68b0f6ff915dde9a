namespace GraphColoring.Evolutionary;

/// <summary>
/// Splits items into batches, so that no two items of a batch touch the same resource: contacts and their bodies,
/// elements and their vertices, or columns and their rows. It builds no graph.
/// </summary>
/// <remarks>
/// Each item in turn gets the lowest colour that no earlier item has on any of its resources, as in
/// <see cref="GreedyColoring.FirstFit(Graph)"/>. A colour is a batch, and there may be any number of them. Keep one
/// colourer and call it again and again: it allocates only when it needs more room than before. The spans that it
/// gives are valid until the next call. Any number of threads may read them, but none during a call.
/// </remarks>
public sealed class BatchColorer
{
    private readonly MaskFirstFit _firstFit = new();
    private readonly BatchLists _lists = new();
    private readonly Lock _grouping = new();
    private BatchBalancer? _balancer;
    private int[] _colors = [];
    private int _itemCount;
    private volatile bool _isGrouped;

    /// <summary>
    /// Whether to even out the sizes of the batches, as far as a few more passes can without adding a batch. The
    /// default is false, which makes the first batches large and the last ones small.
    /// </summary>
    public bool Balanced { get; init; }

    /// <summary>The number of batches. None is empty.</summary>
    public int BatchCount { get; private set; }

    /// <summary>Each item's batch, from 0 to <see cref="BatchCount"/> - 1.</summary>
    public ReadOnlySpan<int> Colors => _colors.AsSpan(0, _itemCount);

    /// <summary>The numbers of all items, one batch after another.</summary>
    public ReadOnlySpan<int> Items => Lists.Items;

    /// <summary>Where each batch starts in <see cref="Items"/>, and then where the last one ends.</summary>
    public ReadOnlySpan<int> Offsets => Lists.Offsets;

    // A caller who reads only the colours does not pay for the grouping.
    private BatchLists Lists => _isGrouped ? _lists : Group();

    /// <summary>The numbers of a batch's items, in rising order.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such batch.</exception>
    public ReadOnlySpan<int> this[int batch]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(batch);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(batch, BatchCount);
            return Lists[batch];
        }
    }

    /// <summary>Colours items that each touch the same number of resources.</summary>
    /// <param name="resources">
    /// The resources of item 0, then those of item 1, and so on. An item may name a resource more than once.
    /// </param>
    /// <param name="resourcesPerItem">How many each item has: 2 for contacts, or 4 for tetrahedra.</param>
    /// <param name="resourceCount">The number of resources. They are numbered from 0.</param>
    /// <param name="shareable">
    /// For each resource, whether the items of one batch may share it, as they may a static body. By default none.
    /// </param>
    /// <exception cref="ArgumentException">
    /// The arguments do not fit each other; the exception says where. The colourer then holds no items.
    /// </exception>
    public void Color(
        ReadOnlySpan<int> resources, int resourcesPerItem, int resourceCount, ReadOnlySpan<bool> shareable = default)
    {
        Hold(0, 0);
        Color(ItemResources.OfEqualLength(resources, resourcesPerItem, resourceCount, shareable));
    }

    /// <summary>Colours items that each touch any number of resources, as in a compressed sparse matrix.</summary>
    /// <param name="resources">The resources of all items. An item may name a resource more than once.</param>
    /// <param name="offsets">
    /// Where each item's resources start, and then where the last item's end. Item i has
    /// <c>resources[offsets[i]..offsets[i + 1]]</c>, so the first offset is 0 and the last is their length.
    /// </param>
    /// <param name="resourceCount">The number of resources. They are numbered from 0.</param>
    /// <param name="shareable">
    /// For each resource, whether the items of one batch may share it, as they may a static body. By default none.
    /// </param>
    /// <exception cref="ArgumentException">
    /// The arguments do not fit each other; the exception says where. The colourer then holds no items.
    /// </exception>
    public void Color(
        ReadOnlySpan<int> resources,
        ReadOnlySpan<int> offsets,
        int resourceCount,
        ReadOnlySpan<bool> shareable = default)
    {
        Hold(0, 0);
        Color(ItemResources.ByOffsets(resources, offsets, resourceCount, shareable));
    }

    private void Color(in ItemResources items)
    {
        var colors = Reused.Span(ref _colors, items.Count);
        int colorCount = _firstFit.Color(items, colors);
        if (Balanced)
        {
            (_balancer ??= new BatchBalancer(_lists)).Balance(items, colors, colorCount);
        }

        Hold(items.Count, colorCount);
    }

    private void Hold(int itemCount, int batchCount) =>
        (_itemCount, BatchCount, _isGrouped) = (itemCount, batchCount, false);

    // The first to ask may be the threads of a parallel loop, all at once.
    private BatchLists Group()
    {
        lock (_grouping)
        {
            if (!_isGrouped)
            {
                _lists.Fill(Colors, BatchCount);
                _isGrouped = true;
            }
        }

        return _lists;
    }
}
