using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Reads a weight as a file spells it. One that is missing or unreadable is NaN and no error, as only some problems
/// use weights.
/// </summary>
internal static partial class WeightText
{
    // A number of this many digits and its power of ten are exact as doubles, so their quotient is rounded rightly.
    private const int ExactDigits = 15;

    public static double Parse(ReadOnlySpan<byte> text) => TryParse(text, out double weight) ? weight : double.NaN;

    /// <summary>Parses a number as C does, with <c>inf</c> and <c>nan</c>.</summary>
    public static bool TryParse(ReadOnlySpan<byte> text, out double weight)
    {
        if (TryParsePlain(text, out weight)
            || double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out weight))
        {
            return true;
        }

        weight = text is [(byte)'-', ..] ? double.NegativeInfinity : double.PositiveInfinity;
        return Ascii.EqualsIgnoreCase(text.TrimStart("+-"u8), "inf"u8);
    }

    /// <summary>Parses a table's cell, which may have a decimal comma or be NetworkX's <c>{'weight': 2}</c>.</summary>
    public static double ParseCell(ReadOnlySpan<byte> cell, byte separator)
    {
        if (TryParse(cell, out double weight))
        {
            return weight;
        }

        string text = Encoding.Latin1.GetString(cell);
        if (text is ['{', .., '}'])
        {
            return WeightAttribute().Match(text) is { Success: true } match ? Parse(match.Groups[1].Value) : 1;
        }

        // Only where semicolons part the cells is 1,200 sure not to be twelve hundred.
        return separator == ';' || !Thousands().IsMatch(text) ? Parse(text.Replace(',', '.')) : double.NaN;
    }

    public static double Parse(string text) => Parse(Encoding.UTF8.GetBytes(text.Trim()));

    /// <summary>Parses a few digits with at most one point, which is nearly every weight.</summary>
    public static bool TryParsePlain(ReadOnlySpan<byte> text, out double weight)
    {
        weight = 0;
        long digits = 0;
        long scale = 0;
        foreach (byte character in text)
        {
            if (char.IsAsciiDigit((char)character))
            {
                digits = (10 * digits) + (character - '0');
                scale *= 10;
            }
            else if (character == '.' && scale == 0 && text.Length > 1)
            {
                scale = 1;
            }
            else
            {
                return false;
            }
        }

        weight = scale > 1 ? (double)digits / scale : digits;
        return text.Length is > 0 and <= ExactDigits;
    }

    [GeneratedRegex("""['"]weight['"]: *(?:np\.\w+\()?([^,)}]*)""")]
    private static partial Regex WeightAttribute();

    [GeneratedRegex("^-?[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex Thousands();
}
