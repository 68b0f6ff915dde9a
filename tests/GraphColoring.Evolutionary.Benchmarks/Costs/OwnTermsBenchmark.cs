namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary>A problem file whose <c>isolated</c> and <c>distinct</c> terms are written as a user's functions.</summary>
internal sealed class OwnTermsBenchmark : IBenchmark
{
    public string Name => "own-terms";

    public string Usage =>
        "FOLDER --file NAME [--seconds 60] [--seeds 1] [--answer FILE]: a problem file, with its isolated and distinct "
        + "terms as functions in plain LINQ. The built-in terms recount each answer.";

    public void Run(Arguments arguments)
    {
        var (graph, problem) = ProblemFile.Load(arguments.Find(arguments.Text("file")!));
        var own = problem with { Terms = [.. problem.Terms!.SelectMany(AsFunctions)] };
        var limit = TimeSpan.FromSeconds(arguments.Number("seconds", 60));
        Measure.Header("Seed", "Cost");
        foreach (int seed in arguments.Seeds(1))
        {
            var answer = EvolveAO.Optimize(graph, own, new() { TimeLimit = limit, Seed = seed }).Assignment!;
            var recounted = problem.EvaluatePlacements(graph, answer.Placements);
            Measure.Row(seed, recounted.Cost.Total == answer.Cost.Total && recounted.Violations is []
                ? answer.Cost.Total
                : throw new InvalidOperationException("The built-in terms count the answer otherwise."));
            if (arguments.Text("answer") is { } path)
            {
                ColoringFile.Write(answer, path);
            }
        }
    }

    // They promise no least value, as the simplest use does not.
    private static IEnumerable<Term> AsFunctions(Term term) => term.Kind is not ("isolated" or "distinct")
        ? [term]
        : term.Rows.Select(row =>
            Term.Own([row.Nodes.Cast<string>()], term.Kind == "isolated" ? Isolated : Distinct(row, term.By))
            with
            { Cost = term.Cost * row.Weight });

    private static double Isolated(IReadOnlyList<Placement<string>> lectures) =>
        lectures.Count(lecture =>
            !lectures.Any(other => Math.Abs(other.Color - lecture.Color) == 1 && other.Block == lecture.Block));

    private static Func<IReadOnlyList<Placement<string>>, double> Distinct(TermRow row, By by) => lectures =>
    {
        int count = lectures.Select(lecture => by == By.Room ? lecture.Room : lecture.Block).Distinct().Count();
        return Math.Max(0, Math.Max((row.Min ?? 0) - count, count - (row.Max ?? count)));
    };
}
