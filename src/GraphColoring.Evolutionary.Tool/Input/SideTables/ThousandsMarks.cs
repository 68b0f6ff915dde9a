using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Notices where 1.200 or 1,200 is read as a fraction, and may be twelve hundred.</summary>
internal static partial class ThousandsMarks
{
    /// <summary>The first row with such a number in a column; null if none has, or if the column settles it.</summary>
    public static TableRow? FindUnsure(IReadOnlyList<TableRow> rows, int column)
    {
        // Spreadsheets that write a decimal comma part their cells with semicolons, or with tabs when they are copied.
        bool mayHaveDecimalCommas = HasDecimal(',') || rows[0].Separator is ';' or '\t';
        return mayHaveDecimalCommas && !HasDecimal('.') ? First('.')
            : HasDecimal('.') && !HasDecimal(',') ? First(',')
            : null;

        bool HasDecimal(char mark) => rows.Any(row => row[column].Contains(mark) && !Thousands().IsMatch(row[column]));

        TableRow? First(char mark) =>
            rows.FirstOrDefault(row => row[column].Contains(mark) && Thousands().IsMatch(row[column]));
    }

    [GeneratedRegex("^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Thousands();
}
