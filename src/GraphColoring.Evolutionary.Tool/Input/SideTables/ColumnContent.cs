namespace GraphColoring.Evolutionary.Tool;

/// <summary>One of a side table's columns, as evidence of what it is for.</summary>
internal sealed class ColumnContent
{
    // Enough to tell what a column holds. Every row is checked when it is read.
    private const int MostRows = 2000;

    // Two rows may count up by chance.
    private const int LeastRowNumbers = 3;

    private readonly IReadOnlyList<TableRow> _rows;
    private readonly TableRow[] _filled;
    private readonly KnownNames _known;

    public ColumnContent(TableDocument table, int place, KnownNames known)
    {
        Place = place;
        Heading = table.Header.ElementAtOrDefault(place)?.Trim() ?? "";
        _rows = table.Rows;
        _filled = [.. table.Rows.Where(row => row[place] != "").Take(MostRows)];
        _known = known;
    }

    /// <summary>Where it stands, from 0.</summary>
    public int Place { get; }

    public string Heading { get; }

    public bool IsEmpty => _filled is [];

    public bool HasOnlyNumbers => _filled.All(row => !double.IsNaN(row.Number(Place)));

    /// <summary>Whether it numbers the rows, from 0 or from 1.</summary>
    public bool CountsUp => _filled.Length >= LeastRowNumbers
        && (CellValues.CountsUp(Cells, from: 0) || CellValues.CountsUp(Cells, from: 1));

    private IEnumerable<string> Cells => _filled.Select(row => row[Place]);

    /// <summary>Whether at least half its cells are of a kind. The others are then taken for faults.</summary>
    public bool Fits(CellKind kind) => !IsEmpty && 2 * Count(kind) >= _filled.Length;

    public int Count(CellKind kind) => _filled.Count(row => kind switch
    {
        CellKind.Node => _known.IsNode(row[Place]),
        CellKind.Color => _known.Colors.Find(row[Place]) is not null,
        CellKind.Colors => _known.Colors.Items(row[Place]).All(item => _known.Colors.Find(item) is not null),
        CellKind.Amount => !double.IsNaN(row.Number(Place)) || SideRow.MeansNever(row[Place]),
        _ => true,
    });

    /// <summary>Whether it makes no difference which of two columns is read.</summary>
    public bool HasSameCells(ColumnContent other) => _rows.All(row => row[Place] == row[other.Place]);

    public override string ToString() => Heading == "" ? $"column {Place + 1}" : ReadContext.Quote(Heading);
}
