namespace GraphColoring.Evolutionary;

/// <summary>What one term counts in one answer.</summary>
/// <param name="term">The term.</param>
/// <param name="listsCosts">Whether to list what it pays for too, besides its violations.</param>
internal sealed class Tally(NumberedTerm term, bool listsCosts)
{
    private readonly double? _rate = term.Cost;
    private List<Violation>? _faults;
    private CompensatedSum _cost;
    private double _count;

    public NumberedTerm Term => term;

    public double Count => _count;

    public CompensatedSum Cost => _cost;

    /// <summary>Its violations; and if it was asked to list costs, those too.</summary>
    public IReadOnlyList<Violation> Violations => (IReadOnlyList<Violation>?)_faults ?? [];

    /// <summary>The cost, or infinity if there is a violation.</summary>
    public double Price => _faults is null ? _cost.Value : double.PositiveInfinity;

    public static Tally Of(NumberedTerm term, Placements answer, bool listsCosts = false)
    {
        var tally = new Tally(term, listsCosts);
        term.Count(answer, tally);
        return tally;
    }

    /// <summary>
    /// Counts an amount against some slots. An infinite one is a violation even if the term is a cost.
    /// </summary>
    public void Add(double amount, params ReadOnlySpan<int> nodes)
    {
        bool isPaid = _rate is not null && !double.IsPositiveInfinity(amount);
        _count += double.IsPositiveInfinity(amount) ? 1 : amount;
        _cost.Add(isPaid ? amount * _rate!.Value : 0);
        if ((listsCosts || !isPaid) && amount != 0)
        {
            (_faults ??= []).Add(new(term, nodes.ToArray(), double.IsPositiveInfinity(amount) ? 1 : amount));
        }
    }
}

/// <summary>One place where an answer breaks a rule.</summary>
internal readonly record struct Violation(NumberedTerm Term, int[] Nodes, double Amount)
{
    /// <summary>Whether it is the same fault as an earlier one, or what is left of that.</summary>
    public bool IsLeftOf(Violation earlier) =>
        Term == earlier.Term && Amount <= earlier.Amount && Array.TrueForAll(Nodes, earlier.Nodes.Contains);
}
