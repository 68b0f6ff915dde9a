namespace GraphColoring.Evolutionary;

/// <summary>
/// One way to attack a <see cref="Level"/>, and how far it has come. A generation advances one strand on all lanes,
/// so that the lanes do like work and finish together.
/// </summary>
/// <remarks>A strand is immutable, so a generation that is cut short leaves no trace.</remarks>
internal abstract record Strand
{
    /// <summary>The <see cref="Work"/> that each lane has spent on this level.</summary>
    public long Spent { get; init; }

    /// <summary>The fewest nodes above layer k that it has reached on this level.</summary>
    public int Fewest { get; init; } = int.MaxValue;

    /// <summary>What it had <see cref="Spent"/> when it first reached that.</summary>
    public long SpentAtFewest { get; private init; }

    /// <summary>1 while it keeps making progress, and falling towards 0 the longer it makes none.</summary>
    public double Freshness => Math.Min(1, 4.0 * (SpentAtFewest + 1) / (Spent + 1));

    /// <summary>The moves of local search that its last turn made, on all lanes.</summary>
    public long Moves { get; init; }

    /// <summary>An orientation of the level's graph in k layers or fewer, once it has found one.</summary>
    public AcyclicOrientation? Solution { get; init; }

    /// <summary>Its claim on the work before any bonus for progress; 0 if it can do nothing on this level.</summary>
    public abstract double Claim(Standing standing);

    public abstract Strand Advance(Turn turn);

    /// <summary>The strand as it begins the next level.</summary>
    public virtual Strand Restart() =>
        this with { Spent = 0, Fewest = int.MaxValue, SpentAtFewest = 0, Solution = null };

    public virtual void Save(BinaryWriter writer)
    {
        writer.Write(Spent);
        writer.Write(Fewest);
        writer.Write(SpentAtFewest);
    }

    /// <summary>This strand in the state that was saved.</summary>
    public virtual Strand Load(BinaryReader reader, Level level) =>
        this with { Spent = reader.ReadInt64(), Fewest = reader.ReadInt32(), SpentAtFewest = reader.ReadInt64() };

    /// <summary>This strand after its lanes did those steps side by side.</summary>
    protected Strand After(IReadOnlyList<Step> steps)
    {
        var best = steps.MinBy(step => step.Above)!;
        long spent = Spent + steps.Max(step => step.Work);
        return this with
        {
            Spent = spent,
            SpentAtFewest = best.Above < Fewest ? spent : SpentAtFewest,
            Moves = Moves + steps.Sum(step => step.Moves),
            Fewest = Math.Min(Fewest, best.Above),
            Solution = best.Above == 0 ? best.Child : null,
        };
    }

    /// <summary>What one lane made, how many of its nodes are above layer k, and what that took.</summary>
    protected sealed record Step(AcyclicOrientation Child, int Above, long Work, long Moves);
}
