namespace GraphColoring.Evolutionary;

// The terms about single nodes.
public sealed partial record Term
{
    /// <summary>Counts a node's placements that are outside a list of colours, blocks or rooms.</summary>
    public static Term Allowed<TNode>(TNode node, IEnumerable<string> names, By by = By.Color)
        where TNode : notnull => OfAllowed(node, Label.AllOf(names), by);

    /// <summary>Counts a node's placements that are outside a list of colours.</summary>
    public static Term Allowed<TNode>(TNode node, IEnumerable<int> colors)
        where TNode : notnull => OfAllowed(node, Label.AllOf(colors), By.Color);

    /// <summary>Counts a node's placements that have one of these colours, blocks or rooms.</summary>
    public static Term Forbidden<TNode>(TNode node, IEnumerable<string> names, By by = By.Color)
        where TNode : notnull => OfForbidden(node, Label.AllOf(names), by);

    /// <summary>Counts a node's placements that have one of these colours.</summary>
    public static Term Forbidden<TNode>(TNode node, IEnumerable<int> colors)
        where TNode : notnull => OfForbidden(node, Label.AllOf(colors), By.Color);

    /// <summary>
    /// Counts the amount of each row whose node has that colour, block or room. A negative amount is a reward.
    /// </summary>
    public static Term Preferences<TNode>(IEnumerable<(TNode Node, string Name, double Amount)> rows, By by = By.Color)
        where TNode : notnull => OfPreferences(rows.Select(row => (row.Node, new Label(row.Name), row.Amount)), by);

    /// <summary>Counts the amount of each row whose node has that colour. A negative amount is a reward.</summary>
    public static Term Preferences<TNode>(IEnumerable<(TNode Node, int Color, double Amount)> rows)
        where TNode : notnull =>
        OfPreferences(rows.Select(row => (row.Node, new Label(row.Color), row.Amount)), By.Color);

    /// <summary>Counts the placements, of any node, that have a colour, a block or a room.</summary>
    public static Term Avoid(Label value, By by = By.Color) =>
        new("preferences") { By = by, Rows = [new() { Values = [value] }] };

    /// <summary>Lets any node go without a colour, and counts the weights of those that do.</summary>
    public static Term Drops() => new("drops") { Cost = 1 };

    /// <summary>Lets these nodes go without a colour, and counts the weights of those that do.</summary>
    public static Term Drops<TNode>(IEnumerable<TNode> nodes)
        where TNode : notnull => Drops() with { Rows = [SetOf(nodes)] };

    /// <summary>
    /// Counts the colours of an earlier answer that their nodes no longer have. Its rooms do not count.
    /// </summary>
    public static Term Moves<TNode>(IEnumerable<Placement<TNode>> from)
        where TNode : notnull => new("moves")
        {
            Rows = RowsOf(
                from.GroupBy(placement => placement.Node),
                node => new(node.Key) { Values = [.. node.Select(placement => new Label(placement.Color))] }),
        };

    private static Term OfAllowed<TNode>(TNode node, Label[] values, By by)
        where TNode : notnull => new("allowed") { By = by, Rows = [new(node) { Values = values }] };

    private static Term OfPreferences<TNode>(IEnumerable<(TNode Node, Label Value, double Amount)> rows, By by)
        where TNode : notnull => new("preferences")
        {
            Cost = 1,
            By = by,
            Rows = RowsOf(rows, row => new(row.Node) { Values = [row.Value], Weight = row.Amount }),
        };

    private static Term OfForbidden<TNode>(TNode node, Label[] values, By by)
        where TNode : notnull =>
        OfPreferences(values.Distinct().Select(value => (node, value, 1.0)), by) with { Cost = null };

    private static TermRow SetOf<TNode>(IEnumerable<TNode> nodes)
        where TNode : notnull => new([.. nodes.Cast<object>()]);
}
