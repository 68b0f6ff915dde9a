using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The caller's spans, which say what each item touches. Their shapes are checked here. The resources' numbers are
/// checked by the first pass over them, as a pass of its own would take a good part of the whole time.
/// </summary>
internal readonly ref struct ItemResources
{
    private readonly ReadOnlySpan<int> _offsets;

    private ItemResources(
        ReadOnlySpan<int> resources, int width, ReadOnlySpan<int> offsets, int count, ReadOnlySpan<bool> shareable)
    {
        All = resources;
        Width = width;
        _offsets = offsets;
        ResourceCount = count;
        Shareable = shareable;
        Count = width > 0 ? resources.Length / width : offsets.Length - 1;
    }

    /// <summary>The resources of all items, one item after another.</summary>
    public ReadOnlySpan<int> All { get; }

    /// <summary>The number of resources that every item has, or 0 if offsets say that.</summary>
    public int Width { get; }

    public int Count { get; }

    public int ResourceCount { get; }

    /// <summary>A flag for each resource, or empty.</summary>
    public ReadOnlySpan<bool> Shareable { get; }

    public ReadOnlySpan<int> this[int item]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Width > 0 ? All.Slice(item * Width, Width) : All[_offsets[item].._offsets[item + 1]];
    }

    public static ItemResources OfEqualLength(
        ReadOnlySpan<int> resources, int resourcesPerItem, int resourceCount, ReadOnlySpan<bool> shareable)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(resourcesPerItem);
        CheckResourceCount(resourceCount, shareable);
        return resources.Length % resourcesPerItem == 0
            ? new ItemResources(resources, resourcesPerItem, [], resourceCount, shareable)
            : throw new ArgumentException(
                $"A length of {resources.Length} is not a multiple of the {resourcesPerItem} resources of an item.",
                nameof(resources));
    }

    public static ItemResources ByOffsets(
        ReadOnlySpan<int> resources, ReadOnlySpan<int> offsets, int resourceCount, ReadOnlySpan<bool> shareable)
    {
        CheckResourceCount(resourceCount, shareable);
        if (offsets is not [0, ..] || offsets[^1] != resources.Length)
        {
            string found = offsets.IsEmpty ? "there are none" : $"they run from {offsets[0]} to {offsets[^1]}";
            throw new ArgumentException(
                $"The offsets must run from 0 to {resources.Length}, the length of the resources, but {found}.",
                nameof(offsets));
        }

        for (int item = 0; item < offsets.Length - 1; item++)
        {
            if (offsets[item] > offsets[item + 1])
            {
                throw new ArgumentException(
                    $"Item {item} starts at offset {offsets[item]}, but ends at {offsets[item + 1]}.", nameof(offsets));
            }
        }

        return new ItemResources(resources, 0, offsets, resourceCount, shareable);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsShareable(int resource) => (uint)resource < (uint)Shareable.Length && Shareable[resource];

    /// <summary>The error for an item that names a resource which does not exist.</summary>
    public ArgumentOutOfRangeException Refusal(int item) => Refusal(item, this[item], ResourceCount);

    private static ArgumentOutOfRangeException Refusal(int item, ReadOnlySpan<int> resources, int resourceCount)
    {
        int resource = resources.ToArray().First(resource => resource < 0 || resource >= resourceCount);
        string rule = resource < 0
            ? "resources are numbered from 0. For one that never conflicts, use a number and mark it as shareable"
            : $"resourceCount is {resourceCount}, and resources are numbered from 0";
        return new ArgumentOutOfRangeException(nameof(resources), $"Item {item} has resource {resource}, but {rule}.");
    }

    private static void CheckResourceCount(int resourceCount, ReadOnlySpan<bool> shareable)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(resourceCount);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(resourceCount, Array.MaxLength);
        if (!shareable.IsEmpty && shareable.Length != resourceCount)
        {
            throw new ArgumentException(
                $"It needs a flag for each of the {resourceCount} resources, but has {shareable.Length}.",
                nameof(shareable));
        }
    }
}
