namespace GraphColoring.Evolutionary;

/// <summary>Functions that give the same bits on every platform, so that one seed gives one result.</summary>
/// <remarks>
/// <see cref="Math"/> leaves them to the system's C library, which may round the last bit either way. These use only
/// operations whose result IEEE 754 fixes, and are within one unit in the last place of the true value.
/// </remarks>
internal static class PortableMath
{
    // The natural logarithm of 2 in two parts. The first has only 32 bits, so any exponent times it is exact.
    private const double Ln2Head = 2977044471.0 / (1L << 32);
    private const double Ln2Tail = 1.9082149292705877e-10;

    private const double Sqrt2 = 1.4142135623730951;

    // Beyond this, in either direction, e to the power is out of the range of a double.
    private const double GreatestPower = 750;

    // Each series ends where the next term is too small to change a double.
    private static ReadOnlySpan<double> InverseFactorialsFrom2 =>
    [
        1.0 / 2, 1.0 / 6, 1.0 / 24, 1.0 / 120, 1.0 / 720, 1.0 / 5_040, 1.0 / 40_320, 1.0 / 362_880, 1.0 / 3_628_800,
        1.0 / 39_916_800, 1.0 / 479_001_600, 1.0 / 6_227_020_800,
    ];

    private static ReadOnlySpan<double> InverseOddNumbersFrom3 =>
        [1.0 / 3, 1.0 / 5, 1.0 / 7, 1.0 / 9, 1.0 / 11, 1.0 / 13, 1.0 / 15, 1.0 / 17, 1.0 / 19, 1.0 / 21];

    /// <summary>e to a power.</summary>
    public static double Exp(double power)
    {
        // With power = k ln 2 + r, the answer is 2^k e^r, and r is small enough for Taylor's series.
        double bounded = Math.Clamp(power, -GreatestPower, GreatestPower);
        double k = Math.Round(bounded / Ln2Head);
        double head = bounded - (k * Ln2Head);
        double tail = -k * Ln2Tail;
        double r = head + tail;
        double higherTerms = r * r * Polynomial(InverseFactorialsFrom2, r);
        return Math.ScaleB(1 + (head + (tail + higherTerms)), (int)k);
    }

    /// <summary>The natural logarithm.</summary>
    public static double Log(double value)
    {
        if (value is not (> 0 and < double.PositiveInfinity))
        {
            return value == 0 ? double.NegativeInfinity : value > 0 ? value : double.NaN;
        }

        // With value = 2^k (1 + f) and s = f / (2 + f), the answer is k ln 2 + 2 (s + s^3 / 3 + s^5 / 5 + ...).
        int k = Math.ILogB(value);
        double significand = Math.ScaleB(value, -k);
        if (significand > Sqrt2)
        {
            significand /= 2;
            k++;
        }

        double f = significand - 1;
        double s = f / (2 + f);
        double higherTerms = s * s * s * Polynomial(InverseOddNumbersFrom3, s * s);

        // The rounding of s would show in the answer, so s is taken as a short head and the rest of the division.
        double head = (float)s;
        double tail = (f - (2 * head) - (head * f)) / (2 + f);
        return (k * Ln2Head) + (2 * head) + ((2 * (tail + higherTerms)) + (k * Ln2Tail));
    }

    /// <summary>The point a share of the way from one number to another.</summary>
    /// <remarks>The framework's own rounds once or twice, according to the processor.</remarks>
    public static double Lerp(double from, double to, double share) =>
        Math.FusedMultiplyAdd(from, 1 - share, to * share);

    // Horner's rule. The constant term comes first.
    private static double Polynomial(ReadOnlySpan<double> coefficients, double x)
    {
        double sum = coefficients[^1];
        for (int degree = coefficients.Length - 2; degree >= 0; degree--)
        {
            sum = (sum * x) + coefficients[degree];
        }

        return sum;
    }
}
