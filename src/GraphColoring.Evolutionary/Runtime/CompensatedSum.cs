namespace GraphColoring.Evolutionary;

/// <summary>
/// Neumaier's sum, which keeps what each addition rounds away. So 1e17 + 1 - 1e17 is 1, in whatever order they come.
/// </summary>
internal struct CompensatedSum
{
    private double _sum;
    private double _lost;

    public readonly double Value => double.IsFinite(_sum) ? _sum + _lost : _sum;

    public void Add(double number)
    {
        double sum = _sum + number;
        _lost += Math.Abs(_sum) >= Math.Abs(number) ? _sum - sum + number : number - sum + _sum;
        _sum = sum;
    }

    public void Add(CompensatedSum other)
    {
        Add(other._sum);
        Add(other._lost);
    }
}
