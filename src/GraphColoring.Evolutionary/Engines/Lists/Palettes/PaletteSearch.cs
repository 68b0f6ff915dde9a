namespace GraphColoring.Evolutionary;

/// <summary>An ordinary evolution on a palette's plain graph, with its findings in the problem's terms.</summary>
internal sealed class PaletteSearch
{
    private readonly int[]? _start;
    private double _seenColors = double.NaN;
    private int _seenBound;

    /// <param name="palette">The palette.</param>
    /// <param name="start">A colouring of the problem to start from.</param>
    /// <param name="options">The search, whose target is the number of colours that ends the run.</param>
    /// <param name="run">The run.</param>
    /// <param name="meter">Counts the work of building the graph.</param>
    public PaletteSearch(Palette palette, int[]? start, EvolveAOOptions options, EvolutionRun run, WorkMeter meter)
    {
        Palette = palette;
        _start = start;
        options = palette.IsClosed ? options with { TargetColors = palette.Colors.Length } : options;
        var graph = new PaletteGraph(palette, meter).Build();
        Evolution = PlainProblem.Search(graph, options, run, start is null ? null : palette.Encode(start));
    }

    public Palette Palette { get; }

    public IOrientationEvolution Evolution { get; }

    /// <summary>The number of its finished generations.</summary>
    public long Age { get; set; }

    /// <summary>Whether both its colourings and its bounds hold for the problem, so that no other is needed.</summary>
    public bool IsFinal => Palette.IsClosed ? Palette.IsDecisive : !Palette.Problem.HasChoices;

    /// <summary>Whether more generations would tell nothing new.</summary>
    public bool HasEnded => IsRefuted || Evolution.Verdict is not null;

    /// <summary>Whether it is proven that this palette is not enough.</summary>
    private bool IsRefuted => Palette.IsClosed && Evolution.LowerBound > Palette.Colors.Length;

    public static PaletteSearch Read(
        CheckpointReader reader, ListProblem problem, EvolveAOOptions options, EvolutionRun run)
    {
        var meter = WorkMeter.Unstoppable();
        int[] colors = reader.ReadNumbers();
        var palette = reader.ReadBoolean() ? Palette.Closed(problem, colors, meter) : Palette.Open(problem);
        int[]? start = reader.ReadNumbers() is [_, ..] saved ? saved : null;
        var search = new PaletteSearch(palette, start, options, run, meter) { Age = reader.ReadInt64() };
        search.Evolution.Load(reader);
        return search;
    }

    public void Write(BinaryWriter writer)
    {
        writer.WriteNumbers(Palette.Colors);
        writer.Write(Palette.IsClosed);
        writer.WriteNumbers(_start);
        writer.Write(Age);
        Evolution.Save(writer);
    }

    /// <summary>Goes on from a better colouring of the problem that was found elsewhere.</summary>
    public void Adopt(int[] colors) =>
        Evolution.Immigrate(new ColoringMigrant(Palette.Encode(colors), new BestBounds(Proof.None, Proof.None)));

    /// <summary>The colouring and the proof that it has for the problem, each only if it may be new.</summary>
    public Finding TakeFinding()
    {
        bool hasColors = Evolution.Colors != _seenColors;
        bool hasProof = Palette.IsDecisive && (Palette.IsClosed ? IsRefuted : Evolution.LowerBound > _seenBound);
        _seenColors = Evolution.Colors;
        _seenBound = Evolution.LowerBound;
        return new Finding(
            hasColors ? Palette.Decode(Evolution.Best.ToColoring()) : null,
            hasProof ? Palette.Explain(Evolution.Proof, Evolution.Clique) : null);
    }
}
