namespace GraphColoring.Evolutionary;

/// <summary>
/// The paper's Evolve_P (sections 3 and 6). The default differs in its first population, and in that each new best
/// program must also pass the <see cref="HoldoutValidation"/>.
/// </summary>
internal sealed class ProgramEvolution(
    HoldoutValidation validation, StartingPrograms starts, EvolvePOptions options, EvolutionRun run)
    : GeneticAlgorithm<ColoringProgram>(run, options.PopulationSize, options.EliteFraction, validation.Winner)
{
    // With no limit, a run should end in seconds. So it has stalled after this much work without a new winner.
    private const long WorkToStall = 2 * Work.Second;

    // Even on huge graphs, children need a few generations to improve on the starts. On small ones, more are wasted.
    private const int MinGenerationsToStall = 5;
    private const int MaxGenerationsToStall = 100;

    private readonly long _generationsToStall = GenerationsToStall(validation.TrainingGraphs, options.PopulationSize);

    private ReferenceSequence _reference = options.Reference ?? ReferenceSequence.Degree;
    private ColoringProgram[] _founders = [];
    private ProgramFitness? _fitness;
    private long _generationsSinceWin;

    public override double Colors => validation.Training.MeanColors;

    public override bool HasStalled => _generationsSinceWin >= _generationsToStall;

    public static long GenerationsToStall(Graph[] graphs, int populationSize)
    {
        long workPerProgram = 1 + graphs.Sum(ProgramFitness.WorkOn);
        return Math.Clamp(WorkToStall / populationSize / workPerProgram, MinGenerationsToStall, MaxGenerationsToStall);
    }

    public override bool Start(RandomStream random)
    {
        if (!options.RandomStart)
        {
            ChooseFounders(random.Fork(-1));
        }

        return TryPrepareFitness() && base.Start(random);
    }

    public override bool Advance(RandomStream random)
    {
        var winner = validation.Winner;
        if (!TryPrepareFitness() || !base.Advance(random))
        {
            return false;
        }

        _generationsSinceWin = ReferenceEquals(winner, validation.Winner) ? _generationsSinceWin + 1 : 0;
        return true;
    }

    public override void Save(BinaryWriter writer)
    {
        writer.Write(_generationsSinceWin);
        writer.Write(validation.NeedsSignificantGain);
        writer.Write((byte)validation.Winner.Reference);
        writer.WriteNumbers(validation.Winner.Sequence);
        writer.Write((byte)_reference);
        base.Save(writer);
    }

    public override void Load(CheckpointReader reader)
    {
        _generationsSinceWin = reader.ReadInt64();
        validation.NeedsSignificantGain = reader.ReadBoolean();
        var winner = Decode((ReferenceSequence)reader.ReadByte(), reader.ReadNumbers());
        validation.Accept(validation.Evaluate(winner));
        _reference = (ReferenceSequence)reader.ReadByte();
        base.Load(reader);
    }

    protected override ColoringProgram Founder(int index, RandomStream random) =>
        options.RandomStart ? new ColoringProgram(random.NextPermutation(validation.NodeCount), _reference)
        : index < _founders.Length ? _founders[index]
        : ProgramOperators.BlockMutation.Breed(Context(random, new Workspace()), _founders[index % _founders.Length]);

    /// <summary>The paper's equation (5).</summary>
    protected override double Fitness(ColoringProgram individual, Workspace workspace) =>
        validation.NodeCount - _fitness!.MeanColors(individual, workspace);

    protected override bool TryWelcome(ColoringProgram best)
    {
        if (validation.TryEvaluate(best, Run.Stop) is not { } candidate)
        {
            return false;
        }

        if (options.RandomStart && Ranked.Count == 0)
        {
            validation.Accept(candidate);
        }
        else
        {
            validation.AcceptIfBetter(candidate, isLearned: true);
        }

        return true;
    }

    protected override Selection Select(double[] fitness) => Selection.Exponential(fitness);

    protected override IEnumerable<Birth> Mate(Func<ColoringProgram> select, RandomStream random)
    {
        double draw = random.NextDouble();
        var first = select();
        if (draw >= options.CrossoverProbability)
        {
            var change = draw < 1 - options.InversionProbability ? options.Mutation : options.Inversion;
            return [workspace => change.Breed(Context(random, workspace), first)];
        }

        // Both children draw from a copy of one stream, so that they share their crossover point.
        var second = select();
        return
        [
            workspace => options.Crossover.Breed(Context(random, workspace), first, second),
            workspace => options.Crossover.Breed(Context(random, workspace), second, first),
        ];
    }

    protected override ColoringProgram Decode(int[] numbers) => Decode(_reference, numbers);

    private ColoringProgram Decode(ReferenceSequence reference, int[] numbers)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(numbers.Length, validation.NodeCount);
        return ColoringProgram.FromSequence(numbers, reference);
    }

    // Programs of different reference sequences cannot be crossed, so the best start decides it for all.
    private void ChooseFounders(RandomStream random)
    {
        List<HoldoutValidation.Evaluation> candidates = [];
        foreach (var candidate in starts.Find(random))
        {
            candidates.Add(candidate);
            Run.Report(this);
        }

        var ranked = candidates.OrderBy(start => start.TrainingMean).Select(start => start.Program).ToList();
        _reference = ranked.FirstOrDefault(validation.Winner).Reference;
        _founders = [.. ranked.Where(program => program.Reference == _reference)];

        // If no start by node number came first, edges recur too faintly to help, and a small gain is luck.
        validation.NeedsSignificantGain |= _reference != ReferenceSequence.NodeNumber;
    }

    private bool TryPrepareFitness()
    {
        _fitness ??= ProgramFitness.TryBuild(validation.TrainingGraphs, _reference, Run.Workers, Run.Stop);
        return _fitness is not null;
    }

    private OperatorContext Context(RandomStream random, Workspace workspace) => new(random, Run.Stop, workspace);
}
