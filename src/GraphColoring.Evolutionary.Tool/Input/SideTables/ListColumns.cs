namespace GraphColoring.Evolutionary.Tool;

/// <summary>Finds all the columns over which a table with a header spreads its lists of colours.</summary>
internal static class ListColumns
{
    // A column of whole numbers under such a heading is not one of colours.
    private static readonly SideColumn[] OfAmounts = [SideColumn.Weight, SideColumn.Capacity, SideColumn.Cost];

    /// <summary>
    /// The columns that are headed as one of them is, such as "Slot 1" and "Slot 2", and those with no heading that
    /// follow. Any other column of whole numbers is a doubt.
    /// </summary>
    /// <param name="want">What the lists are.</param>
    /// <param name="first">A column that is known to hold them.</param>
    /// <param name="free">The columns that hold nothing else, with <paramref name="first"/> among them.</param>
    /// <param name="doubt">Receives the doubt.</param>
    public static List<ColumnContent> Find(
        SideColumn want, ColumnContent first, ColumnContent[] free, Action<string> doubt)
    {
        List<ColumnContent> taken = [];
        foreach (var column in free)
        {
            bool isMeant = column.Heading == ""
                ? taken is [.., var last] && last.Place == column.Place - 1 && MayGoOn(last, column)
                : SideColumn.WordsOf(column.Heading).SequenceEqual(SideColumn.WordsOf(first.Heading))
                    || (want.Match(column.Heading) >= HeadingMatch.Synonym && column.Fits(want.Kind));
            taken.AddRange(isMeant || column == first ? [column] : []);
        }

        ColumnContent[] unsure = [.. free.Except(taken).Where(column => column.Fits(want.Kind) && !IsKnown(column))];
        if (unsure is [])
        {
            return taken;
        }

        // Where no heading speaks of colours, nothing sets one column of them above another.
        bool takesAll = want.Match(first.Heading) == HeadingMatch.None;
        taken = takesAll ? [.. taken.Concat(unsure).OrderBy(column => column.Place)] : taken;
        doubt(
            $"{(takesAll ? "Colours were read from" : "Whole numbers were not read as colours in")} "
            + $"{string.Join(" and ", takesAll ? taken : [.. unsure])}. To be sure, head each column of colours "
            + "'color', and remove other columns of numbers.");
        return taken;
    }

    // Beyond an empty column, a spreadsheet has its notes.
    private static bool MayGoOn(ColumnContent last, ColumnContent next) =>
        !last.IsEmpty || next.IsEmpty || next.Fits(CellKind.Colors);

    private static bool IsKnown(ColumnContent column) =>
        (column.Place == 0 && (column.CountsUp || column.Heading == ""))
        || OfAmounts.Any(amount => amount.Match(column.Heading) >= HeadingMatch.Synonym);
}
