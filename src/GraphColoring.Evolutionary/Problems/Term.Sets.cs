namespace GraphColoring.Evolutionary;

// The terms about sets of nodes, such as each student's exams, and about classes and rooms.
public sealed partial record Term
{
    /// <summary>
    /// Counts, for each set and each colour, block or room, the set's placements there beyond a number.
    /// </summary>
    public static Term AtMost<TNode>(int max, IEnumerable<IEnumerable<TNode>> sets, By by = By.Color)
        where TNode : notnull => Count(sets, max: max, by: by);

    /// <summary>
    /// Counts, for each set and each colour, block or room, how far the number of its placements there is outside a
    /// range.
    /// </summary>
    /// <param name="sets">The sets.</param>
    /// <param name="min">The fewest placements.</param>
    /// <param name="max">The most.</param>
    /// <param name="by">Whether to count in colours, in blocks or in rooms.</param>
    /// <param name="weighted">Whether to sum the nodes' weights, in place of counting placements.</param>
    /// <param name="skipEmpty">Whether to pass over the places where a set has no placement.</param>
    public static Term Count<TNode>(
        IEnumerable<IEnumerable<TNode>> sets,
        double min = 0,
        double? max = null,
        By by = By.Color,
        bool weighted = false,
        bool skipEmpty = false)
        where TNode : notnull =>
        OfSets("count", sets, min, max) with { By = by, IsWeighted = weighted, SkipsEmpty = skipEmpty };

    /// <summary>
    /// Makes a <see cref="Count"/> or an <see cref="AtMost"/> count in each of some windows, and not in each single
    /// colour, block or room. A window is a list of those, such as all Sundays or any three periods running.
    /// </summary>
    /// <exception cref="InvalidOperationException">The term is of another kind.</exception>
    public Term Within(params IEnumerable<IEnumerable<string>> windows) => WithWindows(windows.Select(Label.AllOf));

    /// <inheritdoc cref="Within(IEnumerable{IEnumerable{string}})"/>
    public Term Within(params IEnumerable<IEnumerable<int>> windows) => WithWindows(windows.Select(Label.AllOf));

    /// <summary>
    /// Counts, for each set, how far its number of different colours, blocks or rooms is outside a range.
    /// </summary>
    public static Term Distinct<TNode>(
        IEnumerable<IEnumerable<TNode>> sets, int min = 0, int? max = null, By by = By.Color)
        where TNode : notnull => OfSets("distinct", sets, min, max) with { By = by };

    /// <summary>
    /// Counts, for each run of a set's colours that follow each other in a block, its length beyond a number.
    /// </summary>
    public static Term InARow<TNode>(int max, IEnumerable<IEnumerable<TNode>> sets)
        where TNode : notnull => OfSets("in-a-row", sets, max: max);

    /// <summary>Counts each set's colours that have none of its others beside them in their block.</summary>
    public static Term Isolated<TNode>(IEnumerable<IEnumerable<TNode>> sets)
        where TNode : notnull => OfSets("isolated", sets);

    /// <summary>Counts the free colours between each set's first and last in a block.</summary>
    public static Term Gaps<TNode>(IEnumerable<IEnumerable<TNode>> sets)
        where TNode : notnull => OfSets("gaps", sets);

    /// <summary>Counts, for each set and block, the amount for which of the block's colours the set has.</summary>
    /// <param name="sets">The sets.</param>
    /// <param name="amounts">For instance, 5 for <c>"1001"</c>: the first and the last of a block of four.</param>
    public static Term Pattern<TNode>(IEnumerable<IEnumerable<TNode>> sets, IReadOnlyDictionary<string, double> amounts)
        where TNode : notnull => OfSets("pattern", sets) with { Cost = 1, Patterns = amounts.ToDictionary() };

    /// <summary>Counts your function of the placements of each set. The search needs nothing else from it.</summary>
    /// <param name="sets">
    /// The sets. A move asks again about each set that it touches, so small sets are the fastest.
    /// </param>
    /// <param name="count">
    /// Takes one set's placements by rising colour, and returns how much is wrong with them. It is called often, from
    /// several threads, and must always give the same for the same placements. The list is valid only during the call.
    /// </param>
    /// <param name="least">
    /// A promise that the function never returns less, which lets a run prove that a cost is least. By default it may
    /// return anything.
    /// </param>
    public static Term Own<TNode>(
        IEnumerable<IEnumerable<TNode>> sets, Func<IReadOnlyList<Placement<TNode>>, double> count, double? least = null)
        where TNode : notnull
    {
        ArgumentNullException.ThrowIfNull(count);
        var term = OfSets("own", sets, min: least);
        return term with
        {
            Function = OwnTerm.Adapt([.. term.Rows.Select(row => row.Nodes.Cast<TNode>().ToArray())], count),
        };
    }

    /// <summary>
    /// Counts the weight beyond the capacities of rooms and colours. It is a rule of every problem, unless you give it
    /// a cost.
    /// </summary>
    public static Term Seats() => new("seats");

    /// <summary>Counts, for each colour in use, how far the sum of its nodes' weights is outside a range.</summary>
    public static Term Load(double min = 0, double? max = null) =>
        new("load") { Rows = [new() { Min = min, Max = max }] };

    /// <summary>
    /// Counts, over all colours of the palette, the squared difference between its load and their mean.
    /// </summary>
    public static Term UnevenLoad() => new("uneven-load") { Cost = 1 };

    /// <summary>Counts by how much the largest class in use exceeds the smallest, beyond one.</summary>
    public static Term Equitable() => new("equitable");

    /// <summary>Counts the placements that share their room with another in that colour.</summary>
    public static Term Alone() => new("alone");

    /// <summary>Counts these nodes' placements that share their room with another in that colour.</summary>
    public static Term Alone<TNode>(IEnumerable<TNode> nodes)
        where TNode : notnull => Alone() with { Rows = [SetOf(nodes)] };

    /// <summary>
    /// Counts, for each room and colour, the different tags beyond the first, such as lengths of exams.
    /// </summary>
    public static Term Mixed<TNode>(IEnumerable<KeyValuePair<TNode, string>> tags)
        where TNode : notnull => new("mixed") { Rows = RowsOf(tags, tag => new(tag.Key) { Values = [tag.Value] }) };

    private Term WithWindows(IEnumerable<Label[]> windows) => Kind == "count"
        ? this with { Windows = [.. windows] }
        : throw new InvalidOperationException($"Only a count has windows, and this term's kind is '{Kind}'.");

    private static Term OfSets<TNode>(
        string kind, IEnumerable<IEnumerable<TNode>> sets, double? min = null, double? max = null)
        where TNode : notnull => new(kind) { Rows = RowsOf(sets, set => SetOf(set) with { Min = min, Max = max }) };
}
