using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// One thread's annealing by ruin and recreate (Schrimpf and others, 2000). A move takes out a few units that concern
/// each other, and puts them back in a random order, each where it costs least. Priced pairs form tight knots, which
/// moves of one unit seldom untie.
/// </summary>
internal sealed class Rebuilder(UnitTables tables, ShapeModel model) : IAnnealer
{
    // Fewer stay within a knot, and more are seldom put back as well as they were.
    private const int MostUnits = 14;

    // The moves between two looks at the temperature and the stop.
    private const int MovesPerBatch = 16;

    // Measured.
    private const int WorkPerUnit = 40;
    private const int WorkPerRow = 6;
    private const int NumbersPerWork = 4;

    private readonly MoveCheck? _check = MoveCheck.For(model);
    private readonly int _stride = tables.Stride;

    // For each unit and option: its price beside the options that the other units have.
    private readonly double[] _prices = new double[tables.Own.Length + CacheLineGap.Numbers];
    private readonly int[] _options = new int[tables.Units.Length + CacheLineGap.Numbers];
    private readonly int[] _taken = new int[MostUnits + CacheLineGap.Numbers];
    private readonly int[] _before = new int[tables.Units.Length + CacheLineGap.Numbers];
    private RandomStream _random;
    private long _work;

    public CacheLineGap Gap { get; }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (PricedAnswer Last, PricedAnswer? Best, long Moves) Run(
        PricedAnswer start,
        double costToBeat,
        Cooling cooling,
        double endProgress,
        long work,
        RandomStream random,
        StopSignal stop)
    {
        Load(start.Colors, random);

        // The running total gathers the rounding of forbidden prices, so each answer is summed anew.
        double offset = start.Cost - CostOf(_options);
        double cost = start.Cost;
        int[]? best = null;
        long moves = 0;
        while (_work < work && !stop.IsRequested)
        {
            double temperature =
                cooling.TemperatureAt(PortableMath.Lerp(cooling.Progress, endProgress, (double)_work / work));
            for (int count = 0; count < MovesPerBatch; count++)
            {
                double? change = TryRebuild(temperature * Metropolis.DrawThreshold(ref _random));
                (cost, moves) = change is null ? (cost, moves) : (cost + change.Value, moves + 1);
                (costToBeat, best) = cost < costToBeat ? (cost, [.. _options]) : (costToBeat, best);
                if (change is not null && _check?.IsDue() == true)
                {
                    _check.Cost(Priced(_options).Colors, cost);
                }
            }
        }

        return (Priced(_options), best is null ? null : Priced(best), moves);

        PricedAnswer Priced(int[] options) => new(AnswerOf(options), offset + CostOf(options));
    }

    private void Load(int[] answer, RandomStream random)
    {
        _check?.Restart();
        tables.Own.CopyTo(_prices, 0);
        foreach (var (index, unit) in tables.Units.Index())
        {
            _options[index] = unit.IndexOf(
                Array.ConvertAll(unit.Slots, slot => answer[slot] < 0 ? model.PaletteSize!.Value : answer[slot]));
            Tell(index, sign: 1);
        }

        (_random, _work) = (random, 0);
    }

    private int[] AnswerOf(int[] options)
    {
        int[] answer = new int[model.NodeCount];
        foreach (var (index, unit) in tables.Units.Index())
        {
            for (int place = 0; place < unit.Slots.Length; place++)
            {
                answer[unit.Slots[place]] = unit.Option(options[index])[place];
            }
        }

        answer.AsSpan().Replace(model.PaletteSize!.Value, Placements.Dropped);
        return answer;
    }

    private double CostOf(int[] options) =>
        tables.Links.Select((links, unit) => tables.Own[(unit * _stride) + options[unit]]
        + links.Sum(link => link.Other < unit ? link.Rows[(options[unit] * _stride) + options[link.Other]] : 0)).Sum();

    /// <summary>Makes a move if it raises the cost by no more than a threshold. Returns the change, or null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double? TryRebuild(double threshold)
    {
        var taken = _taken.AsSpan(0, Choose());
        double change = 0;
        foreach (int unit in taken)
        {
            _before[unit] = _options[unit];
            change -= PricesOf(unit)[_options[unit]];
            Tell(unit, sign: -1);
        }

        int placed = 0;
        for (; placed < taken.Length && MayFit(taken[placed..], threshold - change); placed++)
        {
            int next = placed + _random.Next(taken.Length - placed);
            (taken[placed], taken[next]) = (taken[next], taken[placed]);
            int unit = taken[placed];
            _options[unit] = Cheapest(unit);
            change += PricesOf(unit)[_options[unit]];
            Tell(unit, sign: 1);
        }

        if (placed == taken.Length)
        {
            return change;
        }

        for (int index = 0; index < taken.Length; index++)
        {
            int unit = taken[index];
            if (index >= placed || _options[unit] != _before[unit])
            {
                Tell(unit, sign: index < placed ? -1 : 0);
                _options[unit] = _before[unit];
                Tell(unit, sign: 1);
            }
        }

        return null;
    }

    /// <summary>Lists a random unit and others that it leads to, and returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Choose()
    {
        int wanted = 1 + _random.Next(MostUnits);
        int count = 1;
        _taken[0] = _random.Next(tables.Units.Length);
        for (int tries = 0; count < wanted && tries < 4 * wanted
            && tables.Links[_taken[_random.Next(count)]] is [_, ..] links; tries++)
        {
            _taken[count] = links[_random.Next(links.Length)].Other;
            count += _taken.AsSpan(0, count).Contains(_taken[count]) ? 0 : 1;
        }

        _work += WorkPerUnit * wanted;
        return count;
    }

    /// <summary>
    /// Whether the cheapest option of each of some units keeps the rules, and all are within an allowance.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool MayFit(ReadOnlySpan<int> units, double allowance)
    {
        _work += units.Length * (WorkPerRow + (_stride / NumbersPerWork));
        foreach (int unit in units)
        {
            double least = CostVectors.Least(PricesOf(unit));
            allowance -= least < tables.Forbidden / 2 ? least : double.PositiveInfinity;
        }

        return allowance >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Cheapest(int unit)
    {
        var prices = PricesOf(unit);
        double least = CostVectors.Least(prices);
        int option = _random.Next(tables.Units[unit].OptionCount);
        while (prices[option] > least)
        {
            option = option + 1 == prices.Length ? 0 : option + 1;
        }

        _work += WorkPerUnit;
        return option;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> PricesOf(int unit) => _prices.AsSpan(unit * _stride, _stride);

    /// <summary>Adds a unit's option to the prices of the others, or takes it off.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Tell(int unit, int sign)
    {
        int row = _options[unit] * _stride;
        foreach (var (other, rows) in sign == 0 ? [] : tables.Links[unit])
        {
            CostVectors.AddTimes(PricesOf(other), rows.AsSpan(row, _stride), sign);
            _work += WorkPerRow + (_stride / NumbersPerWork);
        }
    }
}
