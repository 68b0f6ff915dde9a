namespace GraphColoring.Evolutionary;

/// <summary>One of the searches of a <see cref="ProblemEvolution"/>. A generation advances one of them.</summary>
internal abstract class ProblemStrategy
{
    /// <summary>What checkpoints call it. It never changes, unless the layout of its state does.</summary>
    public abstract string Id { get; }

    /// <summary>Its share of the work now, of which 1 is a full one; 0 if it can do nothing.</summary>
    public abstract double Share { get; }

    /// <summary>Whether the others should wait, as it is by far the quickest at this stage.</summary>
    public virtual bool Leads => false;

    /// <summary>The moves of its local searches since the run began or resumed.</summary>
    public virtual long Moves { get; protected set; }

    /// <summary>Whether a run without limits should wait for it, however long the others have found nothing.</summary>
    public virtual bool IsUnfinished => false;

    /// <summary>
    /// Does about so much work on each thread, and offers what it finds. Returns the work done, or null, with nothing
    /// changed, if the run was stopped.
    /// </summary>
    public abstract long? Advance(long work, RandomStream random);

    /// <summary>Offers the warm start with as few changes as it can, and returns whether that was its job.</summary>
    /// <param name="target">The size that would end the run, if any would.</param>
    /// <param name="random">Its random numbers.</param>
    public virtual bool MendWarmStart(int? target, RandomStream random) => false;

    /// <summary>Offers first answers of its own, and returns whether they make the general ones needless.</summary>
    public virtual bool Guess(WorkMeter meter, RandomStream random) => false;

    /// <summary>Raises the bound by what it can count at once.</summary>
    public virtual void CountBound()
    {
    }

    public abstract void Save(BinaryWriter writer);

    public abstract void Load(CheckpointReader reader);

    /// <summary>
    /// A share that falls as work is spent, so that the total grows only with the cube root of the run.
    /// </summary>
    /// <param name="spent">The strategy's work so far.</param>
    /// <param name="patience">The work after which its share is a quarter.</param>
    protected static double ShareAfter(long spent, long patience)
    {
        double lateness = 1 + ((double)spent / patience);
        return 1 / (lateness * lateness);
    }
}
