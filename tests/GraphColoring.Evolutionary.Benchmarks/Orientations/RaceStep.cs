namespace GraphColoring.Evolutionary.Benchmarks;

/// <summary>One run of <see cref="RaceBenchmark"/>, in a process whose code is not yet compiled.</summary>
internal sealed class RaceStep : IBenchmark
{
    public string Name => "race-run";

    public string Usage => "FILE --k K [--seed 1] [--seconds 120]: a step of `race`.";

    /// <summary>The seconds until it has k colours, without reading the file; null if the limit came first.</summary>
    public static double? SecondsToSolve(string file, int k, int seed, TimeSpan limit) =>
        Child.Numbers(["race-run", file, "--k", k, "--seed", seed, "--seconds", (int)limit.TotalSeconds])
            is [var colors, var seconds] && colors <= k
            ? seconds
            : null;

    public void Run(Arguments arguments)
    {
        // The target only ends the run: the search never reads it.
        var trial = Trial.Run(GraphFile.Read(arguments.Folder), new()
        {
            Seed = arguments.Number("seed", 1),
            TimeLimit = TimeSpan.FromSeconds(arguments.Number("seconds", 120)),
            TargetColors = arguments.Number("k", 0),
        });
        Child.Return(trial.Colors, trial.Seconds);
    }
}
