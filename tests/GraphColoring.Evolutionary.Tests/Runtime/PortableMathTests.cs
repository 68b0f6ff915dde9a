namespace GraphColoring.Evolutionary.Tests;

public class PortableMathTests
{
    private const int Draws = 100_000;

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1)]
    [InlineData(30)]
    [InlineData(750)]
    public void Exp_is_within_one_step_of_the_systems(double range) =>
        Assert.InRange(Shares().Max(share => Steps(Math.Exp, PortableMath.Exp, range * ((2 * share) - 1))), 0, 1);

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1 - 1e-9, 1 + 1e-9)]
    [InlineData(1, 100)]
    [InlineData(0, 1e-310)]
    [InlineData(0, double.MaxValue)]
    public void Log_is_within_one_step_of_the_systems(double from, double to) =>
        Assert.InRange(Shares().Max(share => Steps(Math.Log, PortableMath.Log, double.Lerp(from, to, share))), 0, 1);

    [Theory]
    [InlineData(0, 1)]
    [InlineData(double.NegativeInfinity, 0)]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity)]
    [InlineData(double.NaN, double.NaN)]
    public void The_ends_of_the_range_are_exact(double power, double value)
    {
        Assert.Equal(value, PortableMath.Exp(power));
        Assert.Equal(power, PortableMath.Log(value));
    }

    [Fact]
    public void A_negative_number_has_no_logarithm() => Assert.Equal(double.NaN, PortableMath.Log(-1));

    // The exact answer is -2^-104, and it is lost if the first product is rounded.
    [Fact]
    public void Lerp_rounds_its_first_product_only_with_the_sum()
    {
        double step = Math.ScaleB(1, -52);
        Assert.Equal(-step * step, PortableMath.Lerp(1 + step, -1 / step, step));
    }

    private static IEnumerable<double> Shares()
    {
        var random = new Random(1);
        return Enumerable.Range(0, Draws).Select(_ => random.NextDouble());
    }

    // Neighbouring doubles of one sign have neighbouring bits.
    private static long Steps(Func<double, double> expected, Func<double, double> actual, double argument) => Math.Abs(
        BitConverter.DoubleToInt64Bits(expected(argument)) - BitConverter.DoubleToInt64Bits(actual(argument)));
}
