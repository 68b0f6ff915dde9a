namespace GraphColoring.Evolutionary;

/// <summary>
/// The paper's Evolve_P (sections 3 and 6). The default differs in its first population, and in that each new best
/// program must also win the <see cref="ProgramContest"/>.
/// </summary>
internal sealed class ProgramEvolution(
    ProgramContest contest, StartingPrograms starts, EvolvePOptions options, EvolutionRun run)
    : GeneticAlgorithm<ColoringProgram>(run, options.PopulationSize, options.EliteFraction, contest.Winner)
{
    private readonly long _patience = Math.Clamp(
        2 * Work.Second / options.PopulationSize / (1 + contest.TrainingGraphs.Sum(ProgramFitness.WorkOn)), 5, 100);

    private ReferenceSequence _reference = options.Reference ?? ReferenceSequence.Degree;
    private ColoringProgram[] _founders = [];
    private ProgramFitness? _fitness;
    private long _generationsSinceWin;

    public override double Colors => contest.Training.MeanColors;

    public override bool HasStalled => _generationsSinceWin >= _patience;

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
        var winner = contest.Winner;
        if (!TryPrepareFitness() || !base.Advance(random))
        {
            return false;
        }

        _generationsSinceWin = ReferenceEquals(winner, contest.Winner) ? _generationsSinceWin + 1 : 0;
        return true;
    }

    public override void Save(BinaryWriter writer)
    {
        writer.Write(_generationsSinceWin);
        writer.Write(contest.NeedsClearGain);
        writer.Write((byte)contest.Winner.Reference);
        writer.WriteNumbers(contest.Winner.Sequence);
        writer.Write((byte)_reference);
        base.Save(writer);
    }

    public override void Load(CheckpointReader reader)
    {
        _generationsSinceWin = reader.ReadInt64();
        contest.NeedsClearGain = reader.ReadBoolean();
        contest.Appoint(contest.Enter(Decode((ReferenceSequence)reader.ReadByte(), reader.ReadNumbers())));
        _reference = (ReferenceSequence)reader.ReadByte();
        base.Load(reader);
    }

    protected override ColoringProgram Founder(int index, RandomStream random) =>
        options.RandomStart ? new ColoringProgram(random.NextPermutation(contest.NodeCount), _reference)
        : index < _founders.Length ? _founders[index]
        : ProgramOperators.BlockMutation.Breed(Context(random, new Workspace()), _founders[index % _founders.Length]);

    /// <summary>The paper's equation (5).</summary>
    protected override double Fitness(ColoringProgram individual, Workspace workspace) =>
        contest.NodeCount - _fitness!.MeanColors(individual, workspace);

    protected override bool TryWelcome(ColoringProgram best)
    {
        if (contest.TryEnter(best, Run.Stop) is not { } entry)
        {
            return false;
        }

        if (options.RandomStart && Ranked.Count == 0)
        {
            contest.Appoint(entry);
        }
        else
        {
            contest.Challenge(entry, isLearned: true);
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
        ArgumentOutOfRangeException.ThrowIfNotEqual(numbers.Length, contest.NodeCount);
        return ColoringProgram.FromSequence(numbers, reference);
    }

    // Programs of different reference sequences cannot be crossed, so the best start decides it for all.
    private void ChooseFounders(RandomStream random)
    {
        List<ProgramContest.Entry> entries = [];
        foreach (var entry in starts.Find(random))
        {
            entries.Add(entry);
            Run.Report(this);
        }

        var ranked = entries.OrderBy(entry => entry.TrainingMean).Select(entry => entry.Program).ToList();
        _reference = ranked.FirstOrDefault(contest.Winner).Reference;
        _founders = [.. ranked.Where(program => program.Reference == _reference)];

        // If no start by node number came first, edges recur too faintly to help, and a small gain is luck.
        contest.NeedsClearGain |= _reference != ReferenceSequence.NodeNumber;
    }

    private bool TryPrepareFitness() =>
        (_fitness ??= ProgramFitness.TryBuild(contest.TrainingGraphs, _reference, Run.Workers, Run.Stop)) is not null;

    private OperatorContext Context(RandomStream random, Workspace workspace) => new(random, Run.Stop, workspace);
}
