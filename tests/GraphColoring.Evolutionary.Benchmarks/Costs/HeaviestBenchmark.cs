using System.Text.Json;

namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary>Weighted vertex colouring, by the sum of each class's heaviest weight.</summary>
internal sealed class HeaviestBenchmark()
    : ProblemSetBenchmark("heaviest", "best_known", defaultSeconds: 30, table: "batches")
{
    protected override double Recount(string path, Dictionary<string, string> row, Assignment<string> answer)
    {
        using var file = JsonOf(path);
        Require(
            file.RootElement.GetProperty("edges").EnumerateArray().All(edge => ColorOf(edge[0]) != ColorOf(edge[1])),
            "neighbours are apart");
        return file.RootElement.GetProperty("nodes").EnumerateArray()
            .GroupBy(node => ColorOf(node.GetProperty("name")), WeightOf).Sum(weights => weights.Max());

        int ColorOf(JsonElement name) => answer.Colors[name.GetString()!];

        static double WeightOf(JsonElement node) =>
            node.TryGetProperty("weight", out var weight) ? weight.GetDouble() : 1;
    }
}
