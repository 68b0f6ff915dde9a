namespace GraphColoring.Evolutionary;

/// <summary>
/// A checked problem in numbered nodes. An answer to it is each node's colour, in the user's numbers, or
/// <see cref="Placements.Dropped"/>.
/// </summary>
/// <param name="Terms">Its rules and costs, which alone say what an answer is worth.</param>
/// <param name="Model">The same as shapes, which is all that searches and bounds see.</param>
/// <param name="Method">The method that it came through.</param>
internal sealed record NumberedProblem(IReadOnlyList<Term> Terms, ShapeModel Model, Method Method)
{
    /// <summary>Those of its terms that no property of <see cref="ColoringProblem{TNode}"/> is short for.</summary>
    public IReadOnlyList<Term> FurtherTerms { get; init; } = [];

    /// <summary>Its term of that type, if it has one.</summary>
    public T? Find<T>()
        where T : Term => Terms.OfType<T>().FirstOrDefault();
}
