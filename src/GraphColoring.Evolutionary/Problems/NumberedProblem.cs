namespace GraphColoring.Evolutionary;

/// <summary>
/// A checked problem in numbers. An answer to it is each slot's colour as the model has it, or
/// <see cref="Placements.Dropped"/>, and then each slot's room if there are rooms.
/// </summary>
/// <param name="Terms">Its rules and costs, which alone say what an answer is worth.</param>
/// <param name="Model">The same as shapes, which is all that searches and bounds see.</param>
/// <param name="Method">The method that it came through.</param>
internal sealed record NumberedProblem(IReadOnlyList<NumberedTerm> Terms, ShapeModel Model, Method Method)
{
    /// <summary>The terms that results list: the user's own in their order, and then those of the properties.</summary>
    public IReadOnlyList<NumberedTerm> ListedTerms { get; init; } = [];

    /// <summary>Whether each slot's node has a fixed colour.</summary>
    public bool[] IsFixed { get; init; } = [];

    public Seek Seek { get; init; }

    /// <summary>Whether it has anything that release 1.1 could not state, apart from its warm start.</summary>
    public bool IsExtended { get; init; }

    /// <summary>The problem as the user stated it, in numbers.</summary>
    public Lazy<Restatement>? InNumbers { get; init; }

    /// <summary>Whether <see cref="InNumbers"/> is its stored form, as release 1.1 could not state all of it.</summary>
    public bool IsStoredAsStated { get; init; }

    /// <summary>What its stored forms are made from; null if release 1.1 could state all of it.</summary>
    public Lazy<Restatement>? Restated => IsStoredAsStated ? InNumbers : null;

    /// <summary>The cap as a rule, where it is not one of the terms.</summary>
    public NumberedTerm? CapTerm() => Model is not { HasCosts: false, MaxColors: { } most } ? null
        : Model.MeasuresSpan ? new SpanTerm(most)
        : DistinctTerm.Cap(most, Model.Ground.Slots);

    /// <summary>Whether a cap on the colours or the span is among its terms, and so more than a limit.</summary>
    public bool HasCapsAsRules { get; init; }

    /// <summary>Whether a term calls a user's function, which may have changed since a checkpoint.</summary>
    public bool CallsUsersFunctions { get; init; }
}
