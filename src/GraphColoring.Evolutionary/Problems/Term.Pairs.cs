namespace GraphColoring.Evolutionary;

// The terms about pairs of nodes, and about the graph's edges.
public sealed partial record Term
{
    /// <summary>Counts 1 if two nodes differ in their colour, block or room.</summary>
    public static Term Same<TNode>(TNode first, TNode second, By by = By.Color)
        where TNode : notnull => Same([(first, second)], by);

    /// <summary>Counts the pairs that differ in their colour, block or room.</summary>
    public static Term Same<TNode>(IEnumerable<(TNode First, TNode Second)> pairs, By by = By.Color)
        where TNode : notnull => OfPairs("same", pairs) with { By = by };

    /// <summary>
    /// Counts 1 if two nodes share their colour, block or room. A node that is given twice stands for its own
    /// placements.
    /// </summary>
    public static Term Different<TNode>(TNode first, TNode second, By by = By.Color)
        where TNode : notnull => Different([(first, second)], by);

    /// <summary>Counts the pairs that share their colour, block or room.</summary>
    public static Term Different<TNode>(IEnumerable<(TNode First, TNode Second)> pairs, By by = By.Color)
        where TNode : notnull => OfPairs("different", pairs) with { By = by };

    /// <summary>
    /// Counts 1 unless the second node's colour less the first's is in a range. By default that is 1 or more, or with
    /// widths, the first node's width or more.
    /// </summary>
    public static Term Before<TNode>(TNode first, TNode second, int? min = null, int? max = null)
        where TNode : notnull => Before([(first, second)], min, max);

    /// <summary>
    /// Counts the pairs whose second colour less the first is outside a range. By default that is 1 or more, or with
    /// widths, the first node's width or more.
    /// </summary>
    public static Term Before<TNode>(IEnumerable<(TNode First, TNode Second)> pairs, int? min = null, int? max = null)
        where TNode : notnull => OfPairs("before", pairs, min, max);

    /// <summary>
    /// Counts 1 if the distance between two nodes' colours is outside a range. A node that is given twice stands for
    /// its own placements.
    /// </summary>
    public static Term Distance<TNode>(TNode first, TNode second, int min = 0, int? max = null)
        where TNode : notnull => Distance([(first, second)], min, max);

    /// <summary>Counts the pairs whose colours' distance is outside a range.</summary>
    public static Term Distance<TNode>(IEnumerable<(TNode First, TNode Second)> pairs, int min = 0, int? max = null)
        where TNode : notnull => OfPairs("distance", pairs, min, max);

    /// <summary>Counts your function of the colours of each pair.</summary>
    /// <param name="pairs">The pairs.</param>
    /// <param name="count">
    /// Takes the first node's colour and the second's, and returns 0 or more. It is called often, from several threads,
    /// and must always give the same for the same colours. A node that is given twice stands for its own
    /// placements, with the lower colour first.
    /// </param>
    public static Term Pair<TNode>(IEnumerable<(TNode First, TNode Second)> pairs, Func<int, int, double> count)
        where TNode : notnull =>
        OfPairs("pair", pairs) with { Function = count ?? throw new ArgumentNullException(nameof(count)) };

    /// <summary>
    /// Counts the weights of the edges whose ends share a colour. It is a rule of every problem, unless you give it a
    /// cost.
    /// </summary>
    public static Term Clashes() => new("clashes");

    /// <summary>Counts the edges whose colours are nearer than the edge's weight.</summary>
    public static Term Separations() => new("separations");

    /// <summary>Counts each edge's weight times the first amount if its colours are 1 apart, and so on.</summary>
    public static Term Spread(params IEnumerable<double> amounts) => new("spread") { Cost = 1, Amounts = [.. amounts] };

    /// <summary>Counts each edge's weight times the amount for its two colours, in either order.</summary>
    public static Term PairCosts(IEnumerable<(string First, string Second, double Amount)> rows) =>
        OfPairCosts(rows.Select(row => (new Label(row.First), new Label(row.Second), row.Amount)));

    /// <summary>Counts each edge's weight times the amount for its two colours' numbers, in either order.</summary>
    public static Term PairCosts(IEnumerable<(int First, int Second, double Amount)> rows) =>
        OfPairCosts(rows.Select(row => (new Label(row.First), new Label(row.Second), row.Amount)));

    private static Term OfPairCosts(IEnumerable<(Label First, Label Second, double Amount)> rows) => new("pair-costs")
    {
        Cost = 1,
        Rows = RowsOf(rows, row => new() { Values = [row.First, row.Second], Weight = row.Amount }),
    };

    private static Term OfPairs<TNode>(string kind, IEnumerable<(TNode, TNode)> pairs, int? min = null, int? max = null)
        where TNode : notnull =>
        new(kind) { Rows = RowsOf(pairs, pair => new(pair.Item1, pair.Item2) { Min = min, Max = max }) };
}
