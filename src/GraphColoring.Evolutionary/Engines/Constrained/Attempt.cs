namespace GraphColoring.Evolutionary;

/// <summary>An ordinary evolution on a palette's plain graph, with its findings in the problem's terms.</summary>
internal sealed class Attempt
{
    private readonly int[]? _start;
    private (double Colors, int LowerBound) _seen = (double.NaN, 0);

    /// <param name="palette">The palette.</param>
    /// <param name="start">A colouring of the problem to start from.</param>
    /// <param name="options">The search, whose target is the number of colours that ends the run.</param>
    /// <param name="run">The run.</param>
    public Attempt(Palette palette, int[]? start, EvolveAOOptions options, EvolutionRun run)
    {
        (Palette, _start) = (palette, start);
        options = palette.IsClosed ? options with { TargetColors = palette.Colors.Length } : options;
        Evolution = options.CreateEvolution(palette.ToGraph(), run, start is null ? null : palette.Encode(start));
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

    public static Attempt Read(CheckpointReader reader, ListProblem problem, EvolveAOOptions options, EvolutionRun run)
    {
        var palette = new Palette(problem, reader.ReadNumbers(), reader.ReadBoolean());
        int[]? start = reader.ReadNumbers() is [_, ..] colors ? colors : null;
        var attempt = new Attempt(palette, start, options, run) { Age = reader.ReadInt64() };
        attempt.Evolution.Load(reader);
        return attempt;
    }

    public void Write(BinaryWriter writer)
    {
        writer.WriteNumbers(Palette.Colors);
        writer.Write(Palette.IsClosed);
        writer.WriteNumbers(_start);
        writer.Write(Age);
        Evolution.Save(writer);
    }

    /// <summary>The colouring and the proof that it has for the problem, each only if it may be new.</summary>
    public (int[]? Colors, Obstacle? Proof) TakeNews()
    {
        var before = _seen;
        _seen = (Evolution.Colors, Evolution.LowerBound);
        bool proves = Palette.IsDecisive && (Palette.IsClosed ? IsRefuted : _seen.LowerBound > before.LowerBound);
        return (
            _seen.Colors == before.Colors ? null : Palette.Decode(Evolution.Best.ToColoring()),
            proves ? Palette.Explain(Evolution.LowerBound, Evolution.Clique) : null);
    }
}
