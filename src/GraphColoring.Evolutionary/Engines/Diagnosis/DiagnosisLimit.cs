namespace GraphColoring.Evolutionary;

/// <summary>What ends the search for a conflict or for the nearest answer. Its clock starts when it is made.</summary>
internal sealed class DiagnosisLimit
{
    private readonly CancellationToken _token;

    public DiagnosisLimit(TimeSpan? timeLimit, CancellationToken token)
    {
        var allowed = timeLimit == Timeout.InfiniteTimeSpan ? TimeSpan.MaxValue : timeLimit;
        ArgumentOutOfRangeException.ThrowIfLessThan(allowed ?? TimeSpan.Zero, TimeSpan.Zero, nameof(timeLimit));
        (Stop, _token) = (new(allowed, token), token);
    }

    public StopSignal Stop { get; }

    /// <summary>A signal that leaves part of the remaining time to later steps.</summary>
    public StopSignal ForShare(double share) => new(Stop.Remaining * share, _token);
}
