namespace GraphColoring.Evolutionary;

/// <summary>
/// The states that one cooling carries side by side: population annealing (Hukushima and Iba, 2003). A state that stays
/// dearer than the others as they cool loses weight, and in time makes way for a copy of a cheaper one. So the work
/// goes to the deeper valleys, between which a single state can no longer move.
/// </summary>
/// <param name="States">The states.</param>
/// <param name="LogWeights">The logarithm of each one's weight. The largest is 0.</param>
internal sealed record Replicas(PricedAnswer[] States, double[] LogWeights)
{
    // Each resampling loses some variety by chance, so it waits until the weights leave this share of states effective.
    private const double LeastEffectiveShare = 0.6;

    // A weight below e to this is as good as none.
    private const double LeastLogWeight = -100;

    public int Count => States.Length;

    /// <summary>So many states of equal weight, copied in turn from the starts.</summary>
    public static Replicas Of(PricedAnswer[] starts, int count) =>
        new([.. Enumerable.Range(0, count).Select(index => starts[index % starts.Length])], new double[count]);

    /// <summary>The replicas after a slice that led to these states, and raised 1 / temperature by so much.</summary>
    public Replicas After(PricedAnswer[] states, double coldnessGained, RandomStream random)
    {
        double least = states.Min(state => state.Cost);
        double[] logs = [.. states.Zip(LogWeights, (state, log) => log - (coldnessGained * (state.Cost - least)))];
        double largest = logs.Max();
        logs = Array.ConvertAll(logs, log => Math.Max(log - largest, LeastLogWeight));
        double[] weights = Array.ConvertAll(logs, PortableMath.Exp);
        double sum = weights.Aggregate((total, weight) => total + weight);
        double effectiveCount = sum * sum / weights.Aggregate(0.0, (total, weight) => total + (weight * weight));
        return effectiveCount >= LeastEffectiveShare * Count
            ? new(states, logs)
            : Of([.. Resample(states, weights, sum / Count, random.NextDouble())], Count);
    }

    /// <summary>Lays the weights end to end, and takes the state at each of a row of evenly spaced marks.</summary>
    private static IEnumerable<PricedAnswer> Resample(
        PricedAnswer[] states, double[] weights, double spacing, double offset)
    {
        double toNextMark = offset * spacing;
        foreach (var (state, weight) in states.Zip(weights))
        {
            for (toNextMark -= weight; toNextMark < 0; toNextMark += spacing)
            {
                yield return state;
            }
        }
    }
}
