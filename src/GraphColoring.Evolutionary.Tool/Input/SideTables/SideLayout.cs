namespace GraphColoring.Evolutionary.Tool;

/// <summary>Where the wanted columns stand in a table that goes with the graph.</summary>
/// <param name="file">The file's name, for people.</param>
/// <param name="wanted">The columns, in the order that a table without a header has.</param>
/// <param name="known">The problem's names.</param>
/// <param name="doubt">Receives what was guessed.</param>
internal sealed class SideLayout(string file, SideColumn[] wanted, KnownNames known, Action<string> doubt)
{
    /// <summary>The place of an optional column that the table lacks. Every row is empty there.</summary>
    public const int Absent = int.MaxValue;

    /// <summary>Excel's own limit. Each column is weighed over all rows.</summary>
    public const int MostColumns = 1 << 14;

    private bool HasList => wanted[^1].Kind == CellKind.Colors;

    /// <summary>Whether a first row of words is data, as it names a colour, or a node and no column.</summary>
    public bool IsData(string[] cells) => NamesColor(cells)
        || (wanted.Any(want => want.Kind == CellKind.Node) && cells.Any(known.IsNode)
            && !cells.Any(cell => wanted.Any(want => want.Match(cell) != HeadingMatch.None)));

    /// <summary>The place of each wanted column, from 0, and then those of a list's further columns.</summary>
    public int[] Find(TableDocument table)
    {
        int width = table.Rows.Select(row => row.CellCount).Append(table.Header.Count).Max();
        int[] places = table.Header.Count == 0 ? InOrder(table, width)
            : width <= MostColumns ? ByHeader(table, width)
            : throw new BadInputException($"{file}: A table with a header may have up to {MostColumns:N0} columns.");
        foreach (var (_, place) in wanted.Zip(places).Where(column => column.First.Kind == CellKind.Amount))
        {
            if (ThousandsMarks.FindUnsure(table.Rows, place) is { } row)
            {
                doubt($"Line {row.LineNumber}: '{row[place]}' was read as {row.Number(place)}. If its mark is one of "
                    + "thousands, save the numbers without such marks.");
            }
        }

        return places;
    }

    // Over a list's columns, "Slot 1" and "Slot 2" may be headings as well as names.
    private bool NamesColor(string[] cells) => known.Colors.HasNames
        && wanted.Any(want => want.Kind is CellKind.Color or CellKind.Colors)
        && cells.SelectMany(known.Colors.Items).Any(item => known.Colors.Named(item) is not null)
        && (cells.Any(known.IsNode) || !cells.Any(cell => SideColumn.Node.Match(cell) >= HeadingMatch.Synonym));

    private int[] InOrder(TableDocument table, int width)
    {
        // A spreadsheet's table may begin further right than column A.
        int first = table.Rows.Min(row =>
            Enumerable.Range(0, row.CellCount).TakeWhile(column => row[column] == "").Count());
        if (!HasList && table.Rows.FirstOrDefault(row => row.CellCount > first + wanted.Length) is { } wide)
        {
            string layout = string.Join(',', wanted.Select(want => want.Name));
            throw Error(wide, $"Expected {layout}, but the row has {wide.CellCount - first} cells.");
        }

        return [.. Enumerable.Range(first, Math.Max(wanted.Length, width - first))];
    }

    private int[] ByHeader(TableDocument table, int width)
    {
        var columns = Enumerable.Range(0, width).Select(place => new ColumnContent(table, place, known)).ToArray();
        var finder = new ColumnFinder(file, wanted, columns);
        var found = finder.Find();
        if (finder.Doubt is { } guess)
        {
            doubt(guess);
        }

        if (HasList)
        {
            var others = found[..^1];
            ColumnContent[] free = [.. columns.Where(column => !others.Contains(column))];
            found = [.. others, .. ListColumns.Find(wanted[^1], found[^1]!, free, doubt)];
        }
        else
        {
            RefuseSplitNumbers(table, [.. found.OfType<ColumnContent>()]);
        }

        return Array.ConvertAll(found, column => column?.Place ?? Absent);
    }

    /// <summary>Between commas, 1,200 and 2,5 fall into two cells, and the row then runs past its header.</summary>
    private void RefuseSplitNumbers(TableDocument table, ColumnContent[] found)
    {
        int end = Math.Max(table.Header.Count, found.Max(column => column.Place) + 1);
        foreach (var row in table.Rows.Where(row => row[end] != ""))
        {
            if (Enumerable.Range(1, end).Any(place => char.IsAsciiDigit(row[place].FirstOrDefault())
                && !double.IsNaN(row.Number(place - 1)) && found.Any(column => column.Place >= place - 1)))
            {
                throw Error(
                    row,
                    $"The row has {row.CellCount} cells, but the header has {table.Header.Count}. "
                    + "A number with a comma in it needs quotes.");
            }
        }
    }

    private BadInputException Error(TableRow row, string cause) => new($"{file}, line {row.LineNumber}: {cause}");
}
