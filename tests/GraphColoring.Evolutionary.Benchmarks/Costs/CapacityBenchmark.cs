namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary>Bin packing with conflicts, by its bins.</summary>
internal sealed class CapacityBenchmark() : ProblemSetBenchmark("capacity", "fewest_colors", defaultSeconds: 10)
{
    protected override ColoringProblem<string> ProblemOf(Dictionary<string, string> row) =>
        new() { Capacity = Number(row["capacity"]) };

    protected override double Recount(string path, Dictionary<string, string> row, Assignment<string> answer)
    {
        var colors = Separated(path, answer, _ => 1);
        int[] loads = [.. Lines(path, "n").GroupBy(node => colors[node[0]], (_, nodes) => nodes.Sum(node => node[1]))];
        Require(loads.Max() <= Number(row["capacity"]), "no bin is overfull");
        return loads.Length;
    }
}
