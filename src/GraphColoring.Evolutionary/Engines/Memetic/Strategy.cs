namespace GraphColoring.Evolutionary;

/// <summary>
/// A member of the <see cref="Portfolio"/>: one way to attack a <see cref="KColoringProblem"/>, and how far it has
/// come. A generation advances one strategy on all threads, so that they do like work and finish together.
/// </summary>
/// <remarks>A strategy is immutable, so a generation that is cut short leaves no trace.</remarks>
internal abstract record Strategy
{
    /// <summary>The share of a strategy that has no special promise. Other shares are set against it.</summary>
    protected const double OrdinaryShare = 2;

    // Progress counts in full until four times the work has been spent without more.
    private const double ProgressLasts = 4;

    /// <summary>What checkpoints call its state. A state may grow at its end; other changes need a new id.</summary>
    public abstract string Id { get; }

    /// <summary>The <see cref="Work"/> that each task has spent on this problem.</summary>
    public long Spent { get; init; }

    /// <summary>The work that all strategies spent on the problems that this one solved.</summary>
    public long Credit { get; init; }

    /// <summary>The work on a problem after which its credit fades, over that of all earlier problems.</summary>
    public virtual double CreditLasts => 0.7;

    /// <summary>The fewest uncoloured nodes that it has reached on this problem.</summary>
    public int FewestUncolored { get; private init; } = int.MaxValue;

    /// <summary>1 while it keeps making progress, and falling towards 0 the longer it makes none.</summary>
    public double RecentProgress => Math.Min(1, ProgressLasts * (SpentAtFewest + 1) / (Spent + 1));

    /// <summary>The moves of local search that its last slice made, in all tasks.</summary>
    public long Moves { get; init; }

    /// <summary>An orientation of the problem's graph in k layers or fewer, once it has found one.</summary>
    public AcyclicOrientation? Solution { get; init; }

    /// <summary>The last lower bound that it found, in the reduced graph. The run keeps the best.</summary>
    public Proof Proof { get; init; } = Proof.None;

    /// <summary>Whether it seeks colourings, rather than bounds.</summary>
    public virtual bool SeeksColorings => true;

    /// <summary>Whether it searches systematically, so that a second island would only repeat the first.</summary>
    public virtual bool IsExact => false;

    /// <summary>
    /// Whether some islands should give it much work and the others little, rather than all the same.
    /// </summary>
    public virtual bool IsDealtOut => false;

    /// <summary>Whether it calls an operator that the user brought or chose.</summary>
    public bool IsCustomized { get; init; }

    private long SpentAtFewest { get; init; }

    /// <summary>Its share of the work before any bonus for progress; 0 if it can do nothing on this problem.</summary>
    public abstract double Share(PortfolioStatus status);

    /// <summary>
    /// The <see cref="Work"/> of its shortest slice, by which a dear strategy waits longer for its first.
    /// </summary>
    public virtual long LeastWork(KColoringProblem problem) => problem.WorkPerPass;

    public abstract Strategy Advance(TimeSlice slice);

    /// <summary>The strategy as it goes on from the best of its like on a team of islands.</summary>
    /// <remarks>One that lives on luck does not, as each island is then another chance.</remarks>
    public virtual Strategy Follow(Strategy[] team, KColoringProblem problem) => this;

    /// <summary>The strategy as it begins the next problem.</summary>
    public virtual Strategy Restart() =>
        this with { Spent = 0, FewestUncolored = int.MaxValue, SpentAtFewest = 0, Solution = null };

    public virtual void Save(BinaryWriter writer)
    {
        writer.Write(Spent);
        writer.Write(FewestUncolored);
        writer.Write(SpentAtFewest);
    }

    /// <summary>This strategy in the state that was saved.</summary>
    public virtual Strategy Load(BinaryReader reader, KColoringProblem problem) => this with
    {
        Spent = reader.ReadInt64(),
        FewestUncolored = reader.ReadInt32(),
        SpentAtFewest = reader.ReadInt64(),
    };

    /// <summary>This strategy after its tasks had those outcomes side by side.</summary>
    protected Strategy After(IReadOnlyList<SearchOutcome> outcomes, int k)
    {
        var best = outcomes.MinBy(outcome => outcome.Best.CountAbove(k))!.Best;
        int uncolored = best.CountAbove(k);
        long spent = Spent + outcomes.Max(outcome => outcome.Work);
        return this with
        {
            Spent = spent,
            SpentAtFewest = uncolored < FewestUncolored ? spent : SpentAtFewest,
            Moves = Moves + outcomes.Sum(outcome => outcome.Moves),
            FewestUncolored = Math.Min(FewestUncolored, uncolored),
            Solution = uncolored == 0 ? best : null,
        };
    }
}
