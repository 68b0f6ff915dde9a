namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary>Equitable colourings, by their colours.</summary>
internal sealed class EquitableBenchmark()
    : ProblemSetBenchmark("equitable", "published_in_one_hour", defaultSeconds: 30)
{
    protected override ColoringProblem<string> ProblemOf(Dictionary<string, string> row) => new() { Equitable = true };

    protected override double Recount(string path, Dictionary<string, string> row, Assignment<string> answer)
    {
        int[] sizes = [.. Separated(path, answer, _ => 1).CountBy(node => node.Value).Select(members => members.Value)];
        Require(sizes.Max() - sizes.Min() <= 1, "class sizes differ by one at most");
        return sizes.Length;
    }
}
