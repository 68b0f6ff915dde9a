using static GraphColoring.Evolutionary.Thresholds;

namespace GraphColoring.Evolutionary;

/// <summary>The columns of a table's sample.</summary>
internal sealed class Columns
{
    /// <summary>Pairs of columns are compared, so the widest exports are judged by their first ones.</summary>
    public const int MostColumns = 32;

    // A pivot table leaves out a name at least in every few rows. Fewer blanks are missing values.
    private const double BlanksOfPivot = 0.2;

    private readonly TableSample _sample;
    private readonly Dictionary<ColumnRange, Column> _known = [];

    public Columns(TableSample sample)
    {
        _sample = sample;
        Rows = WithoutCounts(sample);
        FillsDown = LeavesRepeatsBlank();
        Rows = FillsDown ? Filled() : Rows;
        Width = Rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
    }

    /// <summary>The rows of data, with the blanks of a pivot table filled in.</summary>
    public List<SampleRow> Rows { get; }

    /// <summary>Whether blank cells at the start of a row repeat the row above, as in a pivot table.</summary>
    public bool FillsDown { get; }

    public int Width { get; }

    /// <inheritdoc cref="TableSample.FirstColumn"/>
    public int First => _sample.FirstColumn;

    /// <summary>Each single column, from the first that counts.</summary>
    public Column[] All =>
        field ??= [.. Enumerable.Range(First, Math.Clamp(Width - First, 0, MostColumns)).Select(index => this[index])];

    public bool IsRagged => Rows.Exists(row => row.Cells.Length > First + 1 && row.Cells.Length != Width);

    public Column this[int index] => Of(ColumnRange.Only(index));

    public Column Of(ColumnRange range)
    {
        string heading = _sample.Headings.ElementAtOrDefault(range.Start) ?? "";
        range = range with { List = null };
        return _known.GetValueOrDefault(range) ?? (_known[range] = range.Start == range.End && range.Start >= 0
            ? new(range with { List = ListMark.Find(_sample, range.Start) }, heading, Rows)
            : new(range, Headings.Stem(heading), Rows));
    }

    /// <summary>Leaves out numbers at the top that may be counts, as they would hide the shape of the rest.</summary>
    private static List<SampleRow> WithoutCounts(TableSample sample) =>
        CountsLine.Find(sample) is { } counts && sample.Data[counts.RowCount..] is [_, _, ..] rest
        && rest[0].Cells.Length > 1 && rest[0].Cells.Length != counts.Row.Cells.Length
        && rest.TrueForAll(row => row.Cells.Length == rest[0].Cells.Length)
            ? rest
            : sample.Data;

    private bool LeavesRepeatsBlank()
    {
        string[] names = [.. Rows.Select(row => row[First]).Where(cell => cell != "")];
        return Rows.Count - names.Length >= Math.Max(2, BlanksOfPivot * Rows.Count) && Rows[0][First] != ""
            && names.Distinct().Count() >= NearlyAll * names.Length;
    }

    private List<SampleRow> Filled()
    {
        List<SampleRow> filled = [Rows[0]];
        foreach (var row in Rows.Skip(1))
        {
            int blanks = row.Cells.TakeWhile(cell => cell == "").Count();
            filled.Add(row with { Cells = [.. row.Cells.Select((cell, at) => at < blanks ? filled[^1][at] : cell)] });
        }

        return filled;
    }
}
