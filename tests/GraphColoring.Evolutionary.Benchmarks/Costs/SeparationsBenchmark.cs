namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary>Frequency plans, by their span.</summary>
internal sealed class SeparationsBenchmark() : ProblemSetBenchmark("separations", "least_span", defaultSeconds: 30)
{
    protected override ColoringProblem<string> ProblemOf(Dictionary<string, string> row) =>
        new() { Separations = true };

    protected override double Recount(string path, Dictionary<string, string> row, Assignment<string> answer)
    {
        var channels = Separated(path, answer, edge => edge[2]).Values;
        return channels.Max() - channels.Min() + 1;
    }
}
