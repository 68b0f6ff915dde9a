namespace GraphColoring.Evolutionary.Tool;

/// <summary>A row of a table that goes with the graph. Each of its refusals names the file and the line.</summary>
/// <param name="file">The file's name, for people.</param>
/// <param name="row">The row as it was read.</param>
/// <param name="columns">Where the wanted columns stand in it, if a header has them in another order.</param>
internal sealed class SideRow(string file, TableRow row, int[]? columns = null)
{
    public long Line => row.LineNumber;

    /// <summary>The number of cells, up to the last that is not empty.</summary>
    public int Count => columns?.Length ?? row.CellCount;

    /// <summary>A cell; empty if the row is shorter.</summary>
    public string this[int column] => row[Place(column)];

    /// <summary>A cell as a problem's node, spelt as its graph has it.</summary>
    public string Node(int column, Problem problem) =>
        problem.Resolve(this[column]) is var node && problem.Graph.IndexOf(node) >= 0
            ? node
            : throw Error($"{problem.Name} has no {problem.Item} '{this[column]}'.");

    /// <summary>A cell as a finite number that is not negative. A refusal calls it <paramref name="what"/>.</summary>
    public double Amount(int column, string what) => Number(column, least: 0, what, "a finite number from 0");

    /// <summary>A cell as a cost, where infinity means "never". A refusal calls it <paramref name="what"/>.</summary>
    public double Cost(int column, string what, bool mayBeReward) =>
        this[column].ToLowerInvariant() is "inf" or "+inf" or "infinity" or "+infinity" or "∞" or "+∞"
            ? double.PositiveInfinity
            : mayBeReward ? Number(column, double.MinValue, what, "a finite number or 'inf'")
            : Number(column, least: 0, what, "a finite number from 0 or 'inf'");

    public int Color(int column) => Color(this[column]);

    /// <summary>The colours from a column on. A cell may list several.</summary>
    public IEnumerable<int> Colors(int firstColumn) => Enumerable.Range(0, Count).Skip(firstColumn)
        .SelectMany(column => this[column].Split([' ', '\t', ',', ';', '|'], StringSplitOptions.RemoveEmptyEntries))
        .Select(Color);

    /// <summary>Adds this row's value to a table. A later row may repeat it, but may not give another.</summary>
    /// <param name="table">The values so far.</param>
    /// <param name="key">What the value belongs to.</param>
    /// <param name="value">The value.</param>
    /// <param name="conflict">How the refusal begins, such as "'art' has two weights".</param>
    public void AddTo<TKey>(Dictionary<TKey, double> table, TKey key, double value, string conflict)
        where TKey : notnull
    {
        if (!table.TryAdd(key, value) && table[key] != value)
        {
            throw Error($"{conflict}, {table[key]} and {value}.");
        }
    }

    public BadInputException Error(string cause) => new($"{file}, line {Line}: {cause}");

    private static string Shown(string cell) => cell == "" ? "missing" : $"'{cell}'";

    private int Place(int column) => columns?[column] ?? column;

    private double Number(int column, double least, string what, string expected) =>
        row.Number(Place(column)) is var number && double.IsFinite(number) && number >= least
            ? number
            : throw Error($"The {what} must be {expected}, but is {Shown(this[column])}.");

    // Data frames write 3 as 3.0, but the point of 3.000 may mark thousands.
    private int Color(string text) =>
        Values.Number(text) is >= 0 and <= int.MaxValue and var color && double.IsInteger(color)
        && !text.EndsWith(".000", StringComparison.Ordinal)
            ? (int)color
            : throw Error($"A colour must be a whole number from 0, but is {Shown(text)}.");
}
