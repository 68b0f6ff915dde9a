using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Replaces a user's colour numbers, which may be sparse and huge, by indices from 0: those of the warm start first,
/// and then the rest, each part rising. Checkpoints hold these indices, so the order must not change.
/// </summary>
internal sealed class ColorNumbering
{
    private const int WorkPerList = 50;
    private const int WorkPerColor = 2;

    // The numbers that people use are below this, even on a small graph, and are looked up without hashing.
    private const int LeastTableLength = 4096;

    // Each colour's index plus one, or 0 if it has none.
    private readonly int[] _small;
    private readonly Dictionary<int, int> _large = [];
    private readonly List<int> _numbers = [];

    private ColorNumbering(Graph graph) => _small = new int[LeastTableLength + graph.NodeCount];

    /// <summary>
    /// Restates the warm start in place and replaces the lists, and returns the user's number for each index.
    /// </summary>
    public static int[] Renumber(Graph graph, int[]?[] lists, int[] previous, WorkMeter meter)
    {
        var numbering = new ColorNumbering(graph);
        numbering.Add(previous);
        int earlierCount = numbering._numbers.Count;
        foreach (int[] list in lists.OfType<int[]>())
        {
            meter.Count(WorkPerList + ((long)WorkPerColor * list.Length));
            numbering.Add(list);
        }

        // With one more spare colour than neighbours, a node without a list always has one free.
        numbering.AddLowestUnused(graph.MaxDegree + 1);
        int[] numbers = numbering.Sort(earlierCount);

        numbering.Replace(previous);
        foreach (ref int[]? list in lists.AsSpan())
        {
            if (list is not null)
            {
                meter.Count(WorkPerList + ((long)WorkPerColor * list.Length));
                int[] indices = [.. list];
                numbering.Replace(indices);
                MoveToFront(indices, earlierCount);

                // Most lists stay as they are, and long ones should not be held twice.
                list = indices.SequenceEqual(list) ? list : indices;
            }
        }

        return numbers;
    }

    // The indices of each part are in order already, so this sorts the list.
    private static void MoveToFront(int[] list, int earlierCount)
    {
        if (earlierCount > 0 && list.Length > 1)
        {
            int[] others = Array.FindAll(list, index => index >= earlierCount);
            Array.FindAll(list, index => index < earlierCount).CopyTo(list, 0);
            others.CopyTo(list, list.Length - others.Length);
        }
    }

    private ref int EntryOf(int color) => ref color < _small.Length
        ? ref _small[color]
        : ref CollectionsMarshal.GetValueRefOrAddDefault(_large, color, out _);

    private void Add(int[] colors)
    {
        foreach (int color in colors)
        {
            Add(color);
        }
    }

    private void Add(int color)
    {
        if (color != FirstFit.Uncolored && EntryOf(color) == 0)
        {
            _numbers.Add(color);
            EntryOf(color) = _numbers.Count;
        }
    }

    private void AddLowestUnused(int count)
    {
        int total = _numbers.Count + count;
        for (int color = 0; _numbers.Count < total; color++)
        {
            Add(color);
        }
    }

    private int[] Sort(int earlierCount)
    {
        int[] numbers = [.. _numbers];
        numbers.AsSpan(..earlierCount).Sort();
        numbers.AsSpan(earlierCount..).Sort();
        for (int index = 0; index < numbers.Length; index++)
        {
            EntryOf(numbers[index]) = index + 1;
        }

        return numbers;
    }

    private void Replace(Span<int> colors)
    {
        foreach (ref int color in colors)
        {
            color = color == FirstFit.Uncolored ? color : EntryOf(color) - 1;
        }
    }
}
