using System.Text;

namespace GraphColoring.Evolutionary;

/// <summary>Where a matrix stands in a table, and which names it has around it.</summary>
/// <param name="RowsAbove">How many rows, such as a title or the size, stand above the matrix and its names.</param>
/// <param name="Names">The names along the top, or null if there are none.</param>
/// <param name="FirstColumn">How many cells, such as a number and a name, stand before each row's entries.</param>
/// <param name="Width">The number of columns of entries.</param>
internal sealed record MatrixShape(int RowsAbove, string[]? Names, int FirstColumn, int Width)
{
    // Anything narrower may be a weighted edge list, of which the sample shows only the start.
    private const int LeastWidthOfPart = 20;

    // A narrower table of numbers may be symmetric by chance.
    private const int WidthBeyondChance = 6;

    // Two columns of numbers are edges.
    private const int LeastWidth = 3;

    // A student's number, names and class may stand before their ticks.
    private const int MostLabels = 5;

    public bool HasRowNames => FirstColumn > 0;

    public static IEnumerable<Reading> Readings(TableSample sample, GraphFormat? hint)
    {
        // Three weighted edges may look like a matrix.
        bool areEdges = Headings.AreBeyondDoubt(sample.Headings) && Headings.FindEnds(sample.Headings) is not null;
        if (!areEdges && FindSquare(sample) is { } square
            && (square.Width > LeastWidth || hint != GraphFormat.EdgeList))
        {
            yield return new(
                square.LayoutAs(GraphFormat.AdjacencyMatrix),
                square.IsAdjacency(sample) ? Support.Certain : Support.Possible);
        }

        if (!areEdges && hint != GraphFormat.EdgeList && FindBits(sample) is { } bits)
        {
            // Students outnumber their exams.
            int leaning = sample.Rows[bits.RowsAbove].Cells.Take(Math.Max(1, bits.FirstColumn)).Sum(Headings.Leaning);
            yield return new(bits.LayoutAs(GraphFormat.MatrixRows), bits.Names is null || leaning > 0 ? Support.Possible
                : leaning < 0 ? Support.Sure
                : bits.Body(sample).Count > bits.Width ? Support.Likely
                : Support.Possible);
        }
    }

    /// <summary>Finds a square of entries, and if it can, one that shows itself to be an adjacency matrix.</summary>
    public static MatrixShape? FindSquare(TableSample sample) =>
        Candidates(sample).Where(shape => shape.FirstColumn <= 1 && shape.IsSquare(sample)
            && !shape.Values(sample).Any(double.IsNaN)).MaxBy(shape => shape.IsAdjacency(sample));

    /// <summary>Finds ones and zeros in any shape, such as which student sits which exam.</summary>
    public static MatrixShape? FindBits(TableSample sample) =>
        Candidates(sample).Where(shape => shape.Width >= LeastWidth && shape.AreTicks(sample)
            && shape.Body(sample) is [_, _, ..] body && body.Exists(row => row.Cells.Length >= LeastWidth))
        .MaxBy(shape => shape.HasOnlyBits(sample) && shape.FirstColumn <= 1);

    /// <summary>An entry's value, where a blank is 0 and a cross is 1; NaN for what is no entry.</summary>
    public static double Value(string cell, byte separator) => cell.ToUpperInvariant() switch
    {
        "" or "0" or "-" or "." or "FALSE" or "NO" or "NA" => 0,
        "1" or "X" or "TRUE" or "YES" or "✓" or "✔" or "√" => 1,
        _ => WeightText.ParseCell(Encoding.UTF8.GetBytes(cell), separator),
    };

    public Layout LayoutAs(GraphFormat format) => new(format, default, default) { Shape = this };

    private static IEnumerable<MatrixShape> Candidates(TableSample sample)
    {
        for (int above = 0; above < Math.Min(sample.Rows.Count - 1, Preamble.MostTitles); above++)
        {
            string[] top = sample.Rows[above].Cells;
            int widest = sample.Rows.Skip(above + 1).Max(row => row.Cells.Length);
            MatrixShape[] shapes =
            [
                new(above, top[1..], FirstColumn: 1, top.Length - 1),
                new(above, top, FirstColumn: 1, top.Length),
                new(above, Names: null, FirstColumn: 0, Math.Max(widest, top.Length)),
                new(above, top, FirstColumn: 0, top.Length),
                new(above, Names: null, FirstColumn: 1, Math.Max(widest, top.Length) - 1),
                .. Enumerable.Range(2, MostLabels - 1).Where(labels => top.Length > labels + LeastWidth)
                    .Select(labels => new MatrixShape(above, top[labels..], labels, top.Length - labels)),
            ];
            foreach (var shape in shapes.Where(shape => shape.FitsWhatIsAbove(sample) && shape.HasEntries(sample)))
            {
                yield return shape;
            }

            // Only a title or a size may stand above, and either is shorter than a row of the matrix.
            if (top.Length > 2 && top.Length >= widest - 1)
            {
                break;
            }
        }
    }

    // Two students may have one name. If two nodes do, the reader says so.
    private static bool AreDistinct(string[] names) =>
        !names.Contains("") && names.Distinct().Count() > Thresholds.NearlyAll * names.Length;

    private List<SampleRow> Body(TableSample sample) => sample.Rows[(RowsAbove + (Names is null ? 0 : 1))..];

    private IEnumerable<double> Values(TableSample sample) =>
        Body(sample).SelectMany(row => row.Cells.Skip(FirstColumn)).Select(cell => Value(cell, sample.Separator));

    private bool HasEntries(TableSample sample) => Width >= 2
        && (Names is null || AreDistinct(Names))
        && Body(sample).TrueForAll(row => row.Cells.Length <= FirstColumn + Width)
        && (!HasRowNames || AreDistinct([.. Body(sample).Select(row => row[0])]));

    /// <summary>Whether each row above is the matrix's size or a title, and so no data that would be lost.</summary>
    private bool FitsWhatIsAbove(TableSample sample) => sample.Rows.Take(RowsAbove).All(row =>
        CellValues.IsNumber(row[0]) ? row.Cells.Length <= 2 && CellValues.Count(row[0]) == Width : Width >= LeastWidth);

    private bool HasFullRows(TableSample sample) =>
        Body(sample).TrueForAll(row => row.Cells.Length == FirstColumn + Width);

    private bool HasOnlyBits(TableSample sample) => Values(sample).All(value => value is 0 or 1);

    // One stray among many ticks is a slip, for the reader to name.
    private bool AreTicks(TableSample sample) => HasOnlyBits(sample) || (Names is not null
        && !Values(sample).Where(value => value is not (0 or 1)).Skip(1).Any() && Values(sample).Any(double.IsNaN)
        && Values(sample).Count(value => value == 1) >= Thresholds.RowsBeyondChance);

    private bool IsSquare(TableSample sample) =>
        sample.IsWhole ? Body(sample).Count == Width : Body(sample).Count <= Width && Width >= LeastWidthOfPart;

    private bool IsAdjacency(TableSample sample)
    {
        var body = Body(sample);

        if (Names is not null && HasRowNames)
        {
            bool namesAgree = Names.ToHashSet().IsSupersetOf(body.Select(row => row[0]));
            var top = sample.Rows[RowsAbove];
            return namesAgree && (top.Cells.Length > Width ? !CellValues.IsNumber(top[0]) : HasFullRows(sample));
        }

        // Rows of other lengths are lists, unless they leave out zeros.
        bool isTabular = HasFullRows(sample) || body.Exists(row => row.Cells.Contains(""));
        bool hasNoLoop = Enumerable.Range(0, body.Count).All(node => !IsSet(node, node));
        return Width >= LeastWidth && (HasOnlyBits(sample)
            ? IsUndirected() || hasNoLoop
            : IsUndirected() && isTabular && (hasNoLoop || Width >= WidthBeyondChance));

        double Entry(int row, int column) => Value(body[row][FirstColumn + column], sample.Separator);

        bool IsSet(int row, int column) => Entry(row, column) != 0;

        bool IsUndirected() => AllPairs((low, high) => Entry(low, high) == Entry(high, low))
            || AllPairs((low, high) => !IsSet(low, high)) || AllPairs((low, high) => !IsSet(high, low));

        bool AllPairs(Func<int, int, bool> holds) =>
            Enumerable.Range(0, body.Count).All(high => Enumerable.Range(0, high).All(low => holds(low, high)));
    }
}
