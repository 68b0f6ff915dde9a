namespace GraphColoring.Evolutionary;

/// <summary>A roulette wheel over a population that is sorted from the worst to the best.</summary>
internal sealed class Selection
{
    private readonly double[] _runningTotals;

    private Selection(IEnumerable<double> weights)
    {
        _runningTotals = [.. weights];
        for (int index = 1; index < _runningTotals.Length; index++)
        {
            _runningTotals[index] += _runningTotals[index - 1];
        }
    }

    /// <summary>The paper's equation (7): rank k, counted from the worst, has weight 2k.</summary>
    public static Selection ByRank(int size) => new(Enumerable.Range(1, size).Select(rank => 2.0 * rank));

    /// <summary>The paper's equation (8): weight e to the fitness. Less the best fitness, it cannot overflow.</summary>
    public static Selection Exponential(IReadOnlyList<double> fitness)
    {
        double best = fitness.Max();
        return new Selection(fitness.Select(value => PortableMath.Exp(value - best)));
    }

    public int Draw(ref RandomStream random)
    {
        int index = Array.BinarySearch(_runningTotals, random.NextDouble() * _runningTotals[^1]);
        return index < 0 ? ~index : index;
    }
}
