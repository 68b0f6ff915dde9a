namespace GraphColoring.Evolutionary;

/// <summary>
/// How a cluster stores the constraints of <c>Solve</c>. An empty list stands for a node without one.
/// </summary>
internal static class SolveLayout
{
    public static void Write(BinaryWriter writer, ListProblem problem)
    {
        writer.WriteList([.. problem.Nodes], node => writer.WriteNumbers(problem.ListOf(node)));
        writer.WriteNumbers(problem.Numbers);
        writer.WriteNumbers([.. problem.Previous.Select(color => color - FirstFit.Uncolored)]);
        writer.Write(problem.MaxColors);
    }

    public static ColoringProblem<int> Read(BinaryReader reader, int nodeCount)
    {
        var lists = reader.ReadList(reader.ReadNumbers).Index().Where(node => node.Item is not []);
        List<int> numbers = [.. reader.ReadNumbers()];
        var previous = reader.ReadNumbers().Index().Where(node => node.Item != 0)
            .ToDictionary(node => node.Index, node => numbers[node.Item + FirstFit.Uncolored]);
        return new()
        {
            AllowedColors = lists.ToDictionary(
                node => node.Index, IReadOnlyList<int> (node) => Array.ConvertAll(node.Item, color => numbers[color])),
            WarmStart = previous.Count > 0 ? previous : null,
            // No cap is stored as the number of nodes. The run's own target is in its options.
            MaxColors = reader.ReadInt32() is var most && most != nodeCount ? most : null,
        };
    }
}
