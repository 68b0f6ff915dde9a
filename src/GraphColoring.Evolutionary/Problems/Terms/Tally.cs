namespace GraphColoring.Evolutionary;

/// <summary>What one term counts in one answer.</summary>
internal sealed class Tally(Term term)
{
    private readonly List<Violation> _violations = [];
    private CompensatedSum _cost;

    public Term Term => term;

    public CompensatedSum Cost => _cost;

    public IReadOnlyList<Violation> Violations => _violations;

    /// <summary>The cost, or infinity if there is a violation.</summary>
    public double Price => _violations is [] ? _cost.Value : double.PositiveInfinity;

    public static Tally Of(Term term, Placements answer)
    {
        var tally = new Tally(term);
        term.Count(answer, tally);
        return tally;
    }

    /// <summary>
    /// Counts an amount against some nodes. An infinite one is a violation even if the term is a cost.
    /// </summary>
    public void Add(double amount, params ReadOnlySpan<int> nodes)
    {
        if (term.Cost is { } cost && !double.IsPositiveInfinity(amount))
        {
            _cost.Add(amount * cost);
        }
        else if (amount != 0)
        {
            _violations.Add(new(term, nodes.ToArray()));
        }
    }
}

/// <summary>One place where an answer breaks a rule.</summary>
internal readonly record struct Violation(Term Term, int[] Nodes);
