namespace GraphColoring.Evolutionary;

/// <summary>What one term counts in an answer.</summary>
/// <typeparam name="TNode">The type of the nodes.</typeparam>
public sealed class TermResult<TNode>
    where TNode : notnull
{
    private readonly Lazy<IReadOnlyList<Fault<TNode>>> _faults;

    internal TermResult(Tally tally, Func<IReadOnlyList<Fault<TNode>>> listFaults)
    {
        Name = tally.Term.Name ?? tally.Term.Kind;
        Kind = tally.Term.Kind;
        IsRule = tally.Term.Cost is null;
        Count = tally.Count;
        Cost = tally.Cost.Value;
        _faults = new(listFaults);
    }

    /// <summary>The term's name, or else its <see cref="Kind"/>.</summary>
    public string Name { get; }

    /// <inheritdoc cref="Term.Kind"/>
    public string Kind { get; }

    /// <summary>Whether the term is a rule, which is broken unless its <see cref="Count"/> is 0.</summary>
    public bool IsRule { get; }

    /// <summary>How much the term finds wrong, in its own unit.</summary>
    public double Count { get; }

    /// <summary>The count times the term's price; 0 for a rule.</summary>
    public double Cost { get; }

    /// <summary>The parts of the count, each with its nodes.</summary>
    public IReadOnlyList<Fault<TNode>> Faults => _faults.Value;

    /// <summary>The name, the count and any cost.</summary>
    public override string ToString() =>
        $"{Name}: {CostBreakdown.Show(Count)}" + (IsRule ? "" : $", which costs {CostBreakdown.Show(Cost)}");
}
