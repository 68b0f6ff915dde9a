namespace GraphColoring.Evolutionary;

/// <summary>
/// Shares the work among the <see cref="CeilingMethod"/>s. On most graphs either stacking or annealing is far the
/// better, so most goes to the one that has come lower by itself.
/// </summary>
internal sealed class MethodShares
{
    // In the order of the methods. Restacking keeps what is good at the top, and so gains more than stacking anew.
    private static readonly double[] WhereStackingLeads = [4, 2, 16, 1];
    private static readonly double[] WhereAnnealingLeads = [1, 12, 4, 1];

    private static readonly CeilingMethod[] Methods = Enum.GetValues<CeilingMethod>();

    // For each method, the work that it has done over its share, and the least cost that it has reached by itself.
    private (double VirtualTime, double Reached)[] _records = [.. Methods.Select(_ => (0.0, double.PositiveInfinity))];

    public static MethodShares Read(BinaryReader reader) =>
        new() { _records = Array.ConvertAll(Methods, _ => (reader.ReadDouble(), reader.ReadDouble())) };

    public void Write(BinaryWriter writer)
    {
        foreach (var (virtualTime, reached) in _records)
        {
            writer.Write(virtualTime);
            writer.Write(reached);
        }
    }

    /// <summary>The method that is furthest behind its share, if the rounds under way take so much more work.</summary>
    public CeilingMethod Next(IEnumerable<CeilingMethod?> running, long work) => Methods.MinBy(method =>
        _records[(int)method].VirtualTime + (running.Contains(method) ? work / ShareOf(method) : 0));

    /// <summary>Notes a slice of a round.</summary>
    public void Charge(CeilingRound round, long work)
    {
        ref var record = ref _records[(int)round.Method];
        record = (record.VirtualTime + (work / ShareOf(round.Method)), Math.Min(record.Reached, round.Reached));
    }

    private double ShareOf(CeilingMethod method) =>
        (_records[(int)CeilingMethod.Anneal].Reached < _records[(int)CeilingMethod.Stack].Reached
            ? WhereAnnealingLeads
            : WhereStackingLeads)[(int)method];
}
