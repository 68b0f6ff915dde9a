using System.Collections;
using System.Data;
using System.Globalization;

namespace GraphColoring.Evolutionary;

/// <summary>The result of a query as rows of text, in which values that differ have different texts.</summary>
internal static class QueryRows
{
    /// <summary>The columns' names, unless the options say that there is no header, and then the records.</summary>
    public static IEnumerable<string?[]> Of(IDataReader records, GraphReadOptions options)
    {
        long line = 0;
        bool?[] mayBeRead = new bool?[records.FieldCount];
        if (options.HasHeader != false)
        {
            line++;
            yield return [.. Enumerable.Range(0, records.FieldCount).Select(records.GetName)];
        }

        while (records.Read())
        {
            line++;
            yield return [.. Enumerable.Range(0, records.FieldCount).Select(Cell)];
        }

        string? Cell(int column) => records.GetValue(column) switch
        {
            DBNull => null,
            IEnumerable and not (string or byte[] or char[]) =>
                (mayBeRead[column] ??= MayBeRead(records, column, options))
                ? throw new ReadContext(options, path: null).Error(ArrayRefusal(records.GetName(column)), line)
                : null,
            var value => Text(value),
        };
    }

    /// <summary>A single value's text. A time has the fractions of a second only where it has any.</summary>
    public static string Text(object? value) => value switch
    {
        byte[] bytes => Convert.ToHexString(bytes),
        char[] letters => new(letters),
        DateTime time => Formatted(time, time == time.Date ? "yyyy-MM-dd" : "yyyy-MM-ddTHH:mm:ss.FFFFFFF"),
        DateTimeOffset time => Formatted(time, "MM/dd/yyyy HH:mm:ss.FFFFFFF zzz"),
        TimeOnly time when time.Ticks % TimeSpan.TicksPerMinute != 0 => Formatted(time, "HH:mm:ss.FFFFFFF"),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private static string Formatted(IFormattable value, string format) =>
        value.ToString(format, CultureInfo.InvariantCulture);

    private static Message ArrayRefusal(string column) =>
        $"The column {ReadContext.Quote(column)} holds an array. Let the query give a row for each item, or pick two "
        + $"other columns with {ReadOption.Columns}.";

    private static bool MayBeRead(IDataRecord record, int column, GraphReadOptions options)
    {
        if (options.Columns is var (first, second))
        {
            return Picks(first) || Picks(second);
        }

        // Headings such as student and exam pick their columns too, so "select *" may bring an array along.
        string[] names = [.. Enumerable.Range(0, record.FieldCount).Select(record.GetName)];
        return options.HasHeader == false
            || options.Format is not (null or GraphFormat.EdgeList or GraphFormat.Memberships)
            || (Headings.FindEnds(names) ?? Headings.FindMembership(names)) is not var (one, other)
            || column == one || column == other;

        // A range such as 2- may reach any column.
        bool Picks(string choice) => choice.Trim().Equals(record.GetName(column), StringComparison.OrdinalIgnoreCase)
            || choice.Trim() == $"{column + 1}"
            || (choice.Contains('-') && !choice.Any(char.IsLetter));
    }
}
