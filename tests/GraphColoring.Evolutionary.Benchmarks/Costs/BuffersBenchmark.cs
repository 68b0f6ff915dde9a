namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary>Buffers with widths, by their span. The run is not told the capacity that they are known to fit.</summary>
internal sealed class BuffersBenchmark() : ProblemSetBenchmark("buffers", "stated_capacity", defaultSeconds: 30)
{
    protected override double Recount(string path, Dictionary<string, string> row, Assignment<string> answer)
    {
        using var file = JsonOf(path);
        var offsets = answer.Colors;
        var ends = file.RootElement.GetProperty("nodes").EnumerateArray()
            .Select(node => (Name: node.GetProperty("name").GetString()!, Width: node.GetProperty("width").GetInt32()))
            .ToDictionary(node => node.Name, node => offsets[node.Name] + node.Width);
        Require(
            file.RootElement.GetProperty("edges").EnumerateArray()
                .Select(edge => (First: edge[0].GetString()!, Second: edge[1].GetString()!))
                .All(edge => ends[edge.First] <= offsets[edge.Second] || ends[edge.Second] <= offsets[edge.First]),
            "neighbours do not overlap");
        return ends.Values.Max() - offsets.Values.Min();
    }
}
