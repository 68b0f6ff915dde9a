namespace GraphColoring.Evolutionary;

/// <summary>What ends the search for a conflict or for the nearest answer. Its clock starts when it is made.</summary>
internal sealed class DiagnosisLimit
{
    // Without a limit, counted work ends a search. But a user's function on a huge range of colours can take far longer
    // than it counts for.
    private static readonly TimeSpan LongestWithoutLimit = TimeSpan.FromSeconds(10);

    private readonly CancellationToken _token;

    public DiagnosisLimit(TimeSpan? timeLimit, CancellationToken token)
    {
        var allowed = timeLimit == Timeout.InfiniteTimeSpan ? TimeSpan.MaxValue : timeLimit;
        ArgumentOutOfRangeException.ThrowIfLessThan(allowed ?? TimeSpan.Zero, TimeSpan.Zero, nameof(timeLimit));
        (IsTimed, Stop, _token) = (allowed is not null, new(allowed ?? LongestWithoutLimit, token), token);
    }

    /// <summary>Whether the user gave a time limit.</summary>
    public bool IsTimed { get; }

    public StopSignal Stop { get; }

    /// <summary>A signal that leaves part of the remaining time to later steps.</summary>
    public StopSignal ForShare(double share) => new(Stop.Remaining * share, _token);
}
