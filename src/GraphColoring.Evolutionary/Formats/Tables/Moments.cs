using System.Globalization;
using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary;

/// <summary>Reads dates and times of day.</summary>
internal static partial class Moments
{
    public const long SecondsPerDay = 24 * 60 * 60;

    private static readonly DateTimeFormatInfo DayFirst = new() { ShortDatePattern = "dd/MM/yyyy" };

    // A workbook stores a time of day as a moment of this day.
    private static readonly DateTime ExcelDayZero = new(1899, 12, 31);

    public static bool IsOne(string cell) => Shape().IsMatch(cell);

    /// <summary>Whether a cell is a moment with a date, and not just a time of day.</summary>
    public static bool HasDate(string cell) =>
        IsOne(cell) && ValueOf(cell, isDayFirst: false) is not <= SecondsPerDay;

    /// <summary>The two cells, or the two times in a cell such as 9:00-10:30 if both are that one.</summary>
    public static (string Start, string End) Ends(string start, string end) =>
        start == end && start.Split(['-', '–'], StringSplitOptions.TrimEntries) is [var from, var to]
        && IsOne(from) && IsOne(to) ? (from, to) : (start, end);

    /// <summary>A number as it is, or a date or a time in seconds; NaN if the cell is none of those.</summary>
    public static double ValueOf(string cell, bool isDayFirst)
    {
        const DateTimeStyles Styles = DateTimeStyles.AdjustToUniversal | DateTimeStyles.NoCurrentDateDefault;
        var format = isDayFirst ? DayFirst : DateTimeFormatInfo.InvariantInfo;
        return !IsOne(cell) ? WeightText.Parse(cell.Replace(',', '.'))
            : cell is "24:00" or "24:00:00" ? SecondsPerDay
            : !DateTime.TryParse(cell, format, Styles, out var moment) ? double.NaN
            : moment.Date == ExcelDayZero ? moment.TimeOfDay.TotalSeconds
            : (moment - DateTime.MinValue).TotalSeconds;
    }

    [GeneratedRegex(
        """
        ^( ( \d{4}[-/.]\d\d?[-/.]\d\d? | \d\d?/\d\d?/\d\d(\d\d)? | \d\d?[-.]\d\d?[-.]\d{4}
           | \d\d?[-\ ][a-z]{3,9}[-\ ]\d{2,4} ) ([\ T]\d\d?:\d\d.{0,22})?
         | \d\d?:\d\d(:\d\d(\.\d+)?)?\ ?([ap]m)? | \d\d?\ ?[ap]m )$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Shape();
}
