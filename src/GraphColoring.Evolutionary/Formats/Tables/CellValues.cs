using System.Globalization;
using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary;

/// <summary>What spreadsheets and data tools make of numbers and of missing values.</summary>
internal static partial class CellValues
{
    public static bool IsNumber(string cell) =>
        cell.Any(char.IsAsciiDigit) && double.TryParse(cell, CultureInfo.InvariantCulture, out _);

    /// <summary>Whether a cell is a number, perhaps with a decimal comma or a percent sign.</summary>
    public static bool IsAmount(string cell) => IsNumber(cell.Replace(',', '.').TrimEnd('%'));

    /// <summary>Whether a cell is such a number, and negative or not whole.</summary>
    public static bool IsFraction(string cell) => IsAmount(cell) && PlainNumber(cell).AsSpan().ContainsAny(".,-%");

    /// <summary>The value of a cell of digits with no leading zero, which could be a count.</summary>
    public static long? Count(string cell) =>
        cell is not ['0', _, ..] && int.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
            ? count
            : null;

    /// <summary>Whether cells number their rows or columns.</summary>
    public static bool CountsUp(IEnumerable<string> cells, int from) =>
        cells.Index().All(cell => Count(cell.Item) == from + cell.Index);

    /// <summary>
    /// The plain digits of a whole number that is written 12.0 or 1.2E+01; any other cell as it is. 12.000 stays, as
    /// its point may mark thousands.
    /// </summary>
    public static string PlainNumber(string cell) =>
        Reformatted().IsMatch(cell)
        && decimal.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
        && decimal.IsInteger(value)
            ? value.ToString("F0", CultureInfo.InvariantCulture)
            : cell;

    /// <summary>Warns of a name that is more likely a trace of a spreadsheet.</summary>
    public static void QuestionName(string name, LineReader lines)
    {
        if (Placeholder().IsMatch(name))
        {
            lines.Warn($"{ReadContext.Quote(name)} looks like a total or a missing value, but was read as a name.");
        }
        else if (Rounded().IsMatch(name))
        {
            lines.Warn("A name looks like a long number that a spreadsheet rounded, so several may have become one.");
        }
    }

    [GeneratedRegex(@"^([0-9]+\.00?|[0-9](\.[0-9]+)?[eE]\+0[0-9])$")]
    private static partial Regex Reformatted();

    [GeneratedRegex(@"^((grand )?total|n/a|nan|null|-|#(n/a|ref!|value!|div/0!|name\?))$", RegexOptions.IgnoreCase)]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"^[0-9]([.,][0-9]{1,5})?E\+[0-9]{2}$")]
    private static partial Regex Rounded();
}
