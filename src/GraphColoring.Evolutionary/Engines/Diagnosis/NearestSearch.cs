namespace GraphColoring.Evolutionary;

/// <summary>
/// Seeks the answer with the fewest broken rules, and then the least cost. A repair lowers the number of broken rules.
/// The whole engine then lowers the cost of the problem without those. Last, a <see cref="Polishing"/> weighs which
/// rules it is cheapest to break.
/// </summary>
internal sealed class NearestSearch(Incumbent best, int seed, DiagnosisLimit limit)
{
    // Each step's part of the time that is left when it begins.
    private const double ShareOfRepair = 0.35;
    private const double ShareOfCosts = 0.8;

    // The repair ends after so many passes over the problem without a gain, or after a second's work without one.
    private const long PassesToStall = 4000;
    private const long PassesPerSlice = 100;
    private const long MostWorkPerStep = 2 * Work.Second;

    private Recount _nearest = null!;

    private ShapeModel Model => best.Model;

    /// <summary>Whether no answer can break fewer rules.</summary>
    private bool BreaksFewest =>
        ScoreOf(_nearest) is { Missing: 0 } score && score.Broken <= (best.IsImpossible ? 1 : 0);

    public Recount Find()
    {
        var random = new RandomStream((ulong)seed);
        _nearest = best.Count(FirstFit.Blank(Model.NodeCount));
        if (Model.HasWidths)
        {
            NearestPacking.Find(best, random, limit.Stop).ToList().ForEach(Keep);
            return _nearest;
        }

        Keep(best.NearMiss?.Colors);
        int[] start =
            best.NearMiss?.Colors ?? best.Answer?.Colors ?? Model.WarmStart ?? GreedyAssignment.Random(Model, random);

        // Under a cap, the colours that rules single out may be wanted or forbidden, so both choices are tried.
        int[] usual = Leniency.ColorsFor(best.Problem, start, avoided: []);
        if (HessianProblem.Of(best) is { } hessian && HessianStrategies.IsTooLargeForGeneralSearches(hessian.Graph))
        {
            Keep(NearestGuess.Of(hessian, usual));
            return _nearest;
        }

        int[] other =
            Leniency.ColorsFor(best.Problem, start, [.. Model.General.SelectMany(shape => shape.NamedColors)]);
        foreach (int[] colors in usual.SequenceEqual(other) ? [usual] : new[] { usual, other })
        {
            Repair(start, colors, random.Fork(0), limit.ForShare(ShareOfRepair));
        }
        if (Model.HasCosts && ScoreOf(_nearest).Missing == 0)
        {
            LowerCost(limit.ForShare(ShareOfCosts));
        }

        if (Model.HasCosts || !BreaksFewest)
        {
            var polishing = new Polishing(_nearest, ScoreOf(_nearest), random.Fork(1));
            Keep(polishing.Run(new(long.MaxValue, MostWorkPerStep / 2, limit.Stop)));
        }

        return _nearest;
    }

    private Score ScoreOf(Recount answer) => Score.Of(answer.Tallies)
        + (best.Problem.CapTerm() is { } cap ? Score.Of(Tally.Of(cap, answer.Placements)) : default);

    private void Keep(int[]? colors) => Keep(colors is null ? _nearest : best.Count(colors));

    private void Keep(Recount answer) =>
        _nearest = Score.ByRows.Compare(ScoreOf(answer), ScoreOf(_nearest)) < 0 ? answer : _nearest;

    private void Repair(int[] start, int[] colors, RandomStream random, StopSignal stop)
    {
        if (colors is [])
        {
            return;
        }

        var lenient = Leniency.Of(Model, colors);
        var (search, set) = (new RepairSearch(lenient), new ColorSet(lenient, colors));
        int[] rooms = [.. start.Skip(Model.NodeCount).Concat(FirstFit.Blank(Model.NodeCount))];
        int[] wish = [.. start.Take(Model.NodeCount).Select(set.IndexOf).Concat(rooms).Take(Model.Ground.AnswerLength)];

        // Placing every slot is not stopped, as an answer is owed however short the time.
        var (state, _) = search.Run(set, new(wish, []), random, new(0, 0, StopSignal.Never));
        Keep(set.InNumbers(state.Colors));
        long pass = GraphWork.ToRead(lenient) + 1;
        long patience = Math.Min(PassesToStall * pass, MostWorkPerStep / 2);
        for (long spent = 0, end = patience; spent < end && !BreaksFewest && !stop.IsRequested;)
        {
            var effort = new Effort(long.MaxValue, PassesPerSlice * pass, stop);
            int fewest = ScoreOf(_nearest).Broken;
            (state, _) = search.Run(set, state, random.Fork(spent), effort);
            Keep(search.Nearest?.Colors);
            Keep(set.InNumbers(state.Colors));
            spent += effort.Work + pass;
            end = ScoreOf(_nearest).Broken < fewest ? Math.Min(spent + patience, MostWorkPerStep) : end;
        }
    }

    private void LowerCost(StopSignal stop)
    {
        if (stop.IsRequested)
        {
            return;
        }

        var trial = Trial.Run(
            Easing.Of(_nearest),
            new() { Seed = seed },
            stop,
            evolution => !evolution.HasStalled && evolution.WorkDone < MostWorkPerStep);
        Keep(trial.Best.Answer?.Colors);
    }
}
