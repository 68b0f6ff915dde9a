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
    public double Amount(int column, string what) => row.Number(Place(column)) is >= 0 and < double.PositiveInfinity
        ? row.Number(Place(column))
        : throw Error($"The {what} must be a finite number from 0, but is {Shown(this[column])}.");

    /// <summary>A cell as a finite number of either sign. A refusal calls it <paramref name="what"/>.</summary>
    public double Number(int column, string what) => double.IsFinite(row.Number(Place(column)))
        ? row.Number(Place(column))
        : throw Error($"The {what} must be a finite number, but is {Shown(this[column])}.");

    public int Color(int column) => Color(this[column]);

    /// <summary>The colours from a column on. A cell may list several.</summary>
    public IEnumerable<int> Colors(int firstColumn) => Enumerable.Range(0, Count).Skip(firstColumn)
        .SelectMany(column => this[column].Split([' ', '\t', ',', ';', '|'], StringSplitOptions.RemoveEmptyEntries))
        .Select(Color);

    public BadInputException Error(string cause) => new($"{file}, line {Line}: {cause}");

    private static string Shown(string cell) => cell == "" ? "missing" : $"'{cell}'";

    private int Place(int column) => columns?[column] ?? column;

    // Data frames write 3 as 3.0, but the point of 3.000 may mark thousands.
    private int Color(string text) =>
        Values.Number(text) is >= 0 and <= int.MaxValue and var color && double.IsInteger(color)
        && !text.EndsWith(".000", StringComparison.Ordinal)
            ? (int)color
            : throw Error($"A colour must be a whole number from 0, but is {Shown(text)}.");
}
