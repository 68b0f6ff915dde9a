namespace GraphColoring.Evolutionary;

/// <summary>
/// The default search of <see cref="EvolveAO"/>. It opens with greedy colourings and a clique, reduces the graph to
/// its <see cref="Kernel"/>, and then descends one <see cref="Level"/> after another until the bounds meet. A
/// generation is one turn of one strand of the <see cref="Portfolio"/>.
/// </summary>
internal sealed class MemeticEvolution(Graph graph, EvolveAOOptions options, EvolutionRun run, int[]? start)
    : IOrientationEvolution
{
    private readonly bool _mayReduce = !options.HasForeignOperator;

    // Only a run that nobody can repeat may depend on the machine.
    private readonly int _lanes =
        run.IsBoundedByTimeAlone ? Math.Max(2, Math.Min(run.Workers.ThreadCount, Environment.ProcessorCount) & ~1) : 2;

    private Portfolio _portfolio = Portfolio.For(options.LocalSearches);
    private int[] _clique = CliqueSearch.Trivial(graph);
    private Kernel? _kernel;
    private Level? _level;

    // The best colouring of the whole graph, or null while only the kernel's is known: extending that takes long on a
    // huge graph, so it waits until someone asks. It is always first-fit's.
    private int[]? _colors = start is null ? null : FirstFit.Color(graph, FirstFit.ByRisingColor(start));
    private int[]? _kernelColors;
    private int? _colorCount;

    public AcyclicOrientation Best => AcyclicOrientation.OfFirstFit(graph, WholeColors);

    public IReadOnlyList<int> Clique => _clique;

    public double Colors => ColorCount;

    public int LowerBound => Math.Max(_clique.Length, _portfolio.Proof.Bound);

    public StopReason? Verdict =>
        ColorCount <= LowerBound ? StopReason.Optimal
        : ColorCount <= options.TargetColors ? StopReason.TargetReached
        : null;

    public bool HasStalled => _level is not null && _portfolio.Spent > Pace.Patience(_level);

    /// <summary>The moves of local search since the run began or resumed, for benchmarks.</summary>
    public long Moves { get; private set; }

    private int[] WholeColors => _colors ??=
        _kernelColors is null ? FirstFit.Color(graph) : _kernel!.Reduction.Extend(_kernelColors);

    private int ColorCount => _colorCount ??= FirstFit.CountColors(WholeColors);

    public bool Start(RandomStream random)
    {
        var opening = Opening.Of(graph, run);
        (_colors, _colorCount) = (Opening.Better(_colors, opening.Colors), null);
        _clique = opening.Clique.Length > _clique.Length ? opening.Clique : _clique;
        if (opening.Cores is null || run.Stop.IsRequested)
        {
            return false;
        }

        run.Report(this);
        return ColorCount == LowerBound || TryReduce(opening.Cores, _clique.Length, run.Stop);
    }

    public bool Advance(RandomStream random)
    {
        var level = _level ??= new Level(_kernel!, _kernelColors!, _mayReduce);
        if (level.Graph.NodeCount == 0)
        {
            Descend(level.Start, _portfolio.Winner);
            return true;
        }

        int index = _portfolio.Next(level, LowerBound);
        long work = Pace.Turn(level, _portfolio.Spent);
        var strand = _portfolio.Strands[index].Advance(new Turn(level, LowerBound, _lanes, work, random, options, run));
        if (run.Stop.IsRequested)
        {
            return false;
        }

        _portfolio = _portfolio.With(index, strand);
        Moves += strand.Moves;
        if (strand is Proof { Cliques.Clique: var clique } && clique.Length > _clique.Length)
        {
            _clique = level.Kernel.Reduction.InWhole(clique);
        }

        if (strand.Solution is { } solution)
        {
            Descend(solution, index);
        }

        return true;
    }

    public void Save(BinaryWriter writer)
    {
        writer.WriteNumbers(WholeColors);
        writer.WriteNumbers(_clique);
        writer.Write(_kernel is not null);
        if (_kernel is not null)
        {
            writer.Write(_kernel.Floor);
            writer.WriteNumbers(_kernelColors);
            _portfolio.Save(writer);
        }
    }

    public void Load(BinaryReader reader)
    {
        _colors = Coloring.FromColors(graph, reader.ReadNumbers()).Colors.ToArray();
        _clique = reader.ReadNumbers();
        if (reader.ReadBoolean())
        {
            int[] saved = _colors;
            TryReduce(CoreDecomposition.Of(graph), floor: reader.ReadInt32(), StopSignal.Never);
            _kernelColors = Coloring.FromColors(_kernel!.Graph, reader.ReadNumbers()).Colors.ToArray();
            (_colors, _colorCount) = (saved, null);
            _level = new Level(_kernel, _kernelColors, _mayReduce);
            _portfolio = _portfolio.Load(reader, _level);
        }
    }

    private bool TryReduce(CoreDecomposition cores, int floor, StopSignal stop)
    {
        _kernel = _mayReduce ? Kernel.TryReduce(graph, cores, floor, stop) : Kernel.Whole(graph, cores, floor);
        if (_kernel is null)
        {
            return false;
        }

        _kernelColors = _kernel.Reduction.Restrict(WholeColors);
        if (FirstFit.CountColors(_kernelColors) < ColorCount)
        {
            Adopt(FirstFit.Color(_kernel.Graph, FirstFit.ByRisingColor(_kernelColors)));
        }

        return true;
    }

    private void Descend(AcyclicOrientation solution, int winner)
    {
        Adopt(_level!.Reduction.Extend(solution.Layers));
        (_level, _portfolio) = (null, _portfolio.Restart(winner));
    }

    /// <summary>Takes a better first-fit colouring of the kernel as the best.</summary>
    private void Adopt(int[] kernelColors) => (_kernelColors, _colors, _colorCount) =
        (kernelColors, null, Math.Max(FirstFit.CountColors(kernelColors), _kernel!.Floor));
}
