namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary>Exam timetables, by Carter, Laporte and Lee's measure.</summary>
internal sealed class SpreadBenchmark() : ProblemSetBenchmark("spread", "best_known", defaultSeconds: 60)
{
    protected override ColoringProblem<string> ProblemOf(Dictionary<string, string> row) =>
        new() { MaxColors = Number(row["periods"]), Spread = [16, 8, 4, 2, 1] };

    protected override double Recount(string path, Dictionary<string, string> row, Assignment<string> answer)
    {
        var periodOf = answer.Colors.ToDictionary(exam => Number(exam.Key), exam => exam.Value);
        Require(periodOf.Values.Max() < Number(row["periods"]), "there are only so many periods");
        long total = 0;
        foreach (string[] student in Words(path))
        {
            int[] periods = [.. student.Select(Number).Distinct().Select(exam => periodOf[exam])];
            var gaps = periods.SelectMany((period, at) => periods[..at].Select(other => Math.Abs(period - other)));
            foreach (int gap in gaps)
            {
                Require(gap > 0, "no student has two exams at once");
                total += gap <= 5 ? 32 >> gap : 0;
            }
        }

        return total;
    }
}
