using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Anneals the sum of the ceilings together with the penalties of the waiting nodes. While it is warm, ceilings rise
/// and fall freely, so it finds out which of them are worth their price. That is strongest on random graphs, where
/// heavy nodes that are packed too tightly leave no place for the light ones.
/// </summary>
internal sealed class CeilingAnnealing
{
    // Over a cooling, an ordinary node's penalty goes from the first to the last number of temperatures. So does the
    // price of raising a ceiling by a node's share of the cost. They were tuned on random and queens' graphs.
    private const double FirstColdness = 2.5;
    private const double LastColdness = 6;
    private const double FirstRate = 2.6;
    private const double LastRate = 7;

    // The part of a node's first penalty that goes by its weight, as a heavy node has fewer classes to choose from.
    private const double ShareOfWeight = 0.7;

    // A waiting node's penalty grows by a hundredth in each sweep, and what it has gained fades in about 4,000.
    private const int PenaltyStep = 10;
    private const int SweepsPerFading = 200;
    private const double Fading = 0.05;

    // Waiting nodes raise ceilings more often than chance lowers them, so the cost is kept this near to the best.
    private const double Leeway = 0.04;

    // It starts from the best answer, so what it finds before this share of the cooling is not its own doing.
    private const double ShareToMelt = 0.3;

    // The temperature is set anew after so many visits.
    private const int VisitsPerStage = 1024;

    private const int WorkPerVisit = 12;
    private const int QuantileCount = 4096;

    private static readonly float[] Quantiles = [.. Enumerable.Range(0, QuantileCount)
        .Select(index => (float)-PortableMath.Log((index + 0.5) / QuantileCount))];

    private readonly EvictionBoard _board;
    private readonly CeilingClasses _classes;
    private readonly HeaviestCore _core;
    private RandomStream _random;
    private double _costToBeat;
    private double _reached;
    private int[]? _found;
    private float _temperature;
    private float _rate;

    private CeilingAnnealing(EvictionBoard board, double costToBeat, RandomStream random) =>
        (_board, _classes, _core, _costToBeat, _random) = (board, board.Classes, board.Core, costToBeat, random);

    public CacheLineGap Gap { get; }

    public static int[] FirstPenalties(HeaviestCore core)
    {
        double mean = core.Heights.Sum(height => (double)height) / core.NodeCount;
        return Array.ConvertAll(core.Heights, height =>
            Saturating.ToInt(EvictionBoard.UnitPenalty * (1 - ShareOfWeight + (ShareOfWeight * height / mean))));
    }

    /// <summary>Runs a slice of a round, on a board that is loaded with it.</summary>
    public static CeilingSlice Run(EvictionBoard board, CeilingRound round, double costToBeat, RandomStream random) =>
        new CeilingAnnealing(board, costToBeat, random).Cool(round);

    private static double Between(double first, double last, double progress) =>
        first * PortableMath.Exp(progress * PortableMath.Log(last / first));

    private CeilingSlice Cool(CeilingRound round)
    {
        var effort = _board.Effort;
        long step = round.Step;
        double heightPerNode = _costToBeat / _core.Weights[0] / _core.NodeCount;
        _reached = round.Reached;
        while (!effort.IsSpent && Progress() is < 1 and var progress)
        {
            _temperature = (float)(EvictionBoard.UnitPenalty / Between(FirstColdness, LastColdness, progress));
            _rate = (float)(_temperature * Between(FirstRate, LastRate, progress) / heightPerNode);
            step = Sweep(step);
            _reached = progress < ShareToMelt ? double.PositiveInfinity : _reached;
        }

        var next = round with
        {
            Colors = [.. _classes.Colors],
            Penalties = [.. _board.Penalties],
            Spent = round.Spent + effort.Work,
            Step = step,
            Reached = _reached,
        };
        return new(next, IsOver: Progress() >= 1, _found);

        double Progress() => (double)(round.Spent + effort.Work) / round.Length;
    }

    /// <summary>Visits the next nodes, and after each a waiting one, whose moves do most of the mixing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Sweep(long step)
    {
        int node = (int)(step % _core.NodeCount);
        for (long end = step + VisitsPerStage; step < end && !_board.Effort.IsSpent; step++)
        {
            if (_classes.Colors[node] >= 0)
            {
                VisitColored(node);
            }

            if (_board.Waiting is { IsEmpty: false } waiting)
            {
                VisitWaiting(waiting[_random.Next(waiting.Length)]);
            }

            if (++node == _core.NodeCount)
            {
                node = 0;
                EndSweep(fades: (step + 1) / _core.NodeCount % SweepsPerFading == 0);
            }
        }

        return step;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void VisitColored(int node)
    {
        float fall = _core.HeightOf(_classes.FallWithout(node));
        float most = (_rate * fall) + Noise();
        if (PriceClasses(node, fall) <= most)
        {
            Place(node, most);
        }
        else if (_board.Penalties[node] <= most)
        {
            _board.Move(node, CeilingClasses.Waiting);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void VisitWaiting(int node)
    {
        float least = PriceClasses(node, fall: 0);
        float most = _board.Penalties[node] + Noise();
        if (least <= most)
        {
            Place(node, Math.Min(most, least + Noise()));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Noise() => _temperature * Quantiles[_random.NextBits() % QuantileCount];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float PriceClasses(int node, float fall)
    {
        _board.Effort.Count(WorkPerVisit);
        float mostRise = fall + _core.HeightOf((_costToBeat * (1 + Leeway)) - _classes.Cost);
        return _board.Prices.Fill(
            _board.EvictionsOf(node), _classes.Heights, _core.Heights[node], mostRise, _rate, _classes.Colors[node]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Place(int node, float most)
    {
        _board.Place(node, _board.Prices.Draw(most, ref _random));
        if (_board.Waiting.IsEmpty)
        {
            _reached = Math.Min(_reached, _classes.Cost);
            if (_found is null ? _classes.Cost <= _costToBeat : _classes.Cost < _costToBeat)
            {
                (_costToBeat, _found) = (_classes.Cost, [.. _classes.Colors]);
                _board.Effort.Count(_core.NodeCount);
            }
        }
    }

    private void EndSweep(bool fades)
    {
        foreach (int node in _board.Waiting)
        {
            _board.Penalize(node, PenaltyStep);
        }

        if (fades)
        {
            int[] penalties = FirstPenalties(_core);
            for (int node = 0; node < penalties.Length; node++)
            {
                penalties[node] += (int)((_board.Penalties[node] - penalties[node]) * (1 - Fading));
            }

            _board.Load(_classes.Colors, penalties);
        }
    }
}
