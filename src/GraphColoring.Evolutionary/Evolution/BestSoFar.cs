namespace GraphColoring.Evolutionary;

/// <summary>
/// The answer that a progress report holds, which is made when it is first asked for. All are equal, so that two
/// reports are equal whenever their figures are.
/// </summary>
internal readonly record struct BestSoFar
{
    private readonly Lazy<EvolutionResult?>? _result;

    public BestSoFar(Func<RunSummary, EvolutionResult?> make, RunSummary summary) => _result = new(() => make(summary));

    public TResult? As<TResult>()
        where TResult : EvolutionResult => (_result ?? throw NotAskedFor()).Value switch
        {
            null => null,
            TResult result => result,
            var other => throw new InvalidOperationException(
                $"The run returns a {other.GetType()}, and no {typeof(TResult)}."),
        };

    public bool Equals(BestSoFar other) => true;

    public override int GetHashCode() => 0;

    private static InvalidOperationException NotAskedFor() =>
        new("This report holds no answer. Set ReportAnswers in the EvolveAOOptions of the run.");
}
