namespace GraphColoring.Evolutionary.Tool;

/// <summary>A row of a table that goes with the graph. Each of its refusals names the file and the line.</summary>
/// <param name="file">The file's name, for people.</param>
/// <param name="row">The row as it was read.</param>
/// <param name="columns">Where the wanted columns stand in it.</param>
/// <param name="names">Finds the nodes that it names.</param>
/// <param name="colors">Finds the colours that it names.</param>
internal sealed class SideRow(string file, TableRow row, int[] columns, NameMatcher names, ColorNames colors)
{
    public long Line => row.LineNumber;

    /// <summary>A cell, by its column's place among the wanted ones; empty if the row or the table lacks it.</summary>
    public string this[int column] => row[columns[column]];

    public static bool MeansNever(string cell) =>
        cell.ToLowerInvariant() is "inf" or "+inf" or "infinity" or "+infinity" or "∞" or "+∞";

    /// <summary>A cell as a problem's node, spelt as its graph has it.</summary>
    public string Node(int column, Problem problem) =>
        names.Resolve(this[column], problem) is var node && problem.Graph.IndexOf(node) >= 0
            ? node
            : throw Error(this[column] == ""
                ? $"The row names no {problem.Item}."
                : $"{problem.Name} has no {problem.Item} '{this[column]}'.");

    /// <summary>A cell as a finite number that is not negative. A refusal calls it <paramref name="what"/>.</summary>
    public double Amount(int column, string what) => Number(column, least: 0, what, "a finite number from 0");

    /// <summary>A cell as a cost, where infinity means "never". A refusal calls it <paramref name="what"/>.</summary>
    public double Cost(int column, string what, bool mayBeReward) =>
        MeansNever(this[column]) ? double.PositiveInfinity
        : mayBeReward ? Number(column, double.MinValue, what, "a finite number or 'inf'")
        : Number(column, least: 0, what, "a finite number from 0 or 'inf'");

    public int Color(int column) => Color(this[column]);

    /// <summary>The colours from a column on. A cell may list several.</summary>
    public IEnumerable<int> Colors(int firstColumn) => columns.Skip(firstColumn)
        .TakeWhile(place => place < row.CellCount).SelectMany(place => colors.Items(row[place])).Select(Color);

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

    private double Number(int column, double least, string what, string expected) =>
        row.Number(columns[column]) is var number && double.IsFinite(number) && number >= least
            ? number
            : throw Error($"The {what} must be {expected}, but is {Shown(this[column])}.");

    private int Color(string text) => colors.Read(text) ?? throw Error(colors.HasNames && text != ""
        ? colors.Unknown(text)
        : $"A colour must be a whole number from 0, but is {Shown(text)}.");
}
