using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using ExcelDataReader;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>
/// Gives nodes the names that Excel shows, such as 0007 and 9:00. A sheet is read by its stored values, and the nodes
/// are renamed afterwards. So no format rounds a weight, and a cell that someone forgot to format is no other node.
/// </summary>
internal sealed class ShownNames
{
    // Excel shows these two built-in formats, the short date without and with a time, as each machine's locale has it.
    private const int LocalDate = 14;
    private const int LocalDateAndTime = 22;

    private readonly Dictionary<string, CellFormat> _formats = [];
    private readonly HashSet<(string Stored, string Shown)> _toTheSecond = [];

    // Under these, the stored values would join names that differ, or part names that agree.
    private readonly HashSet<CellFormat> _readAsShown = [];

    /// <summary>Looks through a sheet, and leaves the reader after its last row.</summary>
    public ShownNames(IExcelDataReader reader)
    {
        HashSet<string> texts = [];
        while (reader.Read())
        {
            for (int column = 0; column < reader.FieldCount; column++)
            {
                Note(reader, column, texts);
            }
        }

        // One cell may hold the text 0007, and another the number that is shown so.
        _readAsShown.UnionWith(_formats.Values.Where(format => !format.IsOfAmounts
            && format.Shown.Any(value => value.Value != value.Key && texts.Contains(value.Value))));

        // A7 and B7 may both be the number 7.
        var codes = _formats.Values.Where(format => format.IsOfCodes).ToArray();
        bool shareNumbers = codes.SelectMany(format => format.Shown)
            .DistinctBy(value => (value.Key, value.Value.TrimStart('0')))
            .CountBy(value => value.Key)
            .Any(number => number.Value > 1);
        _readAsShown.UnionWith(shareNumbers ? codes : []);
    }

    /// <summary>Each stored value that is shown otherwise, with what is shown.</summary>
    public IEnumerable<(string Stored, string Shown)> Pairs => _formats.Values.SelectMany(format => format.Shown)
        .Where(value => value.Key != value.Value).Select(value => (value.Key, value.Value)).Concat(_toTheSecond);

    /// <summary>Whether dates and codes are read as they are shown, where that keeps them apart.</summary>
    public bool PrefersShown { get; init; }

    /// <summary>The text by which a cell is read.</summary>
    public string TextOf(IExcelDataReader reader, int column)
    {
        object? value = reader.GetValue(column);
        string stored = QueryRows.Text(value);
        if (!CanBeFormatted(value))
        {
            return stored;
        }

        // 1.10 is another name than 1.1, and the same weight.
        var format = FormatOf(reader, column);
        string shown = format.Add(value, stored);
        bool onlyAddsZeros = stored.Contains('.') && value is double && shown.TrimEnd('0') == stored;
        bool isName = PrefersShown && (format.IsOfTime || (format.IsOfCodes && !stored.Contains('.')))
            && format.KeepsValuesApart;
        return onlyAddsZeros || isName || _readAsShown.Contains(format) ? shown : stored;
    }

    /// <summary>The names to show for nodes or groups. Those that would look alike keep their stored names.</summary>
    public string[] Rename(IReadOnlyList<string> nodes, Action<string> warn)
    {
        var placeOf = nodes.Index().ToDictionary(node => node.Item, node => node.Index);

        // The number 7 may be an exam, a student and a mark. The exams' format is the one whose values best match the
        // nodes.
        CellFormat[] formats = [.. _formats.Values.Except(_readAsShown)
            .OrderBy(format => format.IsOfAmounts)
            .ThenByDescending(format => format.Shown.Keys.Count(placeOf.ContainsKey))
            .ThenBy(format => format.Shown.Count)
            .ThenByDescending(format => format.IsOfCodes)];
        string[] shown = [.. nodes.Select(node =>
            Array.Find(formats, format => format.Shown.ContainsKey(node))?.Shown[node] ?? node)];
        var uses = shown.CountBy(name => name).ToDictionary();
        string[] alike = [.. nodes.Zip(shown)
            .Where(node => node.First != node.Second && (uses[node.Second] > 1 || placeOf.ContainsKey(node.Second)))
            .Select(node => node.First)];
        if (alike is [_, ..])
        {
            warn($"Some names differ by more than the sheet shows, so they are given in full: {Wording.Some(alike)}.");
        }

        Array.ForEach(alike, node => shown[placeOf[node]] = node);
        return shown;
    }

    private static bool CanBeFormatted([NotNullWhen(true)] object? value) =>
        value is double or int or DateTime or TimeSpan;

    private void Note(IExcelDataReader reader, int column, HashSet<string> texts)
    {
        object? value = reader.GetValue(column);
        if (value is string text)
        {
            texts.Add(text.Trim());
        }
        else if (CanBeFormatted(value))
        {
            string shown = FormatOf(reader, column).Add(value, QueryRows.Text(value));

            // Saved answers may name a time without its fractions of a second.
            if (value is DateTime { Millisecond: > 0 } time)
            {
                _toTheSecond.Add((time.ToString("s", CultureInfo.InvariantCulture), shown));
            }
        }
    }

    private CellFormat FormatOf(IExcelDataReader reader, int column)
    {
        string code = reader.GetNumberFormatIndex(column) is LocalDate or LocalDateAndTime
            ? ""
            : reader.GetNumberFormatString(column) ?? "";
        code = code == "@" || code.Equals("General", StringComparison.OrdinalIgnoreCase) ? "" : code;
        return _formats.TryGetValue(code, out var known) ? known : _formats[code] = new(code == "" ? null : code);
    }
}
