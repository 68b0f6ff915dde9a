using System.Text;

namespace GraphColoring.Evolutionary;

/// <summary>Where a matrix stands in a table, and which names it has around it.</summary>
/// <param name="RowsAbove">How many rows, such as a title or the size, stand above the matrix and its names.</param>
/// <param name="Names">The names along the top, or null if there are none.</param>
/// <param name="HasRowNames">Whether each row begins with a name.</param>
/// <param name="Width">The number of columns of entries.</param>
internal sealed record MatrixShape(int RowsAbove, string[]? Names, bool HasRowNames, int Width)
{
    // Anything narrower may be a weighted edge list, of which the sample shows only the start.
    private const int LeastWidthOfPart = 20;

    // A narrower table of numbers may be symmetric by chance.
    private const int WidthBeyondChance = 6;

    public int FirstColumn => HasRowNames ? 1 : 0;

    /// <summary>Finds a square whose names, symmetry or empty diagonal show it to be an adjacency matrix.</summary>
    public static MatrixShape? FindAdjacency(TableSample sample) =>
        Candidates(sample).FirstOrDefault(shape => shape.IsAdjacency(sample));

    /// <summary>Finds any square of entries.</summary>
    public static MatrixShape? FindSquare(TableSample sample) =>
        FindAdjacency(sample) ?? Candidates(sample).FirstOrDefault(shape => shape.IsSquare(sample));

    /// <summary>Finds ones and zeros in any shape, such as which student sits which exam.</summary>
    public static MatrixShape? FindBits(TableSample sample) =>
        Candidates(sample).FirstOrDefault(shape => shape.Width >= 3 && shape.HasOnlyBits(sample)
            && shape.Body(sample) is [_, _, ..] body && body.Exists(row => row.Cells.Length > 2));

    /// <summary>An entry's value, where a blank is 0 and a cross is 1; NaN for what is no entry.</summary>
    public static double Value(string cell, byte separator) => cell.ToUpperInvariant() switch
    {
        "" or "0" or "-" or "." or "FALSE" or "NO" or "NA" => 0,
        "1" or "X" or "TRUE" or "YES" => 1,
        _ => WeightText.ParseCell(Encoding.UTF8.GetBytes(cell), separator),
    };

    private static IEnumerable<MatrixShape> Candidates(TableSample sample)
    {
        for (int above = 0; above < Math.Min(sample.Rows.Count - 1, Preamble.MostTitles); above++)
        {
            string[] top = sample.Rows[above].Cells;
            int widest = sample.Rows.Skip(above + 1).Max(row => row.Cells.Length);
            MatrixShape[] shapes =
            [
                new(above, top[1..], HasRowNames: true, top.Length - 1),
                new(above, top, HasRowNames: true, top.Length),
                new(above, Names: null, HasRowNames: false, Math.Max(widest, top.Length)),
                new(above, top, HasRowNames: false, top.Length),
                new(above, Names: null, HasRowNames: true, Math.Max(widest, top.Length) - 1),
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

    private static bool AreDistinct(IEnumerable<string> names)
    {
        HashSet<string> seen = [""];
        return names.All(seen.Add);
    }

    private List<SampleRow> Body(TableSample sample) => sample.Rows[(RowsAbove + (Names is null ? 0 : 1))..];

    private IEnumerable<double> Values(TableSample sample) =>
        Body(sample).SelectMany(row => row.Cells.Skip(FirstColumn)).Select(cell => Value(cell, sample.Separator));

    private bool HasEntries(TableSample sample) => Width >= 2
        && (Names is null || AreDistinct(Names))
        && Body(sample).TrueForAll(row => row.Cells.Length <= FirstColumn + Width)
        && (!HasRowNames || AreDistinct(Body(sample).Select(row => row[0])))
        && !Values(sample).Any(double.IsNaN);

    /// <summary>Whether each row above is the matrix's size or a title, and so no data that would be lost.</summary>
    private bool FitsWhatIsAbove(TableSample sample) => sample.Rows.Take(RowsAbove).All(row =>
        CellValues.IsNumber(row[0]) ? row.Cells.Length <= 2 && CellValues.Count(row[0]) == Width : Width >= 3);

    private bool HasFullRows(TableSample sample) =>
        Body(sample).TrueForAll(row => row.Cells.Length == FirstColumn + Width);

    private bool HasOnlyBits(TableSample sample) => Values(sample).All(value => value is 0 or 1);

    private bool IsSquare(TableSample sample) =>
        sample.IsWhole ? Body(sample).Count == Width : Body(sample).Count <= Width && Width >= LeastWidthOfPart;

    private bool IsAdjacency(TableSample sample)
    {
        var body = Body(sample);
        if (!IsSquare(sample))
        {
            return false;
        }

        if (Names is not null && HasRowNames)
        {
            bool namesAgree = Names.ToHashSet().IsSupersetOf(body.Select(row => row[0]));
            var top = sample.Rows[RowsAbove];
            return namesAgree && (top.Cells.Length > Width ? !CellValues.IsNumber(top[0]) : HasFullRows(sample));
        }

        // Rows of other lengths are lists, unless they leave out zeros.
        bool isTabular = HasFullRows(sample) || body.Exists(row => row.Cells.Contains(""));
        bool hasNoLoop = Enumerable.Range(0, body.Count).All(node => !IsSet(node, node));
        return Width >= 3 && (HasOnlyBits(sample)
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
