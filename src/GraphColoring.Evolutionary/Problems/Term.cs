namespace GraphColoring.Evolutionary;

/// <summary>
/// A rule or a cost. Every term counts something that is wrong with an answer. Without a <see cref="Cost"/> it is a
/// rule, and its count must be 0. With one, the answer pays that much for each unit.
/// </summary>
/// <remarks>
/// Make one with the static methods, and price or name it like this:
/// <c>Term.Same("French", "French resit") with { Cost = 50, Name = "Resit" }</c>. Its nodes must be of the graph's
/// type.
/// A pair of nodes stands for every pair of their placements, and a dropped node has none.
/// </remarks>
public sealed partial record Term
{
    internal Term(string kind) => Kind = kind;

    /// <summary>What it counts, as the problem file calls it: for instance <c>before</c> or <c>in-a-row</c>.</summary>
    public string Kind { get; }

    /// <summary>What results and violations call it. By default that is its <see cref="Kind"/>.</summary>
    public string? Name { get; init; }

    /// <summary>
    /// The price of each unit that it counts, or null if it is a rule. That is the default, except for the terms that
    /// are made from amounts, whose default is 1.
    /// </summary>
    public double? Cost { get; init; }

    internal By By { get; init; }

    internal IReadOnlyList<TermRow> Rows { get; init; } = [];

    /// <summary>The lists of values that <c>count</c> counts in; null for one list of each value.</summary>
    internal IReadOnlyList<Label[]>? Windows { get; init; }

    internal bool IsWeighted { get; init; }

    internal bool SkipsEmpty { get; init; }

    /// <summary>Those of <c>spread</c>.</summary>
    internal double[] Amounts { get; init; } = [];

    /// <summary>Those of <c>pattern</c>.</summary>
    internal IReadOnlyDictionary<string, double>? Patterns { get; init; }

    /// <summary>
    /// The user's function: of two colours for <c>pair</c>, and an <see cref="OwnCount"/> for <c>own</c>.
    /// </summary>
    internal Delegate? Function { get; init; }

    /// <summary>
    /// Whether it prices leaving an earlier plan, whose colours' numbers the palette may no longer have.
    /// </summary>
    internal bool MayNameLostColors => this is { Kind: "allowed" or "moves", By: By.Color, Cost: not null };

    /// <summary>A term that is numbered already, and that the table of kinds does not know.</summary>
    internal NumberedTerm? Numbered { get; init; }

    /// <summary>The name or the kind, and any price.</summary>
    public override string ToString() => (Name ?? Kind) + (Cost is { } cost ? $" at {CostBreakdown.Show(cost)}" : "");

    internal static Term Of(NumberedTerm term) => new(term.Kind) { Numbered = term, Cost = term.Cost };

    private static TermRow[] RowsOf<T>(IEnumerable<T> items, Func<T, TermRow> toRow) =>
        [.. (items ?? throw new ArgumentNullException(nameof(items))).Select(toRow)];
}

/// <summary>
/// One row of a term, such as a pair or a set. <see cref="TermKinds"/> says what each kind puts in it.
/// </summary>
/// <param name="Nodes">The user's nodes.</param>
internal sealed record TermRow(params object[] Nodes)
{
    public Label[] Values { get; init; } = [];

    /// <summary>What multiplies the row's count; in a table, the row's amount.</summary>
    public double Weight { get; init; } = 1;

    public double? Min { get; init; }

    public double? Max { get; init; }
}
