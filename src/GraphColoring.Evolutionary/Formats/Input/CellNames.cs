namespace GraphColoring.Evolutionary;

/// <summary>Names a table's cells as a spreadsheet does.</summary>
internal static class CellNames
{
    private const int LetterCount = 26;

    /// <summary>Such as "E5", for a line from 1 and a column from 0.</summary>
    public static string Of(long line, int column) => FormattableString.Invariant($"{Letters(column)}{line}");

    private static string Letters(int column) =>
        column < 0 ? "" : $"{Letters((column / LetterCount) - 1)}{(char)('A' + (column % LetterCount))}";
}
