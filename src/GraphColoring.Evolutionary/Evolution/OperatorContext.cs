namespace GraphColoring.Evolutionary;

/// <summary>What an <see cref="IOperator{TIndividual}"/> may use besides its parents.</summary>
/// <remarks>
/// It is for one thread at a time. A local search of the library's throws an <see cref="InvalidOperationException"/>
/// if another is at work in the same context.
/// </remarks>
public sealed class OperatorContext
{
    private readonly SeededRandom _random;

    /// <summary>Makes a context in which to try an operator by itself, as in a test.</summary>
    /// <param name="seed">The seed of <see cref="Random"/>.</param>
    public OperatorContext(int seed)
        : this(new RandomStream((ulong)seed), StopSignal.Never, new Workspace())
    {
    }

    internal OperatorContext(RandomStream random, StopSignal stop, Workspace workspace)
    {
        _random = new SeededRandom(random);
        Stop = stop;
        Workspace = workspace;
    }

    /// <summary>Random numbers for this call alone. They derive from the run's seed, never from a thread.</summary>
    public Random Random => _random;

    /// <summary>
    /// The number of colours that the engine aims at, or null if it aims at no number. A child is then the better,
    /// the fewer of its nodes are in <see cref="AcyclicOrientation.Layers"/> of this number or above.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1.</exception>
    public int? TargetColors
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value ?? 1, 1, nameof(TargetColors));
            field = value;
        }
    }

    /// <summary>How many moves a local search should make at most. The default is 1,000.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative.</exception>
    public int MoveBudget
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value, nameof(MoveBudget));
            field = value;
        }
    } = 1000;

    /// <summary>
    /// Whether the run was cancelled or is out of time. A slow operator should then return at once, with any valid
    /// child.
    /// </summary>
    public bool IsStopRequested => Stop.IsRequested;

    internal StopSignal Stop { get; }

    internal Workspace Workspace { get; }

    /// <summary>The stream behind <see cref="Random"/>, without the virtual calls.</summary>
    internal ref RandomStream Stream => ref _random.Stream;

    /// <summary>How much <see cref="Work"/> a built-in search may do at most.</summary>
    internal long WorkBudget { get; init; } = long.MaxValue;

    /// <summary>The width of the kernels' vectors. No result depends on it.</summary>
    internal int VectorBits { get; init; } = MoveTable.WidestVector;
}
