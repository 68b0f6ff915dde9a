namespace GraphColoring.Evolutionary;

/// <summary>
/// Draws the method of each <see cref="RuleAttempt"/>, by what suits the problem and what came nearest.
/// </summary>
internal sealed class MethodChoice(ShapeModel model)
{
    // Under capacities, overloads are mostly the better way, and ejections where the edges leave little freedom.
    private const double ChanceOfOverload = 0.75;

    // Under separations, breakouts are many times faster on tight plans. Ejections only add variety.
    private const double ChanceOfBreakout = 0.9;

    // For equal classes it depends on the graph. The two shortfalls are in nearly the same unit, so they tell.
    private const double ChanceOfNearer = 0.85;

    // Attempts differ in their colours, so a mean must span several.
    private const double WeightOfLatest = 0.3;

    // Running means of failed attempts; not a number until the method has failed once.
    private double _ejectionShortfall = double.NaN;
    private double _tabuShortfall = double.NaN;

    public static bool Suits(RuleMethod method, ShapeModel model, ColorSet set) => set.Count > 0 && method switch
    {
        RuleMethod.Breakout => BreakoutSearch.Suits(model, set),
        RuleMethod.Overload => OverloadSearch.Suits(model),
        RuleMethod.EquitableTabu => EquitableTabuSearch.Suits(model, set.Count),
        _ => method == (RepairSearch.IsNeeded(model) ? RuleMethod.Repair : RuleMethod.Ejection),
    };

    public RuleMethod Draw(ColorSet set, ref RandomStream random)
    {
        if (RepairSearch.IsNeeded(model))
        {
            return RuleMethod.Repair;
        }

        if (BreakoutSearch.Suits(model, set))
        {
            return random.Chance(ChanceOfBreakout) ? RuleMethod.Breakout : RuleMethod.Ejection;
        }

        if (OverloadSearch.Suits(model))
        {
            return random.Chance(ChanceOfOverload) ? RuleMethod.Overload : RuleMethod.Ejection;
        }

        double chanceOfTabu = _tabuShortfall < _ejectionShortfall ? ChanceOfNearer
            : _tabuShortfall > _ejectionShortfall ? 1 - ChanceOfNearer
            : 0.5;
        return EquitableTabuSearch.Suits(model, set.Count) && random.Chance(chanceOfTabu)
            ? RuleMethod.EquitableTabu
            : RuleMethod.Ejection;
    }

    /// <summary>Notes how near a failed attempt came.</summary>
    public void Note(RuleAttempt attempt)
    {
        if (attempt.Method is RuleMethod.Ejection or RuleMethod.EquitableTabu)
        {
            ref double mean = ref attempt.Method == RuleMethod.Ejection ? ref _ejectionShortfall : ref _tabuShortfall;
            double latest = attempt.LeastShortfall;
            mean = double.IsNaN(mean) ? latest : PortableMath.Lerp(mean, latest, WeightOfLatest);
        }
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(_ejectionShortfall);
        writer.Write(_tabuShortfall);
    }

    public void Load(BinaryReader reader)
    {
        _ejectionShortfall = reader.ReadDouble();
        _tabuShortfall = reader.ReadDouble();
    }
}
