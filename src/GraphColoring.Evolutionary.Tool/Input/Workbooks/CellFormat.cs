using System.Globalization;
using System.Text.RegularExpressions;
using ExcelNumberFormat;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>One of a sheet's number formats, and what it makes of the values that have it.</summary>
internal sealed partial class CellFormat
{
    // Excel's own limit.
    private const int LongestCode = 255;

    private readonly NumberFormat? _format;
    private readonly HashSet<string> _texts = [];

    /// <param name="code">Such as <c>0000</c>; null for a format that shows a value as it is stored.</param>
    public CellFormat(string? code)
    {
        var parsed = code is { Length: <= LongestCode } ? new NumberFormat(code) : null;
        _format = parsed is { IsValid: true } ? parsed : null;
        IsOfTime = _format is { IsDateTimeFormat: true } or { IsTimeSpanFormat: true };
        IsOfAmounts = _format is not null && !IsOfTime
            && (SignOfAmount().IsMatch(code!) || SevenWithUnit().IsMatch(Show(7.0, "7")));
    }

    public bool IsOfTime { get; }

    /// <summary>Whether it shows decimals, thousands, a currency or a unit.</summary>
    public bool IsOfAmounts { get; }

    /// <summary>Whether it makes a code of a number, such as 0007 or EX7.</summary>
    public bool IsOfCodes => _format is not null && !IsOfTime && !IsOfAmounts;

    /// <summary>What each value is shown as, by the text of the value itself.</summary>
    public Dictionary<string, string> Shown { get; } = [];

    /// <summary>Whether no two values so far are shown alike, as two Mondays may be.</summary>
    public bool KeepsValuesApart => _texts.Count == Shown.Count;

    /// <summary>Notes a value and returns what is shown for it.</summary>
    public string Add(object value, string stored)
    {
        if (!Shown.TryGetValue(stored, out string? text))
        {
            _texts.Add(text = Shown[stored] = Show(value, stored));
        }

        return text;
    }

    private string Show(object value, string stored) =>
        _format?.Format(value, CultureInfo.InvariantCulture).Trim() is [_, ..] shown ? shown : stored;

    [GeneratedRegex(@"\.[0#?]|#,#|[Ee][+-]0|%|\[\$[^-]")]
    private static partial Regex SignOfAmount();

    [GeneratedRegex(@"^[^\p{L}0-9]*7( .*|[^\p{L}0-9]*)$")]
    private static partial Regex SevenWithUnit();
}
