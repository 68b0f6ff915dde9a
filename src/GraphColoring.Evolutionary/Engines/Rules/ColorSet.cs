namespace GraphColoring.Evolutionary;

/// <summary>The colours that one search may use. The search knows each by its index here.</summary>
/// <param name="model">The problem.</param>
/// <param name="numbers">The user's numbers, rising. With separations or costs on pairs they have no gaps.</param>
internal sealed class ColorSet(ShapeModel model, int[] numbers)
{
    public int[] Numbers => numbers;

    public int Count => numbers.Length;

    public double[] Capacities { get; } = Array.ConvertAll(numbers, model.CapacityOf);

    public static ColorSet Window(ShapeModel model, int lowest, int count) =>
        new(model, [.. Enumerable.Range(lowest, count)]);

    /// <summary>The index of a colour, or <see cref="FirstFit.Uncolored"/> if it is not in the set.</summary>
    public int IndexOf(int color) => Math.Max(numbers.BinarySearch(color), FirstFit.Uncolored);

    /// <summary>An answer in indices as the model has it. Drops and rooms stay as they are.</summary>
    public int[] InNumbers(int[] answer) =>
        [.. answer.Select((index, slot) => slot < model.NodeCount && index >= 0 ? numbers[index] : index)];

    /// <summary>Each node's list, as indices.</summary>
    public int[]?[] Lists => field ??= ListsAsIndices();

    /// <summary>Whether a node's list, if it has one, holds the colour with that index.</summary>
    public bool Allows(int node, int color) => Lists[node] is not { } list || list.BinarySearch(color) >= 0;

    private int[]?[] ListsAsIndices()
    {
        var indices = model.DistinctLists.ToDictionary(
            list => list, list => list.Select(IndexOf).Where(index => index >= 0).ToArray());
        return Array.ConvertAll(model.Lists, list => list is null ? null : indices[list]);
    }
}
